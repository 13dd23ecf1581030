namespace GranularRules.Data;

/// <summary>Opens delimited text.</summary>
internal sealed class DelimitedText(TextBlocks text, Dialect dialect, TableLog log)
{
    private const int SampleLines = 100;

    private bool warnedOfQuotes;

    public static Table Open(TextBlocks text, TableRequest request, TableLog log)
    {
        var sample = FirstLines(text.Peek(), SampleLines + (request.HeaderLine ?? 0));
        var declared = Declared(FirstLines(sample, 1));
        var fromHeader = sample[FirstLines(sample, request.HeaderLine - 1 ?? 0).Length..].ToString();
        var dialect = (request.Separator ?? declared) switch
        {
            null => DialectGuess.Of(fromHeader, log),
            " " => DialectGuess.Spaces(fromHeader, log),
            ("::" or "\t" or [> ' ' and <= '~' and not '"']) and var given => new(given),
            var other => throw log.Error(
                null,
                $"Separator (--separator) is {Cells.Quote(other)}, but must be one ASCII character or '::'."
            ),
        };
        log.Separator = dialect.Separator;
        log.StartsWithQuote = fromHeader.StartsWith('"');
        text.Format = $"Text separated by {dialect}";
        var reader = new DelimitedText(text, dialect, log);
        return new(reader.Parts(skipsFirstLine: declared is not null), request, log);
    }

    /// <summary>The separator that Excel's first line <c>sep=;</c> declares.</summary>
    private static string? Declared(ReadOnlySpan<char> line)
    {
        line = line.TrimEnd("\r\n").Trim('"');
        if (
            line.Length <= 4
            || !line.StartsWith("sep=", StringComparison.OrdinalIgnoreCase)
            || !line[5..].Trim(line[4]).IsWhiteSpace()
        )
            return null;
        return line[4] == ':' && line.Length > 5 ? "::" : line[4].ToString();
    }

    private static ReadOnlySpan<char> FirstLines(ReadOnlySpan<char> text, int count)
    {
        var rest = text;
        for (; count > 0 && !rest.IsEmpty; count--)
        {
            var end = rest.IndexOfAny('\n', '\r');
            if (end < 0)
                return text;
            rest = rest[(end + (rest[end..] is ['\r', '\n', ..] ? 2 : 1))..];
        }
        return text[..^rest.Length];
    }

    private IEnumerable<Rows> Parts(bool skipsFirstLine)
    {
        foreach (var block in text.Read(new Quoting(dialect.Separator, ReportSwallowed).WholeRecords))
        {
            if (block.FirstLine > 1)
            {
                yield return new DelimitedRows(block, dialect, log);
                continue;
            }
            var spaced = dialect.Separator == " " ? Comments.Remove(block) : block;
            var rows = new DelimitedRows(spaced, dialect, log);
            if (skipsFirstLine)
                rows.Next();
            yield return rows;
        }
    }

    private void ReportSwallowed(int position, Swallowing verdict)
    {
        const string Doubt =
            "A quote opens on this line and closes on a later one, but each of those lines looks like a row.";
        const string Remedy = "If the quotes are part of the text, quote their cells and write each as \"\".";
        if (verdict == Swallowing.Likely && dialect.Separator != "\t")
            throw log.Error(text.LineAt(position), $"{Doubt} {Remedy} If it is one cell, remove its line breaks.");
        if (warnedOfQuotes)
            return;
        warnedOfQuotes = true;
        var outcome =
            verdict == Swallowing.Likely
                ? "They are read as rows, with the quotes as part of their text."
                : $"They are read as one cell. {Remedy}";
        log.Warn(text.LineAt(position), $"{Doubt} {outcome}");
    }
}
