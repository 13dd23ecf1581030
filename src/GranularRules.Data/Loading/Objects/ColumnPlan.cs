namespace GranularRules.Data;

/// <summary>What a column of objects is for.</summary>
internal enum ColumnUse
{
    Ordinary,
    Text,
    Flag,
    Multi,
    Cut,
    Ranges,
    Label,
    Ignore,
}

/// <summary>Matches the column names in the options with the columns of a table.</summary>
internal static class ColumnPlan
{
    /// <summary>Refuses an option that names a column of none of the tables.</summary>
    public static void CheckNames(LoadOptions options, params (Role Role, ObjectRows Rows)[] tables)
    {
        foreach (var (_, option, names) in UsesAndOnly(options))
        {
            if (
                names.FirstOrDefault(name =>
                    !tables.Any(table => table.Rows.Columns.Any(column => Means(name, table.Role, column)))
                ) is
                { } unknown
            )
            {
                throw new LoadException(
                    string.Join(" and ", tables.Select(table => table.Rows.Log.Name).Distinct()),
                    null,
                    $"{option} names the column {Cells.Quote(unknown)}, but the columns are: "
                        + $"{string.Join("; and ", tables.Select(table => table.Rows.NameList()))}."
                );
            }
        }
    }

    public static ColumnUse UseOf(RawColumn column, ObjectRows rows, Role role, LoadOptions options)
    {
        var named = Uses(options).Where(use => use.Names.Any(name => Means(name, role, column))).ToList();
        if (named.Count > 1)
            throw rows.Log.Error(
                null,
                $"The column {Cells.Quote(column.Name)} is in both {named[0].Option} and {named[1].Option}. "
                    + "Keep it in one."
            );
        bool IsKept(RawColumn other) => options.Only.Any(name => Means(name, role, other));
        bool IsRowNumbers() => rows.Columns.TakeWhile(other => other.IsIndex).Contains(column);
        if (named is [var only])
            return only.Use;
        if (column.Name == "" || (!IsKept(column) && (rows.Columns.Any(IsKept) || IsRowNumbers())))
            return ColumnUse.Ignore;
        return rows.Log.ListColumns.Contains(column.Name) ? ColumnUse.Multi : ColumnUse.Ordinary;
    }

    /// <summary>The use that an option gives the column on one side, or null where none names it.</summary>
    public static ColumnUse? NamedUse(RawColumn column, Role role, LoadOptions options) =>
        UsesAndOnly(options)
            .Where(use => use.Names.Any(name => Means(name, role, column)))
            .Select(use => (ColumnUse?)use.Use)
            .FirstOrDefault();

    /// <summary>The column's cut. One that names the table goes before one that does not.</summary>
    public static Cut? CutOf(RawColumn column, Role role, LoadOptions options) =>
        options
            .Cuts.Concat(options.Ranges)
            .Where(cut => Means(cut.Key, role, column))
            .OrderByDescending(cut => cut.Key.Length)
            .FirstOrDefault()
            .Value;

    private static bool Means(string name, Role role, RawColumn column) =>
        Cells.Clean(name.Trim()) is var clean
        && (Cells.SameName(clean, column.Name) || Cells.SameName(clean, $"{role}.{column.Name}"));

    private static UseOption[] UsesAndOnly(LoadOptions options) =>
        [.. Uses(options), new(ColumnUse.Ordinary, "Only (--only)", options.Only)];

    private static UseOption[] Uses(LoadOptions options) =>
        [
            new(ColumnUse.Text, "Text (--text)", options.Text),
            new(ColumnUse.Flag, "Flags (--flags)", options.Flags),
            new(ColumnUse.Multi, "Multi (--multi)", options.Multi),
            new(ColumnUse.Cut, "Cuts (--cut)", options.Cuts.Keys),
            new(ColumnUse.Ranges, "Ranges (--ranges)", options.Ranges.Keys),
            new(ColumnUse.Label, "Labels (--labels)", options.Labels),
            new(ColumnUse.Ignore, "Ignore (--ignore)", options.Ignore),
        ];

    private sealed record UseOption(ColumnUse Use, string Option, IEnumerable<string> Names);
}
