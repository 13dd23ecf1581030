using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GranularRules.Engine;

namespace GranularRules;

/// <summary>One thread's room for working out r of every pair in a tile, one draw after another.</summary>
internal sealed class Draw(Tile tile, Dealer dealer)
{
    private readonly int[] order = new int[tile.Own.Relation.SourceCount];
    private readonly BitRows ofProfiles = Tile.NewStrip(tile.Own.Profiles.Count);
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

    // Each profile takes as many of the objects as it has members. Each granule then adds up its profiles.
    private void SumRows(int[] objects)
    {
        var profileSums = MemoryMarshal.Cast<Bits, Vector<int>>(ofProfiles.Span);
        var profiles = tile.Own.ProfilesOf;
        for (var strip = 0; strip < tile.Strips; strip++)
        {
            SumLists(tile.Strip(strip), tile.Own.Profiles.Members.Starts, objects, profileSums, Tile.StripVectors);
            SumLists(
                profileSums,
                profiles.Starts,
                profiles.Items,
                ofGranules.AsSpan(strip * Tile.StripVectors),
                tile.Vectors
            );
        }
    }

    /// <summary>
    /// Adds up the rows of each list of indices, and writes the sums <paramref name="stride"/> vectors apart.
    /// </summary>
    /// <remarks>The four vectors of a sum stay in registers, so a row costs only its loads.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SumLists(
        ReadOnlySpan<Vector<int>> rows,
        int[] starts,
        int[] indices,
        Span<Vector<int>> sums,
        int stride
    )
    {
        for (var list = 0; list + 1 < starts.Length; list++)
        {
            var first = Vector<int>.Zero;
            var second = Vector<int>.Zero;
            var third = Vector<int>.Zero;
            var fourth = Vector<int>.Zero;
            foreach (var index in indices.AsSpan(starts[list], starts[list + 1] - starts[list]))
            {
                var row = rows.Slice(index * Tile.StripVectors, Tile.StripVectors);
                first += row[0];
                second += row[1];
                third += row[2];
                fourth += row[3];
            }
            var sum = sums.Slice(list * stride, Tile.StripVectors);
            sum[0] = first;
            sum[1] = second;
            sum[2] = third;
            sum[3] = fourth;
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
