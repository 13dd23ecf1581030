using System.Globalization;
using System.Text.RegularExpressions;

namespace GranularRules.Data;

/// <summary>Reads dates by a pattern of Java's SimpleDateFormat, in which ARFF declares them.</summary>
internal sealed partial class JavaDatePattern
{
    private const DateTimeStyles Styles = DateTimeStyles.AdjustToUniversal | DateTimeStyles.AllowWhiteSpaces;

    private readonly string[] formats;
    private readonly string missingYear;

    public JavaDatePattern(string pattern)
    {
        // Java dates a bare time in 1970, where .NET would take today.
        var hasYear = Token().Matches(pattern).Any(token => token.Value[0] is 'y' or 'Y');
        missingYear = hasYear ? "" : "1970 ";
        var start = hasYear ? "" : "yyyy ";

        // Java takes 1/2/2024 for dd/MM/yyyy, and a month's name in full or in short.
        string Format(Leeway leeway) => start + Token().Replace(pattern, token => Translate(token.Value, leeway));
        formats = [.. Enumerable.Range(0, 16).Select(leeway => Format((Leeway)leeway)).Distinct()];
    }

    [Flags]
    private enum Leeway
    {
        OneDigit = 1,
        FullYear = 2,
        LongMonth = 4,
        LongDay = 8,
    }

    /// <summary>The date as the loader writes dates, or null where it does not fit.</summary>
    public string? Read(string cell)
    {
        cell =
            missingYear
            + NamedZone().Replace(cell, zone => zone.Groups["offset"].Success ? zone.Groups["offset"].Value : "Z");
        try
        {
            return DateTime.TryParseExact(cell, formats, CultureInfo.InvariantCulture, Styles, out var date)
                ? Dates.Write(date)
                : null;
        }
        catch (FormatException)
        {
            // The pattern itself is faulty, so no date fits it.
            return null;
        }
    }

    private static string Translate(string token, Leeway leeway) =>
        token switch
        {
            "''" => @"\'",
            ['\'', .. var text, '\''] => string.Concat(text.Select(c => $"\\{c}")),
            "yy" or "YY" => leeway.HasFlag(Leeway.FullYear) ? "yyyy" : "yy",
            ['y' or 'Y', ..] => "yyyy",
            ['M' or 'L', _, _, ..] => leeway.HasFlag(Leeway.LongMonth) ? "MMMM" : "MMM",
            ['E', ..] => leeway.HasFlag(Leeway.LongDay) ? "dddd" : "ddd",
            ['M' or 'd' or 'H' or 'h' or 'm' or 's', ..] => leeway.HasFlag(Leeway.OneDigit)
                ? token[..1]
                : new(token[0], 2),
            ['S', ..] => new('f', Math.Clamp(token.Length, 3, 7)),
            ['a', ..] => "tt",
            ['z' or 'Z' or 'X', ..] => token == "X" && leeway.HasFlag(Leeway.OneDigit) ? "zz" : "K",
            " " => token,
            _ => string.Concat(token.Select(c => $"\\{c}")),
        };

    [GeneratedRegex(@"'[^']*'|([A-Za-z])\1*|.")]
    private static partial Regex Token();

    [GeneratedRegex("(GMT|UTC)(?<offset>[-+][0-9:]+)?")]
    private static partial Regex NamedZone();
}
