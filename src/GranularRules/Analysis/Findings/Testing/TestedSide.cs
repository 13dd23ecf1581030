using System.Runtime.CompilerServices;
using GranularRules.Engine;

namespace GranularRules;

/// <summary>One side of the test: its candidate granules, who is in them, and how many links they have.</summary>
internal sealed class TestedSide
{
    private readonly int[] linksOfProfile;

    /// <param name="granules">The side's candidates.</param>
    /// <param name="relation">The links, seen from this side.</param>
    /// <param name="cancellation">Stops the work.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public TestedSide(GranuleTree granules, Relation relation, CancellationToken cancellation)
    {
        Granules = granules;
        Relation = relation;
        var index = new GranuleIndex(granules);
        int[] GranulesHolding(int profile)
        {
            cancellation.ThrowIfStopped();
            return index.Within(Profiles.Items[profile]);
        }

        GranulesOf = IndexLists.From(Enumerable.Range(0, Profiles.Count).Select(GranulesHolding));
        ProfilesOf = GranulesOf.Transpose(Count);
        linksOfProfile = new int[Profiles.Count];
        for (var x = 0; x < relation.SourceCount; x++)
            linksOfProfile[Profiles.ProfileOf[x]] += relation.Links[x].Length;
        Links = LinksShared(within: null);
    }

    public GranuleTree Granules { get; }

    public Relation Relation { get; }

    public Profiles Profiles => Granules.Profiles;

    public int Count => Granules.Count;

    /// <summary>The granules that hold each profile, ascending.</summary>
    public IndexLists GranulesOf { get; }

    /// <summary>The profiles that each granule holds, ascending.</summary>
    public IndexLists ProfilesOf { get; }

    /// <summary>Each granule's links: a for a source granule, and b for a target granule.</summary>
    public int[] Links { get; }

    /// <summary>
    /// The correlation of every granule with one of them, where each object weighs as much as its links.
    /// </summary>
    public double[] CorrelationsWith(int granule)
    {
        var shared = LinksShared(granule);
        var correlations = new double[Count];
        for (var g = 0; g < Count; g++)
            correlations[g] = FourthCorner.R(shared[g], Links[g], Links[granule], Relation.Count);
        return correlations;
    }

    /// <summary>Each granule's links, counting only the objects that are also within a given granule.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] LinksShared(int? within)
    {
        var links = new int[Count];
        for (var p = 0; p < Profiles.Count; p++)
        {
            if (within is { } wanted && !GranulesOf[p].Contains(wanted))
                continue;
            foreach (var g in GranulesOf[p])
                links[g] += linksOfProfile[p];
        }
        return links;
    }
}
