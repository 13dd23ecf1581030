using Plotly.NET;

namespace GranularRules.Interactive;

public static partial class Plot
{
    /// <summary>For the first 20 rules, sconf with its 95% interval, beside the sconf that everyone has.</summary>
    public static GenericChart Intervals(IEnumerable<MinedRule> rules, string title = "sconf and its 95% interval")
    {
        const int Most = 20;
        var set = new ChartedRules(rules);
        var options = set.Options(
            title,
            set.Sconf,
            "rule",
            set.All.Count > Most ? $"Showing the first {Most}." : null
        ) with
        {
            PercentX = true,
        };
        var shown = set.All.Take(Most).Select(rule => rule.Evidence()).ToList();
        object Marks(int series, string name, Func<RuleEvidence, double> x, object? error) =>
            new
            {
                type = "scatter",
                mode = "markers",
                name,
                x = shown.Select(x),
                y = Enumerable.Range(0, shown.Count),
                error_x = error,
                marker = new
                {
                    color = Theme.Color(series),
                    symbol = Theme.Symbol(series),
                    size = 8,
                },
                hoverinfo = "text",
                hovertext = shown.Select(EvidenceText),
            };
        var whiskers = new
        {
            symmetric = false,
            array = shown.Select(rule => rule.SconfInterval().High - rule.Sconf),
            arrayminus = shown.Select(rule => rule.Sconf - rule.SconfInterval().Low),
            thickness = 1.2,
        };
        return RuleRows(
            options,
            [.. shown.Select(rule => rule.Rule)],
            rules,
            [Marks(0, "the granule", rule => rule.Sconf, whiskers), Marks(1, "everyone", rule => rule.BaseRate, null)]
        );
    }

    private static GenericChart RuleRows(
        PlotOptions options,
        GranularRule[] shown,
        IEnumerable<MinedRule> all,
        object[] traces
    )
    {
        const int Width = 62;
        if (shown.Length == 0)
            return Figure.Empty(options, Phrase.NoRules(all));
        var oneTarget = shown.All(rule => rule.Target.Equals(shown[0].Target));
        string[] labels =
        [
            .. shown.Select(rule =>
                ChartedRules.Label(rule.Source) + (oneTarget ? "" : $" ⇒ {ChartedRules.Label(rule.Target)}")
            ),
        ];
        if (oneTarget)
            options = options with { Subtitle = $"{options.Subtitle} Every target is {shown[0].Target.Shown()}." };
        return Figure.Create(
            options,
            traces,
            new { showlegend = true, yaxis = Figure.Labels(labels, Width, downward: true, size: 11) },
            120
                + Math.Max(
                    140,
                    labels.Length
                        * (4 + RowHeight(labels.Max(label => ChartText.LineCount(ChartText.Wrap(label, Width)))))
                )
        );
    }
}
