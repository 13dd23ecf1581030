using System.Globalization;
using System.Text;

namespace GranularRules.Data;

/// <summary>Finds values that a reader would take for one and the same.</summary>
internal static class Lookalikes
{
    /// <summary>Each value that looks like an earlier one, with that one.</summary>
    public static IEnumerable<(string First, string Twin)> Among(IEnumerable<string> values)
    {
        var seen = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var value in values)
        {
            var plain = Plain(value);
            if (!seen.TryAdd(plain, value))
                yield return (seen[plain], value);
        }
    }

    /// <summary>
    /// The value without accents, odd widths, doubled spaces and closing punctuation. A+ and A- differ.
    /// </summary>
    private static string Plain(string value)
    {
        if (!Ascii.IsValid(value))
            value = string.Concat(Cells.Normalize(value, NormalizationForm.FormKD).Where(IsSeen).Select(PlainMark));
        if (value.Contains("  ", StringComparison.Ordinal))
            value = string.Join(' ', value.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        return value.AsSpan().TrimEnd(".,;!。 ") is { Length: > 0 } kept && kept.Length < value.Length
            ? kept.ToString()
            : value;
    }

    private static bool IsSeen(char c) =>
        c is not (>= '\u0300' and <= '\u036F') && char.GetUnicodeCategory(c) != UnicodeCategory.Format;

    private static char PlainMark(char c) =>
        c switch
        {
            (>= '\u2010' and <= '\u2015') or '\u2212' => '-',
            '\u2018' or '\u2019' => '\'',
            '\u201C' or '\u201D' => '"',
            _ => c,
        };
}
