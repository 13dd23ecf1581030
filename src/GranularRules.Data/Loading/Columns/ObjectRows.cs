using System.Runtime.CompilerServices;

namespace GranularRules.Data;

/// <summary>The rows of a table of objects, before any column is given a meaning.</summary>
internal sealed class ObjectRows
{
    private readonly List<int> lines;
    private (int Row, LoadException Error)? fault;

    private ObjectRows(Table table, TableLog log, RawColumn[] columns, List<int> lines)
    {
        Table = table;
        Log = log;
        Columns = columns;
        this.lines = lines;
    }

    public Table Table { get; }

    public TableLog Log { get; }

    public RawColumn[] Columns { get; }

    public int Count => lines.Count;

    /// <summary>
    /// Whether the caller said how many rows to leave out at the end, so that the others are objects.
    /// </summary>
    public bool FooterIsGiven { get; private init; }

    /// <summary>The number of rows at the end that were known for summaries, and left out.</summary>
    public int SummariesDropped { get; private set; }

    public static ObjectRows Read(
        TableSource source,
        TableRequest request,
        TableLog log,
        string?[] keys,
        Predicate<string>? isMissing = null
    )
    {
        // Closing the table now frees its connection for the next query.
        using var open = log;
        var table = source.Open(request, log);
        table.CheckNamesDiffer(StringComparer.OrdinalIgnoreCase);
        KnownRows.DropExtraHeaders(table);
        table = KeyColumns.Join(table, keys, isMissing);

        RawColumn[] columns = [.. table.Columns.Select(column => new RawColumn(table.Header[column]))];
        var rows = new ObjectRows(table, log, columns, []) { FooterIsGiven = source.FooterRows is not null };
        while (table.NextPart() is { } part)
        {
            using (part)
                rows.Add(part, Math.Max(0, source.FooterRows ?? 0), request.Cancellation);
        }
        table.NoteSkipped();
        rows.DropFooter(source.FooterRows);
        if (rows.Count == 0)
            throw log.Error(table.Header.Line, $"There are no rows below the header ({table.NameList()}).");
        return rows;
    }

    public int LineOf(int row) => lines[row];

    /// <summary>The first line on which a column holds a text.</summary>
    public int LineOf(RawColumn column, string text) => lines[column.Codes.IndexOf(column.Find(text))];

    public Row RowAt(int row) => new(lines[row], Array.ConvertAll(Columns, column => column[row]));

    public string NameList() => Cells.QuoteAll(Columns.Select(column => column.Name), 30);

    /// <summary>The column that an option names.</summary>
    public RawColumn Find(string name, string option) =>
        Array.Find(Columns, column => Cells.SameName(column.Name, Cells.Clean(name.Trim())))
        ?? Columns[Array.IndexOf(Table.Columns, Table.Find(name, option))];

    /// <summary>Some of the columns and rows, as a table of their own.</summary>
    public ObjectRows Subset(IEnumerable<RawColumn> columns, List<int> rows, TableLog log) =>
        rows.Count == Count
            ? new(Table, log, [.. columns], lines)
            : new(Table, log, [.. columns.Select(column => column.Subset(rows))], rows.ConvertAll(LineOf));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(Rows part, int footerRows, CancellationToken cancellation)
    {
        var positions = Table.Columns;
        var firstName = Columns[0].Name;
        while (part.Next())
        {
            cancellation.ThrowIfCancellationRequested();
            if (fault is not null && Count - fault.Value.Row >= footerRows && !part.IsBlank())
                throw fault.Value.Error;
            if (!(footerRows == 0 ? Table.Fits(part) : FitsOrMayBeFooter(part)))
                continue;
            if (
                part[positions[0]] is var first
                && (first.IsEmpty || first.SequenceEqual(firstName))
                && Table.Skips(part)
            )
                continue;
            for (var i = 0; i < positions.Length; i++)
                Columns[i].Add(part[positions[i]]);
            lines.Add(part.Line);
        }
    }

    /// <summary>
    /// A footer may be ragged, so the error waits until too many rows have followed for the row to be part of one.
    /// </summary>
    private bool FitsOrMayBeFooter(Rows part)
    {
        try
        {
            return Table.Fits(part);
        }
        catch (LoadException error)
        {
            fault ??= (Count, error);
            Array.ForEach(Columns, column => column.Add(""));
            lines.Add(part.Line);
            return false;
        }
    }

    private void DropFooter(int? given)
    {
        var count = Math.Clamp(given ?? KnownRows.Summaries(RowAt, Count), 0, Count);
        if (count == 0)
            return;
        if (given is not null)
        {
            Log.Note($"Skipped the last {Wording.Count(count, "row")}.");
        }
        else
        {
            SummariesDropped = count;
            Log.Warn(
                lines[^count],
                $"Left out the last {Wording.Count(count, "row")}, from {RowAt(Count - count).Quoted}, "
                    + "as totals or other summaries. If these are objects, set FooterRows (--footer-rows) to 0."
            );
        }
        lines.RemoveRange(Count - count, count);
        Array.ForEach(Columns, column => column.Truncate(Count));
    }
}
