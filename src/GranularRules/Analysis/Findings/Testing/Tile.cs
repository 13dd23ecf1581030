using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GranularRules.Engine;

namespace GranularRules;

/// <summary>
/// For each object of the side that is dealt out, its links into some consecutive granules of the other side.
/// </summary>
/// <remarks>
/// A draw never changes these rows. It changes only which granules each row is added to. A row ends with the object's
/// number of links and is stored in strips of four vectors, so that one strip of all rows stays in cache. Taking the
/// other side a tile at a time bounds the memory.
/// </remarks>
internal sealed class Tile
{
    public const int StripVectors = 4;

    private const int MaxRowCells = 32 << 20;
    private const int MaxPairs = 1 << 17;

    private readonly BitRows[] strips;

    public Tile(TestedSide own, TestedSide other, Range columns, int threads, CancellationToken cancellation)
    {
        (First, Count) = columns.GetOffsetAndLength(other.Count);
        Own = own;
        strips = new BitRows[(Count / StripWidth) + 1];
        OtherLinks = new double[Width];
        OtherScales = new double[Width];
        for (var t = 0; t < Count; t++)
        {
            OtherLinks[t] = other.Links[First + t];
            OtherScales[t] = FourthCorner.Scale(other.Links[First + t], own.Relation.Count);
        }

        for (var strip = 0; strip < strips.Length; strip++)
            strips[strip] = NewStrip(own.Relation.SourceCount);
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

    public int Strips => strips.Length;

    public int Vectors => Strips * StripVectors;

    public int Width => Vectors * Vector<int>.Count;

    public double[] OtherLinks { get; }

    public double[] OtherScales { get; }

    private static int StripWidth => StripVectors * Vector<int>.Count;

    /// <summary>Room for one strip of some rows. It is aligned, so that no vector straddles two cache lines.</summary>
    public static BitRows NewStrip(int rows) => new(checked(rows * (StripWidth * sizeof(int) / Bits.Bytes)));

    /// <summary>Splits the other side's granules into tiles.</summary>
    public static Range[] Split(TestedSide own, TestedSide other)
    {
        var fitting = Math.Min(MaxRowCells / Math.Max(1, own.Relation.SourceCount), MaxPairs / Math.Max(1, own.Count));

        // One short of whole strips leaves room for the last column without padding.
        var step = (Math.Max(1, fitting / StripWidth) * StripWidth) - 1;
        var count = own.Count == 0 ? 0 : (other.Count + step - 1) / step;
        return [.. Enumerable.Range(0, count).Select(i => (i * step)..Math.Min(other.Count, (i + 1) * step))];
    }

    public ReadOnlySpan<Vector<int>> Strip(int strip) => MemoryMarshal.Cast<Bits, Vector<int>>(strips[strip].Span);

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
        var row = new int[Width];
        for (var x = from; x < to; x++)
        {
            var links = Own.Relation.Links[x];
            Array.Clear(row);
            row[Count] = links.Length;
            foreach (var y in links)
            {
                foreach (var column in columnsOf[profileOf[y]])
                    row[column]++;
            }
            for (var strip = 0; strip < strips.Length; strip++)
            {
                var cells = MemoryMarshal.Cast<Bits, int>(strips[strip].Span);
                row.AsSpan(strip * StripWidth, StripWidth).CopyTo(cells[(x * StripWidth)..]);
            }
        }
    }
}
