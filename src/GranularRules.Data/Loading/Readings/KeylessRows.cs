namespace GranularRules.Data;

/// <summary>
/// Gives keys to the rows of a matrix or of baskets that have none, in the order of one side's table.
/// </summary>
/// <remarks>One row too many or too few would shift every link, so the number of rows must be exactly right.</remarks>
internal static class KeylessRows
{
    private const string Name = "#";

    /// <summary>
    /// The table with a first column of keys if the options ask for one, and the options to read it by.
    /// </summary>
    public static (Table Table, LoadOptions Options) Add(Table table, ObjectKeys[] sides, LoadOptions options)
    {
        var role = options.RelationSource == Name ? Role.Source : Role.Target;
        if ((options.RelationSource != Name && options.RelationTarget != Name) || table.Header.Cells.Contains(Name))
            return (table, options);
        var side = sides[(int)role];
        var other = sides[(int)role.Other()];

        // A first line of keys heads a matrix, or else it is the first basket.
        var first = table.FirstRows[0];
        var items = first.Cells.SelectMany(cell => BasketCell.Split(cell, other.Column.Holds, options));
        var isBasket =
            table.HeaderIsGuessed && items.All(item => other.Match(item) >= 0) && !HasMatrixCells(table, options);
        List<Row> above = isBasket ? [.. table.FirstRows.TakeWhile(row => row.Line <= table.Header.Line)] : [];
        if (isBasket)
            table.ReplaceHeader(table.Header);
        var rows = WithEmptyRows([.. above, .. table.RowsBelowHeader()], isBasket ? 0 : table.Header.Line, side.Count);
        if (rows.Count != side.Count)
        {
            throw table.Log.Error(
                null,
                $"{role.RelationOption()} is #, so the rows must follow those of {side.Log.Name}. But it has "
                    + $"{Wording.Count(side.Count, "object")}, and this table has {Wording.Count(rows.Count, "row")}"
                    + $"{(isBasket ? ", read as baskets with no header" : " below the header")}. "
                    + "Give every object a row, or add a column of keys."
            );
        }

        table.Log.Note($"The rows have no keys, and follow the order of {side.Log.ShortName}.");
        var width = rows.Max(row => row.Cells.Length);
        var names = isBasket ? Enumerable.Range(1, width).Select(i => $"item{Wording.Number(i)}") : table.Header.Cells;
        string[] Padded(Row row) => row.Filled == 0 ? [.. names.Select(_ => "")] : row.Cells;
        var keyed = rows.Select((row, x) => new Row(row.Line, [side.Keys[x], .. Padded(row)]));
        var header = new Row(isBasket ? 0 : table.Header.Line, [Name, .. names]);
        var isMatrix = !isBasket && HasMatrixCells(table, options);
        var layout = isMatrix ? RelationLayout.Matrix : RelationLayout.Baskets;
        return (
            Table.Of(header, keyed, table.Log),
            options.Layout == RelationLayout.Detect ? options with { Layout = layout } : options
        );
    }

    private static bool HasMatrixCells(Table table, LoadOptions options) =>
        options.Layout switch
        {
            RelationLayout.Matrix => true,
            RelationLayout.Detect => options.ValueColumn is not null
                || !options.Where.IsEmpty
                || table.Sample.TrueForAll(row =>
                    row.Cells.All(cell => options.IsMissing(cell) || Flags.Read(cell) is not null)
                ),
            _ => false,
        };

    /// <summary>Blank lines are objects without a link, where that gives exactly one row for each object.</summary>
    private static List<Row> WithEmptyRows(List<Row> rows, int lineAbove, int objects)
    {
        if (rows.Count == objects || rows.Count == 0 || rows[^1].Line - lineAbove != objects)
            return rows;
        var onLine = rows.ToDictionary(row => row.Line);
        return
        [
            .. Enumerable.Range(lineAbove + 1, objects).Select(line => onLine.GetValueOrDefault(line) ?? new(line, [])),
        ];
    }
}
