namespace GranularRules;

/// <summary>Finds the granules of a list whose descriptions lie within a given set of items.</summary>
/// <remarks>
/// For an object's items these are the granules that hold it. For a granule's implied items they are itself and the
/// coarser ones.
/// </remarks>
internal sealed class GranuleIndex
{
    private readonly Dictionary<(int Node, int Item), int> children = [];
    private readonly List<int> granuleAt = [-1];

    public GranuleIndex(IReadOnlyList<Granule> granules)
    {
        for (var g = 0; g < granules.Count; g++)
        {
            var node = 0;
            foreach (var item in granules[g].Items)
            {
                if (children.TryAdd((node, item), granuleAt.Count))
                    granuleAt.Add(-1);
                node = children[(node, item)];
            }
            granuleAt[node] = g;
        }
    }

    /// <summary>Compares lists of numbers by their content.</summary>
    public static IEqualityComparer<int[]> SameItems { get; } =
        EqualityComparer<int[]>.Create(
            (a, b) => a.AsSpan().SequenceEqual(b),
            items => items.Aggregate(0, HashCode.Combine)
        );

    /// <summary>The items of one object, ascending.</summary>
    public static int[] ItemsOf(InformationSystem table, int index)
    {
        List<int> items = [];
        for (var column = 0; column < table.Attributes.Length; column++)
        {
            foreach (var code in table.Attributes[column].Codes[index])
                items.Add(table.FirstItem[column] + code);
        }
        return [.. items];
    }

    /// <summary>The positions, ascending, of the granules that use only these ascending items.</summary>
    public int[] Within(ReadOnlySpan<int> items)
    {
        List<int> found = [];
        Descend(0, items, found);
        found.Sort();
        return [.. found];
    }

    private void Descend(int node, ReadOnlySpan<int> items, List<int> found)
    {
        if (granuleAt[node] >= 0)
            found.Add(granuleAt[node]);
        for (var i = 0; i < items.Length; i++)
        {
            if (children.TryGetValue((node, items[i]), out var child))
                Descend(child, items[(i + 1)..], found);
        }
    }
}
