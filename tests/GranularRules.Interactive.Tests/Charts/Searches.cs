namespace GranularRules.Interactive.Tests;

/// <summary>Searches that stop when the test run is cancelled.</summary>
internal static class Searches
{
    public static RuleSet RulesAt(this Mmer mmer, double ms, double mt, double sc, double tc) =>
        mmer.Mine(ms, mt, sc, tc, cancellationToken: TestContext.Current.CancellationToken);

    public static IReadOnlyList<SweepPoint> SweepAt(
        this Mmer mmer,
        double[] ms,
        double[] mt,
        double[] sc,
        double[] tc
    ) => mmer.Sweep(ms, mt, sc, tc, cancellationToken: TestContext.Current.CancellationToken);
}
