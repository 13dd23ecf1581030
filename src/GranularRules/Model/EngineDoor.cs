using GranularRules.Engine;

namespace GranularRules;

/// <summary>The model's one way into the engine.</summary>
/// <remarks>
/// The engine is built on the model, yet people expect to write <c>mmer.Mine(...)</c>. This file is the one exception
/// to folders depending one way.
/// </remarks>
internal static class EngineDoor
{
    public static IReadOnlyList<Granule> Granules(
        InformationSystem table,
        double minSupport,
        GranuleFilter filter,
        int maxGranules,
        CancellationToken cancellation
    ) => GranuleSearch.Run(table, minSupport, filter, Side.Alone, new() { MaxGranules = maxGranules }, cancellation);

    public static RuleSet Mine(
        Mmer mmer,
        Thresholds thresholds,
        MiningOptions? options,
        CancellationToken cancellation
    ) => MinerAt(mmer, thresholds, options, cancellation).Mine(thresholds);

    public static long Count(
        Mmer mmer,
        Thresholds thresholds,
        MiningOptions? options,
        CancellationToken cancellation
    ) => MinerAt(mmer, thresholds, options, cancellation).CountBySource(thresholds).Sum(count => (long)count);

    public static IEnumerable<RuleSet> Batches(
        Mmer mmer,
        Thresholds thresholds,
        MiningOptions? options,
        CancellationToken cancellation
    ) => MinerAt(mmer, thresholds, options, cancellation).Batches(thresholds);

    /// <summary>The paper's K for every rule of a set, in order.</summary>
    public static int[] TargetCounts(RuleSet rules, CancellationToken cancellation) =>
        Engine.TargetCounts.Of(rules, cancellation);

    private static Miner MinerAt(
        Mmer mmer,
        Thresholds thresholds,
        MiningOptions? options,
        CancellationToken cancellation
    )
    {
        ArgumentNullException.ThrowIfNull(thresholds);
        return Miner.For(mmer, thresholds.Ms, thresholds.Mt, options, cancellation);
    }
}
