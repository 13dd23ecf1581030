using System.Runtime.CompilerServices;

namespace GranularRules;

/// <summary>Many lists of indices in one array: list i is <c>Items[Starts[i]..Starts[i + 1]]</c>.</summary>
[Shared]
internal sealed class IndexLists(int[] starts, int[] items)
{
    public int[] Starts { get; } = starts;

    /// <summary>The lists end to end. The array may be longer than <see cref="Total"/>.</summary>
    public int[] Items { get; } = items;

    public int Count => Starts.Length - 1;

    public int Total => Starts[^1];

    public ReadOnlySpan<int> this[int list]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Items.AsSpan(Starts[list], Starts[list + 1] - Starts[list]);
    }

    public static IndexLists From(IEnumerable<IEnumerable<int>> lists)
    {
        List<int> starts = [0];
        List<int> items = [];
        foreach (var list in lists)
        {
            items.AddRange(list);
            starts.Add(items.Count);
        }
        return new([.. starts], [.. items]);
    }

    /// <summary>Turns lengths held at <c>starts[i + 1]</c> into starts, and returns the total.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Accumulate(int[] starts)
    {
        for (var i = 1; i < starts.Length; i++)
            starts[i] = checked(starts[i] + starts[i - 1]);
        return starts[^1];
    }

    /// <summary>The length of the longest list.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Longest()
    {
        var longest = 0;
        for (var list = 0; list < Count; list++)
            longest = Math.Max(longest, Starts[list + 1] - Starts[list]);
        return longest;
    }

    public IndexLists Select(int[] lists) => From(lists.Select(list => this[list].ToArray()));

    /// <summary>For each index below <paramref name="count"/>, the lists that hold it, ascending.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public IndexLists Transpose(int count)
    {
        var starts = new int[count + 1];
        foreach (var item in Items.AsSpan(0, Total))
            starts[item + 1]++;
        var items = GC.AllocateUninitializedArray<int>(Accumulate(starts));
        var next = starts[..count];
        for (var list = 0; list < Count; list++)
        {
            foreach (var item in this[list])
                items[next[item]++] = list;
        }
        return new(starts, items);
    }
}
