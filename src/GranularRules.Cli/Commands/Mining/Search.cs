using System.CommandLine;
using GranularRules.Data;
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
    // With --top and no --sc, every rule with a matched object competes.
    private const double AnyMatch = 1e-12;

    public bool DropUnimproved { get; init; }

    public double? LiftAbove { get; init; }

    public double? Alpha { get; init; }

    public Correction Correction { get; init; }

    public bool MergeEqual { get; init; }

    public int? Top { get; init; }

    public RuleMeasure By { get; init; }

    private bool Filters => DropUnimproved || LiftAbove is not null || Alpha is not null || MergeEqual;

    public static Func<ParseResult, Search> Declare(OptionGroup group)
    {
        Func<ParseResult, double?> Share(string name, string description, bool required = true) =>
            group.Parsed(name, "X", description, text => Thresholds.ParseValue(text, name), required);
        var ms = Share("--ms", "The least source coverage, as 0.08 or 8%.");
        var mt = Share("--mt", "The least target coverage.");
        var sc = Share("--sc", "The least source confidence. Required, except with --top.", required: false);
        var tc = Share("--tc", "The least target confidence.");
        var algorithm = group.Choice<Algorithm>("--algorithm", "The fast engine, or one of the paper's. Forward and backward need --sc 1 --tc 1.");
        var (source, target) = (Constraints(group, "source"), Constraints(group, "target"));
        var unimproved = group.Switch("--drop-unimproved", "Drop rules that do not improve on a coarser source granule.");
        var lift = group.Parsed("--lift-above", "X", "Keep rules whose lift is above X. 1 drops the common-sense rules.", text => Numbers.Read(text, '.')
            ?? throw new FormatException($"--lift-above is '{text}', which is not a number such as 1 or 1.5."));
        var alpha = Share("--significant", "Keep rules that pass Fisher's test at this level, such as 0.05.", required: false);
        var correction = group.Choice<Correction>("--correction", "How --significant allows for the number of candidates. The default is holm.");
        var merge = group.Switch("--merge-equal", "Keep one description of granules that hold the same objects.");
        var top = group.Count("--top", "Keep the N best rules, best first.");
        var by = group.Choice<RuleMeasure>("--by", "What --top ranks by. The default is sconf.");
        var maxGranules = group.Count("--max-granules", "The most granules on either side. The default is 2 million.");
        var maxRules = group.Count("--max-rules", "The most rules. The default is 50 million.");
        var defaults = new MiningOptions();
        return line => by(line) is not null && top(line) is null ? throw new ArgumentException("--by needs --top.")
            : correction(line) is not null && alpha(line) is null ? throw new ArgumentException("--correction needs --significant.")
            : sc(line) is null && (top(line) is null || algorithm(line) is Algorithm.Forward or Algorithm.Backward)
                ? throw new ArgumentException("Option '--sc' is required.")
            : new(
                new(ms(line)!.Value, mt(line)!.Value, sc(line) ?? AnyMatch, tc(line)!.Value),
                algorithm(line) ?? default,
                new()
                {
                    Source = source(line),
                    Target = target(line),
                    MaxGranules = (int?)maxGranules(line) ?? defaults.MaxGranules,
                    MaxRules = (int?)maxRules(line) ?? defaults.MaxRules,
                    ReuseWork = false,
                })
            {
                DropUnimproved = unimproved(line),
                LiftAbove = lift(line),
                Alpha = alpha(line),
                Correction = correction(line) ?? Correction.Holm,
                MergeEqual = merge(line),
                Top = (int?)top(line),
                By = by(line) ?? RuleMeasure.Sconf,
            };
    }

    public Findings Run(Mmer mmer, CancellationToken cancellation)
    {
        if (Top is { } best && Thresholds.Sc == AnyMatch && !Filters && Algorithm == Algorithm.Auto)
            return Ranked(mmer.Top(best, By, Thresholds.Ms, Thresholds.Mt, Thresholds.Tc, Options, cancellation), null);

        var mined = Algorithm == Algorithm.Auto ? mmer.Mine(Thresholds, Options, cancellation) : AsPrinted(mmer, cancellation).Rules;
        var rules = DropUnimproved ? mined.DropUnimproved(cancellation) : mined;
        rules = LiftAbove is { } lift ? rules.DropCommonSense(lift, cancellation) : rules;
        rules = Alpha is { } alpha ? rules.Significant(alpha, Correction, cancellation) : rules;
        rules = MergeEqual ? rules.MergeEqualExtensions(cancellation) : rules;
        if (Top is not { } k)
            return new(rules, null, mined.Count);

        // Without an sc of the user's, tconf is measured at the lowest sconf that made the top, as it is without filters.
        var ranking = rules.Top(k, By, cancellation);
        if (Thresholds.Sc == AnyMatch)
        {
            var at = Thresholds with { Sc = ranking.Select(rule => rule.Sconf).DefaultIfEmpty(1).Min() };
            ranking = RuleSet.From(mmer, at, rules.SourceGranules, rules.TargetGranules, ranking.ToRuleSet().Entries).Top(k, By, cancellation);
        }
        return Ranked(ranking, mined.Count);
    }

    private static Findings Ranked(RuleRanking ranking, int? mined) => new(ranking.ToRuleSet(), ranking, mined ?? ranking.Count);

    private static Func<ParseResult, GranuleFilter> Constraints(OptionGroup group, string side)
    {
        var require = group.List($"--{side}-require", $"Attributes that every {side} granule must use.");
        var exclude = group.List($"--{side}-exclude", $"Attributes that no {side} granule may use.");
        var length = group.Count($"--{side}-max-length", $"The most pairs in a {side} granule.");
        return line => new() { Require = [.. require(line)], Exclude = [.. exclude(line)], MaxLength = (int?)length(line) };
    }

    private PaperRun AsPrinted(Mmer mmer, CancellationToken cancellation) => Algorithm switch
    {
        Algorithm.Forward => Forward.Mine(mmer, Thresholds, new() { Mining = Options }, cancellation),
        Algorithm.Backward => Backward.Mine(mmer, Thresholds, new() { Mining = Options }, cancellation),
        _ => Sandwich.Mine(mmer, Thresholds, new() { Mining = Options }, cancellation),
    };
}

/// <summary>The rules that a search kept, their ranking if one was asked for, and how many there were before the filters.</summary>
internal sealed record Findings(RuleSet Rules, RuleRanking? Ranking, int Mined)
{
    public IReadOnlyList<MinedRule> InOrder => Ranking ?? (IReadOnlyList<MinedRule>)Rules;
}
