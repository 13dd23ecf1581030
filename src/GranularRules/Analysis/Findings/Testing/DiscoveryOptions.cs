namespace GranularRules;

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
        if (Ms is not null && Mt is not null)
            return this;
        return this with
        {
            Ms = Ms ?? CoverageOf(mmer.Source),
            Mt = Mt ?? CoverageOf(mmer.Target),
            Mining = Mining with { Source = Short(Mining.Source), Target = Short(Mining.Target) },
        };
    }

    private static double CoverageOf(InformationSystem table) =>
        Math.Clamp((double)FewestObjects / table.Count, UsualCoverage, 1);

    private static GranuleFilter Short(GranuleFilter filter) =>
        filter with
        {
            MaxLength = filter.MaxLength ?? Math.Max(UsualLength, filter.Require.Length),
        };
}
