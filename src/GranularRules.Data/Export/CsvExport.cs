using System.Buffers;
using System.Text;

namespace GranularRules.Data;

/// <summary>
/// Results as comma-separated text, with the columns of <see cref="DataFrameExport.ToDataFrame{T}(IEnumerable{T})"/>.
/// </summary>
/// <remarks>
/// Rows are written as they are read, so streamed rules are never held. Text that a spreadsheet would run as a formula
/// gets a prefix: a backslash for a granule, which still parses back, and an apostrophe for other text.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class CsvExport
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",\";\t\r\n");

    /// <summary>
    /// Saves rules or other rows as UTF-8 with the byte order mark that Excel needs. A failed write leaves the earlier
    /// file whole.
    /// </summary>
    /// <remarks>
    /// Rows of synthetic data get their label in a file beside it, such as <c>rules.csv.synthetic.txt</c>.
    /// </remarks>
    public static void SaveCsv<T>(this IEnumerable<T> rows, string path) => rows.SaveCsv(path, CancellationToken.None);

    /// <inheritdoc cref="SaveCsv{T}(IEnumerable{T}, string)"/>
    public static void SaveCsv<T>(this IEnumerable<T> rows, string path, CancellationToken cancellationToken)
    {
        var origins = new Origins();
        var watched = origins.Watch(rows);
        SafeFile.Write(path, stream =>
        {
            stream.Write(Encoding.UTF8.Preamble);
            watched.WriteCsv(stream, cancellationToken);
        });
        SyntheticLabel.Update(path, origins.Data);
    }

    /// <summary>Writes rules or other rows as UTF-8 without a byte order mark, and leaves the stream open.</summary>
    public static void WriteCsv<T>(this IEnumerable<T> rows, Stream stream) =>
        rows.WriteCsv(stream, CancellationToken.None);

    /// <inheritdoc cref="WriteCsv{T}(IEnumerable{T}, Stream)"/>
    public static void WriteCsv<T>(this IEnumerable<T> rows, Stream stream, CancellationToken cancellationToken)
    {
        using var writer = NewWriter(stream);
        rows.WriteCsv(writer, cancellationToken);
    }

    /// <summary>Writes rules or other rows. Every line ends in a line feed.</summary>
    public static void WriteCsv<T>(this IEnumerable<T> rows, TextWriter writer) =>
        rows.WriteCsv(writer, CancellationToken.None);

    /// <inheritdoc cref="WriteCsv{T}(IEnumerable{T}, TextWriter)"/>
    public static void WriteCsv<T>(this IEnumerable<T> rows, TextWriter writer, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(writer);
        var grid = Grid.Of(rows, cancellationToken);
        WriteLine(writer, grid.Columns.Select(column => column.Name));
        if (rows is IEnumerable<MinedRule> rules)
        {
            string[] leads = ["", .. Enumerable.Repeat(",", RuleRow.Columns.Length - 1)];
            new RuleLineWriter(new(leads, End: "\n", Between: "", Field), writer).Write(rules, cancellationToken);
            return;
        }
        foreach (var row in grid.Rows)
            WriteLine(writer, row);
    }

    internal static StreamWriter NewWriter(Stream stream) =>
        new(stream, new UTF8Encoding(false), 1 << 15, leaveOpen: true);

    private static void WriteLine(TextWriter writer, IEnumerable<object?> cells) =>
        writer.Write(string.Join(',', cells.Select(Field)) + "\n");

    private static string Field(object? cell)
    {
        var text = Grid.Text(cell) ?? "";
        if (cell is string or Granule && text is ['=' or '+' or '-' or '@' or '\t' or '\r', ..])
            text = (cell is Granule ? "\\" : "'") + text;
        return text.AsSpan().ContainsAny(NeedQuotes)
            ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : text;
    }
}
