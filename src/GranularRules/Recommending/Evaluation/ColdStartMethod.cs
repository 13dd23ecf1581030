namespace GranularRules;

/// <summary>Learns one setting of a method from training data.</summary>
internal delegate IRanker Fitter(Mmer training, CancellationToken cancellation);

/// <summary>A way to rank targets, with the settings that tuning may choose among.</summary>
public sealed class ColdStartMethod
{
    private static readonly double[] Sizes = [0.1, 0.05, 0.02, 0.01, 0.005],
        Shrinkages = [10, 30, 100, 300];

    private ColdStartMethod(string name, IEnumerable<(string Name, Fitter Fit)> settings)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        Name = name;
        Settings = [.. settings];
        if (Settings.Count == 0)
            throw new ArgumentException($"The method '{name}' needs at least one setting.", nameof(settings));
    }

    /// <summary>Every target ties, so the order is random.</summary>
    public static ColdStartMethod Random { get; } = new("random", [("", (_, _) => new ByKey([]))]);

    /// <summary>
    /// Targets in order of their links in training. A new target has none, so it is left out of those cases.
    /// </summary>
    public static ColdStartMethod Popularity { get; } =
        new(
            "popularity",
            [
                ("", (mmer, _) =>
                    new ByKey(
                        mmer.Target.Keys.Index()
                            .ToDictionary(y => y.Item, y => mmer.Relation.Inverse.Links[y.Index].Length)
                    )
                ),
            ]
        );

    /// <summary>
    /// Ridge regression on every source value, every target value and every product of the two. The penalty is tuned
    /// from 1 to 100,000.
    /// </summary>
    public static ColdStartMethod Ridge { get; } = RidgeWith("ridge", 1, 10, 1e2, 1e3, 1e4, 1e5);

    /// <summary>
    /// A <see cref="Recommender"/> by mean density. ms = mt is tuned over 0.1, 0.05, 0.02, 0.01 and 0.005.
    /// </summary>
    public static ColdStartMethod RuleDensity { get; } =
        Rules("rule density", Sizes.Select(size => new RecommenderOptions { Ms = size, Mt = size }));

    /// <summary>
    /// A <see cref="Recommender"/> with fitted weights, tuned over the sizes of <see cref="RuleDensity"/> and
    /// shrinkages of 10, 30, 100 and 300.
    /// </summary>
    public static ColdStartMethod FittedRules { get; } = Rules("fitted rules", Grid(RuleWeighting.Fitted));

    /// <summary>
    /// A <see cref="Recommender"/> with blended scores, tuned over the grid of <see cref="FittedRules"/>.
    /// </summary>
    public static ColdStartMethod BlendedRules { get; } = Rules("blended rules", Grid(RuleWeighting.Blended));

    /// <summary>The method's name in results.</summary>
    public string Name { get; }

    internal IReadOnlyList<(string Name, Fitter Fit)> Settings { get; }

    /// <summary>The options of a recommender that is not tuned. Null for every other method.</summary>
    internal RecommenderOptions? OnlySetting { get; private init; }

    /// <summary>
    /// A <see cref="Recommender"/> at one setting, or at the best of several. Of equally good settings the first is
    /// taken.
    /// </summary>
    public static ColdStartMethod Rules(string name, params IEnumerable<RecommenderOptions> settings)
    {
        RecommenderOptions[] all = [.. settings];
        return new(
            name,
            all.Select(options =>
                (options.ToString(), new Fitter((mmer, stop) => Recommender.Fit(mmer, options, stop).Model))
            )
        )
        {
            OnlySetting = all is [var only] ? only : null,
        };
    }

    /// <summary>The regression of <see cref="Ridge"/> at one penalty, or at the best of several.</summary>
    public static ColdStartMethod RidgeWith(string name, params IEnumerable<double> penalties) =>
        new(
            name,
            penalties.Select(penalty =>
                (
                    FormattableString.Invariant($"penalty: {Arguments.Penalty(penalty, nameof(penalty))}"),
                    new Fitter((mmer, stop) => FitRidge(mmer, penalty, stop))
                )
            )
        );

    /// <inheritdoc/>
    public override string ToString() => Name;

    internal bool AppliesTo(ColdStartCase which) =>
        this != Popularity || which is ColdStartCase.NewSource or ColdStartCase.Seen;

    private static PairModel FitRidge(Mmer mmer, double penalty, CancellationToken cancellation)
    {
        var counts = new PairCounts(
            Values(mmer.Source, cancellation),
            Values(mmer.Target, cancellation),
            mmer.Relation,
            cancellation
        );
        return new(counts, counts.Crossed(penalty));
    }

    private static IEnumerable<RecommenderOptions> Grid(RuleWeighting weighting) =>
        from size in Sizes
        from shrinkage in Shrinkages
        select new RecommenderOptions
        {
            Ms = size,
            Mt = size,
            Weighting = weighting,
            Shrinkage = shrinkage,
        };

    private static Features Values(InformationSystem table, CancellationToken cancellation) =>
        new(
            table,
            table.Granules(double.Epsilon, new() { MaxLength = 1 }, new RecommenderOptions().MaxGranules, cancellation),
            cancellation
        );

    private sealed class ByKey(Dictionary<string, int> scores) : IRanker
    {
        public IEnumerable<(int[] Sources, double[] Scores)> Score(
            InformationSystem sources,
            InformationSystem targets
        ) =>
            [
                (
                    [.. Enumerable.Range(0, sources.Count)],
                    [.. targets.Keys.Select(key => (double)scores.GetValueOrDefault(key))]
                ),
            ];
    }
}
