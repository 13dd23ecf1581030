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

    /// <summary>For each group, the positions that name it, ascending. Groups are numbered from 0.</summary>
    public static IndexLists Group(int[] groupOf) =>
        new IndexLists(Singletons(groupOf.Length).Starts, groupOf).Transpose(
            groupOf.Length == 0 ? 0 : groupOf.Max() + 1
        );

    /// <summary>The lists {0}, {1}, {2} and so on.</summary>
    public static IndexLists Singletons(int count)
    {
        int[] numbers = [.. Enumerable.Range(0, count + 1)];
        return new(numbers, numbers);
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

    public IndexLists Select(int[] lists)
    {
        int[] starts = [0, .. lists.Select(list => this[list].Length)];
        var items = new int[Accumulate(starts)];
        for (var i = 0; i < lists.Length; i++)
            this[lists[i]].CopyTo(items.AsSpan(starts[i]));
        return new(starts, items);
    }

    /// <summary>For each list, the sum of the amounts at its indices.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Sums(ReadOnlySpan<double> amounts)
    {
        var sums = new double[Count];
        for (var list = 0; list < sums.Length; list++)
        {
            var sum = 0.0;
            foreach (var index in this[list])
                sum += amounts[index];
            sums[list] = sum;
        }
        return sums;
    }

    /// <summary>Puts a value for each item in the order that <see cref="Transpose(int)"/> gives the items.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Transpose(int count, double[] values)
    {
        var next = TransposedStarts(count);
        var moved = new double[Total];
        for (var i = 0; i < moved.Length; i++)
            moved[next[Items[i]]++] = values[i];
        return moved;
    }

    /// <summary>For each index below <paramref name="count"/>, the lists that hold it, ascending.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public IndexLists Transpose(int count)
    {
        var starts = TransposedStarts(count);
        var items = GC.AllocateUninitializedArray<int>(Total);
        var next = starts[..count];
        for (var list = 0; list < Count; list++)
        {
            foreach (var item in this[list])
                items[next[item]++] = list;
        }
        return new(starts, items);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] TransposedStarts(int count)
    {
        var starts = new int[count + 1];
        foreach (var item in Items.AsSpan(0, Total))
            starts[item + 1]++;
        Accumulate(starts);
        return starts;
    }
}
