using System.Globalization;
using System.Runtime.CompilerServices;

namespace GranularRules;

/// <summary>The four least measures that a rule must reach. Each lies in (0, 1], and a tie passes.</summary>
public sealed record Thresholds
{
    // Far above the rounding error of double arithmetic, and far below one object in two billion.
    private const double Slack = 1e-12;

    /// <summary>Checks and holds the four thresholds.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A threshold is not in (0, 1].</exception>
    public Thresholds(double ms, double mt, double sc, double tc)
    {
        Ms = ms;
        Mt = mt;
        Sc = sc;
        Tc = tc;
    }

    /// <summary>The least source coverage: the share of all source objects that a source granule holds.</summary>
    public double Ms
    {
        get;
        init => field = Arguments.Share(value, "ms");
    }

    /// <summary>The least target coverage: the share of all target objects that a target granule holds.</summary>
    public double Mt
    {
        get;
        init => field = Arguments.Share(value, "mt");
    }

    /// <summary>The least source confidence: the share of the source granule that must meet <see cref="Tc"/>.</summary>
    public double Sc
    {
        get;
        init => field = Arguments.Share(value, "sc");
    }

    /// <summary>
    /// The least target confidence: the share of the target granule that a source object must be linked to.
    /// </summary>
    public double Tc
    {
        get;
        init => field = Arguments.Share(value, "tc");
    }

    /// <summary>
    /// The fewest of <paramref name="total"/> objects that meet a threshold. It is never less than one.
    /// </summary>
    /// <remarks>
    /// Every algorithm compares whole counts through this function, so rounding cannot decide a tie:
    /// 7 of 25 meets <c>0.28</c>, and 3 of 10 meets <c>0.1 * 3</c> and <c>0.3f</c>.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int LeastCount(double threshold, int total)
    {
        threshold = Arguments.Share(threshold, nameof(threshold));
        ArgumentOutOfRangeException.ThrowIfNegative(total);
        var count = (int)Math.Ceiling((threshold - Slack) * total);
        var widenedFloat = (float)threshold == threshold && !double.IsInteger(threshold * 65536);
        if (widenedFloat && (float)((count - 1.0) / total) == threshold)
            count--;
        return Math.Max(count, 1);
    }

    /// <summary>
    /// Reads a threshold written as <c>0.08</c>, <c>0,08</c> or <c>8%</c>, the same way in every culture.
    /// </summary>
    /// <param name="text">The threshold as typed.</param>
    /// <param name="name">What to call the threshold in an error.</param>
    /// <exception cref="FormatException">The text is not a number.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The number is not in (0, 1].</exception>
    public static double ParseValue(string text, string name = "threshold")
    {
        ArgumentNullException.ThrowIfNull(text);
        var number = text.Trim().Replace(',', '.');
        var percent = number.EndsWith('%');
        if (
            percent
            && decimal.TryParse(number[..^1], NumberStyles.Float, CultureInfo.InvariantCulture, out var hundredths)
        )
            number = (hundredths / 100).ToString(CultureInfo.InvariantCulture);
        return double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            ? Arguments.Share(value, name, isFromText: true)
            : throw new FormatException(
                $"{name} is '{text}', which is not a number. Write a share such as 0.08 or 8%."
            );
    }

    /// <summary>The thresholds as C# arguments.</summary>
    public override string ToString() => FormattableString.Invariant($"ms: {Ms}, mt: {Mt}, sc: {Sc}, tc: {Tc}");
}
