using Plotly.NET;

namespace GranularRules.Interactive;

public static partial class Plot
{
    /// <summary>
    /// sconf against tc for up to ten rules, as exact step curves. Where all were mined at one sc and tc, that point is
    /// marked.
    /// </summary>
    public static GenericChart TradeOff(params IEnumerable<GranularRule> rules) => Curves(rules, null);

    /// <summary>
    /// sconf against tc for up to ten rules, with the thresholds marked. A rule meets sc and tc if its curve reaches
    /// the mark.
    /// </summary>
    public static GenericChart TradeOff(Thresholds thresholds, params IEnumerable<GranularRule> rules) =>
        Curves(rules, thresholds);

    private static GenericChart Curves(IEnumerable<GranularRule> rules, Thresholds? mark)
    {
        const int PlotHeight = 320;
        ArgumentNullException.ThrowIfNull(rules);
        var sample = Sample.Of(rules, 10);
        var shown = sample.Items;
        var options = ChartedRules.Titled(
            new(
                "the trade-off between the two confidences",
                "tc (least share of the target granule)",
                "sconf at that tc"
            ),
            rules is RuleSet set ? [set.Mmer] : shown.Select(rule => rule.Mmer)
        );
        if (shown.Count == 0)
            return Figure.Empty(options, Phrase.NoRules(rules));

        var settings = shown
            .Select(rule => (rule as MinedRule)?.Thresholds)
            .DistinctBy(at => (at?.Sc, at?.Tc))
            .ToList();
        mark ??= settings is [var shared] ? shared : null;
        var several = shown.DistinctBy(rule => rule.Mmer).Count() > 1;
        string[] names =
        [
            .. shown.Select(rule => ChartText.Wrap($"{(several ? $"{rule.Mmer.Title}: " : "")}{rule.Shown()}", 115)),
        ];
        List<object> traces = [.. shown.Select((rule, i) => Curve(rule, names[i], i))];
        if (mark is not null)
        {
            traces.Add(
                new
                {
                    type = "scatter",
                    mode = "lines+markers",
                    name = $"the thresholds, tc = {Phrase.Threshold(mark.Tc)} and sc = {Phrase.Threshold(mark.Sc)}",
                    x = (double[])[0, mark.Tc, mark.Tc],
                    y = (double[])[mark.Sc, mark.Sc, 0],
                    line = new
                    {
                        color = Theme.Muted,
                        width = 1,
                        dash = "dot",
                    },
                    marker = new
                    {
                        color = Theme.Ink,
                        symbol = "x-thin-open",
                        size = (int[])[0, 11, 0],
                        opacity = 1,
                        line = new { width = 2 },
                    },
                    hoverinfo = "name",
                    hoverlabel = new { namelength = -1 },
                }
            );
        }
        var legend = names.Sum(name => 5 + (16 * ChartText.LineCount(name))) + (mark is null ? 10 : 31);
        var subtitle =
            "Exact: a step holds up to and including its right end. "
            + (mark is null ? "" : "A rule meets sc and tc if its curve reaches the cross. ")
            + sample.Remark("rule");
        return Figure.Create(
            options with
            {
                Subtitle = subtitle.TrimEnd(),
            },
            traces,
            new
            {
                showlegend = true,
                legend = new
                {
                    x = 0,
                    y = -56.0 / PlotHeight,
                    yanchor = "top",
                },
                margin = new { b = 60 + legend },
                xaxis = new { range = (double[])[-0.01, 1.02], dtick = 0.1 },
                yaxis = new { range = (double[])[-0.03, 1.04] },
            },
            48 + PlotHeight + 60 + legend
        );
    }

    private static object Curve(GranularRule rule, string name, int series)
    {
        // Only the last step of each level is needed. The first point carries the first level back to the axis.
        var all = rule.TradeOff();
        var steps = all.Where((step, i) => i == all.Length - 1 || all[i + 1].Matched != step.Matched).ToList();
        var size = steps.Select(_ => steps.Count > 40 ? 3 : 7).Prepend(0);
        return new
        {
            type = "scatter",
            mode = "lines+markers",
            name,
            x = steps.Select(step => step.Tc).Prepend(0),
            y = steps.Select(step => step.Sconf).Prepend(steps[0].Sconf),
            line = new
            {
                shape = "vh",
                color = Theme.Color(series),
                dash = Theme.Dash(series),
                width = 2,
            },
            marker = new
            {
                color = Theme.Color(series),
                symbol = Theme.Symbol(series),
                size,
                opacity = 1,
                line = new { width = 0 },
            },
            hoverinfo = "text",
            hovertext = steps
                .Select(step =>
                    ChartText.Lines(
                        $"sconf {CellText.Of(step.Sconf)} at tc = {Shares.Percent(step.Links, rule.Target.Size)}",
                        ResultText.Reading(rule, step.Matched, step.Links)
                    )
                )
                .Prepend($"sconf {CellText.Of(steps[0].Sconf)} for tc just above 0"),
        };
    }
}
