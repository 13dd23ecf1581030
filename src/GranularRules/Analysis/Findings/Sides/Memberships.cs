using System.Runtime.CompilerServices;
using GranularRules.Engine;

namespace GranularRules;

/// <summary>Keeps the list of profiles that the engine's walk hands to each granule.</summary>
internal sealed class Memberships(GranuleTree granules, IndexLists lists)
    : Walker(granules.Profiles, granules.Table.ItemCount)
{
    public static IndexLists Of(GranuleTree granules, int threads, CancellationToken cancellation)
    {
        var starts = new int[granules.Count + 1];
        foreach (var node in granules.Nodes)
            starts[node.Index + 1] = node.ProfileCount;
        var lists = new IndexLists(starts, new int[IndexLists.Accumulate(starts)]);
        Run(granules.Root, threads, _ => new Memberships(granules, lists), cancellation);
        return lists;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Visit(ref Node node, ReadOnlySpan<int> list)
    {
        if (node.Index >= 0)
            list.CopyTo(lists.Items.AsSpan(lists.Starts[node.Index]));
    }
}
