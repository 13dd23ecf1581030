using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GranularRules;

/// <summary>One condition of a description, such as <c>gender=M</c>.</summary>
/// <param name="Attribute">The attribute's name.</param>
/// <param name="Value">The value that an object must have.</param>
public readonly record struct AttributeValue(string Attribute, string Value)
{
    /// <summary>The pair as <c>attribute=value</c>, escaped so that it parses back.</summary>
    public override string ToString() => GranuleText.Format(this);
}

/// <summary>A non-empty conjunction of attribute-value pairs, with the objects that satisfy it.</summary>
/// <remarks>
/// Granules are equal when their table and description are. Two descriptions with one extension are two granules.
/// </remarks>
public sealed class Granule : IEquatable<Granule>
{
    private readonly int? knownSize;
    private int[]? extension;
    private string? text;

    /// <summary>Takes over <paramref name="items"/>, which must ascend.</summary>
    internal Granule(InformationSystem table, int[] items, int? size = null)
    {
        Table = table;
        Items = items;
        knownSize = size;
    }

    /// <summary>The information system that the granule belongs to.</summary>
    public InformationSystem Table { get; }

    /// <summary>The description, i(g), in column order.</summary>
    public ImmutableArray<AttributeValue> Intension => [.. Items.Select(Table.PairOf)];

    /// <summary>The objects that satisfy the description, e(g), ascending.</summary>
    public ImmutableArray<int> Extension => ImmutableCollectionsMarshal.AsImmutableArray(extension ??= FindObjects());

    /// <summary>The display names of the objects in <see cref="Extension"/>.</summary>
    public ImmutableArray<string> Labels => [.. Extension.Select(index => Table.Labels[index])];

    /// <summary>The number of pairs in the description.</summary>
    public int Length => Items.Length;

    /// <summary>The number of objects, |e(g)|.</summary>
    public int Size => knownSize ?? Extension.Length;

    /// <summary>The share of all objects that the granule holds, |e(g)| / |U|.</summary>
    public double Support => (double)Size / Table.Count;

    internal int[] Items { get; }

    /// <summary>The items of this granule and of every coarser one.</summary>
    internal int[] Implied => Table.Implied(Items);

    /// <summary>Whether an object satisfies the description.</summary>
    public bool Contains(int index) => Extension.BinarySearch(index) >= 0;

    /// <summary>
    /// Whether this description adds a pair to the other's or narrows a range of it, and gives up nothing. Its
    /// extension is then a subset of the other's.
    /// </summary>
    public bool IsFinerThan(Granule other) =>
        Table == other.Table && !Equals(other) && other.Items.All(Implied.Contains);

    /// <summary>Whether the other granule is finer than this one.</summary>
    public bool IsCoarserThan(Granule other) => other.IsFinerThan(this);

    /// <summary>Zooms in: the granule with further conditions, such as <c>Married=Yes</c>.</summary>
    public Granule With(string description) => Table.Granule(Intension.AddRange(Table.Granule(description).Intension));

    /// <summary>Zooms out: the granule without its conditions on one attribute.</summary>
    public Granule Without(string attribute) =>
        Table.Granule(Intension.Where(pair => pair.Attribute != Table.Attribute(attribute).Name));

    /// <inheritdoc/>
    public bool Equals(Granule? other) =>
        other is not null && Table == other.Table && Items.AsSpan().SequenceEqual(other.Items);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Granule);

    /// <inheritdoc/>
    public override int GetHashCode()
    {
        var hash = default(HashCode);
        hash.AddBytes(MemoryMarshal.AsBytes(Items.AsSpan()));
        return hash.ToHashCode();
    }

    /// <summary>
    /// The description as <c>a=v &amp; b=w</c>, which <see cref="InformationSystem.Granule(string)"/> parses back.
    /// </summary>
    public override string ToString() => text ??= string.Join(" & ", Intension);

    /// <summary>The extension, without keeping it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal int[] FindObjects()
    {
        if (extension is not null)
            return extension;
        var rarestFirst = Items.OrderBy(item => Table.Holders(item).Length).ToArray();
        var objects = Table.Holders(rarestFirst[0]).ToArray();
        var count = objects.Length;
        foreach (var item in rarestFirst.AsSpan(1))
        {
            var column = Table.ColumnOfItem[item];
            var codes = Table.Attributes[column].Codes;
            var code = item - Table.FirstItem[column];
            var kept = 0;
            var oneEach = Table.Attributes[column].HasOneValueEach;
            foreach (var x in objects.AsSpan(0, count))
            {
                objects[kept] = x;
                if (oneEach)
                {
                    kept += codes.Items[x] == code ? 1 : 0;
                    continue;
                }
                foreach (var held in codes[x])
                    kept += held == code ? 1 : 0;
            }
            count = kept;
        }
        return objects[..count];
    }
}
