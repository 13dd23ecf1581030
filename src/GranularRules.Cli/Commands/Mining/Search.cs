using GranularRules.Paper;

namespace GranularRules.Cli;

internal enum Algorithm
{
    Auto,
    Sandwich,
    Forward,
    Backward,
}

/// <summary>What <c>granular mine</c> looks for: thresholds, constraints, filters and a ranking.</summary>
internal sealed record Search(Thresholds Thresholds, Algorithm Algorithm, MiningOptions Options)
{
    /// <summary>The sc of --top without --sc, at which every rule with a matched object competes.</summary>
    public const double AnyMatch = 1e-12;

    public bool DropUnimproved { get; init; }

    public double? LiftAbove { get; init; }

    public double? Alpha { get; init; }

    public Correction Correction { get; init; }

    public bool MergeEqual { get; init; }

    public int? Top { get; init; }

    public RuleMeasure By { get; init; }

    /// <summary>
    /// Whether the result is just the rules that meet the thresholds, so that a count need keep none.
    /// </summary>
    public bool IsPlain => !Filters && Top is null && Algorithm == Algorithm.Auto;

    private bool Filters => DropUnimproved || LiftAbove is not null || Alpha is not null || MergeEqual;

    public Kept Run(Mmer mmer, CancellationToken cancellation)
    {
        if (Top is { } most && Thresholds.Sc == AnyMatch && !Filters && Algorithm == Algorithm.Auto)
            return Ranked(mmer.Top(most, By, Thresholds.Ms, Thresholds.Mt, Thresholds.Tc, Options, cancellation), null);

        var mined =
            Algorithm == Algorithm.Auto
                ? mmer.Mine(Thresholds, Options, cancellation)
                : AsPrinted(mmer, cancellation).Rules;
        var rules = DropUnimproved ? mined.DropUnimproved(cancellation) : mined;
        rules = LiftAbove is { } lift ? rules.DropCommonSense(lift, cancellation) : rules;
        rules = Alpha is { } alpha ? rules.Significant(alpha, Correction, cancellation) : rules;
        rules = MergeEqual ? rules.MergeEqualExtensions(cancellation) : rules;
        if (Top is not { } k)
            return new(rules, null, mined.Count);

        // Without an sc of the user's, tconf is measured at the lowest sconf that made the top, as it is without
        // filters.
        var ranking = rules.Top(k, By, cancellation);
        if (Thresholds.Sc == AnyMatch)
        {
            var at = Thresholds with { Sc = ranking.Select(rule => rule.Sconf).DefaultIfEmpty(1).Min() };
            var best = ranking.Select(rule => (rule.Source, rule.Target)).ToHashSet();
            var remeasured = mmer.Mine(at, Options, cancellation)
                .Filter(rule => best.Contains((rule.Source, rule.Target)));
            ranking = remeasured.Top(k, By, cancellation);
        }
        return Ranked(ranking, mined.Count);
    }

    private static Kept Ranked(RuleRanking ranking, int? mined) =>
        new(ranking.ToRuleSet(), ranking, mined ?? ranking.Count);

    private PaperRun AsPrinted(Mmer mmer, CancellationToken cancellation) =>
        Algorithm switch
        {
            Algorithm.Forward => Forward.Mine(mmer, Thresholds, new() { Mining = Options }, cancellation),
            Algorithm.Backward => Backward.Mine(mmer, Thresholds, new() { Mining = Options }, cancellation),
            _ => Sandwich.Mine(mmer, Thresholds, new() { Mining = Options }, cancellation),
        };
}
