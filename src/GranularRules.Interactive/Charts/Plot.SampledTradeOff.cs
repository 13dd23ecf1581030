using Plotly.NET;

namespace GranularRules.Interactive;

public static partial class Plot
{
    /// <summary>A rule's sconf at chosen values of tc, as the paper draws it, over the exact step curve.</summary>
    public static GenericChart SampledTradeOff(GranularRule rule, IEnumerable<double> tcs)
    {
        ArgumentNullException.ThrowIfNull(rule);
        var steps = rule.TradeOff();
        var samples = tcs.Order().ToList();
        var options = new PlotOptions(
            "the trade-off, sampled and exact",
            "target confidence threshold, tc",
            "source confidence, sconf"
        )
        {
            Data = rule.Mmer,
            Subtitle = rule.Shown(),
            PercentX = true,
            PercentY = true,
        };
        var exact = new
        {
            type = "scatter",
            mode = "lines",
            name = $"exact: {Wording.Count(steps.Length, "step")}",
            x = steps.Select(step => step.Tc).Prepend(0),
            y = steps.Prepend(steps[0]).Select(step => step.Sconf),
            line = new
            {
                color = Theme.Color(0),
                width = 2,
                shape = "vh",
            },
            hoverinfo = "text",
            hovertext = steps.Prepend(steps[0]).Select(step => ChartText.Lines(rule.Sentence(step.Tc))),
        };
        var sampled = new
        {
            type = "scatter",
            mode = "lines+markers",
            name = $"sampled at {Wording.Count(samples.Count, "threshold")}",
            x = samples,
            y = samples.Select(rule.SourceConfidence),
            line = new
            {
                color = Theme.Color(1),
                width = 1,
                dash = "dot",
            },
            marker = new { color = Theme.Color(1), size = 9 },
            cliponaxis = false,
            hoverinfo = "text",
            hovertext = samples.Select(tc => ChartText.Lines($"tc = {Phrase.Threshold(tc)}", rule.Sentence(tc))),
        };
        return Figure.Create(
            options,
            [exact, sampled],
            new
            {
                xaxis = new { range = new[] { -0.02, 1.02 } },
                yaxis = new { rangemode = "tozero" },
                legend = new
                {
                    x = 0.98,
                    xanchor = "right",
                    y = 0.98,
                },
            }
        );
    }
}
