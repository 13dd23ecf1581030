using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GranularRules.Engine;

namespace GranularRules;

/// <summary>The questions of a sweep, and which of their answers count towards each target level and tc.</summary>
/// <remarks>
/// Several values of tc often ask a small granule for the same number of links. That is asked only once.
/// </remarks>
internal sealed class SweepMasks
{
    private readonly int tcCount;
    private readonly List<Mask>[] ofChunk;

    /// <param name="miner">The search at the sweep's lowest coverages.</param>
    /// <param name="levels">The levels of mt.</param>
    /// <param name="tcs">The values of tc, ascending.</param>
    /// <param name="mostLinks">The most links that any source object has.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SweepMasks(Miner miner, SweepLevels levels, double[] tcs, int mostLinks)
    {
        tcCount = tcs.Length;
        CellCount = levels.Count * tcCount;
        var targets = miner.Targets.Nodes.ToArray();
        var questionOf = new int[targets.Length * tcCount];
        var leasts = new int[targets.Length][];
        for (var t = 0; t < targets.Length; t++)
            leasts[t] = Distinct(targets[t].Size, tcs, mostLinks, questionOf.AsSpan(t * tcCount, tcCount));
        Questions = new(targets, leasts, Math.Min(tcCount, miner.MostLayers));

        ofChunk = [.. Enumerable.Range(0, Questions.ChunkCount).Select(_ => new List<Mask>())];

        // For each chunk and cell, one more than the position of its mask in the chunk's list.
        var places = new int[Questions.ChunkCount * CellCount];
        for (var t = 0; t < targets.Length; t++)
        {
            var level = levels.Of(targets[t]);
            for (var tc = 0; tc < tcCount && questionOf[(t * tcCount) + tc] is >= 0 and var question; tc++)
            {
                var (chunk, column) = Math.DivRem(Questions.Columns[t][question], Bits.Width);
                ref var place = ref places[(chunk * CellCount) + Cell(level, tc)];
                if (place == 0)
                {
                    ofChunk[chunk].Add(new() { Index = Cell(level, tc) });
                    place = ofChunk[chunk].Count;
                }
                CollectionsMarshal.AsSpan(ofChunk[chunk])[place - 1].Columns.Set(column);
            }
        }
    }

    public Questions Questions { get; }

    public int CellCount { get; }

    public int Cell(int targetLevel, int tc) => (targetLevel * tcCount) + tc;

    public ReadOnlySpan<Mask> Of(int chunk) => CollectionsMarshal.AsSpan(ofChunk[chunk]);

    /// <summary>
    /// The distinct numbers of links that the values of tc ask for. One that nobody can have gets the question -1.
    /// </summary>
    private static int[] Distinct(int size, double[] tcs, int mostLinks, Span<int> questionOf)
    {
        List<int> leasts = new(tcs.Length);
        for (var tc = 0; tc < tcs.Length; tc++)
        {
            var least = Thresholds.LeastCount(tcs[tc], size);
            if (least <= mostLinks && (leasts.Count == 0 || leasts[^1] < least))
                leasts.Add(least);
            questionOf[tc] = least <= mostLinks ? leasts.Count - 1 : -1;
        }
        return [.. leasts];
    }

    /// <summary>The columns of one chunk that count towards one cell.</summary>
    public struct Mask
    {
        public Bits Columns;
        public int Index;
    }
}
