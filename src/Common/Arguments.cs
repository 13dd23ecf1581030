namespace GranularRules;

/// <summary>Checks on arguments, each with a plain sentence.</summary>
[Microsoft.CodeAnalysis.Embedded]
internal static class Arguments
{
    private const string Division =
        "In C#, 20/100 is 0, as integer division drops the fraction. Write 0.2 or 20.0/100.";

    public static double Probability(double value, string name, double example) =>
        value is > 0 and < 1
            ? value
            : throw new ArgumentOutOfRangeException(
                name,
                FormattableString.Invariant($"{name} is {value}, but must lie between 0 and 1, such as {example}.")
                    + (
                        value == 0 ? $" {Division}"
                        : value is > 1 and < 100 ? $" {Percentage(value)}"
                        : ""
                    )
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
    /// <remarks>A number that was read from text is no result of C#'s division, so its refusal names none.</remarks>
    public static double Share(double value, string name, bool isFromText = false) =>
        value is > 0 and <= 1 + 1e-12 ? Math.Min(value, 1) : throw NoShare(value, name, isFromText);

    private static ArgumentOutOfRangeException NoShare(double value, string name, bool isFromText)
    {
        const string Tiny = "For \"at least one object\", use a tiny share such as 1e-9.";
        var advice = value switch
        {
            0 => isFromText ? Tiny : $"{Division} {Tiny}",
            > 1 and <= 100 => Percentage(value),
            double.NaN => "Look for a division of 0 by 0 where it was computed.",
            _ => "Write a share such as 0.08 for 8%.",
        };
        return new(
            name,
            FormattableString.Invariant(
                $"{name} is {value}, but a threshold is a share above 0 and at most 1. {advice}"
            )
        );
    }

    private static string Percentage(double value) =>
        FormattableString.Invariant($"Is it a percentage? For {value}%, write {(decimal)value / 100}.");
}
