namespace GranularRules;

/// <summary>Checks on arguments, each with a plain sentence.</summary>
[Microsoft.CodeAnalysis.Embedded]
internal static class Arguments
{
    public static double Probability(double value, string name, double example) =>
        value is > 0 and < 1
            ? value
            : throw new ArgumentOutOfRangeException(
                name,
                FormattableString.Invariant($"{name} is {value}, but must lie between 0 and 1, such as {example}.")
            );

    public static int AtLeast(int value, int least, string name) =>
        value >= least
            ? value
            : throw new ArgumentOutOfRangeException(
                name,
                FormattableString.Invariant($"{name} is {value}, but must be at least {least}.")
            );

    // A smaller penalty is lost in rounding, which leaves the equations without one solution.
    public static double Penalty(double value, string name) =>
        value >= 1e-6 && double.IsFinite(value)
            ? value
            : throw new ArgumentOutOfRangeException(
                name,
                FormattableString.Invariant($"{name} is {value}, but must be a number of at least 1e-6, such as 30.")
            );

    public static T Defined<T>(T value, string name)
        where T : struct, Enum =>
        Enum.IsDefined(value)
            ? value
            : throw new ArgumentOutOfRangeException(
                name,
                $"{name} is {value}, but must be one of: {string.Join(", ", Enum.GetNames<T>())}."
            );

    /// <summary>A threshold, which lies in (0, 1]. A computed one may pass 1 by its rounding.</summary>
    public static double Share(double value, string name) =>
        value is > 0 and <= 1 + 1e-12 ? Math.Min(value, 1) : throw NoShare(value, name);

    private static ArgumentOutOfRangeException NoShare(double value, string name)
    {
        FormattableString advice = value switch
        {
            0 => $"For \"at least one object\", use a tiny share such as 1e-9.",
            > 1 and <= 100 => $"For {value}%, write {(decimal)value / 100}.",
            double.NaN => $"Look for a division of 0 by 0 where it was computed.",
            _ => (FormattableString)$"Write a share such as 0.08 for 8%.",
        };
        return new(
            name,
            FormattableString.Invariant(
                $"{name} is {value}, but a threshold is a share above 0 and at most 1. {advice}"
            )
        );
    }
}
