using Plotly.NET;

namespace GranularRules.Interactive;

public static partial class Plot
{
    /// <summary>
    /// How the paper's K is read off: the source objects by falling link count, with the ⌈sc × |LH|⌉-th marked.
    /// </summary>
    public static GenericChart TargetCount(GranularRule rule, double sc)
    {
        ArgumentNullException.ThrowIfNull(rule);
        var k = rule.TargetCount(sc);
        var rank = Thresholds.LeastCount(sc, rule.Source.Size);
        var sources = rule.Mmer.Source.Name;
        var targets = rule.Mmer.Target.Name;
        var options = new PlotOptions(
            $"reading off K at sc = {Phrase.Threshold(sc)}",
            $"{sources} of the source granule, most links first",
            $"linked {targets} of the target granule"
        )
        {
            Data = rule.Mmer,
            Subtitle = rule.Shown(),
        };

        // Objects with equal counts share one wide bar, so the chart stays small for any granule.
        var ties = rule
            .LinkCounts.OrderDescending()
            .Index()
            .GroupBy(x => x.Item, (links, same) => (Links: links, First: same.First().Index + 1, Size: same.Count()))
            .ToList();
        var bars = new
        {
            type = "bar",
            x = ties.Select(tie => tie.First + ((tie.Size - 1) / 2.0)),
            y = ties.Select(tie => tie.Links),
            width = ties.Select(tie => tie.Size),
            marker = new { color = ties.Select(tie => tie.Links >= k ? Theme.Color(0) : "#c3cad2") },
            hoverinfo = "text",
            hovertext = ties.Select(tie =>
                ChartText.Lines(
                    $"places {tie.First} to {tie.First + tie.Size - 1}",
                    $"{Wording.Count(tie.Links, "link")} each"
                )
            ),
        };
        var text = $"place {Wording.Number(rank)} of {Wording.Number(rule.Source.Size)}: K = {k}";
        var mark = new
        {
            type = "scatter",
            mode = "markers",
            x = new[] { rank },
            y = new[] { k },
            marker = new { color = Theme.Color(1), size = 11 },
            hoverinfo = "text",
            hovertext = new[] { text },
        };
        return Figure.Create(
            options,
            [bars, mark],
            new
            {
                showlegend = false,
                xaxis = new
                {
                    range = new[] { 0.5, rule.Source.Size + 0.5 },
                    showgrid = false,
                    dtick = rule.Source.Size < 10 ? 1 : (int?)null,
                },
                yaxis = new { dtick = ties[0].Links < 10 ? 1 : (int?)null },
                annotations = new[]
                {
                    new
                    {
                        text,
                        x = rank,
                        y = k,
                        ax = sc < 0.7 ? 70 : -70,
                        ay = -50,
                        standoff = 7,
                        bgcolor = "white",
                        font = new { size = 13 },
                    },
                },
            },
            height: 380
        );
    }
}
