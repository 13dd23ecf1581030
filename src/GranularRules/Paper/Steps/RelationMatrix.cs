using System.Runtime.CompilerServices;

namespace GranularRules.Paper;

/// <summary>R as the paper stores it, a |U| × |V| Boolean array, with a count of its look-ups.</summary>
/// <remarks>
/// Where the array would pass <paramref name="maxCells"/> bytes, a look-up is a binary search of R(x). The count is the
/// same.
/// </remarks>
internal sealed class RelationMatrix(
    Relation relation,
    long maxCells = 1 << 29,
    CancellationToken cancellation = default
)
{
    private readonly int width = relation.TargetCount;
    private readonly bool[]? cells =
        (long)relation.SourceCount * relation.TargetCount <= maxCells ? Fill(relation) : null;

    /// <summary>The basic operations so far.</summary>
    public long LookUps { get; private set; }

    /// <summary>|R(x) ∩ Y|, in |Y| look-ups.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CountLinks(int x, int[] Y)
    {
        LookUps += Y.Length;
        if (cells is null)
            return SearchEach(x, Y, stopAtMiss: false);
        var row = cells.AsSpan(x * width, width);
        var links = 0;
        foreach (var y in Y)
            links += row[y] ? 1 : 0;
        return links;
    }

    /// <summary>Whether R(x) ⊇ Y. It stops at the first pair that is not in R.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool LinksAll(int x, int[] Y)
    {
        var links = 0;
        if (cells is null)
            links = SearchEach(x, Y, stopAtMiss: true);
        else
        {
            while (links < Y.Length && cells[(x * width) + Y[links]])
                links++;
        }
        LookUps += Math.Min(links + 1, Y.Length);
        return links == Y.Length;
    }

    /// <summary>
    /// Sets <paramref name="X"/> to { x | R(x) ⊇ Y }, ascending. On the matrix of R⁻¹ it is { y | R⁻¹(y) ⊇ X }.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FindLinkedToAll(int[] Y, List<int> X)
    {
        X.Clear();
        for (int x = 0, count = relation.SourceCount; x < count; x++)
        {
            if (LinksAll(x, Y))
                X.Add(x);
        }
    }

    private int SearchEach(int x, int[] Y, bool stopAtMiss)
    {
        // With a relation this large, one candidate rule can take many seconds.
        cancellation.ThrowIfStopped();
        var links = 0;
        foreach (var y in Y)
        {
            if (relation.Contains(x, y))
                links++;
            else if (stopAtMiss)
                break;
        }
        return links;
    }

    private static bool[] Fill(Relation relation)
    {
        var cells = new bool[relation.SourceCount * relation.TargetCount];
        for (var x = 0; x < relation.SourceCount; x++)
            relation.FillRow(x, cells.AsSpan(x * relation.TargetCount, relation.TargetCount));
        return cells;
    }
}
