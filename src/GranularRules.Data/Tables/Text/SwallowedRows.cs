namespace GranularRules.Data;

/// <summary>
/// How likely it is that a quoted cell of several lines is really several rows between two stray quotes.
/// </summary>
internal enum Swallowing
{
    None,
    Possible,
    Likely,
}

/// <summary>Tells a cell with line breaks from rows that lie between two stray quotes.</summary>
internal static class SwallowedRows
{
    /// <param name="text">The text from the start of the row.</param>
    /// <param name="open">The place of the opening quote.</param>
    /// <param name="end">The place after the closing quote.</param>
    /// <param name="separator">What stands between cells.</param>
    public static Swallowing Judge(ReadOnlySpan<char> text, int open, int end, string separator)
    {
        // A doubled quote shows that the writer knew how to quote.
        var inside = text[(open + 1)..(end - 1)];
        if (
            !inside.ContainsAny('\n', '\r')
            || inside.IndexOf(separator) < 0
            || inside.Contains('"')
            || separator == " "
        )
            return Swallowing.None;

        var after = text[end..].IndexOfAny('\n', '\r') is >= 0 and var length ? text.Slice(end, length) : text[end..];
        var lines = string.Concat(text[..open], inside, after)
            .Split(['\n', '\r'], StringSplitOptions.RemoveEmptyEntries);
        var width = Separators(lines[0], separator);
        if (lines.Length < 2 || width == 0 || lines.Any(line => Separators(line, separator) != width))
            return Swallowing.None;

        // An address may have as many commas as a row by chance. It does not start with a key, and it has no tabs.
        var keys = Array.ConvertAll(lines, line => line.Split(separator)[0]);
        var startWithKeys = keys.All(key => key.Any(char.IsAsciiDigit) && Shape(key) == Shape(keys[0]));
        var hasManyTabs = separator == "\t" && inside.Count('\t') > 1;
        return startWithKeys || hasManyTabs ? Swallowing.Likely : Swallowing.Possible;
    }

    /// <summary>The number of separators outside the line's other quoted cells.</summary>
    private static int Separators(string line, string separator) =>
        line.Split('"').Where((_, i) => i % 2 == 0).Sum(part => part.AsSpan().Count(separator));

    private static string Shape(string key) => string.Concat(key.Where(c => !char.IsAsciiDigit(c)));
}
