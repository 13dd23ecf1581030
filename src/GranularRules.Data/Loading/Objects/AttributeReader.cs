using System.Runtime.CompilerServices;

namespace GranularRules.Data;

/// <summary>
/// Gives the texts of one column their meaning. The work is done once for each distinct text, not for each row.
/// </summary>
internal sealed class AttributeReader(
    RawColumn column,
    ObjectKeys keys,
    LoadOptions options,
    CancellationToken cancellation
)
{
    private readonly ObjectRows rows = keys.Rows;
    private readonly int[] objectRows = keys.FirstRows;
    private readonly Conventions conventions = options.ConventionsOf(keys.Log) with { Cancellation = cancellation };
    private readonly List<string> present = column.Texts.FindAll(text => !options.IsMissing(text));
    private readonly string name = Cells.Quote(column.Name);

    /// <summary>For each text of the column, the attribute's values that it stands for.</summary>
    private int[][] meanings = [];

    /// <summary>The number of values that the objects have in all.</summary>
    private int filled;

    /// <summary>The breaks, once a column has been cut.</summary>
    public Cut? Fitted { get; private set; }

    /// <summary>
    /// Whether an ordinary column turned out to be text, so that the values of new objects must not be respelled
    /// either.
    /// </summary>
    public bool IsAsWritten { get; private set; }

    /// <summary>What stood between the values, once a column of lists has been split.</summary>
    public string? Separator { get; private set; }

    public AttributeColumn Read(ColumnUse use, Cut? cut)
    {
        var attribute = use is ColumnUse.Cut or ColumnUse.Ranges ? Banded(use, cut!) : Named(use);
        ColumnAdvice.Give(attribute, filled, use, column, rows, options);
        return attribute;
    }

    /// <summary>Whether two texts of the column mean the same.</summary>
    public bool Agree(int one, int other) => meanings[one].AsSpan().SequenceEqual(meanings[other]);

    private AttributeColumn Banded(ColumnUse use, Cut cut)
    {
        var bands = new ColumnBands(column, keys, present, cut, conventions);
        if (use == ColumnUse.Ranges && !options.IsRecipe)
            bands.DropEmptyEnds();
        Fitted = bands.Cut;
        IndexLists OfObjects(List<int[]> codes) => Encode(AttributeKind.Ordinary, codes);
        return use == ColumnUse.Cut
            ? bands.Intervals(OfObjects)
            : bands.Runs(OfObjects, withEmptyBands: options.IsRecipe);
    }

    private AttributeColumn Named(ColumnUse use)
    {
        var (kind, values, codes) = use switch
        {
            ColumnUse.Flag => (AttributeKind.Flag, ["1"], present.ConvertAll(Flag)),
            ColumnUse.Multi => Lists(),
            ColumnUse.Text => Sorted(AttributeKind.Ordinary, present.ConvertAll(text => new[] { text }), null),
            _ => Ordinary(),
        };
        return new(column.Name, kind, [.. values], Encode(kind, codes));
    }

    /// <summary>Each object's codes, given those of each text that is not missing.</summary>
    private IndexLists Encode(AttributeKind kind, List<int[]> codes)
    {
        var next = 0;
        meanings = [.. column.Texts.Select(text => options.IsMissing(text) ? [] : codes[next++])];
        var held = kind == AttributeKind.MultiValued && keys.HasRepeats ? Gather() : OfFirstRows();
        filled = held.Total;
        return held;
    }

    private static (AttributeKind, string[], List<int[]>) Sorted(
        AttributeKind kind,
        List<string[]> cells,
        IEnumerable<string>? order
    )
    {
        string[] values = [.. (order ?? cells.SelectMany(cell => cell).Order(StringComparer.Ordinal)).Distinct()];
        var codeOf = new Dictionary<string, int>();
        Array.ForEach(values, value => codeOf.Add(value, codeOf.Count));
        return (
            kind,
            values,
            cells.ConvertAll(cell =>
            {
                var codes = Array.ConvertAll(cell, value => codeOf[value]);
                Array.Sort(codes);
                return codes;
            })
        );
    }

    private int[] Flag(string text) =>
        (
            Flags.Read(text)
            ?? throw Error(
                text,
                $"The flag {name} is {Cells.Quote(text)}, which is neither yes (1, "
                    + "true, yes, x, checked) nor no (0, false, no, unchecked). "
                    + "Correct it, or take the column out of Flags (--flags)."
            )
        )
            ? [0]
            : [];

    private (AttributeKind, string[], List<int[]>) Lists()
    {
        var lists = new ListSplitter(column, present, keys, options);
        Separator = lists.Separator;
        return Sorted(AttributeKind.MultiValued, present.ConvertAll(lists.Split), null);
    }

    /// <summary>
    /// Numbers, dates and truth values get one spelling each, so that 1,5 and 1.50 are the value 1.5.
    /// </summary>
    private (AttributeKind, string[], List<int[]>) Ordinary()
    {
        var numbers = Quantities.AsNumbers(present, conventions, out _);
        var read =
            numbers is null ? Quantities.AsDates(present, conventions, out _)
            : present.Exists(Numbers.IsCode) ? null
            : numbers;
        string Spell(string text, int i) =>
            read!.Mark is { } mark ? Numbers.Respell(text, mark) : Dates.Write(Dates.FromSeconds(read.Values[i]));
        var spelled =
            read is { Doubt: null } ? [.. present.Select(Spell)]
            : present.TrueForAll(text => bool.TryParse(text, out _))
                ? present.ConvertAll(text => text.ToLowerInvariant())
            : present;

        IsAsWritten = spelled == present;
        if (read?.Doubt is { } doubt)
            rows.Log.Warn(
                rows.LineOf(column, present[doubt]),
                $"{name} is kept as written, as {Cells.Quote(present[doubt])} {read.Advice}"
            );
        else if (!IsAsWritten)
            ColumnAdvice.Respelled(column, rows, present, spelled);
        var order = read is { Doubt: null }
            ? spelled
                .Index()
                .OrderBy(value => read.Values[value.Index])
                .ThenBy(value => value.Item, StringComparer.Ordinal)
            : null;
        return Sorted(
            AttributeKind.Ordinary,
            spelled.ConvertAll(text => new[] { text }),
            order?.Select(value => value.Item)
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private IndexLists OfFirstRows()
    {
        var starts = new int[objectRows.Length + 1];
        var codes = column.Codes;
        for (var x = 0; x < objectRows.Length; x++)
            starts[x + 1] = starts[x] + meanings[codes[objectRows[x]]].Length;
        var items = new int[starts[^1]];
        var next = 0;
        foreach (var row in objectRows)
        {
            foreach (var code in meanings[codes[row]])
                items[next++] = code;
        }
        return new(starts, items);
    }

    /// <summary>An object with several rows has the values of them all.</summary>
    private IndexLists Gather()
    {
        var rowsOf = Enumerable.Range(0, rows.Count).ToLookup(row => keys.Column.Codes[row]);
        IEnumerable<int> Values(int x) => rowsOf[x].SelectMany(row => meanings[column.Codes[row]]).Distinct().Order();
        return IndexLists.From(Enumerable.Range(0, keys.Count).Select(Values));
    }

    private LoadException Error(string text, string cause) => rows.Log.Error(rows.LineOf(column, text), cause);
}
