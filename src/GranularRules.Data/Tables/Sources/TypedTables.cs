using System.Data;
using Microsoft.Data.Analysis;

namespace GranularRules.Data;

/// <summary>Tables whose cells are .NET values.</summary>
internal static class TypedTables
{
    public static Table Open(DataFrame frame, TableLog log)
    {
        log.Note("A DataFrame.");
        return Open([.. frame.Columns.Select(column => column.Name)], frame.Rows, log);
    }

    public static Table Open(IDataReader reader, TableLog log)
    {
        if (reader.IsClosed)
        {
            throw log.Error(
                null,
                "The data reader is closed. Keep it open until the tables are loaded, "
                    + "or give FromReader a function that opens it, such as command.ExecuteReader."
            );
        }
        log.Note("A data reader.");
        string[] names = [.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetName)];
        return Open(names, ReaderRecords.Of(reader, log), log);
    }

    private static Table Open(string[] names, IEnumerable<IEnumerable<object?>> records, TableLog log)
    {
        string Cell(object? value, int column)
        {
            if (TypedValues.IsList(value))
                log.ListColumns.Add(Cells.Clean(names[column].Trim()));
            return TypedValues.Write(value);
        }
        log.IsTyped = true;
        var rows = records.Select((record, i) => new Row(i + 2, [.. record.Select(Cell)]));
        return new([new ListedRows(rows.Prepend(new(1, names)))], null, log);
    }
}
