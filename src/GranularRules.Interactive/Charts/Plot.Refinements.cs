using Plotly.NET;

namespace GranularRules.Interactive;

public static partial class Plot
{
    /// <summary>
    /// The finer-than relation among the 20 shortest rules of a set. A line leads down from a rule to each next finer
    /// one.
    /// </summary>
    public static GenericChart Refinements(RuleSet rules, string title = "from coarser rules to finer ones")
    {
        const int Most = 20;
        var set = new ChartedRules(rules);
        var remark = rules.Count > Most ? $"Showing the {Most} shortest." : null;
        var options = set.Options(title, set.Sconf, "rule, coarser above finer", remark) with { PercentX = true };
        var shown = rules.OrderBy(rule => rule.Source.Length + rule.Target.Length).Take(Most).ToList();
        var steps = rules
            .Filter(shown.ToHashSet().Contains)
            .Refinements()
            .GroupBy(step => step.Finer.Sconf > step.Coarser.Sconf ? 0 : 1)
            .Select(kind => new
            {
                type = "scatter",
                mode = "lines",
                name = kind.Key == 0 ? "finer is higher" : "finer is no higher",
                x = kind.SelectMany(step => new double?[] { step.Coarser.Sconf, step.Finer.Sconf, null }),
                y = kind.SelectMany(step =>
                    new double?[] { shown.IndexOf(step.Coarser), shown.IndexOf(step.Finer), null }
                ),
                line = new
                {
                    color = Theme.Color(kind.Key),
                    dash = Theme.Dash(kind.Key),
                    width = 1.5,
                },
                hoverinfo = "skip",
            });
        return RuleRows(
            options,
            [.. shown],
            rules,
            [
                .. steps,
                new
                {
                    type = "scatter",
                    mode = "markers",
                    showlegend = false,
                    x = shown.Select(rule => rule.Sconf),
                    y = Enumerable.Range(0, shown.Count),
                    marker = new { color = Theme.Ink, size = 9 },
                    hoverinfo = "text",
                    hovertext = shown.Select(ChartedRules.Hover),
                },
            ]
        );
    }
}
