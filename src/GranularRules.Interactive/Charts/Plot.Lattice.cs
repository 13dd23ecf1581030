using Plotly.NET;

namespace GranularRules.Interactive;

public static partial class Plot
{
    /// <summary>
    /// Granules by length, each joined to the next coarser ones among them. Of more than 40 granules, the largest.
    /// </summary>
    /// <exception cref="ArgumentException">The granules are of several tables.</exception>
    public static GenericChart Lattice(IEnumerable<Granule> granules, string title = "The granule lattice")
    {
        const int Most = 40;
        const double Half = 0.36;
        var all = granules.Distinct().ToList();
        var options = new PlotOptions(title, "conditions in the description (coarser to finer)", "");
        if (all.Count == 0)
            return Figure.Empty(options, "There are no granules. A lower least support may give some.");
        var table = all[0].Table;
        if (all.Any(granule => granule.Table != table))
            throw new ArgumentException(
                "A lattice orders the granules of one table. Draw source and target granules apart.",
                nameof(granules)
            );

        var shown = all.OrderByDescending(granule => granule.Size)
            .ThenBy(granule => granule.Length)
            .Take(Most)
            .ToList();
        var parents = shown.ToDictionary(
            granule => granule,
            granule =>
                shown.Where(granule.IsFinerThan).ToList() is var coarser
                    ? coarser.Where(parent => !coarser.Any(parent.IsCoarserThan)).ToList()
                    : []
        );

        // A narrower range is finer with no further condition, so it takes a column beyond its parents'.
        var steps = new Dictionary<Granule, int>();
        int StepOf(Granule granule) =>
            steps.TryGetValue(granule, out var known)
                ? known
                : steps[granule] = parents[granule].Select(parent => StepOf(parent) + 1).Append(granule.Length).Max();
        var levels = shown.GroupBy(StepOf).OrderBy(level => level.Key).ToList();
        if (shown.Exists(granule => StepOf(granule) != granule.Length))
            options = options with { XTitle = "steps: a further condition, or a narrower range" };
        var width = Math.Clamp(90 / levels.Count, 16, 60);
        string Text(Granule granule) => BoxText(granule, width);
        int Height(Granule granule) => RowHeight(ChartText.LineCount(Text(granule)));
        var total = Math.Max(200, levels.Max(level => level.Sum(granule => Height(granule) + 6)));

        // A granule with no coarser one keeps the order that its first condition has in the table.
        var pairs = table
            .Attributes.SelectMany(attribute => attribute.Values.Select(value => (attribute.Name, value)))
            .ToList();

        // Vertical positions are in pixels, so that every box fits its text.
        var places = new Dictionary<Granule, (int X, double Y)>();
        foreach (var (x, level) in levels.Index())
        {
            var gap = (double)(total - level.Sum(Height)) / level.Count();
            var top = 0.0;
            double Pull(Granule granule) =>
                parents[granule]
                    .Select(parent => places[parent].Y)
                    .DefaultIfEmpty(pairs.IndexOf((granule.Intension[0].Attribute, granule.Intension[0].Value)))
                    .Average();
            foreach (var granule in level.OrderBy(Pull).ToList())
            {
                places[granule] = (x, Math.Round(top + ((gap + Height(granule)) / 2), 1));
                top += gap + Height(granule);
            }
        }
        var edges = shown
            .SelectMany(granule => parents[granule].Select(parent => (From: places[parent], To: places[granule])))
            .ToList();
        var lines = new
        {
            type = "scatter",
            mode = "lines",
            x = edges.SelectMany(edge => new double?[] { edge.From.X + Half, edge.To.X - Half, null }),
            y = edges.SelectMany(edge => new double?[] { edge.From.Y, edge.To.Y, null }),
            line = new { color = Theme.Muted, width = 0.8 },
            hoverinfo = "skip",
        };
        var boxes = new
        {
            type = "bar",
            orientation = "h",
            @base = shown.Select(granule => places[granule].X - Half),
            x = shown.Select(_ => 2 * Half),
            y = shown.Select(granule => places[granule].Y),
            width = shown.Select(Height),
            text = shown.Select(Text),
            textposition = "inside",
            insidetextanchor = "middle",
            textangle = 0,
            textfont = new { size = 11, color = Theme.Ink },
            marker = new
            {
                color = shown.Select(granule => granule.Support),
                colorscale = new object[][] { [0, "#f1f7fb"], [1, "#79bce6"] },
                colorbar = Theme.ColorBar("support"),
                showscale = Theme.ShowScale(shown.Select(granule => granule.Support)),
                line = new { color = Theme.Color(0), width = 0.8 },
            },
            hoverinfo = "text",
            hovertext = shown.Select(granule =>
                ChartText.Lines(granule.Shown(), ResultText.Extent(granule), ResultText.Members(granule))
            ),
        };
        var count =
            shown.Count < all.Count
                ? $"Showing the largest {Phrase.Part(Most, all.Count)} granules"
                : Wording.Count(all.Count, "granule");
        options = options with
        {
            Title = Phrase.Labelled(title, table.IsSynthetic),
            Subtitle =
                $"{count} of {table.Name}, with sizes in brackets. A line leads to a finer granule on the right.",
        };
        return Figure.Create(
            options,
            [lines, boxes],
            new
            {
                showlegend = false,
                margin = new { l = 36 },
                xaxis = Figure.Labels(levels.Select(level => Wording.Number(level.Key))),
                yaxis = new
                {
                    range = (int[])[total, 0],
                    showticklabels = false,
                    showgrid = false,
                    ticks = "",
                },
            },
            total + 104
        );
    }

    /// <summary>A granule and its size on one line if they fit, or else with a line for each attribute.</summary>
    private static string BoxText(Granule granule, int width)
    {
        var size = $" ({Wording.Number(granule.Size)})";
        List<string> lines =
            ChartedRules.Label(granule) is var label && label.Length + size.Length <= width
                ? [label]
                : [.. ChartedRules.Conditions(granule)];
        lines[^1] += size;
        return string.Join("<br>", lines.Select(line => ChartText.Wrap(line, width)));
    }
}
