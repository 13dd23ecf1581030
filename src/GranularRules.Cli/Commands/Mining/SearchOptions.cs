using System.CommandLine;
using System.Globalization;

namespace GranularRules.Cli;

/// <summary>The options of <c>granular mine</c> that say what to look for.</summary>
internal static class SearchOptions
{
    public static Func<ParseResult, Search> Declare(OptionGroup group)
    {
        var ms = group.Share("--ms", "The least source coverage, as 0.08 or 8%.");
        var mt = group.Share("--mt", "The least target coverage.");
        var sc = group.Share("--sc", "The least source confidence. Required, except with --top.", required: false);
        var tc = group.Share("--tc", "The least target confidence.");
        var algorithm = group.Choice<Algorithm>(
            "--algorithm",
            "The fast engine, or one of the paper's. Forward and backward need --sc 1 --tc 1."
        );
        var granules = Granules(group);
        var unimproved = group.Switch(
            "--drop-unimproved",
            "Drop rules that do not improve on a coarser source granule."
        );
        var lift = group.Parsed(
            "--lift-above",
            "X",
            "Keep rules whose lift is above X. 1 drops the common-sense rules.",
            ParseLift
        );
        var alpha = group.Share(
            "--significant",
            "Keep rules that pass Fisher's test of the source side at this level. discover tests both sides.",
            required: false
        );
        var correction = group.Choice<Correction>(
            "--correction",
            "How --significant allows for the number of candidates. The default is holm."
        );
        var merge = group.Switch("--merge-equal", "Keep one description of granules that hold the same objects.");
        var top = group.Count("--top", "Keep the N best rules, best first.");
        var by = group.Choice<RuleMeasure>("--by", "What --top ranks by. The default is sconf.");
        var maxRules = group.Count("--max-rules", "The most rules. The default is 50 million.");
        var defaults = new MiningOptions();
        return line =>
        {
            if (by(line) is not null && top(line) is null)
                throw new ArgumentException("--by needs --top.");
            if (correction(line) is not null && alpha(line) is null)
                throw new ArgumentException("--correction needs --significant.");
            if (sc(line) is null && (top(line) is null || algorithm(line) is Algorithm.Forward or Algorithm.Backward))
                throw new ArgumentException("Option '--sc' is required.");

            var thresholds = new Thresholds(
                ms(line)!.Value,
                mt(line)!.Value,
                sc(line) ?? Search.AnyMatch,
                tc(line)!.Value
            );
            var method = algorithm(line) ?? default;
            var options = granules(line) with { MaxRules = (int?)maxRules(line) ?? defaults.MaxRules };
            return new(thresholds, method, options)
            {
                DropUnimproved = unimproved(line),
                LiftAbove = lift(line),
                Alpha = alpha(line),
                Correction = correction(line) ?? Correction.Holm,
                MergeEqual = merge(line),
                Top = (int?)top(line),
                By = by(line) ?? RuleMeasure.Sconf,
            };
        };
    }

    /// <summary>The constraints on granules, and the limit on their number.</summary>
    public static Func<ParseResult, MiningOptions> Granules(OptionGroup group)
    {
        var source = Constraints(group, "source");
        var target = Constraints(group, "target");
        var most = group.Count("--max-granules", "The most granules on either side. The default is 2 million.");
        return line =>
            new()
            {
                Source = source(line),
                Target = target(line),
                MaxGranules = (int?)most(line) ?? new MiningOptions().MaxGranules,
                ReuseWork = false,
            };
    }

    private static Func<ParseResult, GranuleFilter> Constraints(OptionGroup group, string side)
    {
        var require = group.List($"--{side}-require", $"Attributes that every {side} granule must use.");
        var exclude = group.List($"--{side}-exclude", $"Attributes that no {side} granule may use.");
        var length = group.Count($"--{side}-max-length", $"The most pairs in a {side} granule.");
        return line =>
            new()
            {
                Require = [.. require(line)],
                Exclude = [.. exclude(line)],
                MaxLength = (int?)length(line),
            };
    }

    private static double ParseLift(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var lift) && double.IsFinite(lift)
            ? lift
            : throw new FormatException($"--lift-above is '{text}', which is not a number such as 1 or 1.5.");
}
