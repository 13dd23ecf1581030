using Plotly.NET;

namespace GranularRules.Interactive;

public static partial class Plot
{
    /// <summary>
    /// What a further condition does to sconf, for the 20 shortest rules of a set. Each rule's line starts at the sconf
    /// of its strongest next coarser rule. <see cref="Refinement.Refinements"/> lists the other steps too.
    /// </summary>
    public static GenericChart Refinements(RuleSet rules, string title = "from coarser rules to finer ones")
    {
        const int Most = 20;
        var set = new ChartedRules(rules);
        var remark =
            (rules.Count > Most ? $"Showing the {Most} shortest. " : "")
            + "A line starts at the strongest next coarser rule. Steps from the others are left out.";
        var options = set.Options(title, set.Sconf, "rule, coarser above finer", remark) with { PercentX = true };
        var shown = rules.OrderBy(rule => rule.Source.Length + rule.Target.Length).Take(Most).ToList();

        // One level line a row, since a line for every step would cross the rows between its ends.
        var strongest = rules
            .Filter(shown.ToHashSet().Contains)
            .Refinements()
            .GroupBy(step => step.Finer, (_, into) => into.MaxBy(step => step.Coarser.Sconf))
            .ToList();
        var steps = strongest
            .GroupBy(step => step.Finer.Sconf > step.Coarser.Sconf ? 0 : 1)
            .Select(kind => new
            {
                type = "scatter",
                mode = "lines",
                name = kind.Key == 0 ? "finer is higher" : "finer is no higher",
                x = kind.SelectMany(step => new double?[] { step.Coarser.Sconf, step.Finer.Sconf, null }),
                y = kind.SelectMany(step =>
                    new double?[] { shown.IndexOf(step.Finer), shown.IndexOf(step.Finer), null }
                ),
                line = new
                {
                    color = Theme.Color(kind.Key),
                    dash = Theme.Dash(kind.Key),
                    width = 2.5,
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
                    name = "the coarser rule",
                    x = strongest.Select(step => step.Coarser.Sconf),
                    y = strongest.Select(step => shown.IndexOf(step.Finer)),
                    marker = new
                    {
                        color = Theme.Muted,
                        symbol = "circle-open",
                        size = 8,
                    },
                    hoverinfo = "text",
                    hovertext = strongest.Select(step => ChartedRules.Hover(step.Coarser)),
                },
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
