namespace GranularRules.Data;

/// <summary>One side's objects, known as yet only by their keys. They are numbered in order of appearance.</summary>
internal sealed class ObjectKeys
{
    private const int Several = -2;

    /// <summary>The objects whose keys are not in their plainest spelling, by that spelling.</summary>
    private readonly Lazy<Dictionary<string, int>> oddKeys;

    public ObjectKeys(ObjectRows rows, RawColumn column, Role role, LoadOptions options)
    {
        Rows = rows;
        Column = column;
        Role = role;
        Noun = (role == Role.Source ? options.SourceName : options.TargetName) ?? Log.Noun ?? $"{role.Word()}s";
        oddKeys = new(FindOddKeys);
        Check();
        FirstRows = column.FirstRows();
        var name = column.Name == "" ? "the first column" : Cells.Quote(column.Name);
        Log.Note($"{Wording.Count(Count, "object")}, keyed by {name}.");
    }

    public ObjectRows Rows { get; }

    public RawColumn Column { get; }

    public Role Role { get; }

    /// <summary>What the objects are, as a plural noun.</summary>
    public string Noun { get; }

    /// <summary>The names of the relation's columns.</summary>
    public string[] RelationNames { get; init; } = [];

    /// <summary>Each object's first row.</summary>
    public int[] FirstRows { get; }

    public List<string> Keys => Column.Texts;

    public int Count => Keys.Count;

    public bool HasRepeats => !Column.IsUnique;

    public bool HasOddKeys => oddKeys.Value.Count > 0;

    public TableLog Log => Rows.Log;

    public static LoadException Rounded(TableLog log, int line, string key) =>
        log.Error(
            line,
            $"The key {Cells.Quote(key)} is a floating-point number "
                + "that may have lost digits, so two keys may have become one. "
                + "Store keys as text or whole numbers. "
                + "DataFrame.LoadCsv and spreadsheets round long keys, so load the original file."
        );

    /// <summary>
    /// The object with exactly this key, or else the only one whose key could have been rewritten so, or -1.
    /// </summary>
    public int Match(string text)
    {
        if (Column.Find(text) is >= 0 and var exact)
            return exact;
        var plain = KeySpelling.OfKey(text);
        var byPlain = Column.Find(plain);
        if (!oddKeys.Value.TryGetValue(plain, out var odd))
            return byPlain;
        return byPlain < 0 && odd != Several ? odd : -1;
    }

    /// <summary>Whether some cells hold a key such as 007 as it is. Whatever wrote them did not rewrite keys.</summary>
    public bool AreKeptIn(IEnumerable<string> cells) =>
        cells.Any(cell => Column.Holds(cell) && KeySpelling.OfKey(cell) != cell);

    private Dictionary<string, int> FindOddKeys()
    {
        var odd = new Dictionary<string, int>();
        for (var x = 0; x < Count; x++)
        {
            var plain = KeySpelling.OfKey(Keys[x]);
            if (plain != Keys[x] && !odd.TryAdd(plain, x))
                odd[plain] = Several;
        }
        return odd;
    }

    private void Check()
    {
        if (Column.Holds(""))
        {
            throw Log.Error(
                Rows.LineOf(Column, ""),
                $"The key, {Cells.Quote(Column.Name)}, is blank. "
                    + "Fill it in, or remove the row if it holds units or notes. "
                    + $"If another column is the key, set {Role.KeyOption()}."
            );
        }
        if (Keys.Find(Numbers.IsRounded) is { } rounded)
            throw Rounded(Log, Rows.LineOf(Column, rounded), rounded);
    }
}
