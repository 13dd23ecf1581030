using MathNet.Numerics.LinearAlgebra;

namespace GranularRules.Tests;

/// <summary>
/// A pair's figures with weights, blocks or ratings, link by link. It shares no code with the library's.
/// </summary>
internal sealed class Literal(Mmer mmer, string[] sourceWithin, string[] targetWithin)
{
    private readonly (int X, int Y, double Value)[] links =
    [
        .. mmer.Relation.Pairs.Select(link =>
            (link.Source, link.Target, mmer.Relation.ValueOf(link.Source, link.Target)!.Value)
        ),
    ];

    private double[] Residuals => field ??= FitByPseudoInverse();

    public (double Observed, double Expected, double R) Weighted(Granule source, Granule target)
    {
        var s = Centred(source, sourceWithin, link => link.X);
        var t = Centred(target, targetWithin, link => link.Y);
        double Product(double[] a, double[] b) => links.Select((link, i) => link.Value * a[i] * b[i]).Sum();
        var observed = links.Where(link => source.Contains(link.X) && target.Contains(link.Y)).Sum(link => link.Value);
        var square = Product(s, s) * Product(t, t);
        return (observed, observed - Product(s, t), square > 1e-12 ? Product(s, t) / Math.Sqrt(square) : 0);
    }

    public (double Observed, double Expected, double R) Rated(Granule source, Granule target)
    {
        var kinds = links
            .Index()
            .ToLookup(link => (source.Contains(link.Item.X), target.Contains(link.Item.Y)), link => link.Index);
        var own = kinds[(true, true)].ToList();
        var observed = own.Sum(i => links[i].Value) / own.Count;
        var surplus = own.Sum(i => Residuals[i]);
        var square = Residuals.Sum(e => e * e) / kinds.Sum(kind => 1.0 / kind.Count());
        return (
            observed,
            observed - (surplus / own.Count),
            kinds.Count == 4 && square > 1e-12 ? surplus / Math.Sqrt(square) : 0
        );
    }

    private double[] Centred(Granule granule, string[] within, Func<(int X, int Y, double Value), int> end)
    {
        string Block(int x) =>
            string.Join(';', granule.Table.Describe(x).Where(pair => within.Contains(pair.Attribute)));
        var shares = links
            .GroupBy(link => Block(end(link)))
            .ToDictionary(
                block => block.Key,
                block =>
                    block.Where(link => granule.Contains(end(link))).Sum(link => link.Value)
                    / block.Sum(link => link.Value)
            );
        return [.. links.Select(link => (granule.Contains(end(link)) ? 1 : 0) - shares[Block(end(link))])];
    }

    private double[] FitByPseudoInverse()
    {
        var sources = mmer.Source.Count;
        var design = Matrix<double>.Build.Dense(links.Length, sources + mmer.Target.Count, (i, j) =>
            j == links[i].X || j == sources + links[i].Y ? 1 : 0
        );
        var ratings = Vector<double>.Build.DenseOfEnumerable(links.Select(link => link.Value));
        var svd = design.Svd();
        var basis = svd.U.SubMatrix(0, links.Length, 0, svd.S.Count(value => value > 1e-9));
        return [.. ratings - (basis * basis.TransposeThisAndMultiply(ratings))];
    }
}
