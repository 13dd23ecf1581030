namespace GranularRules;

/// <summary>Where a class stands towards a concept.</summary>
[Shared]
internal enum RoughRegion
{
    Positive,
    Boundary,
    Negative,
}

/// <summary>The two thresholds that divide the three regions (Yao and Wong 1992; Ziarko 1993).</summary>
[Shared]
internal sealed class Precision
{
    // Two thresholds that differ by less than this differ only by rounding, as 0.1 * 3 and 0.3 do.
    private const double Rounding = 1e-11;

    public Precision(double alpha, double beta)
    {
        Alpha = Arguments.Share(alpha, nameof(alpha));
        if (beta is not (> -Rounding and <= 1))
            throw new ArgumentOutOfRangeException(
                nameof(beta),
                FormattableString.Invariant($"beta is {beta}, but must be a share from 0 up to alpha, such as 0.25.")
            );
        Beta = Math.Max(beta, 0);
        if (!AreInOrder(Alpha, Beta))
            throw new ArgumentException(
                FormattableString.Invariant(
                    $"alpha is {alpha:G6} and beta is {beta:G6}, but alpha must be above beta, "
                ) + "or a class could be both positive and negative. Try alpha: 0.75, beta: 0.25."
            );
    }

    public double Alpha { get; }

    public double Beta { get; }

    public static bool AreInOrder(double alpha, double beta) => alpha - beta > Rounding;

    /// <summary>The region of a class that has some of its objects inside the concept. A tie passes.</summary>
    public RoughRegion RegionOf(int inside, int size)
    {
        if (inside >= Thresholds.LeastCount(Alpha, size))
            return RoughRegion.Positive;

        // At most beta inside is at least 1 - beta outside. The subtraction hides that beta was a float, such as 0.01f.
        var isTieOfFloats = (float)((double)inside / size) == Beta;
        return size - inside >= Thresholds.LeastCount(1 - Beta, size) || isTieOfFloats
            ? RoughRegion.Negative
            : RoughRegion.Boundary;
    }
}
