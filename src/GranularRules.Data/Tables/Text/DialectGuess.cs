using System.Buffers;

namespace GranularRules.Data;

/// <summary>Finds the separator by splitting the first lines with each in turn.</summary>
internal static class DialectGuess
{
    private static readonly string[] Usual = [",", ";", "\t", "|", "::"];

    /// <summary>
    /// The separator that divides the longest run of rows, and then gives the most rows of one width.
    /// </summary>
    public static Dialect Of(string sample, TableLog log)
    {
        string[] present = [.. Usual.Where(separator => sample.Contains(separator, StringComparison.Ordinal))];
        if (IsSpaced(sample, present, log))
            return Spaces(sample, log);
        if (present.Length < 2)
            return new(present.FirstOrDefault(","));

        var scores = Array.ConvertAll(present, separator => Score(Widths(sample, new(separator), log)));
        Dialect[] best =
        [
            .. present.Where((_, i) => scores[i] == scores.Max()).Select(separator => new Dialect(separator)),
        ];
        if (best.Length == 1 || scores.Max().Run == 0)
            return best[0];
        throw log.Error(
            null,
            $"The cells could be separated by {string.Join(" or by ", best.AsEnumerable())}. "
                + "Set Separator (--separator)."
        );
    }

    /// <summary>
    /// Single spaces where they give even rows, for two together then hold a blank cell. Otherwise runs.
    /// </summary>
    public static Dialect Spaces(string sample, TableLog log)
    {
        var single = Widths(WithoutComments(sample), new(" "), log);
        var aligned = Widths(WithoutComments(sample), new(" ", IsAligned: true), log);
        var areBothEven = single.Distinct().Count() == 1 && aligned.Distinct().Count() == 1;
        var isPadded = areBothEven ? sample.Contains("  ", StringComparison.Ordinal) : single.Distinct().Count() > 1;
        return new(" ", IsAligned: isPadded && !single.SequenceEqual(aligned));
    }

    /// <summary>
    /// Spaces stand in much text that they do not separate, so they must do better than the usual separators.
    /// </summary>
    private static bool IsSpaced(string sample, string[] present, TableLog log)
    {
        if (!sample.Contains(' ', StringComparison.Ordinal))
            return false;
        sample = WithoutComments(sample);
        var lines = sample.Split(['\n', '\r'], StringSplitOptions.RemoveEmptyEntries);
        var marks = Array.ConvertAll(lines, line => present.Sum(separator => Unquoted(line).AsSpan().Count(separator)));
        var divided = marks.Count(count => count > 0);

        // Cells may hold lists such as a|b. The header then has none, and the next line does not look like a header.
        var holdsLists =
            marks is [0, _, ..] && (marks.Skip(1).Distinct().Count() > 1 || lines[1].Any(char.IsAsciiDigit));
        if (divided * 2 >= lines.Length && !holdsLists)
            return false;
        var widths = Widths(sample, Spaces(sample, log), log);
        if (widths is [> 1, ..] && widths.Skip(1).Distinct().Count() <= 1 && widths[^1] - widths[0] is 0 or 1)
            return true;

        // R writes a named vector as one quoted heading above rows of a quoted name and a value.
        if (widths is [1, 2, ..] && widths.Skip(1).All(width => width == 2) && lines.All(line => line[0] == '"'))
            return true;

        // Baskets have rows of any length, but so has a list of names. Only keys with digits tell them apart.
        var words = lines.Skip(1).SelectMany(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        return divided == 0
            && words.All(word => word.Any(char.IsAsciiDigit))
            && lines.Any(line => line.Trim().Contains(' ', StringComparison.Ordinal) && line.Any(char.IsAsciiDigit));
    }

    private static string Unquoted(string line) =>
        string.Concat(line.Replace("\\\"", "", StringComparison.Ordinal).Split('"').Where((_, i) => i % 2 == 0));

    private static string WithoutComments(string sample)
    {
        while (sample.StartsWith('#') && sample.IndexOf('\n', StringComparison.Ordinal) is >= 0 and var end)
            sample = sample[(end + 1)..];
        return sample;
    }

    private static (int Run, int Alike) Score(List<int> widths)
    {
        var run = 0;
        var longest = 0;
        foreach (var width in widths)
        {
            run = width > 1 ? run + 1 : 0;
            longest = Math.Max(longest, run);
        }
        var alike = widths.Where(width => width > 1).CountBy(width => width).Select(same => same.Value);
        return (longest, alike.DefaultIfEmpty().Max());
    }

    /// <summary>The number of cells in each row that is not an empty line.</summary>
    private static List<int> Widths(string sample, Dialect dialect, TableLog log)
    {
        var chars = ArrayPool<char>.Shared.Rent(sample.Length);
        sample.CopyTo(chars);
        var length = new Quoting(dialect.Separator).WholeRecords(chars.AsSpan(0, sample.Length), atEnd: true);
        using var rows = new DelimitedRows(new(chars, length, 1), dialect, log);
        var widths = new List<int>();
        while (rows.Next())
        {
            if (rows.Width > 1 || !rows.IsEmptyLine)
                widths.Add(rows.Width);
        }
        return widths;
    }
}
