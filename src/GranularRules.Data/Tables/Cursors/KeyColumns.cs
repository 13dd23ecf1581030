namespace GranularRules.Data;

/// <summary>
/// Makes one column of a key that is spread over several, so that the rest of the loader sees only one.
/// </summary>
/// <remarks>
/// With the key "subject,number", the cells BIO and 101 become BIO_101 in a column of that name. R's pivot_wider heads
/// a matrix's columns in the same way. An underscore within a part is escaped, so two keys never become one.
/// </remarks>
internal static class KeyColumns
{
    /// <summary>The positions of a key's columns. Null unless it names several, and the table has them all.</summary>
    public static int[]? Of(Table table, string? key)
    {
        int Place(string name) => Array.FindIndex(table.Header.Cells, cell => Cells.SameName(cell, Cells.Clean(name)));
        if (key is null || Place(key.Trim()) >= 0)
            return null;
        int[] parts = [.. key.Split(',', StringSplitOptions.TrimEntries).Select(Place)];
        return parts.Length > 1 && !parts.Contains(-1) ? parts : null;
    }

    /// <summary>The table with each such key in one column, where its first part was.</summary>
    /// <param name="table">The table, whose rows are not yet read.</param>
    /// <param name="keys">The keys that the caller named. Two may share a column.</param>
    /// <param name="isMissing">Whether a cell has no value. A key with only such parts is blank.</param>
    public static Table Join(Table table, string?[] keys, Predicate<string>? isMissing = null)
    {
        var joined = keys.Where(key => Of(table, key) is not null)
            .Select(key => (Name: key!.Trim(), Parts: Of(table, key)!))
            .ToList();
        if (joined.Count == 0)
            return table;
        bool IsKey(int column) => keys.Any(key => Cells.SameName(key?.Trim() ?? ",", table.Header[column]));
        var spent = joined.SelectMany(key => key.Parts).Where(column => !IsKey(column)).ToHashSet();

        Row Reshape(Row row, Func<(string Name, int[] Parts), string> cellOf)
        {
            List<string> cells = [];
            for (var column = 0; column < row.Cells.Length; column++)
            {
                cells.AddRange(joined.Where(key => key.Parts.Min() == column).Select(cellOf));
                if (!spent.Contains(column))
                    cells.Add(row[column]);
            }
            return new(row.Line, [.. cells]);
        }
        string Text(string[] parts) => isMissing is not null && Array.TrueForAll(parts, isMissing) ? "" : Spell(parts);
        Row WithKeys(Row row) =>
            row.Cells.Length > joined.Max(key => key.Parts.Max()) || row.Filled == 1
                ? Reshape(row, key => Text(Array.ConvertAll(key.Parts, column => row[column])))
                : throw table.Log.Error(row.Line, RaggedRow.TooShort(row, table.Header, table.Log));

        return Table.Of(Reshape(table.Header, key => key.Name), table.RowsBelowHeader().Select(WithKeys), table.Log);
    }

    // Blank parts at the end are left off, so that a row of totals is still known by its label.
    private static string Spell(string[] parts)
    {
        var kept = parts.Reverse().SkipWhile(part => part == "").Reverse();
        static string Escape(string part) =>
            part.Replace(@"\", @"\\", StringComparison.Ordinal).Replace("_", @"\_", StringComparison.Ordinal);
        return string.Join('_', kept.Select(Escape));
    }
}
