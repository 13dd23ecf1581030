using System.Collections.Concurrent;

namespace GranularRules.Data;

/// <summary>
/// One side of the relation: finds its objects by key, and deals with a key that is not there as written.
/// </summary>
internal sealed class LinkEnd
{
    private readonly ObjectKeys side;
    private readonly Table table;
    private readonly bool dropsUnknown,
        acceptsRewritten,
        sampleIsRewritten,
        mixesFloats,
        noneFit;

    /// <summary>
    /// The other spellings that were met, each with its object and the first line on which it stands.
    /// </summary>
    private readonly ConcurrentDictionary<string, Spelling> rewritten = new();

    /// <param name="side">The objects.</param>
    /// <param name="sampled">The cells of the first rows that should be keys of this side.</param>
    /// <param name="table">The relation.</param>
    /// <param name="options">Whether to drop unknown keys.</param>
    /// <param name="mixesFloats">Whether the keys stand in several columns, of which some are all floats.</param>
    public LinkEnd(ObjectKeys side, IEnumerable<string> sampled, Table table, LoadOptions options, bool mixesFloats)
    {
        this.mixesFloats = mixesFloats;
        this.side = side;
        this.table = table;
        dropsUnknown = options.DropUnknownKeys;
        Index = new([.. side.Keys]);

        // A tool rewrites a whole column. So a 7 among keys such as 013, or beside 007, is a mistake and no rewriting.
        string[] cells = [.. sampled.Select(cell => IsFloatOfKey(cell) ? cell[..^2] : cell).Distinct()];
        var keepsKeys = side.AreKeptIn(cells);
        int[] objects =
        [
            .. cells.Select(cell => keepsKeys ? side.Column.Find(cell) : side.Match(cell)).Where(x => x >= 0),
        ];
        var isOneToOne = !keepsKeys && objects.Distinct().Count() == objects.Length;
        noneFit = objects.Length == 0;
        sampleIsRewritten = isOneToOne && objects.Length > cells.Count(side.Column.Holds);
        acceptsRewritten = sampleIsRewritten || (isOneToOne && !dropsUnknown);
        if (sampleIsRewritten || (acceptsRewritten && side.HasOddKeys))
            MetExactly = new bool[side.Count];
    }

    public KeyIndex Index { get; }

    public int Count => side.Count;

    /// <summary>
    /// Which objects were named by their exact key. It is kept only where another spelling is to be expected.
    /// </summary>
    public bool[]? MetExactly { get; }

    /// <summary>Whether a cell is a key of this side in a spelling that is accepted.</summary>
    public bool Holds(string key) => side.Column.Holds(key) || (acceptsRewritten && side.Match(key) >= 0);

    /// <summary>The object that a cell names, or -1 where unknown keys are to be dropped.</summary>
    public int Resolve(ReadOnlySpan<char> cell, int line)
    {
        if (
            !rewritten.IsEmpty
            && rewritten.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(cell, out var known)
            && known.Line <= line
        )
            return known.Object;
        var key = Cells.Clean(cell.ToString());
        if (Index.Find(key) is >= 0 and var exact)
        {
            MetExactly?[exact] = true;
            return exact;
        }

        // R writes only the odd round number as 1e+05. Nothing adds zeros to one key in a million.
        var isPlausible = acceptsRewritten && (MetExactly is not null || key is not ['0', >= '0' and <= '9', ..]);
        if (!(isPlausible || IsFloatOfKey(key)) || side.Match(key) is not (>= 0 and var x))
            return Unknown(key, line);
        rewritten.AddOrUpdate(key, new Spelling(x, line), (_, old) => new(x, Math.Min(line, old.Line)));
        return x;
    }

    /// <summary>Refuses a key that no object has, or returns -1 where such keys are to be dropped.</summary>
    public int Unknown(string key, int line, bool othersFit = false)
    {
        if (Numbers.IsRounded(key))
            throw ObjectKeys.Rounded(table.Log, line, key);
        if (dropsUnknown)
            return -1;
        throw table.Log.Error(line, UnknownKeys.Explain(key, side, table, noneFit && !othersFit));
    }

    /// <summary>Warns of keys that were matched in another spelling, and refuses where that merged two.</summary>
    public void ReportRewritten()
    {
        if (rewritten.IsEmpty)
            return;
        var spellings = rewritten
            .OrderBy(one => one.Value.Line)
            .ThenBy(one => one.Key, StringComparer.Ordinal)
            .ToList();
        var spellingOf = new Dictionary<int, string>();
        foreach (var (text, (x, line)) in spellings.Where(one => !IsFloatOfKey(one.Key)))
        {
            if (MetExactly?[x] == true || !spellingOf.TryAdd(x, text))
            {
                throw table.Log.Error(
                    line,
                    $"{Cells.Quote(text)} and "
                        + $"{Cells.Quote(spellingOf.GetValueOrDefault(x, side.Keys[x]))} could both be "
                        + $"the key {Cells.Quote(side.Keys[x])} of {side.Log.Name}, "
                        + "but two keys are never merged. Write them alike."
                );
            }
        }
        var (first, (found, firstLine)) = spellings[0];
        WarnRewritten(first, found, spellings.Count, firstLine);
    }

    public void WarnRewritten(string text, int x, int count, int line) =>
        table.Log.Warn(
            line,
            $"{Cells.Quote(text)} is read as the key {Cells.Quote(side.Keys[x])} of {side.Log.ShortName}. "
                + $"In all, {Wording.Count(count, "key")} matched one to one in another spelling."
        );

    /// <summary>pandas makes floats of just the columns that have gaps, so 7 and 7.0 are then one key.</summary>
    private bool IsFloatOfKey(string cell) =>
        mixesFloats && cell is [.. var whole, '.', '0'] && !side.Column.Holds(cell) && side.Column.Holds(whole);

    private sealed record Spelling(int Object, int Line);
}
