using System.Collections.Immutable;

namespace GranularRules;

/// <summary>How an attribute's values describe granules.</summary>
public enum AttributeKind
{
    /// <summary>An object has at most one value, and every value can describe a granule.</summary>
    Ordinary,

    /// <summary>The attribute describes a granule only where it is set, as <c>name=1</c>.</summary>
    Flag,

    /// <summary>An object has any number of values, each of which acts as a flag.</summary>
    MultiValued,

    /// <summary>
    /// A number or date that is cut into bands. The values are the runs of neighbouring bands, widest first. An object
    /// has each run that holds it, and a description names at most one.
    /// </summary>
    Ranged,
}

/// <summary>One attribute of an information system, with its values for every object.</summary>
/// <remarks>A missing value matches nothing, and its object still counts in the universe.</remarks>
public sealed class AttributeColumn
{
    /// <summary>
    /// Takes over <paramref name="codes"/>, which lists each object's indices into <paramref name="values"/>.
    /// </summary>
    [Shared]
    internal AttributeColumn(string name, AttributeKind kind, ImmutableArray<string> values, IndexLists codes)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        Name = name;
        Kind = kind;
        Values = values;
        Codes = codes;
    }

    /// <summary>The attribute's name.</summary>
    public string Name { get; }

    /// <summary>How the values describe granules.</summary>
    public AttributeKind Kind { get; }

    /// <summary>The distinct values, in the order in which granules are listed.</summary>
    public ImmutableArray<string> Values { get; }

    /// <summary>The number of objects.</summary>
    public int Count => Codes.Count;

    internal IndexLists Codes { get; }

    /// <summary>What the values of a ranged column cover. Null for any other kind.</summary>
    internal Ranges? Ranges { get; init; }

    /// <summary>
    /// The values with every digit of their breaks. Saved rules may name them so, and digests cover these.
    /// </summary>
    [Shared]
    internal ImmutableArray<string> ValuesInFull
    {
        get => field.IsDefault ? Values : field;
        init;
    }

    /// <summary>The column as a table shows it: of a ranged column, only each object's own band.</summary>
    [Shared]
    internal AttributeColumn Shown =>
        field ??= Ranges is null
            ? this
            : Ordinary(
                Name,
                Enumerable.Range(0, Count).Select(x => Codes[x] is [.., var narrowest] ? Values[narrowest] : null),
                Ranges.Bands.Select(code => Values[code])
            );

    /// <summary>Whether an object can have several values at once.</summary>
    internal bool HasSeveral => Kind is AttributeKind.MultiValued or AttributeKind.Ranged;

    /// <summary>Whether <c>Codes.Items[x]</c> is the code of object x.</summary>
    internal bool HasOneValueEach => !HasSeveral && Codes.Total == Count;

    /// <summary>An attribute with at most one value an object.</summary>
    /// <param name="name">The attribute's name.</param>
    /// <param name="values">One value an object. Null or empty is missing.</param>
    /// <param name="order">
    /// Values to list first, such as age bands from young to old. The rest follow in ordinal order.
    /// </param>
    public static AttributeColumn Ordinary(
        string name,
        IEnumerable<string?> values,
        IEnumerable<string>? order = null
    ) => Encode(name, AttributeKind.Ordinary, values.Select(value => new[] { value }), order);

    /// <summary>An attribute that describes a granule only where it is set.</summary>
    public static AttributeColumn Flag(string name, IEnumerable<bool> isSet) =>
        new(name, AttributeKind.Flag, ["1"], IndexLists.From(isSet.Select(set => set ? [0] : Array.Empty<int>())));

    /// <summary>An attribute with any number of values an object.</summary>
    /// <param name="name">The attribute's name.</param>
    /// <param name="values">One set of values an object. Null or empty is missing.</param>
    /// <param name="order">Values to list first. The rest follow in ordinal order.</param>
    public static AttributeColumn MultiValued(
        string name,
        IEnumerable<IEnumerable<string>?> values,
        IEnumerable<string>? order = null
    ) => Encode(name, AttributeKind.MultiValued, values.Select(set => set?.ToArray<string?>() ?? []), order);

    /// <summary>The values of one object: none where the value is missing or the flag is not set.</summary>
    public ImmutableArray<string> ValuesOf(int index) =>
        (uint)index < (uint)Count
            ? [.. Codes[index].ToArray().Select(code => Values[code])]
            : throw new ArgumentOutOfRangeException(
                nameof(index),
                $"There is no object {index}: the table holds {Count}, numbered from 0."
            );

    /// <inheritdoc/>
    public override string ToString() => $"{Name}: {Wording.Some(Values)}";

    internal AttributeColumn Subset(int[] objects) => Copy(Name, Codes.Select(objects));

    [Shared]
    internal AttributeColumn Named(string name) => Copy(name, Codes);

    private AttributeColumn Copy(string name, IndexLists codes) =>
        new(name, Kind, Values, codes) { Ranges = Ranges, ValuesInFull = ValuesInFull };

    private static AttributeColumn Encode(
        string name,
        AttributeKind kind,
        IEnumerable<string?[]> cells,
        IEnumerable<string>? order
    )
    {
        var rows = cells.ToList();
        var seen = rows.SelectMany(row => row).OfType<string>().Where(value => value != "").ToHashSet();
        ImmutableArray<string> values =
        [
            .. (order ?? []).Where(seen.Contains).Union(seen.Order(StringComparer.Ordinal)),
        ];
        var codes = values.Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        return new(
            name,
            kind,
            values,
            IndexLists.From(
                rows.Select(row =>
                    row.Where(value => !string.IsNullOrEmpty(value)).Select(value => codes[value!]).Distinct().Order()
                )
            )
        );
    }
}
