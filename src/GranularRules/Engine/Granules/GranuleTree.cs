using System.Collections;
using System.Runtime.CompilerServices;

namespace GranularRules.Engine;

/// <summary>The frequent granules of one table. As a list it is breadth first, which is the order of Apriori.</summary>
internal sealed class GranuleTree : IReadOnlyList<Granule>
{
    // Breadth first, from the root at 0.
    private readonly Node[] all;
    private Granule?[]? granules;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public GranuleTree(InformationSystem table, Profiles profiles, Node root, int nodeCount, int firstListedItem)
    {
        Table = table;
        Profiles = profiles;
        all = new Node[nodeCount + 1];
        all[0] = root;
        var end = 1;
        var listed = 0;
        for (var i = 0; i < end; i++)
        {
            ref var node = ref all[i];
            node.Index = node.Item >= firstListedItem ? listed++ : -1;
            var first = end;
            foreach (ref var child in node.Children.AsSpan())
            {
                child.Parent = i;
                all[end++] = child;
            }
            if (end > first)
                node.Children = new(all, first, end - first);
        }
        Nodes = listed == nodeCount ? new(all, 1, listed) : new(Array.FindAll(all, node => node.Index >= 0));
    }

    public InformationSystem Table { get; }

    public Profiles Profiles { get; }

    /// <summary>The root alone, where a walk starts.</summary>
    public ArraySegment<Node> Root => new(all, 0, 1);

    public ArraySegment<Node> Nodes { get; }

    public int Count => Nodes.Count;

    public Granule this[int index]
    {
        get
        {
            if ((uint)index >= (uint)Count)
                throw new ArgumentOutOfRangeException(
                    nameof(index),
                    $"There is no granule {index}: the list holds {Count}, numbered from 0."
                );
            return (granules ??= new Granule?[Count])[index] ??= new(Table, ItemsOf(Nodes[index]), Nodes[index].Size);
        }
    }

    public IEnumerator<Granule> GetEnumerator() =>
        Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>A node's description.</summary>
    public int[] ItemsOf(Node node)
    {
        var items = new int[node.Length];
        for (var step = node; step.Length > 0; step = all[step.Parent])
            items[step.Length - 1] = step.Item;
        return items;
    }
}
