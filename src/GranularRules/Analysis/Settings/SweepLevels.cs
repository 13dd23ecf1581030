using System.Runtime.CompilerServices;
using GranularRules.Engine;

namespace GranularRules;

/// <summary>
/// The distinct least sizes on one coverage axis, ascending. A granule's level is the highest that it reaches.
/// </summary>
internal sealed class SweepLevels
{
    private readonly int[] sizes;
    private readonly int total;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SweepLevels(GranuleTree tree, double[] coverages)
    {
        total = tree.Table.Count;
        sizes = [.. coverages.Select(coverage => Thresholds.LeastCount(coverage, total)).Distinct().Order()];
        Granules = new int[Count + 1];
        foreach (var node in tree.Nodes)
            Granules[Of(node)]++;
        for (var level = Count - 1; level >= 0; level--)
            Granules[level] += Granules[level + 1];
    }

    public int Count => sizes.Length;

    /// <summary>The number of granules at each level or above.</summary>
    public int[] Granules { get; }

    public int Of(double coverage) => Array.IndexOf(sizes, Thresholds.LeastCount(coverage, total));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Of(Node node)
    {
        var level = 0;
        while (level + 1 < sizes.Length && sizes[level + 1] <= node.Size)
            level++;
        return level;
    }
}
