using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GranularRules;

/// <summary>One thread's room for working out r of every pair in a tile, one draw after another.</summary>
internal sealed class Draw(Tile tile, Dealer dealer)
{
    private readonly int[] order = new int[tile.Own.Relation.SourceCount];
    private readonly Vector<int>[] ofProfile = new Vector<int>[tile.Vectors];
    private readonly Vector<int>[] ofGranules = new Vector<int>[tile.Own.Count * tile.Vectors];

    /// <summary>
    /// The latest draw's r, with a row of the tile's width for each granule of the side that is dealt out.
    /// </summary>
    public double[] R { get; } = new double[tile.Own.Count * tile.Width];

    /// <summary>The latest draw's links, laid out like <see cref="R"/>.</summary>
    public ReadOnlySpan<int> Links => MemoryMarshal.Cast<Vector<int>, int>(ofGranules);

    /// <summary>Measures the data as it is.</summary>
    public void Observe()
    {
        SumRows(tile.Own.Profiles.Members.Items);
        Correlate();
    }

    /// <summary>Measures one of the random draws.</summary>
    public void Deal(int draw)
    {
        dealer.Deal(draw, order);
        SumRows(order);
        Correlate();
    }

    // Each profile takes as many of the objects as it has members. Its sum then goes to every granule that holds it.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SumRows(ReadOnlySpan<int> objects)
    {
        var rows = MemoryMarshal.Cast<int, Vector<int>>(tile.Rows);
        var starts = tile.Own.Profiles.Members.Starts;
        var granulesOf = tile.Own.GranulesOf;
        var sum = ofProfile.AsSpan();
        ofGranules.AsSpan().Clear();
        for (var p = 0; p < granulesOf.Count; p++)
        {
            var granules = granulesOf[p];
            if (granules.IsEmpty)
                continue;
            SumInto(sum, rows, objects[starts[p]..starts[p + 1]]);
            foreach (var g in granules)
            {
                var total = ofGranules.AsSpan(g * sum.Length, sum.Length);
                for (var v = 0; v < sum.Length; v++)
                    total[v] += sum[v];
            }
        }
    }

    // Three vectors at a time stay in registers, so a row costs only its loads.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SumInto(Span<Vector<int>> sum, ReadOnlySpan<Vector<int>> rows, ReadOnlySpan<int> objects)
    {
        var v = 0;
        for (; v + 3 <= sum.Length; v += 3)
        {
            var first = Vector<int>.Zero;
            var second = Vector<int>.Zero;
            var third = Vector<int>.Zero;
            foreach (var x in objects)
            {
                var part = rows.Slice((x * sum.Length) + v, 3);
                first += part[0];
                second += part[1];
                third += part[2];
            }
            sum[v] = first;
            sum[v + 1] = second;
            sum[v + 2] = third;
        }
        for (; v < sum.Length; v++)
        {
            var last = Vector<int>.Zero;
            foreach (var x in objects)
                last += rows[(x * sum.Length) + v];
            sum[v] = last;
        }
    }

    // FourthCorner.R on whole vectors. Each lane is rounded as a lone number would be, so the width does not matter.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Correlate()
    {
        var total = tile.Own.Relation.Count;
        var b = MemoryMarshal.Cast<double, Vector<double>>(tile.OtherLinks);
        var bScale = MemoryMarshal.Cast<double, Vector<double>>(tile.OtherScales);
        for (var g = 0; g < tile.Own.Count; g++)
        {
            var a = Links[(g * tile.Width) + tile.Count];
            var aScale = FourthCorner.Scale(a, total);
            var r = MemoryMarshal.Cast<double, Vector<double>>(R.AsSpan(g * tile.Width, tile.Width));
            for (var v = 0; v < tile.Vectors; v++)
            {
                Vector.Widen(ofGranules[(g * tile.Vectors) + v], out var low, out var high);
                var i = 2 * v;
                r[i] = ((Vector.ConvertToDouble(low) * total) - (b[i] * a)) * aScale * bScale[i];
                r[i + 1] = ((Vector.ConvertToDouble(high) * total) - (b[i + 1] * a)) * aScale * bScale[i + 1];
            }
        }
    }
}
