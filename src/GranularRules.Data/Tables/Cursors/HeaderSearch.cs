namespace GranularRules.Data;

/// <summary>Finds the row of column names below any title.</summary>
internal static class HeaderSearch
{
    /// <summary>The header among the first rows that are not blank.</summary>
    public static Row Find(List<Row> rows, TableRequest layout, TableLog log)
    {
        if (layout.HeaderLine is { } line && rows[0].Line != line)
            throw log.Error(
                line,
                "HeaderLine (--header-line) names this line, but no row starts on it. "
                    + "Lines count from 1. For a file without a header, set ColumnNames (--columns) instead."
            );
        if (!layout.ColumnNames.IsEmpty)
            return Given(rows[0], layout, log);
        if (WithRowNames(rows, log) is { } shifted)
            return shifted;
        return layout.HeaderLine is null ? BelowTitles(rows, log) : rows[0];
    }

    /// <summary>R's write.table starts each row with its name, and writes no heading for these.</summary>
    private static Row? WithRowNames(List<Row> rows, TableLog log)
    {
        var header = rows[0];
        var body = rows[1..];
        var endWithSeparator = log.Separator != " " && body.TrueForAll(row => row.Cells[^1] == "");
        if (body.Count == 0 || header.Filled < header.Cells.Length)
            return null;
        if (body.Exists(row => row.Cells.Length != header.Cells.Length + 1) || endWithSeparator)
            return null;
        if (body.DistinctBy(row => row[0]).Count() < body.Count || body.Exists(row => row[0] == ""))
            return null;

        // A title of one cell above a table of two columns has the same shape, but only R quotes a lone word.
        var areNumbered = body.Index().All(row => row.Item[0] == Wording.Number(row.Index + 1));
        var isQuotedWord = log is { Separator: " ", StartsWithQuote: true } && !header[0].Any(char.IsWhiteSpace);
        if (header.Filled == 1 && !areNumbered && !isQuotedWord)
            return null;
        if (header[0].EndsWith(':') || header.Line + 1 < body[0].Line)
            return null;

        // So has a header that lacks its last name, and then every name would move to the wrong column.
        const string Shift =
            "Each row has one cell more than the header, so the first is read as the row's name, as R writes it.";
        if (log.Separator is " " or "\t")
            log.Note(Shift);
        else
            log.Warn(header.Line, $"{Shift} If it is the last column that lacks a name, give it one.");
        return header with { Cells = ["", .. header.Cells] };
    }

    private static Row BelowTitles(List<Row> rows, TableLog log)
    {
        var width = rows.Max(row => row.Filled);
        var header = rows.FindIndex(row => row.Filled == width);
        var titles = Enumerable
            .Range(0, rows.Count)
            .TakeWhile(i => i < rows.Count - 1 && IsTitle(rows, i, header))
            .Count();
        if (titles == 0)
            return rows[0];

        var skipped = $"Skipped {Cells.Count(titles, "line")} above the header, from {rows[0].Quoted}.";
        if (rows[titles - 1].Filled > 1 && rows[titles - 1].Line + 1 == rows[titles].Line)
            log.Warn(rows[titles].Line, $"{skipped} If this line is not the header, set HeaderLine (--header-line).");
        else
            log.Note(skipped);
        return rows[titles];
    }

    private static Row Given(Row first, TableRequest layout, TableLog log)
    {
        string[] names = [.. layout.ColumnNames.Select(name => Cells.Clean(name.Trim()))];
        if (
            layout.HeaderLine is null
            && !names.SequenceEqual(first.Cells)
            && names.Where((name, i) => name != "" && Cells.SameName(name, first[i])).Any()
        )
            log.Warn(
                first.Line,
                "This line is read as data, but looks like a header. "
                    + "To replace it, also set HeaderLine (--header-line)."
            );
        return new(layout.HeaderLine ?? 0, names);
    }

    /// <summary>Whether a row is too thin to name the columns, given the first row that is as full as any.</summary>
    private static bool IsTitle(List<Row> rows, int index, int fullest)
    {
        var row = rows[index];
        var width = rows[fullest].Filled;
        var standsApart = Enumerable
            .Range(index, Math.Max(0, fullest - index))
            .Any(i => rows[i].Line + 1 < rows[i + 1].Line);
        var namesColumns = rows[fullest].Cells.All(cell => Numbers.Read(cell, '.') is null);
        var isCaption = row.Filled <= 2 && row[0].EndsWith(':') && !row[1].EndsWith(':');
        var lacksOnlyCorner = row[0] == "" && row.Filled == width - 1 && (width > 2 || !standsApart);

        // One overlong row is a ragged row, and does not make titles of all that stand above it.
        var isUsual =
            rows.Count(other => other.Filled > row.Filled || other.Cells.Length > row.Cells.Length) * 2
                >= rows.Count - fullest
            && fullest - index <= 20;
        var isThin = row.Filled == 1 || (namesColumns && (standsApart || row.Filled * 2 <= width));
        return isCaption || (index < fullest && isUsual && isThin && !lacksOnlyCorner);
    }
}
