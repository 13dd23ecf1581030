using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace GranularRules;

/// <summary>
/// The mean and the spread of each pair's r over the draws, and from them a draw's least and greatest z.
/// </summary>
/// <remarks>It sums the distance from the observed r, so that the variance is not lost beside a great mean.</remarks>
/// <param name="observed">The data's own r: a strip's row for each granule.</param>
internal sealed class Moments(float[] observed)
{
    private readonly double[] sums = new double[observed.Length];
    private readonly double[] squares = new double[observed.Length];
    private readonly float[] scales = new float[observed.Length];
    private int count;

    public float[] Observed => observed;

    public float[] Means { get; } = new float[observed.Length];

    /// <summary>The standard deviations. It is 0 where no draw changes r.</summary>
    public float[] Spreads { get; } = new float[observed.Length];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(Span<float> draw)
    {
        var r = Lanes(draw);
        var origin = Lanes<float>(observed);
        var sum = Lanes<double>(sums);
        var square = Lanes<double>(squares);
        for (var v = 0; v < r.Length; v++)
        {
            var (low, high) = Vector256.Widen(r[v] - origin[v]);
            sum[2 * v] += low;
            sum[(2 * v) + 1] += high;
            square[2 * v] += low * low;
            square[(2 * v) + 1] += high * high;
        }
        count++;
    }

    /// <summary>Works out the means and spreads, once every draw is in.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Finish()
    {
        for (var i = 0; i < observed.Length; i++)
        {
            var shift = sums[i] / count;
            var spread = Math.Sqrt(Math.Max(0, (squares[i] / count) - (shift * shift)));
            Means[i] = (float)(observed[i] + shift);

            // A smaller spread is only the rounding of single precision.
            if (spread <= 1e-7 + (1e-5 * Math.Abs(Means[i])))
                continue;
            Spreads[i] = (float)spread;
            scales[i] = (float)(1 / spread);
        }
    }

    /// <summary>A draw's least and greatest z, over the first few columns of every row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (float Least, float Greatest) Extremes(Span<float> draw, int columns)
    {
        const int Lane = 8;
        var r = Lanes(draw);
        var mean = Lanes<float>(Means);
        var scale = Lanes<float>(scales);
        var extremes = (Least: float.PositiveInfinity, Greatest: float.NegativeInfinity);
        for (var first = 0; first < columns; first += Lane)
        {
            var least = Vector256.Create(float.PositiveInfinity);
            var greatest = Vector256.Create(float.NegativeInfinity);
            for (var v = first / Lane; v < r.Length; v += Strip.Width / Lane)
            {
                var z = (r[v] - mean[v]) * scale[v];
                least = Vector256.MinNative(least, z);
                greatest = Vector256.MaxNative(greatest, z);
            }
            for (var i = 0; i < Math.Min(Lane, columns - first); i++)
                extremes = (Math.Min(extremes.Least, least[i]), Math.Max(extremes.Greatest, greatest[i]));
        }
        return extremes;
    }

    private static Span<Vector256<T>> Lanes<T>(Span<T> values)
        where T : struct => MemoryMarshal.Cast<T, Vector256<T>>(values);
}
