namespace GranularRules.Data;

/// <summary>Says why a row does not fit its header, and what to do.</summary>
internal static class RaggedRow
{
    private const string LoneCell =
        " If it is a note below a table of objects, set FooterRows (--footer-rows)."
        + " If it is an empty basket in a relation, set Layout (--layout baskets).";

    public static string TooShort(Row row, Row header, TableLog log) =>
        $"The row {Cells.Quote(string.Join(log.Separator ?? ",", row.Cells))} has too few cells: "
        + Widths(row, header, log)
        + (row.Filled == 1 ? LoneCell : "");

    /// <summary>For a value in a column that the header leaves blank, or beyond the header's end.</summary>
    public static string Unnamed(Row row, int column, Row header, TableLog log)
    {
        var place = Table.PlaceName(column);
        if (column >= header.Cells.Length)
        {
            return $"{Cells.Quote(row[column])} stands in {place}, beyond the header: {Widths(row, header, log)} "
                + "If this is a relation with several targets a row, set Layout (--layout baskets).";
        }
        return $"The header leaves a gap: {place} has no name, but holds values such as {Cells.Quote(row[column])}. "
            + "Give it a name in the file, or name every column with "
            + "ColumnNames (--columns) and HeaderLine (--header-line).";
    }

    private static string Widths(Row row, Row header, TableLog log)
    {
        var names = Cells.QuoteAll(header.Cells.Where(name => name != ""), 30);
        var widths =
            $"the row has {Wording.Number(row.Cells.Length)}, and the header has "
            + $"{Wording.Count(header.Cells.Length, "column")} ({names}). ";
        if (header.Line == 0)
            return widths
                + "ColumnNames (--columns) must name every column. "
                + "Set it for each table, as in --columns target=id,title.";
        if (log.Separator is not null)
            widths += "Put quotes around a value that holds the separator, or set Separator (--separator). ";
        return widths + "If the header is on another line, set HeaderLine (--header-line).";
    }
}
