using Plotly.NET;

namespace GranularRules.Interactive;

public static partial class Plot
{
    /// <summary>
    /// Each rule as a dot: scov across and sconf up, coloured by tconf and sized by tcov. Of more than 1,000 rules, a
    /// seeded sample.
    /// </summary>
    public static GenericChart Measures(IEnumerable<MinedRule> rules, string title = "the four measures of each rule")
    {
        const int Most = 1000;
        var set = new ChartedRules(rules);
        const string XTitle = "scov (source coverage)";
        if (set.All.Count == 0)
            return Figure.Empty(set.Options(title, XTitle, set.Sconf), Phrase.NoRules(rules));

        var random = new Random(1);
        var picked = new SortedSet<int>();
        while (picked.Count < Math.Min(Most, set.All.Count))
            picked.Add(set.All.Count <= Most ? picked.Count : random.Next(set.All.Count));
        var shown = picked.Select(i => set.All[i]).OrderByDescending(rule => rule.TargetCoverage).ToList();

        // Around a single value, plotly.js would draw a scale that runs past 0 and 1.
        double[]? Range(Func<MinedRule, double> measure) => shown.DistinctBy(measure).Count() == 1 ? [0, 1.05] : null;
        var showscale = Theme.ShowScale(shown.Select(rule => rule.Tconf));
        var trace = new
        {
            type = "scatter",
            mode = "markers",
            x = shown.Select(rule => Shares.Rounded(rule.SourceCoverage, 8)),
            y = shown.Select(rule => Shares.Rounded(rule.Sconf, 5)),
            marker = new
            {
                size = shown.Select(rule => Math.Round(4 + (18 * Math.Sqrt(rule.TargetCoverage)), 1)),
                color = shown.Select(rule => Shares.Rounded(rule.Tconf, 5)),
                colorscale = Theme.Scale,
                colorbar = Theme.ColorBar(set.Tconf),
                showscale,
                cmin = Range(rule => rule.Tconf)?[0],
                cmax = shown.Max(rule => rule.Tconf),
                opacity = 0.8,
                line = new { width = 0.5, color = Theme.Muted },
            },
            hoverinfo = "text",
            hovertext = shown.Select(ChartedRules.Hover),
        };
        var places = shown.DistinctBy(rule => (rule.SourceCoverage, rule.Sconf)).Count();
        var remark =
            (shown.Count < set.All.Count ? $"Showing a random {Wording.Number(Most)}. " : "")
            + (places < shown.Count ? $"They fall on {Wording.Count(places, "distinct point")}. " : "")
            + (showscale is false ? $"Each has a {set.Tconf} of {ChartText.Of(shown[0].Tconf, true, digits: 3)}. " : "")
            + "Size shows tcov.";
        var log = shown.Max(rule => rule.SourceCoverage) > 8 * shown.Min(rule => rule.SourceCoverage);
        var xaxis = new
        {
            range = Range(rule => rule.SourceCoverage),
            dtick = LogTicks(log, shown.Select(rule => rule.SourceCoverage)),
        };
        var layout = new { xaxis, yaxis = new { range = Range(rule => rule.Sconf) } };
        return Figure.Create(
            set.Options(title, XTitle, set.Sconf, remark) with
            {
                LogX = log,
            },
            [trace],
            layout,
            height: 460
        );
    }
}
