using System.Collections.Immutable;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace GranularRules;

/// <summary>Whether one method's precision differs from another's by more than the noise between folds.</summary>
/// <remarks>
/// It is Student's paired interval: mean(d) ± t × sd(d) / √n over the n differences d. Pairing removes what makes a
/// fold easy for both. Folds share training data, so the interval is if anything too narrow. One that holds 0 does not
/// show that the methods are equal.
/// </remarks>
public sealed class PairedComparison
{
    private readonly string method,
        baseline;

    internal PairedComparison(string method, string baseline, ImmutableArray<double> differences)
    {
        this.method = method;
        this.baseline = baseline;
        Differences = differences;
        (Mean, var sd) = differences.MeanStandardDeviation();
        var half = StudentT.InvCDF(0, 1, differences.Length - 1, 0.975) * sd / Math.Sqrt(differences.Length);
        Interval = (Mean - half, Mean + half);
    }

    /// <summary>The method's precision minus the baseline's, for each fold.</summary>
    public ImmutableArray<double> Differences { get; }

    /// <summary>The mean difference.</summary>
    public double Mean { get; }

    /// <summary>The 95% interval of the mean difference.</summary>
    public (double Low, double High) Interval { get; }

    /// <summary>Whether the interval leaves out 0.</summary>
    public bool ExceedsNoise => Interval.Low > 0 || Interval.High < 0;

    /// <summary>The comparison as a sentence.</summary>
    public override string ToString() =>
        $"Precision of {method} minus that of {baseline}: {Signed(Mean)}, "
        + $"with a 95% interval of {Signed(Interval.Low)} to {Signed(Interval.High)}. "
        + $"It is ahead in {Differences.Count(d => d > 0)} of {Differences.Length} folds. "
        + $"The difference {(ExceedsNoise ? "exceeds" : "is within")} the noise.";

    private static string Signed(double value) => FormattableString.Invariant($"{value:+0.0000;-0.0000;0.0000}");
}
