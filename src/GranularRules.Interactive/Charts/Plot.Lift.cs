using Plotly.NET;

namespace GranularRules.Interactive;

public static partial class Plot
{
    /// <summary>
    /// Each rule's sconf against the sconf that everyone has. Rules on or under the diagonal are common sense.
    /// </summary>
    /// <remarks>Of more than 2,000 rules it draws an even sample.</remarks>
    public static GenericChart Lift(RuleSet rules, double alpha = 0.05, Correction correction = Correction.Holm)
    {
        const int Most = 2000;
        var set = new ChartedRules(rules);
        var step = Math.Max(1, (rules.Count + Most - 1) / Most);
        var remark = FormattableString.Invariant(
            $"Significance at {alpha}, correction: {correction}.{(step > 1 ? $" Showing one rule in {step}." : "")}"
        );
        var options = set.Options(
            "each source granule against everyone",
            "base rate: the sconf of all source objects",
            set.Sconf,
            remark
        );
        options = options with { PercentX = true, PercentY = true };
        if (rules.Count == 0)
            return Figure.Empty(options, Phrase.NoRules(rules));

        var shown = rules.Evidence().Where((_, i) => i % step == 0).ToList();
        var significant = rules
            .Significant(alpha, correction)
            .Where(shown.Select(rule => rule.Rule).ToHashSet().Contains)
            .ToHashSet<GranularRule>();
        var kinds = shown.ToLookup(rule =>
            significant.Contains(rule.Rule) ? 1
            : rule.Lift > 1 ? 0
            : 2
        );
        string[] names = ["lift above 1, not significant", "significant", "lift at most 1"];
        double[] ends = [shown.Min(rule => rule.BaseRate), shown.Max(rule => rule.BaseRate)];
        var diagonal = new
        {
            type = "scatter",
            mode = "lines",
            name = "lift = 1",
            x = ends,
            y = ends,
            line = new { color = Theme.Ink, width = 1 },
            hoverinfo = "skip",
        };
        return Figure.Create(
            options,
            [
                diagonal,
                .. ((int[])[2, 0, 1]).Select(kind => new
                {
                    type = "scatter",
                    mode = "markers",
                    name = $"{names[kind]} ({Wording.Number(kinds[kind].Count())})",
                    x = kinds[kind].Select(rule => Shares.Rounded(rule.BaseRate, 4)),
                    y = kinds[kind].Select(rule => Shares.Rounded(rule.Sconf, 4)),
                    marker = new
                    {
                        color = kind == 2 ? Theme.Muted : Theme.Color(kind),
                        symbol = Theme.Symbol(kind),
                        size = 6,
                        opacity = kind == 1 ? 0.9 : 0.55,
                    },
                    hoverinfo = "text",
                    hovertext = kinds[kind].Select(EvidenceText),
                }),
            ],
            height: 480
        );
    }

    private static string EvidenceText(RuleEvidence rule) =>
        ChartText.Lines(
            rule.Rule.Source.ToString(),
            $"⇒ {rule.Rule.Target}",
            $"sconf {CellText.Of(rule.Sconf)} ({ResultText.Range(rule.SconfInterval())}), "
                + $"base rate {CellText.Of(rule.BaseRate)}",
            $"lift {CellText.Number(rule.Lift, 2)}, uncorrected p {ResultText.PValue(rule)}"
        );
}
