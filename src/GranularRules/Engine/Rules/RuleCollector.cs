using System.Runtime.CompilerServices;

namespace GranularRules.Engine;

/// <summary>Keeps the candidates that meet sc, packed into slabs that are never copied.</summary>
internal sealed class RuleCollector(double sc, StrongBox<long> total, int maxRules) : ISink
{
    // A slab's unused end is lost, so it holds several of the longest runs.
    private const int LargestSlab = 1 << 16,
        RunsPerSlab = 8;

    // The runs lie end to end in the slabs, so their lengths say where each is.
    private readonly List<(int Source, int Length)> runs = [];
    private readonly List<ReadOnlyMemory<Hit>> fullSlabs = [];
    private Hit[] slab = [];
    private int used;

    /// <summary>The runs of all threads in rule order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static RuleRun[] Merge(RuleCollector[] collectors, int sourceCount)
    {
        var next = new int[sourceCount + 1];
        foreach (var collector in collectors)
        {
            collector.CloseSlab();
            foreach (var run in collector.runs)
                next[run.Source + 1]++;
        }
        var merged = new RuleRun[IndexLists.Accumulate(next)];
        foreach (var collector in collectors)
            collector.Place(merged, next);
        return merged;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Accept(in Node source, MatchedCounts counts)
    {
        if (slab.Length - used < counts.Width)
        {
            CloseSlab();
            var largest = Math.Max(LargestSlab, counts.Width * RunsPerSlab);
            slab = GC.AllocateUninitializedArray<Hit>(Math.Clamp(slab.Length * 2, counts.Width * 2, largest));
        }
        var found = counts.Collect(Thresholds.LeastCount(sc, source.Size), slab.AsSpan(used));
        if (found > 0)
            runs.Add((source.Index, found));
        used += found;
    }

    private static bool ComesAfter(RuleRun placed, RuleRun run) =>
        !placed.Hits.IsEmpty && placed.Source == run.Source && placed.Hits.Span[0].Target > run.Hits.Span[0].Target;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Place(RuleRun[] merged, int[] next)
    {
        var rest = ReadOnlyMemory<Hit>.Empty;
        var slabs = 0;
        foreach (var (source, length) in runs)
        {
            while (rest.IsEmpty)
                rest = fullSlabs[slabs++];
            var run = new RuleRun(source, rest[..length]);
            rest = rest[length..];

            // A source granule has a run for each block, and different threads may have found them.
            var at = next[source]++;
            for (; at > 0 && ComesAfter(merged[at - 1], run); at--)
                merged[at] = merged[at - 1];
            merged[at] = run;
        }
    }

    private void CloseSlab()
    {
        if (Interlocked.Add(ref total.Value, used) > maxRules)
            throw Refusals.TooManyRules(maxRules);
        fullSlabs.Add(slab.AsMemory(0, used));
        used = 0;
    }
}
