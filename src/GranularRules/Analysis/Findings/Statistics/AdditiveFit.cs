using System.Runtime.CompilerServices;

namespace GranularRules;

/// <summary>Fits rating ≈ the source's level + the target's level, by least squares.</summary>
/// <remarks>
/// Taking out each side's means in turn also gets there, but needs about n² rounds where the links form a chain of n
/// objects. Conjugate gradients need at most about n. The sources' levels come first in each array, then the targets'.
/// </remarks>
internal static class AdditiveFit
{
    /// <summary>What the fit leaves of each link's rating.</summary>
    public static double[] Residuals(Relation ratings, CancellationToken cancellation)
    {
        var values = ratings.Values!;
        var left = Array.ConvertAll(values, value => value - values[0]);
        var before = Dot(left, left);
        var counts = ByObject(ratings, Array.ConvertAll(values, _ => 1.0));

        var direction = new double[counts.Length];
        var change = new double[left.Length];
        var lastGain = double.PositiveInfinity;
        for (var round = 0; round < 100 + (4 * counts.Length); round++)
        {
            cancellation.ThrowIfStopped();

            // The fit is done when every object's residuals have a mean of 0.
            var sums = ByObject(ratings, left);
            double[] means = [.. sums.Zip(counts, (sum, count) => sum / Math.Max(1, count))];
            var gain = Dot(sums, means);
            if (gain <= 1e-26 * before)
                break;

            for (var i = 0; i < direction.Length; i++)
                direction[i] = means[i] + (gain / lastGain * direction[i]);
            lastGain = gain;
            ByLink(ratings, direction, change);
            var step = Dot(left, change) / Dot(change, change);
            for (var i = 0; i < left.Length; i++)
                left[i] -= step * change[i];
        }

        // An exact fit leaves only rounding, which r would blow up to full size.
        return Dot(left, left) > 1e-16 * before ? left : new double[left.Length];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] ByObject(Relation relation, double[] ofLinks)
    {
        var links = relation.Links;
        var sums = new double[relation.SourceCount + relation.TargetCount];
        for (var x = 0; x < links.Count; x++)
        {
            for (var i = links.Starts[x]; i < links.Starts[x + 1]; i++)
            {
                sums[x] += ofLinks[i];
                sums[links.Count + links.Items[i]] += ofLinks[i];
            }
        }
        return sums;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ByLink(Relation relation, double[] levels, double[] ofLinks)
    {
        var links = relation.Links;
        for (var x = 0; x < links.Count; x++)
        {
            for (var i = links.Starts[x]; i < links.Starts[x + 1]; i++)
                ofLinks[i] = levels[x] + levels[links.Count + links.Items[i]];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Dot(double[] a, double[] b)
    {
        var sum = 0.0;
        for (var i = 0; i < a.Length; i++)
            sum += a[i] * b[i];
        return sum;
    }
}
