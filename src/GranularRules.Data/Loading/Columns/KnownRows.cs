namespace GranularRules.Data;

/// <summary>The rows that survey tools and spreadsheets are known to put above and below the objects.</summary>
internal static class KnownRows
{
    private const int MostHeaders = 3,
        MostSummaries = 12;

    /// <summary>Takes rows of questions, labels or units out of the table's sample, and so out of the table.</summary>
    public static void DropExtraHeaders(Table table)
    {
        var rows = table.Sample;

        // Qualtrics writes the questions, and then a row of their identifiers.
        static bool IsImportId(string cell) => cell.StartsWith("{\"ImportId\"", StringComparison.Ordinal);
        var count = rows.FindIndex(0, Math.Min(MostHeaders, rows.Count), row => row.Cells.Any(IsImportId)) + 1;
        while (count < Math.Min(MostHeaders, rows.Count - 1) && IsExtraHeader(rows[count], rows[(count + 1)..], table))
            count++;
        if (count == 0)
            return;
        table.Log.Warn(
            rows[0].Line,
            $"Left out {Wording.Count(count, "row")} below the header, from {rows[0].Quoted}, "
                + "as units, types or a second header."
        );
        rows.RemoveRange(0, count);
    }

    /// <summary>The number of rows at the end that hold totals, means and the like.</summary>
    public static int Summaries(Func<int, Row> rowAt, int rowCount)
    {
        var labels = new List<Label>();
        while (
            labels.Count < Math.Min(MostSummaries, rowCount - 1)
            && SummaryLabel(rowAt(rowCount - 1 - labels.Count)) is { } label
        )
            labels.Add(label);

        // Max may be a person. Among numbered keys, or below another summary, he is not.
        bool IsSure(Label label) => Names.IsTotal(label.Text) || rowAt(0)[label.Column].Any(char.IsAsciiDigit);
        return labels.FindLastIndex(IsSure) + 1;
    }

    /// <summary>The one word in a row of numbers, where it names a summary.</summary>
    private static Label? SummaryLabel(Row row)
    {
        var words = Array.FindAll(row.Cells, cell => cell is not ("" or "-") && !Numbers.IsNumber(cell.TrimEnd('%')));
        return words is [var word] && Names.IsSummary(word) ? new(word, Array.IndexOf(row.Cells, word)) : null;
    }

    private static bool IsExtraHeader(Row row, List<Row> below, Table table)
    {
        int[] filled = [.. table.Columns.Where(column => row[column] is not ("" or "-"))];
        if (
            filled.Length == 0
            || filled.Any(column =>
                Numbers.IsNumber(row[column]) || below.Exists(other => other[column] == row[column])
            )
        )
            return false;

        // QIIME and its kin give the columns' types in a comment. Keys that start with # go on further down.
        static bool IsComment(Row row) => row[0].StartsWith('#');
        if (IsComment(row) && !below.SkipWhile(IsComment).Any(IsComment) && !IsComment(below[^1]))
            return true;

        // The header again, in other words: "User ID" below user_id.
        var echoes = filled.Count(column =>
            Names.Letters(row[column]) is not "" and var letters && letters == Names.Letters(table.Header[column])
        );
        if (echoes >= 2 && echoes * 2 >= table.Columns.Length)
            return true;
        if (
            filled.All(column => row[column] is ['(', .., ')'] or ['[', .., ']'])
            && !filled.Any(column => below[0][column] is ['(' or '[', ..])
        )
            return true;

        // Units, and SurveyMonkey's kinds of answer, leave the key's place empty.
        bool IsAboveNumbers(int column) =>
            below.TrueForAll(other => other[column] == "" || Numbers.IsNumber(other[column]));
        var hasNoKey = row[table.Columns[0]].ToUpperInvariant() is "" or "-" or "UNIT" or "UNITS";
        var keysBelow = below.Skip(MostHeaders).Append(below[^1]).All(other => other[table.Columns[0]] != "");
        var isUnits = filled.Where(column => column != table.Columns[0]).All(IsAboveNumbers);
        return hasNoKey
            && keysBelow
            && (isUnits || filled.Any(column => row[column].EndsWith("Response", StringComparison.Ordinal)));
    }

    private sealed record Label(string Text, int Column);
}
