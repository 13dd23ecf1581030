using System.Runtime.CompilerServices;

namespace GranularRules.Engine;

/// <summary>A table's objects, grouped so that no granule can tell two objects of one group apart.</summary>
/// <remarks>Profiles are numbered from the largest group down. Those whose sums need plane k are then a prefix of any ascending list.</remarks>
internal sealed class Profiles
{
    /// <summary>Groups by the items that at least <paramref name="least"/> objects have, outside the excluded columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Profiles(InformationSystem table, int least, int[] excluded, CancellationToken cancellation)
    {
        Usable = UsableItems(table, least, excluded);
        var classes = new Partition(table, Usable, cancellation);
        ProfileOf = classes.ClassOf;
        var sizes = new int[classes.Count];
        foreach (var found in ProfileOf)
            sizes[found]++;

        foreach (var size in sizes)
            Deeper[Counters.Depth(size) - 1]++;
        for (var k = Counters.MaxDepth - 1; k >= 0; k--)
            Deeper[k] += Deeper[k + 1];
        int[] next = [.. Deeper], rank = new int[sizes.Length], starts = new int[sizes.Length + 1];
        for (var c = 0; c < sizes.Length; c++)
            starts[(rank[c] = next[Counters.Depth(sizes[c])]++) + 1] = sizes[c];

        Members = new(starts, GC.AllocateUninitializedArray<int>(IndexLists.Accumulate(starts)));
        starts.AsSpan(0, sizes.Length).CopyTo(next = sizes);
        for (var x = 0; x < ProfileOf.Length; x++)
            Members.Items[next[ProfileOf[x] = rank[ProfileOf[x]]]++] = x;
        Items = Describe(table, cancellation);
    }

    public int Count => Members.Count;

    /// <summary>Whether each item can be part of a granule.</summary>
    public bool[] Usable { get; }

    /// <summary>The items of each profile's first object, ascending. Its other objects share the usable ones.</summary>
    public IndexLists Items { get; }

    /// <summary>Each profile's objects, ascending.</summary>
    public IndexLists Members { get; }

    public int[] ProfileOf { get; }

    /// <summary>For each k, how many profiles hold at least 2^k objects.</summary>
    public int[] Deeper { get; } = new int[Counters.MaxDepth + 1];

    /// <summary>Whether each item is outside the excluded columns and held by at least <paramref name="least"/> objects.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool[] UsableItems(InformationSystem table, int least, int[] excluded)
    {
        var holders = new int[table.ItemCount];
        for (var column = 0; column < table.Attributes.Length; column++)
        {
            var codes = table.Attributes[column].Codes;
            var counts = holders.AsSpan(table.FirstItem[column]);
            foreach (var code in codes.Items.AsSpan(0, excluded.Contains(column) ? 0 : codes.Total))
                counts[code]++;
        }
        return Array.ConvertAll(holders, count => count >= least);
    }

    // Rare values stay in the rows, since rows of equal length keep the walk's branches predictable.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private IndexLists Describe(InformationSystem table, CancellationToken cancellation)
    {
        int[] starts = new int[Count + 1], samples = new int[Count];
        for (var p = 0; p < Count; p++)
            samples[p] = Members[p][0];
        var used = Enumerable.Range(0, table.Attributes.Length).Where(c => Usable.AsSpan(table.FirstItem[c]..table.FirstItem[c + 1]).Contains(true)).ToArray();
        foreach (var column in used)
        {
            var (codes, oneEach) = (table.Attributes[column].Codes, table.Attributes[column].HasOneValueEach);
            for (var p = 0; p < samples.Length; p++)
                starts[p + 1] += oneEach ? 1 : codes[samples[p]].Length;
        }
        var items = GC.AllocateUninitializedArray<int>(IndexLists.Accumulate(starts));
        var next = starts[..Count];
        foreach (var column in used)
        {
            cancellation.ThrowIfCancellationRequested();
            var (codes, first, oneEach) = (table.Attributes[column].Codes, table.FirstItem[column], table.Attributes[column].HasOneValueEach);
            for (var p = 0; oneEach && p < samples.Length; p++)
                items[next[p]++] = first + codes.Items[samples[p]];
            for (var p = 0; !oneEach && p < samples.Length; p++)
            {
                foreach (var code in codes[samples[p]])
                    items[next[p]++] = first + code;
            }
        }
        return new(starts, items);
    }
}
