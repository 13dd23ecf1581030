using System.Runtime.CompilerServices;

namespace GranularRules.Data;

/// <summary>A table of any format: its header, a sample of its first rows, and then all of its rows in parts.</summary>
internal sealed class Table
{
    private const int SampleRows = 100;

    private readonly IEnumerator<Rows> parts;
    private readonly List<Row> firstRows = [];
    private readonly int noteAt,
        warningAt;
    private Rows? begun;
    private bool sampleGiven,
        hasEmptyColumns;
    private int blankRows,
        repeatedHeaders,
        decorations;

    /// <summary>Reads as far as the header and the sample. Without a layout, the first row is the header.</summary>
    public Table(IEnumerable<Rows> parts, TableRequest? layout, TableLog log)
    {
        this.parts = log.Own(parts.GetEnumerator());
        Log = log;
        ReadFirstRows(layout?.HeaderLine ?? 0);
        if (firstRows.Count == 0 && layout?.HeaderLine is { } line)
            throw log.Error(line, "The table ends before HeaderLine (--header-line).");
        if (firstRows.Count == 0)
            throw log.Error(null, "The table is empty.");

        noteAt = log.Notes.Count;
        warningAt = log.Warnings.Count;
        HeaderIsGuessed = layout is { HeaderLine: null, ColumnNames.IsEmpty: true };
        var header = layout is null ? firstRows[0] : HeaderSearch.Find(firstRows, layout, log);
        SetHeader(header);
    }

    public TableLog Log { get; }

    public Row Header { get; private set; } = new(0, []);

    public bool HeaderIsGuessed { get; }

    /// <summary>Whether the table ended within the sample.</summary>
    public bool IsAllInSample => begun is null;

    /// <summary>The positions of the columns that may hold values.</summary>
    public int[] Columns { get; private set; } = [];

    /// <summary>The first rows that are not blank, with the header and any title among them.</summary>
    public IReadOnlyList<Row> FirstRows => firstRows;

    /// <summary>Those of the first rows that stand below the header.</summary>
    public List<Row> Sample { get; private set; } = [];

    /// <summary>What a column without a name is called in messages and options.</summary>
    public static string PlaceName(int column) => $"column {Wording.Number(column + 1)}";

    /// <summary>A table of rows that are already taken apart.</summary>
    public static Table Of(Row header, IEnumerable<Row> rows, TableLog log) =>
        new([new ListedRows(rows.Prepend(header))], null, log);

    /// <summary>Copies of all the rows, to make another table of. Those that every table skips are left out.</summary>
    public IEnumerable<Row> RowsBelowHeader()
    {
        while (NextPart() is { } part)
        {
            using var open = part;
            while (part.Next())
            {
                if (!Skips(part))
                    yield return part.Copy();
            }
        }
        NoteSkipped();
    }

    /// <summary>A column's name, or its place where it has none.</summary>
    public string Title(int column) => Header[column] == "" ? PlaceName(column) : Header[column];

    /// <summary>The next run of rows, or null at the end. Calls must not overlap.</summary>
    public Rows? NextPart()
    {
        if (!sampleGiven)
        {
            sampleGiven = true;
            return new ListedRows(Sample);
        }
        return Interlocked.Exchange(ref begun, null) ?? (parts.MoveNext() ? parts.Current : null);
    }

    /// <summary>
    /// Replaces the header that was guessed, and forgets what was said of it. The rows follow its line.
    /// </summary>
    public void ReplaceHeader(Row header)
    {
        Log.Notes.RemoveRange(noteAt, Log.Notes.Count - noteAt);
        Log.Warnings.RemoveRange(warningAt, Log.Warnings.Count - warningAt);
        SetHeader(header);
    }

    /// <summary>The position of the column with a name, or of "column 2".</summary>
    public int Find(string name, string option)
    {
        var wanted = Cells.Clean(name.Trim());
        var column = Array.FindIndex(Header.Cells, cell => Cells.SameName(cell, wanted));
        if (column < 0)
            column = Columns.FirstOrDefault(at => Cells.SameName(PlaceName(at), wanted), -1);
        if (column >= 0)
            return column;
        var hasNoHeader = Header[Columns[0]] == PlaceName(Columns[0]);
        throw Log.Error(
            null,
            $"{option} names the column {Cells.Quote(name)}, but the columns are: {NameList()}."
                + (hasNoHeader ? " The file has no header, so name them with ColumnNames (--columns)." : "")
        );
    }

    public string NameList() => Cells.QuoteAll(Columns.Select(column => Header[column]), 30);

    public void CheckNamesDiffer(StringComparer comparer)
    {
        var seen = new HashSet<string>(comparer);
        if (Array.Find(Header.Cells, name => name != "" && !seen.Add(name)) is { } twice)
        {
            throw Log.Error(
                Header.Line,
                $"Two columns are called {Cells.Quote(twice)}. Rename one. "
                    + "If this line is not the header, set HeaderLine (--header-line) or ColumnNames (--columns)."
            );
        }
    }

    /// <summary>
    /// Whether the row has a cell for every column. A short blank row has not. A ragged row is an error.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Fits(Rows row) => (row.Width == Columns.Length && !hasEmptyColumns) || FitsLoosely(row);

    /// <summary>
    /// The width at which a row fits without a look at its cells. Null where some column must be empty.
    /// </summary>
    public int? PlainWidth => hasEmptyColumns ? null : Columns.Length;

    /// <summary>Whether the row is blank, a decoration, or the header again. Such a row is counted.</summary>
    public bool Skips(Rows row)
    {
        if (row.IsBlank())
            Interlocked.Increment(ref blankRows);
        else if (RepeatsHeader(row))
            Interlocked.Increment(ref repeatedHeaders);
        else if (Decorations.IsFrame(row))
            Interlocked.Increment(ref decorations);
        else
            return false;
        return true;
    }

    public void NoteSkipped()
    {
        if (blankRows > 0)
            Log.Note($"Skipped {Wording.Count(blankRows, "blank row")}.");
        if (repeatedHeaders > 0)
            Log.Note($"Skipped {Wording.Count(repeatedHeaders, "repeat")} of the header.");
        if (decorations > 0)
            Log.Note($"Skipped {Wording.Count(decorations, "line")} drawn around the table.");
        if (hasEmptyColumns)
            Log.Note($"Skipped {Wording.Count(Header.Cells.Length - Columns.Length, "empty column")}.");
    }

    private void SetHeader(Row header)
    {
        Header = header;
        Sample = firstRows.FindAll(row => row.Line > header.Line);

        // An index that R or pandas wrote, and the corner of a matrix, have values and no name.
        var beforeNames = Array.FindIndex(header.Cells, name => name != "") - 1;
        var nameless = beforeNames >= 0 && Sample.Exists(row => row[beforeNames] != "") ? beforeNames : -1;
        Columns =
        [
            .. Enumerable.Range(0, header.Cells.Length).Where(column => header[column] != "" || column == nameless),
        ];
        hasEmptyColumns = Columns.Length < header.Cells.Length;
        if (Columns.Length == 0)
            throw Log.Error(header.Line, "The table has no columns.");
    }

    private bool RepeatsHeader(Rows row) =>
        row.Width > Columns[^1]
        && Columns.Length > 1
        && Array.TrueForAll(Columns, column => row[column].SequenceEqual(Header[column]));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool FitsLoosely(Rows row)
    {
        if (row.Width <= Columns[^1])
            return Skips(row) ? false : throw Log.Error(row.Line, RaggedRow.TooShort(row.Copy(), Header, Log));
        for (var column = 0; column < row.Width; column++)
        {
            if (Header[column] == "" && !row[column].IsEmpty && !Columns.Contains(column))
                throw Log.Error(row.Line, RaggedRow.Unnamed(row.Copy(), column, Header, Log));
        }
        return true;
    }

    private void ReadFirstRows(int firstLine)
    {
        while (firstRows.Count < SampleRows && (begun is not null || parts.MoveNext()))
        {
            begun ??= Log.Own(parts.Current);
            if (!begun.Next())
                begun = null;
            else if (begun.Line < firstLine)
                continue;
            else if (begun.IsBlank())
                blankRows += firstRows.Count > 0 ? 1 : 0;
            else if (Decorations.IsFrame(begun) || (firstRows.Count == 1 && Decorations.IsRule(begun)))
                decorations++;
            else
                firstRows.Add(begun.Copy());
        }
    }
}
