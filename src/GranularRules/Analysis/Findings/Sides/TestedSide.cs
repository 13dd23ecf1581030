using System.Runtime.CompilerServices;
using GranularRules.Engine;

namespace GranularRules;

/// <summary>One side of the test: its candidate granules, who is in them, and how much each object is linked.</summary>
/// <remarks>An object's degree is its number of links, or their total weight where they have weights.</remarks>
internal sealed class TestedSide
{
    /// <param name="granules">The side's candidates.</param>
    /// <param name="relation">The links, seen from this side.</param>
    /// <param name="blocks">The objects that may take each other's rows.</param>
    /// <param name="threads">The most threads to use.</param>
    /// <param name="cancellation">Stops the work.</param>
    public TestedSide(
        GranuleTree granules,
        Relation relation,
        Blocks blocks,
        int threads,
        CancellationToken cancellation
    )
        : this(granules, Memberships.Of(granules, threads, cancellation), relation, blocks, threads, cancellation) { }

    public TestedSide(
        IReadOnlyList<Granule> granules,
        Members members,
        Relation relation,
        Blocks blocks,
        int threads,
        CancellationToken cancellation
    )
    {
        Granules = granules;
        (Table, Profiles, ProfilesOf) = members;
        Relation = relation;
        Blocks = blocks;
        Weights = relation.ValueKind == LinkValueKind.Weight ? relation.Values : null;
        Degrees = DegreesOf(relation.Links, Weights);
        BlockDegrees = blocks.Objects.Sums(Degrees);
        Total = BlockDegrees.Sum();
        Margins = ByGranule(Degrees);
        Squares = new double[Count];
        Threads.For(Count, threads, granule => Squares[granule] = SquareOf(granule), cancellation);
    }

    public IReadOnlyList<Granule> Granules { get; }

    /// <summary>Whether the granules were carried over from other data, and not searched for.</summary>
    public bool IsCarried => Granules is not GranuleTree;

    public InformationSystem Table { get; }

    public Relation Relation { get; }

    public Blocks Blocks { get; }

    /// <summary>Each link's weight, or null where every link counts as 1.</summary>
    public double[]? Weights { get; }

    public Profiles Profiles { get; }

    public int Count => Granules.Count;

    /// <summary>The profiles that each granule holds, ascending.</summary>
    public IndexLists ProfilesOf { get; }

    public double[] Degrees { get; }

    public double[] BlockDegrees { get; }

    /// <summary>N, the degree of the whole side.</summary>
    public double Total { get; }

    /// <summary>Each granule's degree: a for a source granule, and b for a target granule.</summary>
    public double[] Margins { get; }

    /// <summary>Each granule's <see cref="Square"/>, summed over the blocks.</summary>
    public double[] Squares { get; }

    /// <summary>
    /// a (N − a) / N: over the links of one block, the sum of squares of being in a granule, less its mean.
    /// </summary>
    /// <remarks>Weights that are added in another order leave a trace of N − a where the granule has it all.</remarks>
    public static double Square(double a, double total) => total - a > 1e-11 * total ? a * ((total - a) / total) : 0;

    /// <summary>Turns a number for each object into the sum over each granule.</summary>
    public double[] ByGranule(ReadOnlySpan<double> ofObjects) => ProfilesOf.Sums(Profiles.Members.Sums(ofObjects));

    /// <summary>A granule's degree within each block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] ByBlock(int granule)
    {
        if (Blocks.Count == 1)
            return [Margins[granule]];
        var degrees = new double[Blocks.Count];
        foreach (var profile in ProfilesOf[granule])
        {
            foreach (var x in Profiles.Members[profile])
                degrees[Blocks.Of[x]] += Degrees[x];
        }
        return degrees;
    }

    /// <summary>
    /// Takes from each object's amount what it would have if its block's amount were shared out by degree.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Centre(Span<double> amounts)
    {
        var rates = Blocks.Objects.Sums(amounts);
        for (var block = 0; block < rates.Length; block++)
            rates[block] = BlockDegrees[block] > 0 ? rates[block] / BlockDegrees[block] : 0;
        for (var x = 0; x < Degrees.Length; x++)
            amounts[x] -= Degrees[x] * rates[Blocks.Of[x]];
    }

    /// <summary>The correlation of every granule with one of them, where each object counts as its degree.</summary>
    public double[] CorrelationsWith(int granule)
    {
        var within = new double[Degrees.Length];
        foreach (var x in Granules[granule].FindObjects())
            within[x] = Degrees[x];
        Centre(within);
        return [.. ByGranule(within).Select((product, g) => Correlation(product, Squares[g], Squares[granule]))];
    }

    /// <summary>A sum of products over the roots of two sums of squares. It is 0 where either is 0.</summary>
    public static double Correlation(double product, double square, double otherSquare) =>
        square > 0 && otherSquare > 0 ? Math.Clamp(product / Math.Sqrt(square) / Math.Sqrt(otherSquare), -1, 1) : 0;

    private static double[] DegreesOf(IndexLists links, double[]? weights)
    {
        var degrees = new double[links.Count];
        for (var x = 0; x < degrees.Length; x++)
        {
            if (weights is null)
                degrees[x] = links[x].Length;
            else
                degrees[x] = new ArraySegment<double>(weights, links.Starts[x], links[x].Length).Sum();
        }
        return degrees;
    }

    private double SquareOf(int granule) => ByBlock(granule).Zip(BlockDegrees, Square).Sum();
}
