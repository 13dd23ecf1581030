using System.Globalization;
using MathNet.Numerics.LinearAlgebra;

namespace GranularRules;

/// <summary>
/// One side's granules as features that any object can have. Feature 0 is the whole universe, and feature g + 1 is
/// granule g.
/// </summary>
internal sealed class Features
{
    private readonly InformationSystem table;
    private readonly GranuleIndex index;
    private readonly ILookup<string, int> itemsByValue;

    public Features(InformationSystem table, IReadOnlyList<Granule> granules, CancellationToken cancellation)
    {
        this.table = table;
        Granules = granules;
        index = new(granules);
        itemsByValue = Enumerable
            .Range(0, table.ItemCount)
            .ToLookup(item => table.PairOf(item).Value, StringComparer.OrdinalIgnoreCase);
        OfOwn = Of(table, cancellation);
    }

    public IReadOnlyList<Granule> Granules { get; }

    public int Count => Granules.Count + 1;

    /// <summary>The features of each object of the table that the granules came from.</summary>
    public int[][] OfOwn { get; }

    public Granule? this[int feature] => feature == 0 ? null : Granules[feature - 1];

    public int Size(int feature) => this[feature]?.Size ?? table.Count;

    /// <summary>
    /// The item with this attribute and value, or -1. Letter case matters only where two items differ in nothing else.
    /// </summary>
    public int ItemOf(AttributeValue pair)
    {
        int[] alike =
        [
            .. itemsByValue[pair.Value]
                .Where(item => table.PairOf(item).Attribute.Equals(pair.Attribute, StringComparison.OrdinalIgnoreCase)),
        ];
        return alike is [var only] ? only : alike.FirstOrDefault(item => table.PairOf(item) == pair, -1);
    }

    /// <summary>
    /// The items that a value gives an object. A range gives the wider ones too, and so does a bare number.
    /// </summary>
    public int[] ItemsOf(AttributeValue pair)
    {
        if (ItemOf(pair) is >= 0 and var item)
            return table.Implied([item]);
        var column = table.ColumnOf(pair.Attribute);
        var isNumber = double.TryParse(pair.Value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        var codes = isNumber && double.IsFinite(number) ? table.Attributes[column].Ranges?.At(number) : null;
        return Array.ConvertAll(codes ?? [], code => table.FirstItem[column] + code);
    }

    /// <summary>Whether two values of one attribute cannot both be true of an object.</summary>
    public bool Clash(AttributeValue one, AttributeValue other)
    {
        var column = table.ColumnOf(one.Attribute);
        if (table.Attributes[column].Ranges is not { } ranges)
            return table.Attributes[column].Kind == AttributeKind.Ordinary;
        var first = table.FirstItem[column];
        return ItemsOf(one) is [.., var a] && ItemsOf(other) is [.., var b] && !ranges.Overlap(a - first, b - first);
    }

    /// <summary>Some values with only the last range of each ranged attribute, which is an object's own band.</summary>
    public AttributeValue[] Shown(IReadOnlyList<AttributeValue> pairs) =>
        [
            .. pairs.Where(pair =>
                table.Attribute(pair.Attribute).Ranges is null
                || pair == pairs.Last(one => one.Attribute == pair.Attribute)
            ),
        ];

    /// <summary>The features of an object with these items. An item of -1 matches nothing.</summary>
    public int[] Of(IEnumerable<int> items) => [0, .. index.Within([.. items.Distinct().Order()]).Select(g => g + 1)];

    /// <summary>
    /// The features of each object of any table, matched by attribute name and value. Objects that are alike share an
    /// array.
    /// </summary>
    public int[][] Of(InformationSystem other, CancellationToken cancellation = default)
    {
        int[] own = [.. Enumerable.Range(0, other.ItemCount).Select(item => ItemOf(other.PairOf(item)))];
        var known = new Dictionary<int[], int[]>(GranuleIndex.SameItems);
        var features = new int[other.Count][];
        for (var x = 0; x < features.Length; x++)
        {
            cancellation.ThrowIfStopped();
            var items = GranuleIndex.ItemsOf(other, x);
            features[x] = known.GetValueOrDefault(items) ?? (known[items] = Of(items.Select(item => own[item])));
        }
        return features;
    }

    /// <summary>XᵀX: the number of objects that have both of two features.</summary>
    public Matrix<double> Overlaps(CancellationToken cancellation)
    {
        var count = Count;
        var overlaps = new double[Count * Count];
        foreach (var (features, objects) in OfOwn.CountBy(features => features))
        {
            cancellation.ThrowIfStopped();
            foreach (var g in features)
            {
                foreach (var h in features)
                    overlaps[(g * count) + h] += objects;
            }
        }
        return Matrix<double>.Build.Dense(count, count, overlaps);
    }
}
