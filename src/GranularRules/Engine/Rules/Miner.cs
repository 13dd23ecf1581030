using System.Runtime.CompilerServices;

namespace GranularRules.Engine;

/// <summary>
/// The engine: it pairs every source granule with every target granule and passes the matched counts to a sink.
/// </summary>
/// <remarks><c>Glossary.cs</c> defines its words, and <c>docs/performance.md</c> explains the method.</remarks>
internal sealed class Miner(Mmer mmer, Candidates candidates, MiningOptions options, CancellationToken cancellation)
{
    private const int RulesPerBatch = 1 << 22;

    public GranuleTree Sources => candidates.Sources;

    public GranuleTree Targets => candidates.Targets;

    public static Miner For(
        Mmer mmer,
        double ms,
        double mt,
        MiningOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        options ??= new();
        return new(
            mmer,
            Candidates.For(mmer, Arguments.Share(ms, "ms"), Arguments.Share(mt, "mt"), options, cancellation),
            options,
            cancellation
        );
    }

    public RuleSearch SearchAt(Thresholds thresholds) => new(mmer, thresholds, Sources, Targets, options);

    public RuleSet Mine(Thresholds thresholds) => Mine(thresholds, .., options.MaxRules);

    /// <summary>The number of rules of each source granule.</summary>
    public int[] CountBySource(Thresholds thresholds)
    {
        var counts = new int[Sources.Count];
        Scan(thresholds.Tc, () => new RuleCounter(thresholds.Sc, counts));
        return counts;
    }

    /// <summary>The rules in order, as rule sets of a few million each.</summary>
    public IEnumerable<RuleSet> Batches(Thresholds thresholds, int rulesPerBatch = RulesPerBatch)
    {
        var quiet = new Miner(mmer, candidates, options with { Progress = ProgressMeter.Silent }, cancellation);
        var counts = quiet.CountBySource(thresholds);
        using var meter = new ProgressMeter("Streaming", counts.Sum(count => (long)count), options.Progress);
        for (int from = 0, to = 0; from < counts.Length; from = to)
        {
            for (long rules = 0; to < counts.Length && rules < rulesPerBatch; to++)
                rules += counts[to];
            var batch = quiet.Mine(thresholds, from..to, int.MaxValue);
            yield return batch;
            meter.Advance(batch.Count);
        }
    }

    /// <summary>
    /// Shows the matched counts at tc of every candidate rule to one of the sinks, one for each thread, and returns
    /// them.
    /// </summary>
    public TSink[] Scan<TSink>(double tc, Func<TSink> newSink, Range? sources = null)
        where TSink : class, ISink
    {
        TSink[] sinks = [.. Enumerable.Range(0, options.Threads).Select(_ => newSink())];
        var (first, count) = (sources ?? ..).GetOffsetAndLength(Sources.Count);
        var chunks = count == 0 ? 0 : candidates.Approximator.ChunkCount;
        var step = TargetBlock.ChunksPerBlock(Sources.Profiles);
        using var meter = new ProgressMeter("Mining", (long)count * ((chunks + step - 1) / step), options.Progress);
        for (var chunk = 0; chunk < chunks; chunk += step)
        {
            var block = candidates.Block(chunk, Arguments.Share(tc, "tc"), options.Threads, cancellation);
            Walker.Run(
                Sources.Root,
                sinks.Length,
                i => new Summer(Sources, block, first, count, sinks[i], meter),
                cancellation
            );
        }
        return sinks;
    }

    private RuleSet Mine(Thresholds thresholds, Range sources, int maxRules)
    {
        var total = new StrongBox<long>();
        var collectors = Scan(thresholds.Tc, () => new RuleCollector(thresholds.Sc, total, maxRules), sources);
        return new(SearchAt(thresholds), RuleCollector.Merge(collectors, Sources.Count));
    }

    private sealed class Summer(
        GranuleTree sources,
        TargetBlock block,
        int first,
        int count,
        ISink sink,
        ProgressMeter meter
    ) : Walker(sources.Profiles, sources.Table.ItemCount)
    {
        private readonly BitRows sums = new(block.ChunkCount * Counters.Depth(sources.Table.Count));

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        protected override void Visit(Node node, ReadOnlySpan<int> list)
        {
            if (node.Index < first || node.Index >= first + count)
                return;
            var depth = Counters.Depth(node.Size);
            var planes = sums.Span[..(block.ChunkCount * depth)];
            block.Sum(list, planes, depth);
            sink.Accept(node, new(planes, depth, block.FirstTarget, block.ChunkCount));
            meter.Advance();
        }
    }

    private sealed class RuleCounter(double sc, int[] bySource) : ISink
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Accept(Node source, MatchedCounts counts) =>
            bySource[source.Index] += counts.Count(Thresholds.LeastCount(sc, source.Size));
    }
}
