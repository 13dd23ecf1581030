using GranularRules.Data;
using GranularRules.Paper;
using Plotly.NET;

namespace GranularRules.Interactive;

public static partial class Plot
{
    // The kinds of line in a chart of operations, numbered as Theme.Dash draws them: solid, dashed and dotted.
    private const int Measured = 0,
        Printed = 1,
        WithComparisons = 2;

    /// <summary>Basic operations against ms, with a line for each algorithm or check.</summary>
    /// <remarks>
    /// For the forward and backward algorithms, a dotted line adds the comparisons of their subset tests.
    /// </remarks>
    /// <param name="runs">Runs on one data set.</param>
    /// <param name="published">Rows of the paper's Table 3, to draw dashed beside the same checks.</param>
    /// <exception cref="ArgumentException">The runs are on data of several names or sizes.</exception>
    public static GenericChart Operations(IEnumerable<PaperRun> runs, IEnumerable<PublishedTiming>? published = null)
    {
        var all = runs.ToList();
        var subject = all.Any(run => run.Check is null) ? "by algorithm" : "by check";
        var options = new PlotOptions($"basic operations {subject}", "least source coverage, ms", "operations")
        {
            Data = all.FirstOrDefault()?.Rules.Mmer,
            Subtitle =
                "A basic operation is one look-up of a pair in R."
                + (published is null ? "" : " The published counts are on the paper's private data."),
            LogY = true,
        };
        if (all.DistinctBy(run => run.Rules.Mmer.ToString()).Count() > 1)
            throw new ArgumentException("The runs are on several data sets. Draw one chart for each.", nameof(runs));
        if (all.All(run => run.BasicOperations == 0))
            return Figure.Empty(options, "There is nothing to draw: no run had a candidate rule.");

        List<(string Name, int Variant, Thresholds At, long Count)> counts =
        [
            .. all.Select(run => (RunName(run), Measured, run.Rules.Thresholds, run.BasicOperations)),
            .. all.Where(run => run.Check is null)
                .Select(run =>
                    (RunName(run), WithComparisons, run.Rules.Thresholds, run.BasicOperations + run.Comparisons)
                ),
            .. (published ?? []).Select(row =>
                (SandwichName(RuleChecks.Choose(row.Thresholds, null)), Printed, row.Thresholds, row.BasicOperations)
            ),
        ];
        var lines = counts
            .GroupBy(point => point.Name)
            .SelectMany(
                (same, color) =>
                    same.GroupBy(point => point.Variant, point => (point.At, point.Count))
                        .Select(line =>
                            OperationLine(same.Key, color, line.Key, [.. line.OrderBy(point => point.At.Ms)])
                        )
            );
        var isWide = counts.Max(point => point.Count) > 100.0 * counts.Min(point => point.Count);
        var yaxis = new { dtick = isWide ? (object)1 : "D2", tickformat = ",d" };
        return Figure.Create(
            OffScale(options, all.Count(run => run.BasicOperations == 0)),
            lines,
            new { showlegend = true, yaxis }
        );
    }

    private static string RunName(PaperRun run) =>
        (run.Check is { } check ? SandwichName(check) : run.Algorithm.ToLowerInvariant())
        + (run.Pruned > 0 ? ", pruned" : "");

    private static string SandwichName(RuleCheck check) => $"sandwich, {RuleChecks.NameOf(check)}";

    private static object OperationLine(
        string algorithm,
        int color,
        int variant,
        List<(Thresholds At, long Count)> points
    )
    {
        var name =
            algorithm
            + variant switch
            {
                Printed => " (published)",
                WithComparisons => " + comparisons",
                _ => "",
            };
        return new
        {
            type = "scatter",
            mode = "lines+markers",
            name,
            x = points.Select(point => point.At.Ms),
            y = points.Select(point => point.Count),
            line = new
            {
                color = Theme.Color(color),
                dash = Theme.Dash(variant),
                width = variant == Measured ? 2 : 1.3,
            },
            marker = new
            {
                color = Theme.Color(color),
                symbol = Theme.Symbol(color) + (variant == Measured ? "" : "-open"),
                size = 7,
            },
            hoverinfo = "text",
            hovertext = points.Select(point =>
                ChartText.Lines(name, Phrase.Setting(point.At), Wording.Count(point.Count, "operation"))
            ),
        };
    }
}
