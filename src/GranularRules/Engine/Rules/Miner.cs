using System.Runtime.CompilerServices;

namespace GranularRules.Engine;

/// <summary>
/// The engine: it pairs every source granule with every target granule and passes the matched counts to a sink.
/// </summary>
/// <remarks><c>Glossary.cs</c> defines its words, and <c>docs/performance.md</c> explains the method.</remarks>
internal sealed class Miner(Mmer mmer, Candidates candidates, MiningOptions options, CancellationToken cancellation)
{
    private const int RulesPerBatch = 1 << 22;

    // Each layer of a panel takes a row for every source object while it is answered.
    private const int MaxLayerBytes = 48 << 20;

    public GranuleTree Sources => candidates.Sources;

    public GranuleTree Targets => candidates.Targets;

    /// <summary>The most layers that a panel may have.</summary>
    public int MostLayers =>
        Math.Clamp(
            MaxLayerBytes / Bits.Bytes / (mmer.Source.Count + 1),
            1,
            TargetBlock.ChunksPerBlock(Sources.Profiles)
        );

    /// <summary>
    /// A miner over a rule set's candidates, whichever algorithm found it and whatever was filtered out since.
    /// </summary>
    public static Miner Behind(RuleSet rules, IProgress<double>? progress, CancellationToken cancellation)
    {
        var options = rules.Options with { Progress = progress };
        if (rules.Search is { Sources: GranuleTree sources, Targets: GranuleTree targets })
            return new(rules.Mmer, Candidates.Of(rules.Mmer.Relation, sources, targets), options, cancellation);
        var miner = For(rules.Mmer, rules.Thresholds.Ms, rules.Thresholds.Mt, options, cancellation);
        var isWhole =
            miner.Sources.Count == rules.SourceGranules.Count && miner.Targets.Count == rules.TargetGranules.Count;
        return isWhole ? miner : throw Refusals.NotAllCandidates();
    }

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
        var chunks = candidates.Approximator.ChunkCount;
        var step = TargetBlock.ChunksPerBlock(Sources.Profiles);
        tc = Arguments.Share(tc, "tc");
        TargetBlock Block(int number) =>
            candidates.Block(
                number * step,
                Math.Min(step, chunks - (number * step)),
                tc,
                options.Threads,
                cancellation
            );
        return Scan((chunks + step - 1) / step, Block, newSink, sources ?? ..);
    }

    /// <summary>The same for any questions. A sink finds a question's answer at its column.</summary>
    public TSink[] Scan<TSink>(Questions questions, Func<TSink> newSink)
        where TSink : class, ISink
    {
        var layers = questions.Panels.FirstOrDefault()?.Layers.Length ?? 1;
        var step = TargetBlock.ChunksPerBlock(Sources.Profiles) / layers;
        Panel[][] blocks = [.. questions.Panels.Chunk(step)];
        TargetBlock Block(int number) =>
            new(
                Sources.Profiles,
                candidates.Approximator,
                blocks[number],
                number * step * layers,
                options.Threads,
                cancellation
            );
        return Scan(blocks.Length, Block, newSink, ..);
    }

    private TSink[] Scan<TSink>(int blocks, Func<int, TargetBlock> blockAt, Func<TSink> newSink, Range sources)
        where TSink : class, ISink
    {
        var sinks = new TSink[options.Threads];
        for (var i = 0; i < sinks.Length; i++)
            sinks[i] = newSink();
        var (first, count) = sources.GetOffsetAndLength(Sources.Count);
        using var meter = new ProgressMeter("Mining", (long)count * blocks, options.Progress);
        for (var number = 0; number < blocks && count > 0; number++)
        {
            var block = blockAt(number);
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
        private readonly BitRows sums = new(
            (block.ChunkCount * Counters.Depth(sources.Table.Count)) + MatchedCounts.SparePlanes
        );

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        protected override void Visit(ref Node node, ReadOnlySpan<int> list)
        {
            if (node.Index < first || node.Index >= first + count)
                return;
            meter.Advance();
            if (!sink.Wants(node))
                return;
            var depth = Counters.Depth(node.Size);
            var planes = sums.Span[..(block.ChunkCount * depth)];
            block.Sum(list, planes, depth);
            sink.Accept(node, new(sums.Span, depth, block.FirstTarget, block.ChunkCount));
        }
    }

    private sealed class RuleCounter(double sc, int[] bySource) : ISink
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Accept(in Node source, MatchedCounts counts) =>
            bySource[source.Index] += counts.Count(Thresholds.LeastCount(sc, source.Size));
    }
}
