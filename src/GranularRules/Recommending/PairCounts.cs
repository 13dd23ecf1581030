using System.Runtime.CompilerServices;
using MathNet.Numerics.LinearAlgebra;

namespace GranularRules;

/// <summary>
/// A weight for each source feature (a row) and target feature. A score is the sum, or the mean, of the weights that
/// apply.
/// </summary>
internal sealed record Weights(double[][] Rows, bool IsMean)
{
    /// <summary>
    /// The features that count. A mean falls back on the whole universe only for an object that is in no granule.
    /// </summary>
    public ReadOnlySpan<int> Used(int[] features) => features.AsSpan(IsMean && features.Length > 1 ? 1 : 0);

    public double Divisor(int sourceFeatures, int targetFeatures) =>
        IsMean ? (double)sourceFeatures * targetFeatures : 1;
}

/// <summary>
/// The links between the features of two sides, and the ways to turn them into weights. X and Z mark each object's
/// features.
/// </summary>
internal sealed class PairCounts(Features source, Features target, Relation relation, CancellationToken cancellation)
{
    public Features Source => source;

    public Features Target => target;

    /// <summary>XᵀRZ: the number of links from each source feature to each target feature.</summary>
    public Matrix<double> Links { get; } = CountLinks(source, target, relation, cancellation);

    public Weights Density() =>
        new(Links.MapIndexed((g, h, count) => count / source.Size(g) / target.Size(h)).ToRowArrays(), IsMean: true);

    /// <summary>Two-step ridge regression: W = (XᵀX + sI)⁻¹ XᵀRZ (ZᵀZ + sI)⁻¹, with feature 0 not shrunk.</summary>
    public Weights TwoStep(double shrinkage)
    {
        Matrix<double> Solve(Features side, Matrix<double> right)
        {
            var overlaps = side.Overlaps(cancellation);
            for (var g = 1; g < side.Count; g++)
                overlaps[g, g] += shrinkage;
            var factors = Abandonable(overlaps.Cholesky);
            return Abandonable(() => factors.Solve(right));
        }
        return new(Solve(target, Solve(source, Links).Transpose()).ToColumnArrays(), IsMean: false);
    }

    /// <summary>Ridge regression on all products of features: W minimises ‖R − mean − XWZᵀ‖² + penalty ‖W‖².</summary>
    /// <remarks>
    /// In the eigenvectors of XᵀX and ZᵀZ the equations separate, so the |U| × |V| rows are never built.
    /// </remarks>
    public Weights Crossed(double penalty)
    {
        var mean = Links[0, 0] / source.Size(0) / target.Size(0);
        var left = Abandonable(() => source.Overlaps(cancellation).Evd(Symmetricity.Symmetric));
        var right = Abandonable(() => target.Overlaps(cancellation).Evd(Symmetricity.Symmetric));
        var centred = Links.MapIndexed(
            (g, h, count) => count - (mean * source.Size(g) * target.Size(h)),
            Zeros.Include
        );
        var rotated = (left.EigenVectors.Transpose() * centred * right.EigenVectors).MapIndexed(
            (i, j, value) => value / ((left.EigenValues[i].Real * right.EigenValues[j].Real) + penalty)
        );
        var weights = left.EigenVectors * rotated * right.EigenVectors.Transpose();
        weights[0, 0] += mean;
        return new(weights.ToRowArrays(), IsMean: false);
    }

    // MathNet takes no token. So a step runs on its own thread, and a caller who cancels leaves it to end unheard.
    private T Abandonable<T>(Func<T> step)
    {
        var token = LongCalls.Token(cancellation);
        return token.CanBeCanceled
            ? Task
                .Factory.StartNew(step, token, TaskCreationOptions.LongRunning, TaskScheduler.Default)
                .WaitAsync(token)
                .GetAwaiter()
                .GetResult()
            : step();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Matrix<double> CountLinks(
        Features source,
        Features target,
        Relation relation,
        CancellationToken cancellation
    )
    {
        double[][] links = [.. Enumerable.Range(0, source.Count).Select(_ => new double[target.Count])];
        var own = new int[target.Count];
        foreach (var alike in Enumerable.Range(0, relation.SourceCount).GroupBy(x => source.OfOwn[x]))
        {
            Array.Clear(own);
            foreach (var x in alike)
            {
                cancellation.ThrowIfStopped();
                foreach (var y in relation.Links[x])
                {
                    foreach (var h in target.OfOwn[y])
                        own[h]++;
                }
            }
            foreach (var g in alike.Key)
            {
                for (var h = 0; h < own.Length; h++)
                    links[g][h] += own[h];
            }
        }
        return Matrix<double>.Build.DenseOfRowArrays(links);
    }
}
