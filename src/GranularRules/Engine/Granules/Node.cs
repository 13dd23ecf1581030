namespace GranularRules.Engine;

/// <summary>A granule as its parent's description plus one later item.</summary>
/// <remarks>
/// Nodes are values in a few arrays. As objects they would keep the garbage collector busy for a third of a search.
/// </remarks>
internal struct Node(int item, int length, int size, int profileCount)
{
    /// <summary>The last item of the description. The root has none, and holds -1.</summary>
    public int Item { get; } = item;

    public int Length { get; } = length;

    /// <summary>The number of objects.</summary>
    public int Size { get; } = size;

    public int ProfileCount { get; } = profileCount;

    /// <summary>No child's item comes after this one.</summary>
    public int LastPossible { get; init; }

    /// <summary>In item order.</summary>
    public ArraySegment<Node> Children { get; set; }

    /// <summary>The parent's position among all the nodes of a finished tree.</summary>
    public int Parent { get; set; }

    /// <summary>
    /// The position in the tree's list, or -1 for a node that only leads to granules with the required attributes.
    /// </summary>
    public int Index { get; set; } = -1;
}
