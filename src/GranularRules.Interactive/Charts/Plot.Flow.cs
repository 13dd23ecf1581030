using Plotly.NET;

namespace GranularRules.Interactive;

public static partial class Plot
{
    /// <summary>
    /// Source granules on the left, target granules on the right, and a band for each rule. Of more than 30 rules,
    /// those of highest sconf.
    /// </summary>
    /// <remarks>
    /// A band's width follows sconf. Granules overlap, so widths do not add up to anything, as they would in a Sankey
    /// diagram.
    /// </remarks>
    public static GenericChart Flow(IEnumerable<MinedRule> rules, string title = "rules from source to target")
    {
        const int Most = 30;
        const int Width = 44;
        const string XTitle = "rule (a wider band has a higher sconf)";
        var set = new ChartedRules(rules);
        if (set.All.Count == 0)
            return Figure.Empty(set.Options(title, XTitle, "source granule"), Phrase.NoRules(rules));

        var shown = set
            .All.OrderByDescending(rule => rule.Sconf)
            .ThenByDescending(rule => rule.Matched)
            .Take(Most)
            .ToList();
        var targets = shown.Select(rule => rule.Target).Distinct().ToList();
        var sources = NearTheirNeighbours(
            shown.ToLookup(rule => rule.Source, rule => (double)targets.IndexOf(rule.Target))
        );
        targets = NearTheirNeighbours(
            shown.ToLookup(rule => rule.Target, rule => (double)sources.IndexOf(rule.Source))
        );

        double[] along = [.. Enumerable.Range(0, 13).Select(i => Math.Round(i / 12.0, 3))];
        var bands = shown.Select(rule =>
        {
            // Both sides span the same height, so a target's position is scaled to the sources' axis.
            var from = sources.IndexOf(rule.Source);
            var to = ((targets.IndexOf(rule.Target) + 0.5) * sources.Count / targets.Count) - 0.5;
            return new
            {
                type = "scatter",
                mode = "lines",
                x = along,
                y = along.Select(t => Math.Round(from + ((to - from) * t * t * (3 - (2 * t))), 3)),
                line = new
                {
                    shape = "spline",
                    width = Math.Round(0.5 + (7 * rule.Sconf / shown[0].Sconf), 1),
                    color = Theme.Color(sources.Count <= targets.Count ? from : targets.IndexOf(rule.Target)),
                },
                opacity = 0.55,
                hoverinfo = "text",
                hovertext = ChartedRules.Hover(rule),
            };
        });
        static object Ends(List<Granule> granules, int x, string yaxis) =>
            new
            {
                type = "scatter",
                mode = "markers",
                yaxis,
                x = granules.Select(_ => x),
                y = Enumerable.Range(0, granules.Count),
                marker = new { color = Theme.Ink, size = 11 },
                hoverinfo = "text",
                hovertext = granules.Select(granule => ChartText.Lines(granule.Shown(), ResultText.Extent(granule))),
            };
        var right = Spec.Merge(
            new Plotly.NET.LayoutObjects.LinearAxis(),
            Figure.Labels(targets.Select(ChartedRules.Label), Width, downward: true, size: 11)
        );
        Spec.Merge(right, new { overlaying = "y", side = "right" });
        Spec.Merge(right, Figure.Axis("target granule"));
        static int Height(List<Granule> granules) =>
            granules.Count * RowHeight(granules.Max(granule => LabelLines(granule, Width)));
        string[] extremes = [CellText.Of(shown[^1].Sconf), CellText.Of(shown[0].Sconf)];
        var clipped = shown.Count < set.All.Count ? $"Showing the {Most} of highest sconf. " : "";
        var remark = $"{clipped}{set.Sconf} is {string.Join(" to ", extremes.Distinct())}.";
        return Figure.Create(
            set.Options(title, XTitle, "source granule", remark),
            [.. bands, Ends(sources, 0, "y"), Ends(targets, 1, "y2")],
            new
            {
                showlegend = false,
                xaxis = new
                {
                    range = (double[])[-0.025, 1.025],
                    showticklabels = false,
                    showgrid = false,
                    ticks = "",
                },
                yaxis = Figure.Labels(sources.Select(ChartedRules.Label), Width, downward: true, size: 11),
                yaxis2 = right,
            },
            110 + Math.Max(320, Math.Max(Height(sources), Height(targets)))
        );
    }

    /// <summary>
    /// Orders granules by the mean position of those that they are joined to, so that few lines cross.
    /// </summary>
    private static List<Granule> NearTheirNeighbours(ILookup<Granule, double> neighbours) =>
        [.. neighbours.OrderBy(positions => positions.Average()).Select(positions => positions.Key)];
}
