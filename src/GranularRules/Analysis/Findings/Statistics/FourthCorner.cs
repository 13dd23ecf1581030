using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace GranularRules;

/// <summary>
/// The correlation, over all N links, of "starts in the source granule" with "ends in the target granule".
/// </summary>
/// <remarks>
/// An object's number is its surplus: its links into a granule, less what its degree predicts. Of 100 links let 20 end
/// in Romance. A user with 10 links, 5 of them to Romance, has a surplus of 3. The surpluses of a granule's users add
/// up to links − a b / N, which is the top of r.
/// </remarks>
internal sealed class FourthCorner(TestedSide own, TestedSide other) : Statistic(own, other)
{
    public override int Columns => Strip.Width;

    /// <summary>(Σw² − 2 d′We / N + (d·d)(e·e) / N²) / N², with every weight taken as a share of N.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override double Noise()
    {
        if (Own.Total == 0)
            return 0;
        var unit = 1 / Own.Total;
        var links = Own.Relation.Links;
        var noise = Concentration(Own) * Concentration(Other);
        for (var x = 0; x < links.Count; x++)
        {
            var d = Own.Degrees[x] * unit;
            for (var i = links.Starts[x]; i < links.Starts[x + 1]; i++)
            {
                var w = (Own.Weights?[i] ?? 1) * unit;
                noise += w * (w - (2 * d * (Other.Degrees[links.Items[i]] * unit)));
            }
        }
        return noise;
    }

    public override PairFigures[] Measure(int with)
    {
        var links = SumsInto(with, null);
        var observed = Other.Weights is null ? links : SumsInto(with, Other.Weights);
        var expected = Own.Blocks.Count > 1 || Other.Blocks.Count > 1 ? WithinBlocks(with, observed) : Overall(with);
        var figures = new PairFigures[Own.Count];
        for (var g = 0; g < figures.Length; g++)
        {
            var r = TestedSide.Correlation(observed[g] - expected[g], Own.Squares[g], Other.Squares[with]);
            figures[g] = new((int)links[g], observed[g], expected[g], r);
        }
        return figures;
    }

    public override void Fill(Strip strip, int column, int with)
    {
        // The root of N is put back in Correlate. Without it, great weights would not fit in single precision.
        using var surpluses = Surpluses(with);
        var square = Other.Squares[with];
        strip.Set(column, surpluses.Memory.Span, square > 0 ? 1 / Math.Sqrt(square) / Math.Sqrt(Own.Total) : 0);
    }

    public override double Margin(double a, double blockDegree) => TestedSide.Square(a, blockDegree);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Correlate(ReadOnlySpan<float> sums, double margin, int first, Span<float> r)
    {
        var scale = margin > 0 ? (float)Math.Sqrt(Own.Total / margin) : 0;
        for (var lane = 0; lane < Strip.Width; lane += Vector256<float>.Count)
            (Vector256.Create(sums[lane..]) * scale).CopyTo(r[lane..]);
    }

    public override double GapAt(double r, int granule, int with, int links) =>
        r * Math.Sqrt(Own.Squares[granule]) * Math.Sqrt(Other.Squares[with]);

    private static double Concentration(TestedSide side) => side.Degrees.Sum(d => d / side.Total * (d / side.Total));

    /// <summary>a b / N. Taking a power of two out of a and N changes no digit, and keeps a b within range.</summary>
    private double[] Overall(int with)
    {
        if (Own.Total == 0)
            return new double[Own.Count];
        var shift = -Math.ILogB(Own.Total);
        var total = Math.ScaleB(Own.Total, shift);
        return Array.ConvertAll(Own.Margins, a => Math.ScaleB(a, shift) * Other.Margins[with] / total);
    }

    private double[] WithinBlocks(int with, double[] observed)
    {
        using var surpluses = Surpluses(with);
        var expected = observed.Zip(Own.ByGranule(surpluses.Memory.Span), (seen, surplus) => seen - surplus);

        // Where nothing is expected, the subtraction leaves only its rounding.
        return [.. expected.Select(amount => Math.Abs(amount) > 1e-12 * Other.Margins[with] ? amount : 0)];
    }

    private IMemoryOwner<double> Surpluses(int with)
    {
        var amounts = AmountsInto(with, Other.Weights);

        // With one block there, this would only take off a multiple of each degree, as Centre does anyway.
        if (Other.Blocks.Count > 1)
        {
            foreach (var (block, b) in Other.ByBlock(with).Index().Where(part => part.Item > 0))
                AddLinks(
                    Other.Blocks.Objects[block],
                    Other.Weights,
                    -b / Other.BlockDegrees[block],
                    amounts.Memory.Span
                );
        }
        Own.Centre(amounts.Memory.Span);
        return amounts;
    }
}
