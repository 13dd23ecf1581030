using System.Runtime.CompilerServices;
using GranularRules.Engine;

namespace GranularRules;

/// <summary>A table, its profiles, and the profiles that each of some granules holds.</summary>
internal sealed record Members(InformationSystem Table, Profiles Profiles, IndexLists OfGranule);

/// <summary>Keeps the list of profiles that the engine's walk hands to each granule.</summary>
internal sealed class Memberships(GranuleTree granules, IndexLists lists)
    : Walker(granules.Profiles, granules.Table.ItemCount)
{
    public static Members Of(GranuleTree granules, int threads, CancellationToken cancellation)
    {
        var starts = new int[granules.Count + 1];
        foreach (var node in granules.Nodes)
            starts[node.Index + 1] = node.ProfileCount;
        var lists = new IndexLists(starts, new int[IndexLists.Accumulate(starts)]);
        Run(granules.Root, threads, _ => new Memberships(granules, lists), cancellation);
        return new(granules.Table, granules.Profiles, lists);
    }

    /// <summary>The same for a few granules that no search found.</summary>
    public static Members Of(InformationSystem table, Granule[] granules, CancellationToken cancellation)
    {
        var used = granules.SelectMany(granule => granule.Items).Select(item => table.ColumnOfItem[item]);
        int[] unused = [.. Enumerable.Range(0, table.Attributes.Length).Except(used)];
        var profiles = new Profiles(table, least: 1, unused, cancellation);
        var held = granules.Select(granule => granule.Extension.Select(x => profiles.ProfileOf[x]).Distinct().Order());
        return new(table, profiles, IndexLists.From(held));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Visit(ref Node node, ReadOnlySpan<int> list)
    {
        if (node.Index >= 0)
            list.CopyTo(lists.Items.AsSpan(lists.Starts[node.Index]));
    }
}
