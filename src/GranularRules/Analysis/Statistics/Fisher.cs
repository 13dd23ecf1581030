using System.Runtime.CompilerServices;
using MathNet.Numerics;

namespace GranularRules;

/// <summary>
/// The one-sided Fisher exact test in one universe: the upper tail of the hypergeometric distribution.
/// </summary>
/// <remarks>
/// One minus MathNet's distribution function is 0 below 1e-16. So the tail is summed from its own end, and returned as
/// a logarithm.
/// </remarks>
internal sealed class Fisher(int universe, bool tabulate = false)
{
    private readonly double[]? table = tabulate
        ? [.. Enumerable.Range(0, universe + 1).Select(SpecialFunctions.FactorialLn)]
        : null;

    /// <summary>
    /// ln P(X ≥ matched), where X counts the objects that meet tc among <paramref name="size"/> drawn at random.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double LogP(int matched, int size, int overall)
    {
        var (a, b, c, d) = Cells(matched, size, overall);
        if (a == 0)
            return 0;
        return (long)a * d > (long)b * c
            ? LogChance(a, b, c, d) + Math.Log(TailOverFirstTerm(a, b, c, d))
            : SpecialFunctions.Log1p(
                -Math.Exp(LogChance(a - 1, b + 1, c + 1, d - 1)) * TailOverFirstTerm(b + 1, a - 1, d - 1, c + 1)
            );
    }

    /// <summary>A lower bound on <see cref="LogP"/> that needs no sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double LogPAtLeast(int matched, int size, int overall)
    {
        var (a, b, c, d) = Cells(matched, size, overall);

        // Below the mean, the tail holds the median, so p is at least a half.
        return (long)a * d > (long)b * c ? LogChance(a, b, c, d) : -0.7;
    }

    // Mirror images of a 2 × 2 table have the same p. One order of cells makes them round alike too.
    private (int A, int B, int C, int D) Cells(int matched, int size, int overall)
    {
        var b = size - matched;
        var c = overall - matched;
        var d = universe - size - overall + matched;
        return (Math.Min(matched, d), Math.Min(b, c), Math.Max(b, c), Math.Max(matched, d));
    }

    private double LogChance(int a, int b, int c, int d) =>
        Ln(a + b) + Ln(c + d) - Ln(universe) + (Ln(a + c) - Ln(a) - Ln(c)) + (Ln(b + d) - Ln(b) - Ln(d));

    private double Ln(int n) => table is null ? SpecialFunctions.FactorialLn(n) : table[n];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double TailOverFirstTerm(double a, double b, double c, double d)
    {
        var sum = 1.0;
        for (var term = 1.0; term > 1e-16 * sum; sum += term)
            term *= b-- * c-- / (++a * ++d);
        return sum;
    }
}
