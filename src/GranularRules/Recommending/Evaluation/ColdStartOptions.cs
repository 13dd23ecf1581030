using System.Collections.Immutable;

namespace GranularRules;

/// <summary>
/// Which block of the relation a method is tested on. It always trains on the sources and targets that are not held
/// out.
/// </summary>
public enum ColdStartCase
{
    /// <summary>Held-out sources, ranking the training targets: the new user problem.</summary>
    NewSource,

    /// <summary>Training sources, ranking the held-out targets: the new item problem.</summary>
    NewTarget,

    /// <summary>Held-out sources, ranking the held-out targets.</summary>
    BothNew,

    /// <summary>
    /// The next fold's sources and targets, which were trained on. Its lead over <see cref="BothNew"/> measures
    /// over-fitting.
    /// </summary>
    Seen,
}

/// <summary>The design of a cold-start evaluation.</summary>
public sealed record ColdStartOptions
{
    /// <summary>
    /// The methods to compare, with distinct names. The default is the three baselines, rule density and fitted rules.
    /// </summary>
    public ImmutableArray<ColdStartMethod> Methods { get; init; } =
    [
        ColdStartMethod.Random,
        ColdStartMethod.Popularity,
        ColdStartMethod.Ridge,
        ColdStartMethod.RuleDensity,
        ColdStartMethod.FittedRules,
    ];

    /// <summary>The cases to test. The default is the three with something new.</summary>
    public ImmutableArray<ColdStartCase> Cases { get; init; } =
    [ColdStartCase.NewSource, ColdStartCase.NewTarget, ColdStartCase.BothNew];

    /// <summary>The number of folds, at least 3. The default is 5.</summary>
    /// <remarks>
    /// An object's fold is its key modulo this. Where keys are not all whole numbers, or leave a fold empty, its row
    /// number serves.
    /// </remarks>
    public int Folds
    {
        get;
        init => field = Arguments.AtLeast(value, 3, nameof(Folds));
    } = 5;

    /// <summary>The length of each list of recommendations. The default is 10.</summary>
    public int K
    {
        get;
        init => field = Arguments.AtLeast(value, 1, nameof(K));
    } = 10;

    /// <summary>Receives the share of the work that is done, rising to 1.</summary>
    public IProgress<double>? Progress { get; init; }
}
