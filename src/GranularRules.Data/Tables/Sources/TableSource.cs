using System.Collections.Immutable;
using System.Data;
using Microsoft.Data.Analysis;

namespace GranularRules.Data;

/// <summary>Where one table comes from, and how it is laid out. Whatever is not set is detected.</summary>
/// <remarks>
/// A path or a <see cref="DataFrame"/> converts to this by itself. A file's format is told by its content, not its
/// extension.
/// </remarks>
public sealed record TableSource
{
    private TableSource(string name, Func<TableRequest, TableLog, Table> open)
    {
        ArgumentNullException.ThrowIfNull(name);
        Name = name;
        Opener = open;
    }

    /// <summary>What errors and the report call the table.</summary>
    public string Name { get; }

    /// <summary>The sheet of a workbook.</summary>
    public string? Sheet { get; init; }

    /// <summary>What stands between the cells of delimited text: one character, or <c>::</c>.</summary>
    public string? Separator { get; init; }

    /// <summary>
    /// The name of the text encoding, such as <c>utf-8</c>, <c>windows-1252</c> or <c>gb18030</c>. A byte-order mark
    /// overrules it.
    /// </summary>
    public string? Encoding { get; init; }

    /// <summary>The line that holds the column names, counted from 1. Lines above it are skipped.</summary>
    public int? HeaderLine { get; init; }

    /// <summary>
    /// Names for the columns of a file that has no header. With <see cref="HeaderLine"/>, they replace that line's
    /// names.
    /// </summary>
    public ImmutableArray<string> ColumnNames { get; init; } = [];

    /// <summary>
    /// The number of rows to leave out at the end of a table of objects. By default only a row of totals is left out.
    /// </summary>
    public int? FooterRows { get; init; }

    internal bool IsFile { get; private init; }

    private Func<TableRequest, TableLog, Table> Opener { get; }

    /// <summary>The file at a path.</summary>
    public static implicit operator TableSource(string path) => FromFile(path);

    /// <summary>The rows of a data frame.</summary>
    public static implicit operator TableSource(DataFrame frame) => FromDataFrame(frame);

    /// <summary>
    /// A file of delimited text, ARFF or JSON Lines, an Excel workbook, or Parquet. It may be in gzip or a zip.
    /// </summary>
    public static TableSource FromFile(string path) =>
        new(path, (request, log) => Formats.Open(Formats.OpenFile(path, log), request, log)) { IsFile = true };

    /// <summary>
    /// The content of such a file, from the stream's position on. The stream is read once and left open.
    /// </summary>
    public static TableSource FromStream(Stream stream, string name)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return new(name, (request, log) => Formats.Open(stream, request, log));
    }

    /// <summary>Delimited text, ARFF or JSON Lines held in a string.</summary>
    public static TableSource FromText(string text, string name = "text")
    {
        var bytes = System.Text.Encoding.UTF8.GetBytes(text);
        return new(name, (request, log) =>
            Formats.Open(new MemoryStream(bytes), request with { Encoding = "utf-8" }, log)
        );
    }

    /// <summary>The rows of a data frame. Its column names count as line 1.</summary>
    public static TableSource FromDataFrame(DataFrame frame, string name = "DataFrame")
    {
        ArgumentNullException.ThrowIfNull(frame);
        return new(name, (_, log) => TypedTables.Open(frame, log));
    }

    /// <summary>Records or other objects, with a column for each public property or field.</summary>
    /// <remarks>A property that is a list is multi-valued. In messages, the first object is on line 2.</remarks>
    /// <param name="objects">The rows.</param>
    /// <param name="name">What errors, the report and sentences call them, such as "customers".</param>
    /// <example><code>TableSource.FromObjects([new { Id = 1, Age = 30 }], "customers")</code></example>
    public static TableSource FromObjects<T>(IEnumerable<T> objects, string name)
    {
        ArgumentNullException.ThrowIfNull(objects);
        return new(name, (_, log) => TypedTables.Open(objects, log));
    }

    /// <summary>
    /// The rows of a database query. Its column names count as line 1. The reader is read once and left open.
    /// </summary>
    public static TableSource FromReader(IDataReader reader, string name = "query")
    {
        ArgumentNullException.ThrowIfNull(reader);
        return new(name, (_, log) => TypedTables.Open(reader, log));
    }

    /// <summary>
    /// The rows of a query that is run when its turn comes, so that one connection serves three tables.
    /// </summary>
    /// <param name="open">Opens the reader, as <c>command.ExecuteReader</c> does. The loader closes it.</param>
    /// <param name="name">What errors and the report call the table.</param>
    public static TableSource FromReader(Func<IDataReader> open, string name = "query")
    {
        ArgumentNullException.ThrowIfNull(open);
        return new(name, (_, log) => TypedTables.Open(log.Own(open()), log));
    }

    /// <summary>The table's name.</summary>
    public override string ToString() => Name;

    internal Table Open(TableRequest limits, TableLog log)
    {
        var request = limits with
        {
            Sheet = Sheet,
            Separator = Separator,
            Encoding = Encoding,
            HeaderLine = HeaderLine,
            ColumnNames = ColumnNames,
        };
        return Opener(request, log);
    }
}
