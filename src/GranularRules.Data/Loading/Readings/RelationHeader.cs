namespace GranularRules.Data;

/// <summary>Corrects the header that was guessed for the relation, now that the keys are known.</summary>
internal static class RelationHeader
{
    private const int MostLevels = 4;

    /// <summary>
    /// pandas writes a pivot table's header as the values' name, the columns' keys, and the rows' name.
    /// </summary>
    public static void JoinPivotRows(Table table, ObjectKeys[] sides)
    {
        bool IsKey(string cell) => sides.Any(side => side.Match(cell) >= 0);
        var rows = table.FirstRows;
        for (var i = 1; table.HeaderIsGuessed && i < Math.Min(MostLevels, rows.Count - 1); i++)
        {
            var keys = rows[i - 1];
            var name = rows[i][0];
            if (rows[i].Filled != 1 || name == "" || IsKey(name) || IsKey(keys[0]) || name.Any(char.IsAsciiDigit))
                continue;
            if (keys.Cells.Skip(1).Count(IsKey) * 2 < Math.Max(2, keys.Cells.Length) || !IsKey(rows[i + 1][0]))
                continue;
            table.ReplaceHeader(new(rows[i].Line, [name, .. keys.Cells[1..]]));
            table.Log.Warn(
                rows[0].Line,
                $"The first {Wording.Count(i + 1, "row")} are read as the header of a pivot table."
            );
            return;
        }
    }

    /// <summary>Makes rows of the first lines, where they hold keys just as the reading expects them.</summary>
    public static void RestoreFirstRows(Evidence evidence, Reading reading)
    {
        bool IsData(Row row) =>
            evidence.IsKey(row[reading.KeyColumn], reading.RowSide)
            || (reading.Layout == RelationLayout.Pairs && evidence.IsKey(row[reading.Others[0]], Role.Target));
        bool IsLink(Row row) =>
            evidence.IsKey(row[reading.KeyColumn], Role.Source) && evidence.IsKey(row[reading.Others[0]], Role.Target);
        var table = evidence.Table;
        var line = evidence.FirstLine;
        var startsWithKeys =
            IsData(line)
            || (
                evidence.MayLackHeader
                && evidence.IsKey(line[reading.Others[0]], reading.RowSide.Other())
                && !NumbersColumns(line)
            );
        if (!evidence.MayLackHeader || !startsWithKeys)
            return;

        // pandas calls columns 0 and 1, and one of those may be a key.
        if (NumbersColumns(line) && reading.Layout == RelationLayout.Pairs && !IsLink(line))
            return;

        // A short basket at the top may have been taken for a title.
        var first = table.FirstRows.Where(row => row.Line < line.Line).Reverse().TakeWhile(IsData).LastOrDefault(line);
        var width =
            reading.Layout == RelationLayout.Pairs
                ? Math.Max(line.Cells.Length, reading.Others[0] + 1)
                : evidence.Columns[^1] + 1;
        var used = evidence.Columns.ToHashSet();
        string[] names =
        [
            .. Enumerable.Range(0, width).Select(column => used.Contains(column) ? Table.PlaceName(column) : ""),
        ];
        table.ReplaceHeader(new(first.Line - 1, names));
        table.Log.Note("There is no header, as the first row holds keys.");
        if (table.FirstRows[0] != first)
            table.Log.Note($"Skipped the lines above it, from {table.FirstRows[0].Quoted}.");
        if (NumbersColumns(line))
            table.Log.Warn(
                line.Line,
                "This line is read as links. If it only numbers the columns, set HeaderLine (--header-line) to it."
            );
    }

    private static bool NumbersColumns(Row row) =>
        row.Cells.Index().All(cell => cell.Item == Wording.Number(cell.Index));
}
