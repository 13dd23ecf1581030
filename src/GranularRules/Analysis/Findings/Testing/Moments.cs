using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GranularRules;

/// <summary>Running sums that give the mean and the spread of each pair's r over the draws.</summary>
/// <remarks>
/// They sum the distance from the observed r, so that an r which never changes has a spread of exactly 0.
/// </remarks>
internal sealed class Moments(double[] observed)
{
    private readonly double[] sums = new double[observed.Length];
    private readonly double[] squares = new double[observed.Length];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(double[] draw)
    {
        var r = Lanes(draw);
        var origin = Lanes(observed);
        var sum = Lanes(sums);
        var square = Lanes(squares);
        for (var v = 0; v < r.Length; v++)
        {
            var distance = r[v] - origin[v];
            sum[v] += distance;
            square[v] += distance * distance;
        }
    }

    /// <summary>Adds these sums to a total, and starts again from nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void MoveInto(Moments total)
    {
        for (var i = 0; i < sums.Length; i++)
        {
            total.sums[i] += sums[i];
            total.squares[i] += squares[i];
        }
        Array.Clear(sums);
        Array.Clear(squares);
    }

    /// <summary>The mean and the standard deviation over the draws and the observed data together.</summary>
    public (double Mean, double Spread) Of(int pair, int draws)
    {
        var shift = sums[pair] / (draws + 1.0);
        var variance = (squares[pair] / (draws + 1.0)) - (shift * shift);
        return (observed[pair] + shift, Math.Sqrt(Math.Max(0, variance)));
    }

    public static Span<Vector<double>> Lanes(Span<double> values) => MemoryMarshal.Cast<double, Vector<double>>(values);
}
