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

    // The columns of each chunk that are in use.
    private readonly int[] widths;

    /// <param name="profiles">The source profiles.</param>
    /// <param name="approximator">Answers the panels.</param>
    /// <param name="panels">At least one panel, all with the same number of layers.</param>
    /// <param name="firstChunk">The number of chunks in earlier blocks.</param>
    /// <param name="threads">The most threads to use.</param>
    /// <param name="cancellation">Stops the work.</param>
    public TargetBlock(
        Profiles profiles,
        Approximator approximator,
        Panel[] panels,
        int firstChunk,
        int threads,
        CancellationToken cancellation
    )
    {
        this.profiles = profiles;
        FirstTarget = firstChunk * Bits.Width;
        planeStarts = [0, .. profiles.Deeper];
        var rows = IndexLists.Accumulate(planeStarts);
        var layers = panels[0].Layers.Length;
        var objects = approximator.Relation.SourceCount;
        chunks = new BitRows[panels.Length * layers];
        widths = new int[chunks.Length];

        // With few links, a thread takes whole panels. With many, all threads share a panel, whose rows then stay in
        // cache.
        var teams = approximator.Relation.Count < FewLinks ? Math.Min(threads, panels.Length) : 1;
        Threads.For(teams, teams, team => BitRows.Borrow(layers * objects, meets => Answer(team, meets)), cancellation);

        void Answer(int team, BitRows meets)
        {
            for (var panel = team; panel < panels.Length; panel += teams)
            {
                approximator.Run(panels[panel], meets, threads / teams, cancellation);
                for (var layer = 0; layer < layers; layer++)
                {
                    var sums = new BitRows(rows);
                    var first = layer * objects;
                    chunks[(panel * layers) + layer] = sums;
                    widths[(panel * layers) + layer] = panels[panel].Slots.Length;
                    Threads.ForSlices(
                        profiles.Count,
                        threads / teams,
                        (from, to) => SumProfiles(from, to, meets.Span[first..], sums.Span),
                        cancellation
                    );
                }
            }
        }
    }

    public int FirstTarget { get; }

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
            {
                var rows = chunks[c].Span[planeStarts[k]..];
                Counters.Add(planes.Slice((c * depth) + k, depth - k), rows, list, widths[c]);
            }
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
