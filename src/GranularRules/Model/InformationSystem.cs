using System.Collections.Immutable;
using System.Runtime.CompilerServices;

namespace GranularRules;

/// <summary>A table of objects and their attributes: the paper's S = (U, A).</summary>
/// <remarks>Objects are numbered from 0 in table order. <see cref="Keys"/> and <see cref="IndexOf"/> convert.</remarks>
public sealed class InformationSystem
{
    private readonly Dictionary<string, int> indexOfKey;
    private readonly Lazy<IndexLists>[] holders;
    private readonly bool hasRanges;

    /// <summary>Builds a table from its columns.</summary>
    /// <param name="name">What the objects are, as a plural noun for sentences: "users".</param>
    /// <param name="keys">A distinct key for each object.</param>
    /// <param name="attributes">The columns that describe granules.</param>
    /// <param name="labels">A display name for each object. The keys serve by default.</param>
    public InformationSystem(
        string name,
        IEnumerable<string> keys,
        IEnumerable<AttributeColumn> attributes,
        IEnumerable<string>? labels = null
    )
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        Name = name;
        Keys = [.. keys];
        Attributes = [.. attributes];
        Labels = labels is null ? Keys : [.. labels];
        if (Labels.Length != Count)
            throw new ArgumentException(
                $"There are {Count} keys of {name}, but {Labels.Length} labels.",
                nameof(labels)
            );
        if (Attributes.FirstOrDefault(column => column.Count != Count) is { } ragged)
            throw new ArgumentException(
                $"There are {Count} keys of {name}, but '{ragged.Name}' has {ragged.Count} rows.",
                nameof(attributes)
            );
        if (Attributes.GroupBy(column => column.Name).FirstOrDefault(same => same.Count() > 1) is { } twice)
            throw new ArgumentException($"Two attributes of {name} are called '{twice.Key}'.", nameof(attributes));

        indexOfKey = new(Count);
        foreach (var key in Keys)
        {
            if (!indexOfKey.TryAdd(key, indexOfKey.Count))
                throw new ArgumentException($"The key '{key}' appears twice among the {name}.", nameof(keys));
        }
        hasRanges = Attributes.Any(column => column.Ranges is not null);
        FirstItem = [0, .. Attributes.Select(column => column.Values.Length)];
        IndexLists.Accumulate(FirstItem);
        ColumnOfItem = [.. Attributes.SelectMany((column, index) => Enumerable.Repeat(index, column.Values.Length))];
        holders =
        [
            .. Attributes.Select(column => new Lazy<IndexLists>(() => column.Codes.Transpose(column.Values.Length))),
        ];
    }

    /// <summary>What the objects are, as a plural noun.</summary>
    public string Name { get; }

    /// <summary>The number of objects, |U|.</summary>
    public int Count => Keys.Length;

    /// <summary>Each object's key.</summary>
    public ImmutableArray<string> Keys { get; }

    /// <summary>Each object's display name.</summary>
    public ImmutableArray<string> Labels { get; }

    /// <summary>The attributes, A, in column order.</summary>
    public ImmutableArray<AttributeColumn> Attributes { get; }

    /// <summary>Whether the objects are generated or made up. An MMER with such a table is synthetic too.</summary>
    public bool IsSynthetic { get; init; }

    /// <summary>
    /// An item is an attribute-value pair, numbered by column and then by value. This is each column's first.
    /// </summary>
    internal int[] FirstItem { get; }

    internal int[] ColumnOfItem { get; }

    internal int ItemCount => ColumnOfItem.Length;

    /// <summary>
    /// The attribute with this name. Letter case matters only where two names differ in nothing else.
    /// </summary>
    public AttributeColumn Attribute(string name) => Attributes[ColumnOf(name)];

    /// <summary>The number of the object with this key.</summary>
    /// <exception cref="ArgumentException">No object has the key.</exception>
    public int IndexOf(string key) =>
        TryIndexOf(key, out var index)
            ? index
            : throw new ArgumentException($"None of the {Name} has the key '{key}'.", nameof(key));

    /// <summary>The granule with a description such as <c>age=18..24 &amp; gender=M</c>.</summary>
    /// <remarks>A backslash makes the next character literal. A flag may be written without <c>=1</c>.</remarks>
    /// <exception cref="FormatException">The text is not a conjunction of pairs.</exception>
    /// <exception cref="ArgumentException">An attribute or value is not in the table.</exception>
    public Granule Granule(string description) => Granule(GranuleText.Parse(description, this));

    /// <summary>The granule described by these attribute-value pairs.</summary>
    /// <exception cref="ArgumentException">There is no pair, or an attribute or value is not in the table.</exception>
    public Granule Granule(IEnumerable<AttributeValue> intension)
    {
        // Of two ranges that lie one within the other, the wider adds nothing.
        int[] named = [.. intension.Select(ItemOf).Distinct().Order()];
        int[] items = [.. named.Except(named.SelectMany(item => Implied([item]).Where(wider => wider != item)))];
        if (items.Length == 0)
            throw new ArgumentException("A granule needs at least one attribute-value pair.", nameof(intension));
        var clash = items
            .GroupBy(item => Attributes[ColumnOfItem[item]])
            .FirstOrDefault(same => same.Key.Kind != AttributeKind.MultiValued && same.Count() > 1);
        return clash is null
            ? new(this, items)
            : throw new ArgumentException(
                $"'{clash.Key.Name}' has one value an object, so a granule can name only one"
                    + (clash.Key.Kind == AttributeKind.Ranged ? " range of it." : "."),
                nameof(intension)
            );
    }

    /// <summary>
    /// Every granule that holds at least a given share of the objects: shortest first, then in column and value order.
    /// </summary>
    /// <exception cref="LimitExceededException">There are more than <paramref name="maxGranules"/>.</exception>
    public IReadOnlyList<Granule> Granules(
        double minSupport,
        GranuleFilter? filter = null,
        int maxGranules = MiningOptions.DefaultMaxGranules
    ) => Granules(minSupport, filter, maxGranules, CancellationToken.None);

    /// <inheritdoc cref="Granules(double, GranuleFilter, int)"/>
    public IReadOnlyList<Granule> Granules(
        double minSupport,
        GranuleFilter? filter,
        int maxGranules,
        CancellationToken cancellationToken
    ) =>
        EngineDoor.Granules(
            this,
            Arguments.Share(minSupport, nameof(minSupport)),
            filter ?? GranuleFilter.None,
            maxGranules,
            cancellationToken
        );

    /// <summary>
    /// The partition of the objects by their values on some attributes, in order of first appearance.
    /// </summary>
    /// <remarks>
    /// A missing value matches nothing, so an object that lacks an ordinary attribute is alone in its class.
    /// </remarks>
    public IReadOnlyList<ImmutableArray<int>> EquivalenceClasses(params IEnumerable<string> attributes)
    {
        var columns = attributes.Select(Attribute).ToList();
        string Signature(int x) =>
            columns.Any(column =>
                column.Kind is AttributeKind.Ordinary or AttributeKind.Ranged && column.Codes[x].IsEmpty
            )
                ? $"alone {x}"
                : string.Join(';', columns.Select(column => string.Join(',', column.Codes[x].ToArray())));
        return [.. Enumerable.Range(0, Count).GroupBy(Signature).Select(same => same.ToImmutableArray())];
    }

    /// <summary>The attribute-value pairs that one object has.</summary>
    public ImmutableArray<AttributeValue> Describe(int index) =>
        [
            .. Attributes.SelectMany(column =>
                column.ValuesOf(index).Select(value => new AttributeValue(column.Name, value))
            ),
        ];

    /// <inheritdoc/>
    public override string ToString() =>
        $"{Wording.Number(Count)} {Name} described by {Wording.Some([.. Attributes.Select(column => column.Name)])}";

    internal bool TryIndexOf(string key, out int index) => indexOfKey.TryGetValue(key, out index);

    internal InformationSystem Subset(int[] objects) =>
        new(
            Name,
            objects.Select(x => Keys[x]),
            Attributes.Select(column => column.Subset(objects)),
            objects.Select(x => Labels[x])
        )
        {
            IsSynthetic = IsSynthetic,
        };

    /// <summary>The objects that have an item, ascending.</summary>
    internal ReadOnlySpan<int> Holders(int item) =>
        holders[ColumnOfItem[item]].Value[item - FirstItem[ColumnOfItem[item]]];

    /// <summary>
    /// Whether each item is outside the excluded columns and held by at least <paramref name="least"/> objects.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal bool[] FrequentItems(int least, int[] excluded)
    {
        var sizes = new int[ItemCount];
        foreach (var column in Enumerable.Range(0, Attributes.Length).Except(excluded))
        {
            var codes = Attributes[column].Codes;
            var sizeOfCode = sizes.AsSpan(FirstItem[column]);
            foreach (var code in codes.Items.AsSpan(0, codes.Total))
                sizeOfCode[code]++;
        }
        return Array.ConvertAll(sizes, size => size >= least);
    }

    /// <summary>All that an object with some items is sure to have, ascending: those, and every wider range.</summary>
    internal int[] Implied(int[] items)
    {
        IEnumerable<int> Widen(int item)
        {
            var first = FirstItem[ColumnOfItem[item]];
            return Attributes[ColumnOfItem[item]].Ranges?.Widen(item - first).Select(code => first + code) ?? [item];
        }
        return hasRanges ? [.. items.SelectMany(Widen).Distinct().Order()] : items;
    }

    internal AttributeValue PairOf(int item)
    {
        var column = ColumnOfItem[item];
        return new(Attributes[column].Name, Attributes[column].Values[item - FirstItem[column]]);
    }

    internal int ColumnOf(string name)
    {
        string[] names = [.. Attributes.Select(column => column.Name)];
        return Find(names, name)
            ?? throw new ArgumentException(
                $"The {Name} have no attribute '{name}'. They have: {Wording.Some(names, 30)}."
            );
    }

    private int ItemOf(AttributeValue pair)
    {
        var column = ColumnOf(pair.Attribute);
        var values = Attributes[column].Values;
        return FirstItem[column]
            + (
                Find(values.AsSpan(), pair.Value)
                ?? Find(Attributes[column].ValuesInFull.AsSpan(), pair.Value)
                ?? throw new ArgumentException(
                    $"The attribute '{pair.Attribute}' of the {Name} has no value '{pair.Value}'. It has: "
                        + $"{Wording.Some(values, 30)}."
                )
            );
    }

    private static int? Find(ReadOnlySpan<string> names, string name)
    {
        if (names.IndexOf(name) is >= 0 and var exact)
            return exact;
        var first = names.IndexOf(name, StringComparer.OrdinalIgnoreCase);
        return first >= 0 && first == names.LastIndexOf(name, StringComparer.OrdinalIgnoreCase) ? first : null;
    }
}
