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

    private readonly Query? sourceQuery;
    private readonly Query? targetQuery;
    private Answered? latest;

    private Candidates(
        Mmer mmer,
        Query source,
        Query target,
        Candidates? earlier,
        MiningOptions options,
        CancellationToken cancellation
    )
    {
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
            Approximator = new(mmer.Relation, Targets, options.ReuseWork ? MaxCountBytes : 0);
        }
    }

    private Candidates(Relation relation, GranuleTree sources, GranuleTree targets)
    {
        Sources = sources;
        Targets = targets;
        Approximator = new(relation, targets, bytesToKeep: 0);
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

    /// <summary>The candidates of a search that has ended. Nothing is kept for another.</summary>
    public static Candidates Of(Relation relation, GranuleTree sources, GranuleTree targets) =>
        new(relation, sources, targets);

    /// <summary>The block that says who meets tc, for some chunks of the target granules.</summary>
    public TargetBlock Block(int firstChunk, int chunks, double tc, int threads, CancellationToken cancellation)
    {
        if (latest is { } known && known.Block.FirstTarget == firstChunk * Bits.Width && known.Tc == tc)
            return known.Block;
        var panels = new Panel[chunks];
        for (var i = 0; i < chunks; i++)
            panels[i] = Approximator.PanelAt(firstChunk + i, tc);
        var block = new TargetBlock(Sources.Profiles, Approximator, panels, firstChunk, threads, cancellation);
        latest = new(block, tc);
        return block;
    }

    private sealed record Answered(TargetBlock Block, double Tc);

    private sealed record Query(double MinSupport, GranuleFilter Filter, int MaxGranules);
}
