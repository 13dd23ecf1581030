namespace GranularRules.Data;

/// <summary>One side of a joined table: its key, and the rows that have one.</summary>
internal sealed class JoinedSide
{
    private readonly LoadOptions options;
    private readonly int[] firstRows;
    private readonly bool[] isAbsent;

    public JoinedSide(ObjectRows rows, Role role, string key, LoadOptions options)
    {
        this.options = options;
        Role = role;
        Key = rows.Find(key, role.KeyOption());
        firstRows = Key.FirstRows();

        // An outer join leaves a key out where an object has no link. R writes NA there.
        isAbsent = [.. Key.Texts.Select(options.IsMissing)];
        Rows = [.. Enumerable.Range(0, rows.Count).Where(Has)];
        if (Rows.Count == 0)
            throw rows.Log.Error(null, $"No row has a key in {Cells.Quote(Key.Name)}. Check {role.KeyOption()}.");
        if (Key.Texts.Find(text => text != "" && options.IsMissing(text)) is { } marker)
        {
            rows.Log.Warn(
                rows.LineOf(Key, marker),
                $"{Cells.Quote(marker)} in {Cells.Quote(Key.Name)} is read as no object. "
                    + "If it is a key, set Missing (--missing)."
            );
        }
        Count = isAbsent.Count(absent => !absent);
        Repeated = Rows.Where(row => FirstRow(row) != row).DistinctBy(row => Key.Codes[row]).Count();
    }

    public Role Role { get; }

    public RawColumn Key { get; }

    public List<int> Rows { get; }

    /// <summary>The number of objects.</summary>
    public int Count { get; }

    /// <summary>The number of objects with several rows, which alone can show what the key determines.</summary>
    public int Repeated { get; }

    /// <summary>The columns that describe this side.</summary>
    public List<RawColumn> Columns { get; } = [];

    /// <summary>A plural noun made from the key's name: users for user_id. Null where the name gives none.</summary>
    public string? Noun =>
        Names.Stem(Key.Name).ToLowerInvariant() switch
        {
            { Length: < 3 } => null,
            [.., 's'] plural => plural,
            [.. var start, not ('a' or 'e' or 'o' or 'u') and var last, 'y'] => $"{start}{last}ies",
            var noun => $"{noun}s",
        };

    public bool Has(int row) => !isAbsent[Key.Codes[row]];

    public int FirstRow(int row) => firstRows[Key.Codes[row]];

    /// <summary>For each object whose rows differ in a column, the first row that does.</summary>
    public IEnumerable<int> Clashes(RawColumn column) =>
        Rows.Where(row => !Agree(column, FirstRow(row), row)).DistinctBy(row => Key.Codes[row]);

    /// <summary>Whether each object has one value, and no row without an object has any.</summary>
    public bool Determines(RawColumn column) =>
        !Clashes(column).Any()
        && Enumerable.Range(0, column.Codes.Count).All(row => Has(row) || options.IsMissing(column[row]));

    private bool Agree(RawColumn column, int row, int other)
    {
        if (column.Codes[row] == column.Codes[other])
            return true;
        var one = column[row];
        var another = column[other];
        if (options.IsMissing(one) || options.IsMissing(another))
            return options.IsMissing(one) && options.IsMissing(another);
        return !Numbers.IsCode(one) && !Numbers.IsCode(another) && KeySpelling.OfKey(one) == KeySpelling.OfKey(another);
    }
}
