using System.Collections;
using System.Runtime.CompilerServices;

namespace GranularRules.Engine;

/// <summary>A granule as its parent's description plus one later item.</summary>
internal sealed class Node(Node? parent, int item, int size, int profileCount)
{
    public Node? Parent { get; } = parent;

    /// <summary>The last item of the description. The root has none, and holds -1.</summary>
    public int Item { get; } = item;

    public int Length { get; } = parent is null ? 0 : parent.Length + 1;

    /// <summary>The number of objects.</summary>
    public int Size { get; } = size;

    public int ProfileCount { get; } = profileCount;

    /// <summary>In item order.</summary>
    public Node[] Children { get; set; } = [];

    /// <summary>
    /// The position in the tree's list, or -1 for a node that only leads to granules with the required attributes.
    /// </summary>
    public int Index { get; set; } = -1;
}

/// <summary>The frequent granules of one table. As a list it is breadth first, which is the order of Apriori.</summary>
internal sealed class GranuleTree : IReadOnlyList<Granule>
{
    private Granule?[]? granules;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public GranuleTree(InformationSystem table, Profiles profiles, Node root, int nodeCount, int firstListedItem)
    {
        Table = table;
        Profiles = profiles;
        Root = root;
        var nodes = new Node[nodeCount];
        root.Children.CopyTo(nodes.AsSpan());
        var end = root.Children.Length;
        var listed = 0;
        for (var i = 0; i < end; i++)
        {
            var node = nodes[i];
            foreach (var child in node.Children)
                nodes[end++] = child;
            if (node.Item < firstListedItem)
                continue;

            // The list overwrites the part of the queue that is already done.
            node.Index = listed++;
            nodes[node.Index] = node;
        }
        Nodes = listed == nodes.Length ? nodes : nodes[..listed];
    }

    public InformationSystem Table { get; }

    public Profiles Profiles { get; }

    public Node Root { get; }

    public Node[] Nodes { get; }

    public int Count => Nodes.Length;

    public Granule this[int index]
    {
        get
        {
            if ((uint)index >= (uint)Count)
                throw new ArgumentOutOfRangeException(
                    nameof(index),
                    $"There is no granule {index}: the list holds {Count}, numbered from 0."
                );
            return (granules ??= new Granule?[Count])[index] ??= Describe(Nodes[index]);
        }
    }

    public IEnumerator<Granule> GetEnumerator() =>
        Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private Granule Describe(Node node)
    {
        var items = new int[node.Length];
        for (var step = node; step.Parent is not null; step = step.Parent)
            items[step.Length - 1] = step.Item;
        return new(Table, items, node.Size);
    }
}
