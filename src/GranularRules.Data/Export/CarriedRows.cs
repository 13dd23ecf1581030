namespace GranularRules.Data;

/// <summary>A rule or a finding on two data sets, as every export writes it.</summary>
internal static class CarriedRows
{
    public static (string Name, Type Type)[] OfRule { get; } = Columns("scov", "tcov", "sconf", "tconf");

    public static (string Name, Type Type)[] OfFinding { get; } =
        Columns("observed", "expected", "r", "p_source", "p_target");

    public static object?[] Cells(CarriedRule row) =>
        [row.Rule.Source, row.Rule.Target, .. Measures(row.Rule), .. Measures(row.Other), row.Outcome];

    public static object?[] Cells(CarriedFinding row) =>
        [row.Finding.Source, row.Finding.Target, .. Figures(row.Finding), .. Figures(row.Other), row.Outcome];

    private static (string, Type)[] Columns(params string[] measures) =>
        [
            ("source", typeof(Granule)),
            ("target", typeof(Granule)),
            .. measures.Select(name => (name, typeof(double))),
            .. measures.Select(name => ($"other_{name}", typeof(double))),
            ("outcome", typeof(string)),
        ];

    private static object?[] Measures(MinedRule? rule) =>
        [rule?.SourceCoverage, rule?.TargetCoverage, rule?.Sconf, rule?.Tconf];

    private static object?[] Figures(Association? pair) =>
        [Defined(pair?.Observed), Defined(pair?.Expected), pair?.R, pair?.PSource, pair?.PTarget];

    private static double? Defined(double? value) => value is double.NaN ? null : value;
}
