using System.CommandLine;

namespace GranularRules.Cli;

/// <summary>The options of <c>granular discover</c> that choose the candidates and set the test.</summary>
internal static class TestOptions
{
    public static Func<ParseResult, DiscoveryOptions> Declare(OptionGroup group)
    {
        var ms = group.Share(
            "--ms",
            "The least source coverage. The default is 2%, and at least 5 objects.",
            required: false
        );
        var mt = group.Share(
            "--mt",
            "The least target coverage. Unless both are given, a granule has at most 2 pairs.",
            required: false
        );
        var direction = group.Choice<Direction>(
            "--direction",
            "Look for more links than expected, fewer, or both. The default is more."
        );
        var sourceWithin = group.List(
            "--source-within",
            "Compare only sources that have the same values in these columns."
        );
        var targetWithin = group.List(
            "--target-within",
            "Compare only targets that have the same values in these columns."
        );
        var eachSide = group.Switch(
            "--each-side",
            "Judge each side by its own spread, as ecologists do. It gives many false alarms where both "
                + "sides have tastes."
        );
        var permutations = group.Count(
            "--permutations",
            "The random draws for each side. The default is 999.",
            most: 100_000_000
        );
        var alpha = group.Share("--alpha", "The chance of any false alarm. The default is 0.05.", required: false);
        var seed = group.Parsed("--seed", "N", "Fixes the draws. The default is 1.", text =>
            OptionGroup.WholeNumber("--seed", text, 0, int.MaxValue)
        );
        var granules = SearchOptions.Granules(group);
        var maxCandidates = group.Count("--max-candidates", "The most pairs to test. The default is a million.");
        var defaults = new DiscoveryOptions();

        return line =>
            new()
            {
                Ms = ms(line),
                Mt = mt(line),
                Direction = direction(line) ?? defaults.Direction,
                SourceWithin = [.. sourceWithin(line)],
                TargetWithin = [.. targetWithin(line)],
                EachSide = eachSide(line),
                Permutations = (int?)permutations(line) ?? defaults.Permutations,
                Alpha = alpha(line) ?? defaults.Alpha,
                Seed = (int?)seed(line) ?? defaults.Seed,
                MaxCandidates = (int?)maxCandidates(line) ?? defaults.MaxCandidates,
                Mining = granules(line),
            };
    }
}
