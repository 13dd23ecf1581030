namespace GranularRules.Data;

/// <summary>Checks that the rows of one object agree, and says what shape the table has where they do not.</summary>
internal static class RepeatedKeys
{
    /// <param name="keys">The objects.</param>
    /// <param name="column">The column to check.</param>
    /// <param name="agree">Whether two of its texts mean the same.</param>
    public static void Check(ObjectKeys keys, RawColumn column, Func<int, int, bool> agree)
    {
        if (!keys.HasRepeats)
            return;
        var rows = keys.Rows;
        int First(int row) => keys.FirstRows[keys.Column.Codes[row]];
        var clashes = Enumerable
            .Range(0, rows.Count)
            .Where(row => !agree(column.Codes[First(row)], column.Codes[row]))
            .ToList();
        if (clashes is not [var clash, ..])
            return;

        var example =
            $"The key {Cells.Quote(keys.Column[clash])} is also on line {rows.LineOf(First(clash))}, "
            + $"where {Cells.Quote(column.Name)} is "
            + $"{Cells.Quote(column[First(clash)])} and not {Cells.Quote(column[clash])}.";
        var otherKey = $"If {Cells.Quote(keys.Column.Name)} is not the key, set {keys.Role.KeyOption()}.";
        if (KeyChoice.PairHint(rows, keys.Column, keys.RelationNames, keys.Role) is { } hint)
            throw rows.Log.Error(rows.LineOf(clash), $"{example} {hint}");
        var repeated = Enumerable.Range(0, rows.Count).Where(row => First(row) != row).DistinctBy(First).Count();
        var objects = repeated * 2 > keys.Count ? repeated : clashes.DistinctBy(First).Count();
        if (objects < 2 || objects * 10 < keys.Count)
        {
            throw rows.Log.Error(
                rows.LineOf(clash),
                $"{example} If an object may have several, put the column in Multi (--multi). "
                    + $"Otherwise correct one row, or Ignore (--ignore) the column. {otherKey}"
            );
        }
        throw rows.Log.Error(
            rows.LineOf(clash),
            $"The table has several rows for each object: {Wording.Count(rows.Count, "row")} for "
                + $"{Wording.Count(keys.Count, "key")}. {example} {Remedy(keys, column)} {otherKey}"
        );
    }

    private static string Remedy(ObjectKeys keys, RawColumn column)
    {
        var rows = Enumerable.Range(0, keys.Rows.Count);
        bool Varies(RawColumn other) =>
            rows.Any(row => other.Codes[row] != other.Codes[keys.FirstRows[keys.Column.Codes[row]]]);
        var varying = keys
            .Rows.Columns.Where(other => other != keys.Column && !other.IsIndex && Varies(other))
            .ToList();

        // A question is asked of most objects, and of each only once.
        bool IsQuestion(RawColumn other) =>
            2L * keys.Rows.Count >= (long)other.Texts.Count * keys.Count
            && rows.DistinctBy(row => (keys.Column.Codes[row], other.Codes[row])).Count() == keys.Rows.Count;
        if (
            varying.Count > 1
            && varying.Where(IsQuestion).MinBy(other => other.Texts.Count) is { } question
            && !Names.IsKeyLike(question.Name)
        )
        {
            return "It needs one row for each object, and a column for each question, that is, for each value of "
                + $"{Cells.Quote(question.Name)}. Pivot it first, as with pandas' pivot or R's pivot_wider.";
        }
        var joined = varying.Count > 1 ? " If it is one joined table of links, load it with LoadJoined (--table)." : "";
        return "If each row gives one of the object's values, "
            + $"put {Cells.Quote(column.Name)} in Multi (--multi).{joined}";
    }
}
