using System.Runtime.CompilerServices;

namespace GranularRules;

/// <summary>Whether a source granule rates a target granule higher than each object's own level predicts.</summary>
/// <remarks>
/// r = Σe / √(h Σe²), with the first sum over the pair's links. 1/h adds up 1/n over the four kinds of link: from the
/// source granule or not, and into the target granule or not. A draw changes those n too, so the first half of a strip
/// holds residuals and the second half counts.
/// </remarks>
/// <param name="own">The side that is dealt out.</param>
/// <param name="other">The side that stays.</param>
/// <param name="residuals">Each link's e, as the other side lists the links.</param>
internal sealed class RatingContrast(TestedSide own, TestedSide other, double[] residuals) : Statistic(own, other)
{
    private readonly double root = Math.Sqrt(residuals.Sum(e => e * e));

    public override int Columns => Strip.Width / 2;

    /// <summary>Whether the objects' own levels give every rating exactly.</summary>
    public bool LeavesNothing => root == 0;

    public override double Noise() => Own.Total > 0 ? 1 / Own.Total : 0;

    public override PairFigures[] Measure(int with)
    {
        var links = SumsInto(with, null);
        var ratings = SumsInto(with, Other.Relation.Values);
        var surpluses = SumsInto(with, residuals);
        var figures = new PairFigures[Own.Count];
        for (var g = 0; g < figures.Length; g++)
        {
            // With no link there is no mean rating.
            var count = links[g] > 0 ? links[g] : double.NaN;
            var r = LeavesNothing ? 0 : surpluses[g] / root * Scale(links[g], Own.Margins[g], with);
            figures[g] = new(
                (int)links[g],
                ratings[g] / count,
                (ratings[g] - surpluses[g]) / count,
                Math.Clamp(r, -1, 1)
            );
        }
        return figures;
    }

    public override void Fill(Strip strip, int column, int with)
    {
        using var surpluses = AmountsInto(with, residuals);
        using var links = AmountsInto(with, null);
        strip.Set(column, surpluses.Memory.Span, LeavesNothing ? 0 : 1 / root);
        strip.Set(Columns + column, links.Memory.Span, 1);
    }

    public override double Margin(double a, double blockDegree) => a;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Correlate(ReadOnlySpan<float> sums, double margin, int first, Span<float> r)
    {
        r.Clear();
        for (var column = 0; column < Math.Min(Columns, Other.Count - first); column++)
            r[column] = (float)(sums[column] * Scale(sums[Columns + column], margin, first + column));
    }

    public override double GapAt(double r, int granule, int with, int links) =>
        r * root / Scale(links, Own.Margins[granule], with) / links;

    /// <summary>1 / √h, or 0 where one of the four kinds has no link.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Scale(double both, double a, int with)
    {
        var onlyFrom = a - both;
        var onlyInto = Other.Margins[with] - both;
        var neither = Own.Total - a - onlyInto;
        var hasAllKinds = both > 0 && onlyFrom > 0 && onlyInto > 0 && neither > 0;
        return hasAllKinds ? Math.Sqrt((1 / both) + (1 / onlyFrom) + (1 / onlyInto) + (1 / neither)) : 0;
    }
}
