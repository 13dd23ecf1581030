using System.Runtime.CompilerServices;

namespace GranularRules.Engine;

/// <summary>
/// The granules of both sides and the counts that do not depend on sc, kept from one search to the next.
/// </summary>
/// <remarks>
/// The cache holds the latest search of each of at most four MMERs: its granules, up to 128 MB of link counts and one
/// block. An entry goes when its MMER does.
/// </remarks>
internal sealed class Candidates
{
    private const int MaxEntries = 4;
    private const long MaxCountBytes = 128 << 20;
    private static readonly ConditionalWeakTable<Mmer, Candidates> Latest = [];

    private readonly Relation relation;
    private readonly Query sourceQuery,
        targetQuery;
    private TargetBlock? latestBlock;

    private Candidates(
        Mmer mmer,
        Query source,
        Query target,
        Candidates? earlier,
        MiningOptions options,
        CancellationToken cancellation
    )
    {
        relation = mmer.Relation;
        sourceQuery = source;
        targetQuery = target;
        Sources =
            earlier?.sourceQuery == source
                ? earlier.Sources
                : GranuleSearch.Run(mmer.Source, source.MinSupport, source.Filter, Side.Source, options, cancellation);
        if (earlier?.targetQuery == target)
        {
            Targets = earlier.Targets;
            Approximator = earlier.Approximator;
        }
        else
        {
            Targets = GranuleSearch.Run(
                mmer.Target,
                target.MinSupport,
                target.Filter,
                Side.Target,
                options,
                cancellation
            );
            Approximator = new(relation, Targets, options.ReuseWork ? MaxCountBytes : 0);
        }
    }

    public GranuleTree Sources { get; }

    public GranuleTree Targets { get; }

    public Approximator Approximator { get; }

    public static Candidates For(Mmer mmer, double ms, double mt, MiningOptions options, CancellationToken cancellation)
    {
        cancellation.ThrowIfStopped();
        Query source = new(ms, options.Source, options.MaxGranules);
        Query target = new(mt, options.Target, options.MaxGranules);
        if (!options.ReuseWork)
            return new(mmer, source, target, null, options, cancellation);
        if (Latest.TryGetValue(mmer, out var earlier) && earlier.sourceQuery == source && earlier.targetQuery == target)
            return earlier;

        var candidates = new Candidates(mmer, source, target, earlier, options, cancellation);
        foreach (var (other, _) in Latest.Where(entry => entry.Key != mmer).Skip(MaxEntries - 1).ToList())
            Latest.Remove(other);
        Latest.AddOrUpdate(mmer, candidates);
        return candidates;
    }

    public TargetBlock Block(int firstChunk, double tc, int threads, CancellationToken cancellation) =>
        latestBlock is { } block && block.FirstTarget == firstChunk * Bits.Width && block.Tc == tc
            ? block
            : latestBlock = new(Sources.Profiles, relation, Approximator, firstChunk, tc, threads, cancellation);

    private sealed record Query(double MinSupport, GranuleFilter Filter, int MaxGranules);
}
