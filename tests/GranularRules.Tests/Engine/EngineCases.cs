using System.Security.Cryptography;
using System.Text;

namespace GranularRules.Tests;

/// <summary>MMERs whose sizes sit on the edges of the engine's counters, vectors and chunks.</summary>
internal static class EngineCases
{
    /// <summary>
    /// Source granules, link counts and target granules past 255 or 65,535, given as <paramref name="size"/>.
    /// </summary>
    public static Mmer Deep(int size)
    {
        var all = Enumerable.Range(0, size);
        InformationSystem Table(string name) =>
            new(
                name,
                all.Select(i => $"{i}"),
                [
                    AttributeColumn.Flag("all", all.Select(_ => true)),
                    AttributeColumn.Flag("most", all.Select(i => i > 0)),
                    AttributeColumn.Flag("odd", all.Select(i => i % 2 == 1)),
                ]
            );

        // Object 0 is linked to every target, object 1 to all but one, and every other to target 1 alone.
        return new(
            Table("sources"),
            Table("targets"),
            new Relation(
                size,
                size,
                [.. all.Select(y => (0, y)), .. all.Skip(1).Select(y => (1, y)), .. all.Select(x => (x, 1))]
            )
        );
    }

    /// <summary>Exactly <paramref name="granules"/> target granules, one for each target.</summary>
    public static Mmer Wide(int granules)
    {
        var mmer = Examples.RandomMmer(new(granules), 12, granules, attributes: 1);
        return new(
            mmer.Source,
            new("targets", mmer.Target.Keys, [AttributeColumn.Ordinary("key", mmer.Target.Keys)]),
            mmer.Relation
        );
    }

    /// <summary>A hash of the rules of many cases, to compare between processes.</summary>
    public static string Digest(MiningOptions options)
    {
        var random = new Random(1);
        IEnumerable<RuleSet> sets =
        [
            Deep(300).Mine(0.1, 0.1, 1e-9, 1e-9, options),
            Deep(66_000).Mine(0.1, 0.1, 1e-9, 1e-9, options),
            Deep(66_000).Mine(0.1, 0.1, 1e-9, 1, options),
            Wide(1025).Mine(0.1, 1e-9, 0.5, 1, options),
            .. Enumerable
                .Range(0, 20)
                .Select(_ => Examples.RandomMmer(random, 600, 70, attributes: 5).Mine(0.01, 0.02, 0.3, 0.4, options)),
        ];
        var text = string.Join('\n', sets.Select(rules => string.Join(' ', rules.Entries)));
        var test = new DiscoveryOptions { Permutations = 99, Mining = options };
        var world = new TasteWorld { Planted = [1.5] };
        Discovery[] discoveries =
        [
            Worlds.Simulate(seed: 1, strength: 1.5).Discover(test),
            (world with { Carries = LinkValueKind.Weight }).Make(1).Discover(test with { SourceWithin = ["s1"] }),
            (world with { Carries = LinkValueKind.Rating }).Make(1).Discover(test with { Direction = Direction.Both }),
        ];
        foreach (var found in discoveries)
        {
            text += string.Join(' ', found.Test.Pairs.Select(found.Test.Headroom));
            text += string.Join(' ', found.Candidates.Select(pair => (pair.R, pair.PSource, pair.PTarget, pair.Role)));
        }
        return $"{text.Length} {Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(text)))}";
    }
}
