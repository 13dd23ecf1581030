using Plotly.NET;

namespace GranularRules.Interactive;

public static partial class Plot
{
    /// <summary>
    /// Which route joins each pair of outer granules. It draws the first 40 source and 12 target granules.
    /// </summary>
    public static GenericChart Routes(IEnumerable<RoutePair> pairs)
    {
        var all = pairs.ToList();
        var sources = all.Select(pair => pair.Composed.Source).Distinct().Take(40).ToList();
        var targets = all.Select(pair => pair.Composed.Target).Distinct().Take(12).ToList();
        var shown = all.FindAll(pair =>
            sources.Contains(pair.Composed.Source) && targets.Contains(pair.Composed.Target)
        );
        var remark =
            (shown.Count < all.Count ? $"Showing {Phrase.Part(shown.Count, all.Count)} pairs. " : "")
            + "A gap means that neither route joins the pair.";
        var options = ChartedRules.Titled(
            new("where the two routes disagree", "target granule", "source granule") { Subtitle = remark },
            all.Select(pair => pair.Composed.Mmer)
        );
        if (all.Count == 0)
            return Figure.Empty(options, "Neither route joins any pair of granules.");
        var marks = shown
            .GroupBy(pair => pair.Route)
            .OrderBy(route => route.Key)
            .Select(route => new
            {
                type = "scatter",
                mode = "markers",
                name = $"{ResultText.Name(route.Key)} ({Wording.Number(route.Count())})",
                x = route.Select(pair => targets.IndexOf(pair.Composed.Target)),
                y = route.Select(pair => sources.IndexOf(pair.Composed.Source)),
                marker = new
                {
                    color = Theme.Color((int)route.Key),
                    symbol = Theme.Symbol((int)route.Key),
                    size = 12,
                },
                hoverinfo = "text",
                hovertext = route.Select(pair =>
                    ChartText.Lines(
                        pair.Composed.ToString(),
                        $"composed sconf {CellText.Of(pair.Sconf)}",
                        "chains through: "
                            + Wording.Some([.. pair.Chains.Select(chain => chain.First.Target.ToString())], 4)
                    )
                ),
            });
        return Figure.Create(
            options,
            marks,
            new
            {
                showlegend = true,
                xaxis = Figure.Labels(targets.Select(ChartedRules.Label), 16, size: 11),
                yaxis = Figure.Labels(sources.Select(ChartedRules.Label), 40, downward: true, size: 11),
            },
            160 + Math.Max(160, sources.Count * RowHeight(sources.Max(granule => LabelLines(granule, 40))))
        );
    }
}
