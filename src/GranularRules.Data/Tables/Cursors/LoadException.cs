using System.Globalization;

namespace GranularRules.Data;

/// <summary>
/// A table cannot be read with certainty. The message names the file, the line, the cause and any option that settles
/// it.
/// </summary>
public sealed class LoadException : Exception
{
    internal LoadException(string table, int? line, string cause, Exception? inner = null)
        : base($"{Place(table, line)}: {cause}", inner)
    {
        Table = table;
        Line = line;
    }

    /// <summary>The file, sheet or other table at fault.</summary>
    public string Table { get; }

    /// <summary>The line or row at fault, counted from 1, or null where the fault is not on one line.</summary>
    public int? Line { get; }

    internal static string Place(string table, int? line) =>
        line is null ? table : string.Create(CultureInfo.InvariantCulture, $"{table}, line {line}");
}
