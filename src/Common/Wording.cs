using System.Globalization;

namespace GranularRules;

/// <summary>Counts and lists as they appear in sentences and errors, the same in every culture.</summary>
[Microsoft.CodeAnalysis.Embedded]
internal static class Wording
{
    public static string Number(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>"1 rule" or "1,200 rules". Give <paramref name="plural"/> where it is not the noun with an s.</summary>
    public static string Count(long count, string noun, string? plural = null) =>
        $"{Number(count)} {(count == 1 ? noun : plural ?? noun + "s")}";

    /// <summary>The first few of a list, and how many more there are.</summary>
    public static string Some(IReadOnlyCollection<string> values, int most = 12)
    {
        if (values.Count == 0)
            return "none";
        var first = string.Join(", ", values.Take(most));
        return values.Count > most ? $"{first} and {Number(values.Count - most)} more" : first;
    }

    /// <summary>What a reader of rules that <c>Significant</c> chose must know.</summary>
    public static string OneSideOnly(string remedy) =>
        "Significant tests the source side only, so a granule that is merely active passes with many targets. "
        + $"{remedy} tests both sides.";
}
