using System.Data;
using System.Data.Common;

namespace GranularRules.Data;

/// <summary>The values of a data reader, with those that do not fit the type that its provider chose.</summary>
internal static class ReaderRecords
{
    // A provider may refuse an array that holds a null until asked for a type that can.
    // Floats are not among these: a provider turns one width into the other in silence, which changes their digits.
    private static readonly Func<DbDataReader, int, object>[] WiderTypes =
    [
        As<decimal?[]>,
        As<bool?[]>,
        As<DateTime?[]>,
        As<Guid?[]>,
    ];

    /// <summary>Each record in turn, in one array.</summary>
    public static IEnumerable<object[]> Of(IDataReader reader, TableLog log)
    {
        var values = new object[reader.FieldCount];
        for (var line = 2; reader.Read(); line++)
        {
            for (var column = 0; column < values.Length; column++)
                values[column] = Value(reader, column, line, log);
            yield return values;
        }
    }

    private static object Value(IDataReader reader, int column, int line, TableLog log)
    {
        try
        {
            return reader.GetValue(column);
        }
        catch (Exception error) when (IsMisfit(error))
        {
            return Widened(reader, column)
                ?? throw log.Error(
                    line,
                    $"The data reader cannot give the value of {Cells.Quote(reader.GetName(column))}: "
                        + $"{error.Message.TrimEnd('.')}. In the query, cast the column to text, or leave it out."
                );
        }
    }

    private static object? Widened(IDataReader reader, int column)
    {
        if (reader is not DbDataReader typed)
            return null;
        foreach (var read in WiderTypes)
        {
            try
            {
                return read(typed, column);
            }
            catch (Exception error) when (IsMisfit(error) || error is InvalidOperationException)
            {
                // The next type may fit. A reader that gives each cell only once refuses them all.
            }
        }
        return null;
    }

    private static object As<T>(DbDataReader reader, int column)
        where T : notnull => reader.GetFieldValue<T>(column);

    private static bool IsMisfit(Exception error) =>
        error is InvalidCastException or OverflowException or FormatException or NotSupportedException;
}
