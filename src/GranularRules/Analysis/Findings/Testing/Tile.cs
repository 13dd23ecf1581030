using System.Numerics;
using System.Runtime.CompilerServices;

namespace GranularRules;

/// <summary>
/// For each object of the side that is dealt out, its links into some consecutive granules of the other side.
/// </summary>
/// <remarks>
/// A draw never changes these rows. It changes only which granules each row is added to. A row ends with the object's
/// number of links and is padded to whole vectors. Taking the other side a tile at a time bounds the memory.
/// </remarks>
internal sealed class Tile
{
    private const int MaxRowCells = 32 << 20;
    private const int MaxPairs = 1 << 17;

    private readonly int[] rows;

    public Tile(TestedSide own, TestedSide other, Range columns, int threads, CancellationToken cancellation)
    {
        (First, Count) = columns.GetOffsetAndLength(other.Count);
        Own = own;
        Vectors = (Count / Vector<int>.Count) + 1;
        OtherLinks = new double[Width];
        OtherScales = new double[Width];
        for (var t = 0; t < Count; t++)
        {
            OtherLinks[t] = other.Links[First + t];
            OtherScales[t] = FourthCorner.Scale(other.Links[First + t], own.Relation.Count);
        }

        rows = new int[checked(own.Relation.SourceCount * Width)];
        var profiles = Enumerable.Range(0, other.Profiles.Count);
        var columnsOf = IndexLists.From(profiles.Select(p => ColumnsAmong(other.GranulesOf[p])));
        Threads.ForSlices(
            own.Relation.SourceCount,
            threads,
            (from, to) => Fill(from, to, other.Profiles.ProfileOf, columnsOf),
            cancellation
        );
    }

    public TestedSide Own { get; }

    /// <summary>The other side's first granule in this tile.</summary>
    public int First { get; }

    /// <summary>The number of the other side's granules in this tile. The column after them holds all links.</summary>
    public int Count { get; }

    public int Vectors { get; }

    public int Width => Vectors * Vector<int>.Count;

    public double[] OtherLinks { get; }

    public double[] OtherScales { get; }

    public ReadOnlySpan<int> Rows => rows;

    /// <summary>Splits the other side's granules into tiles.</summary>
    public static Range[] Split(TestedSide own, TestedSide other)
    {
        var fitting = Math.Min(MaxRowCells / Math.Max(1, own.Relation.SourceCount), MaxPairs / Math.Max(1, own.Count));

        // One short of a multiple of 16 leaves room for the last column without padding.
        var step = (Math.Max(1, fitting / 16) * 16) - 1;
        var count = own.Count == 0 ? 0 : (other.Count + step - 1) / step;
        return [.. Enumerable.Range(0, count).Select(i => (i * step)..Math.Min(other.Count, (i + 1) * step))];
    }

    private List<int> ColumnsAmong(ReadOnlySpan<int> granules)
    {
        List<int> columns = [];
        foreach (var granule in granules)
        {
            if (granule >= First && granule < First + Count)
                columns.Add(granule - First);
        }
        return columns;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Fill(int from, int to, int[] profileOf, IndexLists columnsOf)
    {
        for (var x = from; x < to; x++)
        {
            var row = rows.AsSpan(x * Width, Width);
            var links = Own.Relation.Links[x];
            row[Count] = links.Length;
            foreach (var y in links)
            {
                foreach (var column in columnsOf[profileOf[y]])
                    row[column]++;
            }
        }
    }
}
