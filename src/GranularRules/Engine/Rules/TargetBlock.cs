using System.Runtime.CompilerServices;

namespace GranularRules.Engine;

/// <summary>For some chunks of target granules, how many objects of each source profile meet tc.</summary>
/// <remarks>
/// Plane k of all profiles lies together, so a granule's sum is one pass over its list of profiles for each plane.
/// </remarks>
internal sealed class TargetBlock
{
    private const long MaxBytes = 64 << 20;
    private const int MaxChunks = 64,
        FewLinks = 1 << 20;

    private readonly Profiles profiles;
    private readonly int[] planeStarts;
    private readonly BitRows[] chunks;

    public TargetBlock(
        Profiles profiles,
        Relation relation,
        Approximator approximator,
        int firstChunk,
        double tc,
        int threads,
        CancellationToken cancellation
    )
    {
        this.profiles = profiles;
        FirstTarget = firstChunk * Bits.Width;
        Tc = tc;
        planeStarts = [0, .. profiles.Deeper];
        var rows = IndexLists.Accumulate(planeStarts);
        chunks = new BitRows[Math.Min(ChunksPerBlock(profiles), approximator.ChunkCount - firstChunk)];

        // With few links, a thread takes whole chunks. With many, all threads share a chunk, whose rows then stay in
        // cache.
        var teams = relation.Count < FewLinks ? Math.Min(threads, chunks.Length) : 1;
        Threads.For(teams, teams, team => BitRows.Borrow(relation.SourceCount, meets =>
                {
                    for (var c = team; c < chunks.Length; c += teams)
                    {
                        approximator.Run(firstChunk + c, tc, meets, threads / teams, cancellation);
                        var sums = chunks[c] = new(rows);
                        Threads.ForSlices(
                            profiles.Count,
                            threads / teams,
                            (from, to) => SumProfiles(from, to, meets.Span, sums.Span),
                            cancellation
                        );
                    }
                }), cancellation);
    }

    public int FirstTarget { get; }

    public double Tc { get; }

    public int ChunkCount => chunks.Length;

    public static int ChunksPerBlock(Profiles profiles) =>
        (int)Math.Clamp(MaxBytes / Bits.Bytes / (profiles.Deeper.Sum() + 1), 1, MaxChunks);

    /// <summary>
    /// Sets the planes, <paramref name="depth"/> for each chunk, to the sums over an ascending list of profiles.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sum(ReadOnlySpan<int> list, Span<Bits> planes, int depth)
    {
        foreach (ref var plane in planes)
            plane = default;
        for (var k = 0; !list.IsEmpty; k++)
        {
            for (var c = 0; c < chunks.Length; c++)
                Counters.Add(planes.Slice((c * depth) + k, depth - k), chunks[c].Span[planeStarts[k]..], list);
            list = list[..CountBelow(list, profiles.Deeper[k + 1])];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CountBelow(ReadOnlySpan<int> ascending, int limit)
    {
        // A binary search with no branch: the shift turns "below the limit" into a mask of all ones.
        var low = 0;
        for (var length = ascending.Length; length > 1; length -= length / 2)
            low += (length / 2) & ((ascending[low + (length / 2) - 1] - limit) >> 31);
        return low + (ascending[low] < limit ? 1 : 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SumProfiles(int from, int to, ReadOnlySpan<Bits> meets, Span<Bits> sums)
    {
        var scratch = Scratch.Planes;
        for (var p = from; p < to; p++)
        {
            var members = profiles.Members[p];
            var planes = scratch[..Counters.Depth(members.Length)];
            Counters.Sum(planes, meets, members);
            for (var k = 0; k < planes.Length; k++)
                sums[planeStarts[k] + p] = planes[k];
        }
    }
}
