using System.Collections.Immutable;

namespace GranularRules;

/// <summary>Which departures from the expected a discovery looks for.</summary>
public enum Direction
{
    /// <summary>More links or weight than expected, or higher ratings.</summary>
    More,

    /// <summary>Fewer links or less weight than expected, or lower ratings.</summary>
    Less,

    /// <summary>Either, with one error rate for the two together.</summary>
    Both,
}

/// <summary>The candidates of a discovery, and the settings of its test.</summary>
/// <remarks>
/// Unless both coverages are given, a granule has at most two conditions. Given both, the candidates are those of
/// <see cref="Mmer.Mine(Thresholds, MiningOptions, CancellationToken)"/>. A length in <see cref="Mining"/> always wins.
/// </remarks>
public sealed record DiscoveryOptions
{
    private const double UsualCoverage = 0.02;
    private const int FewestObjects = 5;
    private const int UsualLength = 2;

    /// <summary>The least source coverage. By default a granule holds 2% of its side, and at least 5 objects.</summary>
    public double? Ms
    {
        get;
        init => field = value is { } share ? Arguments.Share(share, "ms") : null;
    }

    /// <summary>The least target coverage. By default a granule holds 2% of its side, and at least 5 objects.</summary>
    public double? Mt
    {
        get;
        init => field = value is { } share ? Arguments.Share(share, "mt") : null;
    }

    /// <summary>The number of random draws for each side. The default is 999, so the least p-value is 0.001.</summary>
    public int Permutations
    {
        get;
        init => field = Arguments.AtLeast(value, 1, nameof(Permutations));
    } = 999;

    /// <summary>The chance of any false alarm where nothing is associated. The default is 0.05.</summary>
    public double Alpha
    {
        get;
        init => field = Arguments.Probability(value, "alpha", 0.05);
    } = 0.05;

    /// <summary>Fixes the draws. One seed gives one result, on any CPU and any number of threads.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>Whether to look for more links than expected, which is the default, or fewer, or both.</summary>
    public Direction Direction
    {
        get;
        init => field = Arguments.Defined(value, nameof(Direction));
    }

    /// <summary>Judges each side by its own spread, as ecologists do, and not by the crossed spread.</summary>
    /// <remarks>It has more power, but gives far more false alarms than alpha where both sides have tastes.</remarks>
    public bool EachSide { get; init; }

    /// <summary>Attributes to hold fixed: sources are compared only with those that have the same values.</summary>
    /// <remarks>
    /// These attributes then describe no granule. Sources that lack a value are compared with each other.
    /// </remarks>
    public ImmutableArray<string> SourceWithin
    {
        get;
        init => field = value.IsDefault ? [] : value;
    } = [];

    /// <summary>As <see cref="SourceWithin"/>, for the targets.</summary>
    public ImmutableArray<string> TargetWithin
    {
        get;
        init => field = value.IsDefault ? [] : value;
    } = [];

    /// <summary>The most pairs of granules to test. The default is a million.</summary>
    public int MaxCandidates
    {
        get;
        init => field = Arguments.AtLeast(value, 1, nameof(MaxCandidates));
    } = 1_000_000;

    /// <summary>Constraints on granules, the limit on their number, threads and progress.</summary>
    public MiningOptions Mining
    {
        get;
        init => field = value ?? new();
    } = new();

    /// <summary>The most draws that may reach a pair's z while it still passes. It is -1 where none can pass.</summary>
    internal int MostReaching => (int)Math.Floor((Alpha * (Permutations + 1.0)) + 1e-9) - 1;

    /// <summary>The signs of r that can pass.</summary>
    internal int[] Signs =>
        Direction switch
        {
            Direction.More => [1],
            Direction.Less => [-1],
            _ => [1, -1],
        };

    /// <summary>Turns r or z so that more is stronger, in the direction that is asked.</summary>
    [Shared]
    internal double Orient(double value) =>
        Direction switch
        {
            Direction.More => value,
            Direction.Less => -value,
            _ => Math.Abs(value),
        };

    /// <summary>These options with every default filled in for an MMER.</summary>
    internal DiscoveryOptions For(Mmer mmer)
    {
        if (MostReaching < 0)
        {
            var alpha = FormattableString.Invariant($"alpha = {Alpha}");
            var needed = FormattableString.Invariant($"{Math.Ceiling((1 / Alpha) - 1 - 1e-9):N0}");
            throw new ArgumentException(
                $"With {Wording.Count(Permutations, "permutation")} no p-value can reach {alpha}. "
                    + $"Use at least {needed}, or raise alpha."
            );
        }
        if (mmer.Relation.ValueKind == LinkValueKind.Rating && SourceWithin.Length + TargetWithin.Length > 0)
        {
            throw new ArgumentException(
                "Ratings cannot be tested within blocks. Leave out SourceWithin and TargetWithin (--source-within, "
                    + "--target-within), or test each block alone, from Mmer.Subset or from files of its own."
            );
        }
        var mining = Mining with
        {
            Source = Without(Mining.Source, SourceWithin, mmer.Source),
            Target = Without(Mining.Target, TargetWithin, mmer.Target),
        };
        if (Ms is not null && Mt is not null)
            return this with { Mining = mining };
        return this with
        {
            Ms = Ms ?? CoverageOf(mmer.Source),
            Mt = Mt ?? CoverageOf(mmer.Target),
            Mining = mining with { Source = Short(mining.Source), Target = Short(mining.Target) },
        };
    }

    private static GranuleFilter Without(GranuleFilter filter, ImmutableArray<string> within, InformationSystem table)
    {
        foreach (var column in within.Select(table.Attribute).Intersect(filter.Require.Select(table.Attribute)))
            throw new ArgumentException(
                $"'{column.Name}' makes the blocks, so no granule can use it. Do not require it."
            );
        return within.IsEmpty ? filter : filter with { Exclude = [.. filter.Exclude.Union(within)] };
    }

    private static double CoverageOf(InformationSystem table) =>
        Math.Clamp((double)FewestObjects / table.Count, UsualCoverage, 1);

    private static GranuleFilter Short(GranuleFilter filter) =>
        filter with
        {
            MaxLength = filter.MaxLength ?? Math.Max(UsualLength, filter.Require.Length),
        };
}
