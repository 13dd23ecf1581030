namespace GranularRules.Data;

/// <summary>The readings as one link a row: each two columns, either way round.</summary>
internal static class PairReadings
{
    public static IEnumerable<Reading> Of(Evidence evidence)
    {
        var columns = evidence.AfterIndex;
        var usualSource = evidence.Given(Role.Source)
            ?? columns.FirstOrDefault(at => at != evidence.Given(Role.Target));
        var usualTarget = evidence.Given(Role.Target) ?? columns.FirstOrDefault(at => at != usualSource);
        var targets = Weigh(evidence, Role.Target);
        var readings =
            from source in Weigh(evidence, Role.Source)
            from target in targets
            where source.Column != target.Column
            select new Reading(RelationLayout.Pairs, Role.Source, source.Column, [target.Column])
            {
                Score = source.Score + target.Score,
                Fit = Math.Min(source.Fit, target.Fit),
                IsUsual = source.Column == usualSource && target.Column == usualTarget,
            };
        return readings;
    }

    private static List<(int Column, double Score, double Fit)> Weigh(Evidence evidence, Role side) =>
        [
            .. evidence
                .Candidates(side)
                .Select(column => (column, evidence.Score(column, side), evidence.Fit(evidence.CellsOf(column), side))),
        ];
}
