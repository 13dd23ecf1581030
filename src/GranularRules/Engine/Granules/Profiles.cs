using System.Runtime.CompilerServices;

namespace GranularRules.Engine;

/// <summary>A table's objects, grouped so that no granule can tell two objects of one group apart.</summary>
/// <remarks>
/// Profiles are numbered from the deepest down. Those whose counts need plane k are then a prefix of any ascending
/// list of profiles, so a sum over plane k can stop early.
/// </remarks>
internal sealed class Profiles
{
    private readonly Lazy<IndexLists> items;

    /// <summary>
    /// Groups by the items that at least <paramref name="least"/> objects have, outside the excluded columns.
    /// </summary>
    public Profiles(InformationSystem table, int least, int[] excluded, CancellationToken cancellation)
    {
        Usable = table.FrequentItems(least, excluded);
        var classes = new Partition(table, Usable, cancellation);
        var sizes = SizesOf(classes);
        Deeper = CountByDepth(sizes);
        var profileOfClass = NumberDeepestFirst(sizes, Deeper);

        // The classes are not needed again, so their array is renumbered in place.
        ProfileOf = classes.ClassOf;
        Members = GatherMembers(ProfileOf, profileOfClass, sizes);
        int[] columns = [.. Enumerable.Range(0, table.Attributes.Length).Where(column => HasUsableItem(table, column))];
        var samples = FirstMembers(Members);
        Bands = Band.Cut(table, columns, samples, cancellation);
        items = new(() => Band.ItemsOf(table, columns, samples, CancellationToken.None));
    }

    public int Count => Members.Count;

    /// <summary>Whether each item can be part of a granule.</summary>
    public bool[] Usable { get; }

    /// <summary>The items of each profile's first object, ascending. Its other objects share the usable ones.</summary>
    public IndexLists Items => items.Value;

    /// <summary>The same items, a few columns at a time and in order.</summary>
    public Band[] Bands { get; }

    /// <summary>Each profile's objects, ascending.</summary>
    public IndexLists Members { get; }

    public int[] ProfileOf { get; }

    /// <summary>For each k, how many profiles hold at least 2^k objects, and so need plane k.</summary>
    public int[] Deeper { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] SizesOf(Partition classes)
    {
        var sizes = new int[classes.Count];
        foreach (var found in classes.ClassOf)
            sizes[found]++;
        return sizes;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] CountByDepth(int[] sizes)
    {
        var deeper = new int[Counters.MaxDepth + 1];
        foreach (var size in sizes)
            deeper[Counters.Depth(size) - 1]++;
        for (var k = Counters.MaxDepth - 1; k >= 0; k--)
            deeper[k] += deeper[k + 1];
        return deeper;
    }

    // A counting sort. Classes of one depth keep their order, so those with the same first items stay close in memory.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] NumberDeepestFirst(int[] sizes, int[] deeper)
    {
        int[] nextAtDepth = [.. deeper];
        var profileOfClass = new int[sizes.Length];
        for (var c = 0; c < sizes.Length; c++)
            profileOfClass[c] = nextAtDepth[Counters.Depth(sizes[c])]++;
        return profileOfClass;
    }

    /// <summary>Lists each profile's objects, and turns each object's class into its profile on the way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static IndexLists GatherMembers(int[] classOf, int[] profileOfClass, int[] sizes)
    {
        var starts = new int[sizes.Length + 1];
        for (var c = 0; c < sizes.Length; c++)
            starts[profileOfClass[c] + 1] = sizes[c];

        var members = GC.AllocateUninitializedArray<int>(IndexLists.Accumulate(starts));
        var next = starts[..^1];
        for (var x = 0; x < classOf.Length; x++)
        {
            var profile = profileOfClass[classOf[x]];
            classOf[x] = profile;
            members[next[profile]++] = x;
        }
        return new(starts, members);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] FirstMembers(IndexLists members)
    {
        var firsts = new int[members.Count];
        for (var p = 0; p < firsts.Length; p++)
            firsts[p] = members[p][0];
        return firsts;
    }

    private bool HasUsableItem(InformationSystem table, int column) =>
        Usable.AsSpan(table.FirstItem[column]..table.FirstItem[column + 1]).Contains(true);
}
