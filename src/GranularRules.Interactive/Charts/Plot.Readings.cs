using Plotly.NET;

namespace GranularRules.Interactive;

public static partial class Plot
{
    /// <summary>
    /// The four readings of a rule, after the paper's Figure 1. Each panel marks the links that its reading needs,
    /// present or missing.
    /// </summary>
    /// <remarks>It draws every object, so it is for granules of at most 12.</remarks>
    public static GenericChart Readings(GranularRule rule)
    {
        ArgumentNullException.ThrowIfNull(rule);
        var sources = rule.Mmer.Source.Name;
        var targets = rule.Mmer.Target.Name;
        var options = new PlotOptions($"four readings of {rule.Shown()}", "", "") { Data = rule.Mmer };
        var most = Math.Max(rule.Source.Size, rule.Target.Size);
        if (most > 12)
            return Figure.Empty(
                options,
                $"A granule of {Wording.Number(most)} objects is too large to draw link by link. "
                    + "Plot.Block draws any rule."
            );

        var panels = ReadingPanel.AllOf(rule);
        var links = panels.SelectMany(panel => panel.Links()).ToLookup(link => (link.Needed, link.Present));
        object Segments(bool needed, bool present, string name, string color, double width, string dash) =>
            new
            {
                type = "scatter",
                mode = "lines",
                name,
                x = links[(needed, present)]
                    .SelectMany(link => new[] { link.From.X, (link.From.X + link.To.X) / 2, link.To.X, double.NaN }),
                y = links[(needed, present)]
                    .SelectMany(link => new[] { link.From.Y, (link.From.Y + link.To.Y) / 2, link.To.Y, double.NaN }),
                line = new
                {
                    color,
                    width,
                    dash,
                },
                hoverinfo = "text",
                hovertext = links[(needed, present)]
                    .SelectMany(link =>
                        Enumerable.Repeat(ChartText.Lines($"{link.From.Label} and {link.To.Label}", name), 4)
                    ),
            };
        object Objects(List<ReadingPanel.Place> places, string textposition, string symbol) =>
            new
            {
                type = "scatter",
                mode = "markers+text",
                showlegend = false,
                x = places.Select(place => place.X),
                y = places.Select(place => place.Y),
                text = places.Select(place => ChartText.Wrap(place.Label, 16)),
                textposition,
                marker = new
                {
                    color = Theme.Ink,
                    size = 12,
                    symbol,
                },
                hoverinfo = "text",
                hovertext = places.Select(place => ChartText.Lines(place.Label, place.Detail)),
            };
        object[] traces =
        [
            Segments(needed: false, present: true, "another link", "#c3cad2", 1.5, "solid"),
            Segments(needed: true, present: true, "a link that the reading needs", Theme.Color(0), 3, "solid"),
            Segments(needed: true, present: false, "needed, but missing", Theme.Color(1), 3, "dash"),
            Objects([.. panels.SelectMany(panel => panel.Sources)], "middle left", "circle"),
            Objects([.. panels.SelectMany(panel => panel.Targets)], "middle right", "square"),
        ];
        var tickvals = panels[..2].SelectMany(panel => new[] { panel.Sources.First().X, panel.Targets.First().X });
        var ticktext = new[] { sources, targets, sources, targets }.Select(name => ChartText.Wrap(name, 20));
        return Figure.Create(
            options,
            traces,
            new
            {
                xaxis = new
                {
                    range = (int[])[0, 2],
                    showgrid = false,
                    ticks = "",
                    tickvals,
                    ticktext,
                },
                yaxis = new
                {
                    range = (int[])[-2, 0],
                    showgrid = false,
                    ticks = "",
                    showticklabels = false,
                },
                legend = new
                {
                    orientation = "h",
                    x = 0.5,
                    xanchor = "center",
                    y = -0.14,
                },
                annotations = panels.Select(panel => new
                {
                    text = panel.Heading,
                    x = panel.Left + 0.5,
                    y = panel.Top - 0.14,
                    showarrow = false,
                    font = new { size = 13 },
                }),
            },
            height: 440 + (40 * most)
        );
    }
}
