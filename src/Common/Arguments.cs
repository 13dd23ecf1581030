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
}
