using static GranularRules.Tests.Reference;

namespace GranularRules.Tests;

public class ChainTests
{
    [Fact]
    public void Compose_MiddleRowsInAnotherOrder_IsTheBooleanProduct()
    {
        foreach (var (first, second) in Worlds().Select(world => (world.First.Mmer, world.Second.Mmer)))
        {
            var expected =
                from a in first.Relation.Pairs
                from b in second.Relation.Pairs
                where first.Target.Keys[a.Target] == second.Source.Keys[b.Source]
                select (a.Source, b.Target);
            Assert.Equal(expected.Distinct().Order(), first.Compose(second).Relation.Pairs);
            Assert.True(first.Compose(second).IsSynthetic);
        }
    }

    [Fact]
    public void CompareRoutes_RandomWorlds_EqualsBruteForce()
    {
        var seen = new HashSet<Route>();
        foreach (var (first, second) in Worlds())
        {
            var chains = (
                from a in BruteForce.Rules(first.Mmer, first.Thresholds)
                join b in BruteForce.Rules(second.Mmer, second.Thresholds) on a.Target equals b.Source
                select (Text: $"{a.Source} ⇒ {a.Target} ⇒ {b.Target}", Ends: $"{a.Source} ⇒ {b.Target}")
            ).ToList();
            Assert.Equal(chains.Select(chain => chain.Text), first.Chain(second).Select(chain => chain.ToString()));

            var counts = chains.ToLookup(chain => chain.Ends);
            var expected = (
                from pair in Pairs(
                    first.Mmer.Compose(second.Mmer),
                    new(first.Thresholds.Ms, second.Thresholds.Mt, 1, second.Thresholds.Tc)
                )
                let holds = BruteForce.Meets(pair.Matched, pair.Objects.Length, first.Thresholds.Sc)
                let count = counts[pair.Text].Count()
                where holds || count > 0
                select (
                    pair.Text,
                    Route: !holds ? Route.ChainOnly
                    : count > 0 ? Route.Both
                    : Route.CompositionOnly,
                    count,
                    pair.Sconf.Value
                )
            ).ToList();
            Assert.Equal(
                expected,
                first
                    .CompareRoutes(second, Token)
                    .Select(pair => (pair.Composed.ToString(), pair.Route, pair.Chains.Length, pair.Sconf))
            );
            seen.UnionWith(expected.Select(pair => pair.Route));
        }
        Assert.Equal(3, seen.Count);
    }

    [Fact]
    public void IsGuaranteed_RandomWorlds_ImpliesTheComposedRuleAndIsTight()
    {
        var chains = (
            from world in Worlds()
            from pair in world.First.CompareRoutes(world.Second, Token)
            from chain in pair.Chains
            let spare = Thresholds.LeastCount(chain.First.Thresholds.Tc, chain.First.Target.Size)
                + chain.Second.Matched
                - chain.First.Target.Size
            select (chain.IsGuaranteed, Spare: spare, Follows: pair.Sconf >= chain.First.Sconf)
        ).ToList();
        Assert.DoesNotContain(chains, chain => chain.IsGuaranteed && !chain.Follows);
        Assert.Contains(chains, chain => chain is { IsGuaranteed: true, Spare: 1 });
        Assert.Contains(chains, chain => chain is { Spare: 0, Follows: false });
    }

    [Fact]
    public void Chain_MiddleTablesThatDisagree_AreRefused()
    {
        var toy = Examples.Toy;
        Assert.Contains("use Reverse", Assert.Throws<ArgumentException>(() => toy.Compose(toy)).Message);
        var recoloured = new InformationSystem(
            "products",
            toy.Target.Keys,
            [AttributeColumn.Ordinary("Color", toy.Target.Keys.Select(_ => "Red"))]
        );
        var second = new Mmer(recoloured, toy.Source, toy.Relation.Inverse).Mine(0.3, 0.4, 0.1, 0.1, null, Token);
        Assert.Contains(
            "'Color=Red' holds different products",
            Assert.Throws<ArgumentException>(() => toy.Mine(0.4, 0.3, 0.6, 0.5, null, Token).Chain(second)).Message
        );
    }

    private static IEnumerable<(RuleSet First, RuleSet Second)> Worlds() =>
        Enumerable
            .Range(0, 60)
            .Select(seed =>
            {
                var random = new Random(seed);
                var first = Examples.RandomMmer(random, 8, 7, 2);
                var other = Examples.RandomMmer(random, 7, 6, 2);
                var second = new Mmer(first.Target, other.Target, other.Relation).Subset([6, 2, 4, 0, 1, 3, 5]);
                return (
                    first.Mine(Examples.RandomThresholds(random, first), null, Token),
                    second.Mine(Examples.RandomThresholds(random, second), null, Token)
                );
            });
}
