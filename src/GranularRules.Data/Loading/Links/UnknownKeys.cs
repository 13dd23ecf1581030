namespace GranularRules.Data;

/// <summary>Says why a key of the relation belongs to no object, from what the two tables look like.</summary>
internal static class UnknownKeys
{
    /// <param name="key">The key.</param>
    /// <param name="side">The objects that lack it.</param>
    /// <param name="table">The relation.</param>
    /// <param name="noneFit">Whether no sampled cell in the key's place is a key of that side.</param>
    public static string Explain(string key, ObjectKeys side, Table table, bool noneFit)
    {
        var role = side.Role;
        var fault =
            key == ""
                ? $"The {role.Word()} key is blank."
                : $"The {role.Word()} key {Cells.Quote(key)} is not in {side.Log.Name}.";
        var columns = $"If the wrong columns were matched, set {role.KeyOption()}, or {Roles.RelationOptions}.";
        if (noneFit && table.Sample.Count > 1)
            return $"{fault} Nor is any other in its place in the first rows, "
                + $"whose columns are {table.NameList()}. {Cause(key, side)} {columns}";
        return $"{fault} {Cause(key, side)} To drop such pairs, set DropUnknownKeys (--drop-unknown-keys). {columns}";
    }

    private static string Cause(string key, ObjectKeys side)
    {
        var rows = side.Rows;
        if (key == "")
            return "If a row may be a basket with nothing in it, set Layout (--layout baskets).";
        if (key == side.Column.Name && rows.Table.HeaderIsGuessed)
            return "It stands in that table's first line, which was read as the header. "
                + "If there is none, set ColumnNames (--columns). "
                + "If this line is the relation's own header, set HeaderLine (--header-line) to it.";

        var plain = KeySpelling.OfKey(key);
        static string Spaced(string text) => text.Replace('_', ' ');
        var near = side
            .Keys.Where(other => Cells.SameName(Spaced(other), Spaced(key)) || KeySpelling.OfKey(other) == plain)
            .Take(3)
            .ToList();
        if (near.Count > 0)
        {
            var difference =
                Cells.SameName(near[0], key) ? ", which differs only in letter case"
                : Spaced(near[0]) == Spaced(key) ? ", which differs only by underscores for spaces"
                : Cells.SameName(Spaced(near[0]), Spaced(key))
                    ? ", which differs only in letter case and by underscores for spaces"
                : "";
            return $"It has {Cells.QuoteAll(near)}{difference}, but two spellings of a key are never merged. "
                + "Write them alike in both files.";
        }
        if (Array.Find(rows.Columns, column => column.IsUnique && column.Holds(key)) is { Name: not "" } holder)
            return $"That table has it in {Cells.Quote(holder.Name)}, which was not taken for the key.";
        if (BasketCell.Split(key, side.Column.Holds, new()) is [_, _, ..] parts && parts.All(side.Column.Holds))
            return "It is a list of keys. To read such lists, set Layout (--layout baskets).";
        return $"Its keys are {Cells.QuoteAll(side.Keys.Take(3))} and so on.";
    }
}
