using Plotly.NET;

namespace GranularRules.Interactive;

public static partial class Plot
{
    /// <summary>
    /// Source granules against target granules, with a cell coloured by sconf for each rule. Of many granules, those
    /// with most rules.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// A rule appears twice, as when rules from two settings are joined.
    /// </exception>
    public static GenericChart Matrix(IEnumerable<MinedRule> rules, string title = "the rule matrix")
    {
        const int RowWidth = 52;
        const int ColumnWidth = 66;
        var set = new ChartedRules(rules);
        if (set.All.Count == 0)
            return Figure.Empty(set.Options(title, "target granule", "source granule"), Phrase.NoRules(rules));

        var targets = Fitting(Busiest(set.All, rule => rule.Target), ColumnWidth, room: 24);
        var columns = targets.ToHashSet();
        var kept = set.All.Where(rule => columns.Contains(rule.Target)).ToList();

        // The targets take turns to choose a row, so that the sources of one target cannot crowd out the others.
        var rank = Busiest(kept, rule => rule.Source)
            .Index()
            .ToDictionary(source => source.Item, source => source.Index);
        var turns = kept.GroupBy(rule => rule.Target, rule => rule.Source)
            .SelectMany(column => column.OrderBy(source => rank[source]).Index());
        var sources = Fitting(
            turns.OrderBy(turn => turn.Index).Select(turn => turn.Item).Distinct(),
            RowWidth,
            room: 48
        );
        sources.Sort((first, second) => rank[first] - rank[second]);
        kept.RemoveAll(rule => !sources.Contains(rule.Source));
        targets = [.. targets.Intersect(kept.Select(rule => rule.Target))];
        RefuseRepeats(kept.Select(rule => ((object?)rule.Source, (object?)rule.Target)));
        var cells = kept.ToDictionary(rule => (rule.Source, rule.Target));
        var grid = sources
            .Select(source => targets.Select(target => cells.GetValueOrDefault((source, target))).ToList())
            .ToList();
        var showscale = Theme.ShowScale(kept.Select(rule => rule.Sconf));
        var trace = new
        {
            type = "heatmap",
            z = grid.Select(row => row.Select(rule => rule is null ? (double?)null : Shares.Rounded(rule.Sconf, 5))),
            colorscale = Theme.Scale,
            colorbar = Theme.ColorBar(set.Sconf),
            showscale,
            zmin = kept.Min(rule => Math.Min(rule.Thresholds.Sc, Math.Min(rule.Sconf, 0.9))),
            zmax = kept.Max(rule => rule.Sconf),
            xgap = 2,
            ygap = 2,
            hoverongaps = false,
            hoverinfo = "text",
            hovertext = grid.Select(row => row.Select(rule => rule is null ? "" : ChartedRules.Hover(rule))),
        };
        var remark =
            (
                kept.Count < set.All.Count
                    ? $"Showing {Wording.Number(kept.Count)}, among the granules with most rules. "
                    : ""
            )
            + (showscale is false ? $"Each has an {set.Sconf} of {ChartText.Of(kept[0].Sconf, true, digits: 3)}. " : "")
            + "A blank cell is no rule.";
        var names = Math.Min(ColumnWidth, targets.Max(target => ChartedRules.Label(target).Length));
        return Figure.Create(
            set.Options(title, "target granule", "source granule", remark),
            [trace],
            new
            {
                xaxis = Figure.Labels(targets.Select(ChartedRules.Label), ColumnWidth, angle: -45, size: 11),
                yaxis = Figure.Labels(sources.Select(ChartedRules.Label), RowWidth, downward: true, size: 11),
            },
            120
                + (int)(4.2 * names)
                + Math.Max(150, sources.Count * RowHeight(sources.Max(source => LabelLines(source, RowWidth))))
        );
    }

    /// <summary>The granules of one side, those with most rules first.</summary>
    private static IEnumerable<Granule> Busiest(IEnumerable<MinedRule> rules, Func<MinedRule, Granule> side) =>
        rules
            .AggregateBy(side, (Rules: 0, Sconf: 0.0), (sum, rule) => (sum.Rules + 1, sum.Sconf + rule.Sconf))
            .OrderByDescending(granule => granule.Value)
            .Select(granule => granule.Key);

    /// <summary>
    /// The first granules, 24 at most, whose labels fit in <paramref name="room"/> lines when each is given as many as
    /// the longest.
    /// </summary>
    private static List<Granule> Fitting(IEnumerable<Granule> granules, int width, int room)
    {
        var tallest = 0;
        return
        [
            .. granules
                .Take(24)
                .TakeWhile((granule, i) => (tallest = Math.Max(tallest, LabelLines(granule, width))) * (i + 1) <= room),
        ];
    }
}
