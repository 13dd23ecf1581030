namespace GranularRules.Data;

/// <summary>
/// One table while it is read: its name for messages, what has been found out, and what must be closed afterwards.
/// </summary>
internal sealed class TableLog(string name) : IDisposable
{
    private readonly Stack<IDisposable> owned = new();

    public string? Sheet { get; set; }

    /// <summary>The separator, where the table is delimited text.</summary>
    public string? Separator { get; set; }

    /// <summary>Whether the first cell of delimited text stood in quotes.</summary>
    public bool StartsWithQuote { get; set; }

    /// <summary>
    /// Whether numbers arrive as numbers, and so are written with a decimal point whatever the options say.
    /// </summary>
    public bool IsTyped { get; set; }

    /// <summary>
    /// Whether the format has its own sign for a missing value, so that NA is a value like any other.
    /// </summary>
    public bool MarksMissing { get; set; }

    /// <summary>The names of the columns whose cells arrived as lists.</summary>
    public HashSet<string> ListColumns { get; private init; } = [];

    /// <summary>What the report adds to the name, where the notes are on one part of the table.</summary>
    public string PartSuffix { get; private init; } = "";

    public string Name => name + SheetSuffix;

    /// <summary>The name without its folder, so that a report is the same on every machine.</summary>
    public string ShortName => Path.GetFileName(name) + SheetSuffix;

    /// <summary>What the rows are, as far as the name of the file or sheet tells.</summary>
    public string? Noun
    {
        get
        {
            var file = Path.GetExtension(name) is ".gz" or ".zip" ? Path.GetFileNameWithoutExtension(name) : name;
            var noun = (field ?? Path.GetFileNameWithoutExtension(file)).Trim();
            var saysNothing =
                noun.ToUpperInvariant()
                is ""
                    or [<= 'z']
                    or "STDIN"
                    or "TEXT"
                    or "QUERY"
                    or "DATAFRAME"
                    or "SOURCE"
                    or "TARGET";
            return saysNothing ? null : noun;
        }
        set;
    }

    public List<string> Notes { get; } = [];

    public List<string> Warnings { get; } = [];

    /// <summary>The names of the columns that could have given the links a weight or a rating.</summary>
    public List<string> UnusedNumbers { get; } = [];

    private string SheetSuffix => Sheet is null ? "" : $", sheet {Cells.Quote(Sheet)}";

    /// <summary>A log with notes of its own, for one part of the same table.</summary>
    public TableLog ForPart(string part) =>
        new(name)
        {
            PartSuffix = $", {part}",
            Sheet = Sheet,
            Separator = Separator,
            IsTyped = IsTyped,
            MarksMissing = MarksMissing,
            ListColumns = ListColumns,
        };

    public void Note(string text) => Notes.Add(text);

    public void Warn(int? line, string text) => Warnings.Add($"{LoadException.Place(ShortName, line)}: {text}");

    public LoadException Error(int? line, string cause, Exception? inner = null) => new(Name, line, cause, inner);

    public T Own<T>(T resource)
        where T : IDisposable
    {
        owned.Push(resource);
        return resource;
    }

    public void Dispose()
    {
        while (owned.TryPop(out var resource))
            resource.Dispose();
    }
}
