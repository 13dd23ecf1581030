using System.Runtime.CompilerServices;

namespace GranularRules.Engine;

/// <summary>One thread's share of a depth-first walk that hands each node the list of its profiles.</summary>
/// <remarks>
/// One pass over a node's profiles fills the lists of all its children in a band. Only the lists along the current
/// path exist.
/// </remarks>
/// <example>
/// The node Gender=Male has the profiles [0, 2, 5], whose countries are USA, China, USA. Its two children need 2 places
/// and 1, so one array takes both lists: [_, _, _ | 0, 5 | 2]. Each child has a cursor, at first 3 and 5. Profile 0
/// goes to place 3, profile 2 to place 5, and profile 5 to place 4. An item with no wanted child keeps the cursor 0, so
/// its profiles fall on the first places, which nobody reads.
/// </example>
internal abstract partial class Walker(Profiles profiles, int itemCount)
{
    /// <summary>
    /// Spare elements at the end of an array that one thread writes, which keep other threads' data off its cache
    /// lines.
    /// </summary>
    protected const int Padding = 32;

    // Children of nodes shorter than this become tasks that any thread may take.
    private const int SharedDepth = 2;

    // Dealing waits for a cursor in memory at each profile. For so few children, a pass for each is faster.
    private const int MostPicked = 2;

    private readonly int[] cursors = new int[itemCount + Padding];
    private readonly List<int[]> buffers = [];

    protected Profiles Profiles { get; } = profiles;

    /// <summary>
    /// Walks the tree below <paramref name="root"/> with one walker a thread. Each thread makes its own, so that their
    /// memory lies apart.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Run(
        ArraySegment<Node> root,
        int threads,
        Func<int, Walker> newWalker,
        CancellationToken cancellation
    )
    {
        var walk = new Walk(cancellation);
        var all = new SharedLists(root[0].ProfileCount);
        for (var p = 0; p < root[0].ProfileCount; p++)
            all.Items[p] = p;
        walk.Push(root, all, 0);
        all.Release();
        Threads.For(threads, threads, i => walk.Work(newWalker(i)), cancellation);
    }

    /// <summary>Handles a node. It may set the node's children, which are walked next.</summary>
    protected abstract void Visit(ref Node node, ReadOnlySpan<int> list);

    /// <summary>Whether a child needs a visit.</summary>
    protected virtual bool Wants(in Node child) => true;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Descend(ref Node node, ReadOnlySpan<int> list, Walk walk)
    {
        walk.ThrowIfStopped();
        Visit(ref node, list);

        // The start of the array swallows the items that lead to no wanted child.
        var end = list.Length;
        var children = node.Children.AsSpan();
        foreach (ref var child in children)
        {
            if (!Wants(child))
                continue;
            cursors[child.Item] = end;
            end = checked(end + child.ProfileCount);
        }
        if (end == list.Length)
            return;

        // Picking may write one place past the last list.
        var room = checked(end + 1);
        var shared = node.Length < SharedDepth ? new SharedLists(room) : null;
        var lists = shared?.Items ?? Buffer(node.Length, room);
        Deal(children, list, lists);

        // Backwards, so that the first child, whose subtree is the largest, ends on top of the shared stack.
        for (var i = children.Length - 1; i >= 0; i--)
        {
            ref var child = ref children[i];
            if (!Wants(child))
                continue;
            end -= child.ProfileCount;
            if (shared is not null)
                walk.Push(node.Children.Slice(i, 1), shared, end);
            else
                Descend(ref child, lists.AsSpan(end, child.ProfileCount), walk);
        }
        shared?.Release();
    }

    /// <summary>Makes one pass over each band that has a wanted child, and leaves the cursors at 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Deal(Span<Node> children, ReadOnlySpan<int> list, int[] lists)
    {
        var bands = Profiles.Bands;
        var next = 0;
        var dealtUpTo = 0;
        foreach (ref var child in children)
        {
            if (child.Item >= dealtUpTo && cursors[child.Item] != 0)
            {
                while (bands[next].EndItem <= child.Item)
                    next++;
                var band = bands[next];
                if (band.Codes is { } codes)
                    DealCodes(list, codes, cursors.AsSpan(band.FirstItem..band.EndItem), lists);
                else
                    DealRows(list, band.Rows!, child.Item, cursors, lists);
                dealtUpTo = band.EndItem;
            }
            cursors[child.Item] = 0;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void DealCodes(ReadOnlySpan<int> list, byte[] codes, Span<int> next, int[] lists)
    {
        if (next.Length - next.Count(0) <= MostPicked)
        {
            for (var code = 0; code < next.Length; code++)
            {
                if (next[code] != 0)
                    Pick(list, codes, code, lists.AsSpan(next[code]));
            }
        }
        else
        {
            foreach (var profile in list)
                lists[next[codes[profile]]++] = profile;
        }

        // The cursors of unwanted codes have moved too.
        next.Clear();
    }

    /// <summary>
    /// Writes every profile and keeps those with the code, which spares a branch. That may spoil the first place of
    /// the next list, so lists are filled in order.
    /// </summary>
    /// <example>
    /// To pick USA from [0, 2, 5]: 0 is written and kept, 2 is written and not kept, and 5 is written over it.
    /// </example>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void Pick(ReadOnlySpan<int> list, byte[] codes, int code, Span<int> picked)
    {
        var count = 0;
        foreach (var profile in list)
        {
            picked[count] = profile;
            count += codes[profile] == code ? 1 : 0;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void DealRows(ReadOnlySpan<int> list, IndexLists rows, int firstWanted, int[] next, int[] lists)
    {
        int[] starts = rows.Starts;
        int[] items = rows.Items;
        foreach (var profile in list)
        {
            var first = starts[profile];
            for (var i = starts[profile + 1] - 1; i >= first; i--)
            {
                var item = items[i];
                if (item < firstWanted)
                    break;

                // An unwanted item stays at position 0, which spares a branch.
                var at = next[item];
                lists[at] = profile;
                next[item] = at + (at != 0 ? 1 : 0);
            }
        }
    }

    private int[] Buffer(int depth, int length)
    {
        while (buffers.Count <= depth)
            buffers.Add([]);
        return buffers[depth].Length >= length
            ? buffers[depth]
            : buffers[depth] = GC.AllocateUninitializedArray<int>(length + (length / 2));
    }
}
