using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using BenchmarkDotNet.Attributes;
using GranularRules.Engine;

namespace GranularRules.Benchmarks;

/// <summary>
/// The counting loop against the memory limit: a loop that fetches the same rows and does next to nothing with them.
/// </summary>
public class HotLoop
{
    private const int Links = 1 << 18;
    private readonly BitRows planes = new(Counters.MaxDepth);
    private BitRows rows = new(0);
    private int[] indices = [];

    /// <summary>7,301 rows are the target profiles of the large workload.</summary>
    [Params(256, 7_301, 200_000)]
    public int Rows { get; set; }

    [Params(55, 4_096)]
    public int ListLength { get; set; }

    [GlobalSetup]
    public void Fill()
    {
        var random = new Random(1);
        rows = new(Rows);
        random.NextBytes(MemoryMarshal.AsBytes(rows.Span));
        indices = [.. Enumerable.Range(0, Links).Select(_ => random.Next(Rows))];
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Links)]
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ulong Fetch()
    {
        ref var first = ref Unsafe.As<Bits, Vector512<ulong>>(ref rows.Span[0]);
        Vector512<ulong> even = default;
        Vector512<ulong> odd = default;
        for (ReadOnlySpan<int> rest = indices; rest.Length >= 4; rest = rest[4..])
        {
            even ^= Unsafe.Add(ref first, rest[0]) ^ Unsafe.Add(ref first, rest[1]);
            odd ^= Unsafe.Add(ref first, rest[2]) ^ Unsafe.Add(ref first, rest[3]);
        }
        return Vector512.Sum(even ^ odd);
    }

    [Benchmark(OperationsPerInvoke = Links)]
    public void Count()
    {
        for (var from = 0; from < Links; from += ListLength)
            Counters.Sum(
                planes.Span[..Counters.Depth(ListLength)],
                rows.Span,
                indices.AsSpan(from, Math.Min(ListLength, Links - from))
            );
    }
}
