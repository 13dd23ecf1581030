using System.Collections;

namespace GranularRules.Interactive;

/// <summary>Views of rankings, evidence, recommendations, chains and rough sets.</summary>
internal static class AnalysisViews
{
    /// <summary>The view of one value, or null if it is of another kind.</summary>
    public static View? Of(object value) =>
        value switch
        {
            RuleEvidence evidence => Add(new View(), new[] { evidence }, 1),
            Recommendation best => Add(new View().Heading(best.ToString()), best.Reasons, Displays.Rows),
            ColdStartResult result => Add(new View().Heading(result.ToString()), result.Summary, int.MaxValue),
            RuleChain chain => new View()
                .Heading(chain.ToString())
                .Note(chain.First.Sentence())
                .Note(chain.Second.Sentence())
                .Origin(IsSynthetic(chain)),
            _ => RoughSetViews.Of(value),
        };

    /// <summary>Adds a table of rows to a view, or returns null if they are of another kind.</summary>
    public static View? Add(View view, IEnumerable rows, int maxRows) =>
        rows switch
        {
            RuleRanking ranking => Ranking(view, ranking, maxRows),
            IEnumerable<RuleEvidence> evidence => Evidence(view, evidence, maxRows),
            Recommendations list => Recommendations(view, list, maxRows),
            IEnumerable<Reason> reasons => Reasons(view, reasons, maxRows),
            IEnumerable<ColdStartSummary> summary => Summary(view, summary, maxRows),
            IEnumerable<ColdStartScore> scores => Scores(view, scores, maxRows),
            IEnumerable<RuleChain> chains => Chains(view, chains, maxRows),
            IEnumerable<RoutePair> pairs => Routes(view, pairs, maxRows),
            IEnumerable<AttributeSet> sets => RoughSetViews.Add(view, sets, maxRows),
            IEnumerable<Approximation> approximations => RoughSetViews.Add(view, approximations, maxRows),
            IEnumerable<DecisionTable> tables => RoughSetViews.Add(view, tables, maxRows),
            _ => null,
        };

    private static View Evidence(View view, IEnumerable<RuleEvidence> rows, int maxRows) =>
        Table(
            view,
            rows,
            maxRows,
            row => row.Rule.Mmer.IsSynthetic,
            ["source", "target", "sconf", "95% interval", "base rate", "lift", "p\nuncorrected"],
            row =>
                [
                    row.Rule.Source,
                    row.Rule.Target,
                    row.Sconf,
                    ResultText.Range(row.SconfInterval()),
                    row.BaseRate,
                    row.Lift,
                    ResultText.PValue(row),
                ]
        );

    private static View Reasons(View view, IEnumerable<Reason> rows, int maxRows) =>
        Table(
            view,
            rows,
            maxRows,
            row => row.Mmer.IsSynthetic,
            ["rule", "links", "density", "contribution"],
            row => [row, row.Links, row.Density, row.Contribution]
        );

    private static View Summary(View view, IEnumerable<ColdStartSummary> rows, int maxRows) =>
        Table(
            view,
            rows,
            maxRows,
            row => row.IsSynthetic,
            ["case", "method", "precision\nmean ± sd", "recall\nmean ± sd", "nDCG\nmean ± sd", "coverage\nmean ± sd"],
            row =>
                [
                    ResultText.Name(row.Case),
                    row.Method,
                    Spread(row.Precision, row.PrecisionSd),
                    Spread(row.Recall, row.RecallSd),
                    Spread(row.Ndcg, row.NdcgSd),
                    Spread(row.Coverage, row.CoverageSd),
                ]
        );

    private static View Scores(View view, IEnumerable<ColdStartScore> rows, int maxRows) =>
        Table(
            view,
            rows,
            maxRows,
            row => row.IsSynthetic,
            ["case", "method", "fold", "setting", "precision", "recall", "nDCG", "coverage"],
            row =>
                [
                    ResultText.Name(row.Case),
                    row.Method,
                    row.Fold,
                    row.Setting,
                    row.Precision,
                    row.Recall,
                    row.Ndcg,
                    row.Coverage,
                ]
        );

    private static View Chains(View view, IEnumerable<RuleChain> rows, int maxRows) =>
        Table(
            view,
            rows,
            maxRows,
            IsSynthetic,
            ["source", "middle", "target", "first sconf", "second sconf", "guaranteed"],
            row =>
                [
                    row.First.Source,
                    row.First.Target,
                    row.Second.Target,
                    SconfAtTc(row.First),
                    SconfAtTc(row.Second),
                    row.IsGuaranteed,
                ]
        );

    private static View Routes(View view, IEnumerable<RoutePair> rows, int maxRows) =>
        Table(
            view,
            rows,
            maxRows,
            row => row.Composed.Mmer.IsSynthetic,
            ["source", "target", "route", "chains", "composed sconf"],
            row => [row.Composed.Source, row.Composed.Target, ResultText.Name(row.Route), row.Chains.Length, row.Sconf]
        );

    private static View Ranking(View view, RuleRanking ranking, int maxRows)
    {
        view.Heading($"The top {Wording.Count(ranking.Count, "rule")} of {ranking.Mmer.Title}");
        var matched = $"matched\nat tc = {Phrase.Threshold(ranking.Thresholds.Tc)}";
        object?[] Cells(int rank, MinedRule rule) =>
            [rank + 1, rule.Source, rule.Target, Phrase.Part(rule.Matched, rule.Source.Size), ranking.Scores[rank]];
        string[] headers = ["rank", "source", "target", matched, Header(ranking.Measure)];
        return Table(view, ranking.Index(), maxRows, _ => false, headers, row => Cells(row.Index, row.Item));
    }

    private static View Recommendations(View view, Recommendations list, int maxRows)
    {
        view.Heading(list.ToString());
        string[] headers = ["target", "score", "others tied", "rules", "greatest contribution"];
        static object?[] Cells(Recommendation row) =>
            [row.Label, row.Score, row.Ties, row.Reasons.Length, row.Reasons[0]];
        return Table(view, list, maxRows, _ => false, headers, Cells).Aside(Unused(list, maxRows));
    }

    private static string Header(RuleMeasure measure) =>
        measure == RuleMeasure.PValue ? "p\nuncorrected" : measure.ToString().ToLowerInvariant();

    private static string SconfAtTc(MinedRule rule) =>
        $"{CellText.Of(rule.Sconf)} at tc = {Phrase.Threshold(rule.Thresholds.Tc)}";

    private static bool IsSynthetic(RuleChain chain) => chain.First.Mmer.IsSynthetic || chain.Second.Mmer.IsSynthetic;

    private static string Spread(double mean, double sd) =>
        double.IsNaN(mean) ? "–" : $"{CellText.Of(mean)} ± {CellText.Of(sd)}";

    private static string? Unused(Recommendations list, int maxRows)
    {
        var pairs = list.Unused.Concat(list.Take(maxRows).SelectMany(best => best.Unused)).Distinct();
        string[] unused = [.. pairs.Select(pair => pair.ToString())];
        return unused is [] ? null : $"Unseen or too rare, so used by no rule: {Wording.Some(unused)}.";
    }

    private static View Table<T>(
        View view,
        IEnumerable<T> rows,
        int maxRows,
        Func<T, bool> isSynthetic,
        string[] headers,
        Func<T, object?[]> cells
    )
    {
        var sample = Sample.Of(rows, maxRows);
        return sample.Count == 0
            ? view.Aside("There are no rows.")
            : view.Table(headers, sample.Items.Select(cells))
                .Aside(sample.Remark("row"))
                .Origin(sample.Items.Any(isSynthetic));
    }
}
