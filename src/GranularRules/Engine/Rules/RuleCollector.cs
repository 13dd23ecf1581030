using System.Runtime.CompilerServices;

namespace GranularRules.Engine;

/// <summary>Keeps the candidates that meet sc, packed into slabs that are never copied.</summary>
internal sealed class RuleCollector(double sc, StrongBox<long> total, int maxRules) : ISink
{
    private const int LargestSlab = 1 << 16;

    private readonly List<RuleRun> runs = [];
    private Hit[] slab = [];
    private int used,
        reported;

    /// <summary>The runs of all threads in rule order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static RuleRun[] Merge(RuleCollector[] collectors, int sourceCount)
    {
        var next = new int[sourceCount + 1];
        foreach (var collector in collectors)
        {
            collector.Report();
            foreach (var run in collector.runs)
                next[run.Source + 1]++;
        }
        var merged = new RuleRun[IndexLists.Accumulate(next)];
        foreach (var collector in collectors)
        {
            foreach (var run in collector.runs)
            {
                // A source granule has a run for each block, and different threads may have found them.
                var at = next[run.Source]++;
                for (; at > 0 && ComesAfter(merged[at - 1], run); at--)
                    merged[at] = merged[at - 1];
                merged[at] = run;
            }
        }
        return merged;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Accept(Node source, MatchedCounts counts)
    {
        if (slab.Length - used < counts.Width)
        {
            Report();
            slab = GC.AllocateUninitializedArray<Hit>(Math.Clamp(slab.Length * 2, counts.Width * 2, Math.Max(LargestSlab, counts.Width * 8)));
            used = 0;
            reported = 0;
        }
        var found = counts.Collect(Thresholds.LeastCount(sc, source.Size), slab.AsSpan(used));
        if (found > 0)
            runs.Add(new(source.Index, slab.AsMemory(used, found)));
        used += found;
    }

    private static bool ComesAfter(RuleRun placed, RuleRun run) =>
        !placed.Hits.IsEmpty && placed.Source == run.Source && placed.Hits.Span[0].Target > run.Hits.Span[0].Target;

    private void Report()
    {
        if (Interlocked.Add(ref total.Value, used - reported) > maxRules)
            throw Refusals.TooManyRules(maxRules);
        reported = used;
    }
}
