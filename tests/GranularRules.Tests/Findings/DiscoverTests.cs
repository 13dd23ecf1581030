namespace GranularRules.Tests;

public class DiscoverTests
{
    private static readonly Mmer World = Worlds.Simulate(seed: 1, strength: 1.8);

    [Fact]
    public void Figures_RandomMmers_FollowTheDefinitions()
    {
        for (var seed = 0; seed < 30; seed++)
        {
            var mmer = Examples.RandomMmer(new(seed), 25, 20);
            var links = mmer.Relation.Pairs.ToList();
            var found = mmer.Discover(
                new()
                {
                    Ms = 0.1,
                    Mt = 0.1,
                    Permutations = 19,
                }
            );

            Assert.Equal(
                BruteForce.Granules(mmer.Source, 0.1).Count * BruteForce.Granules(mmer.Target, 0.1).Count,
                found.Candidates.Count
            );
            foreach (var pair in found.Candidates)
            {
                var from = links.Where(link => pair.Source.Contains(link.Source)).ToList();
                var into = links.Count(link => pair.Target.Contains(link.Target));
                Assert.Equal(from.Count(link => pair.Target.Contains(link.Target)), pair.Links);
                Assert.Equal((double)from.Count * into / Math.Max(1, links.Count), pair.Expected, 1e-9);
                Assert.Equal(ExactTest.R(links, pair.Source.Contains, pair.Target.Contains), pair.R, 1e-12);
            }
        }
    }

    [Fact]
    public void PValues_WorldSmallEnoughToEnumerate_AgreeWithTheExactOnes()
    {
        static InformationSystem Table(string name, string kinds, string sizes) =>
            new(
                name,
                kinds.Select((_, i) => $"{i}"),
                [
                    AttributeColumn.Ordinary("kind", kinds.Select(c => $"{c}")),
                    AttributeColumn.Ordinary("size", sizes.Select(c => $"{c}")),
                ]
            );
        var mmer = new Mmer(
            Table("sources", "aaabbbb", "xyxyxyy"),
            Table("targets", "ccddde", "uvuvuv"),
            Examples.Matrix("110000", "110100", "100001", "001110", "011010", "001101", "000110")
        );

        var found = mmer.Discover(
            new()
            {
                Ms = 0.28,
                Mt = 0.3,
                Permutations = 200_000,
                EachSide = true,
            }
        );

        var pairs = found.Candidates;
        var ofSources = ExactTest.PValues(mmer, [.. pairs.Select(pair => (pair.Source, pair.Target))]);
        var ofTargets = ExactTest.PValues(mmer.Reverse(), [.. pairs.Select(pair => (pair.Target, pair.Source))]);
        Assert.True(ofSources.Distinct().Count() > 5 && ofSources.Min().High < 0.5);
        Assert.InRange(ofSources.Concat(ofTargets).Average(exact => exact.High - exact.Low), 0, 0.01);

        // A p-value from 200,000 draws has a standard error of about 0.001.
        static void Agree((double Low, double High) exact, double sampled) =>
            Assert.InRange(sampled, exact.Low - 0.004, exact.High + 0.004);
        Assert.All(pairs.Index(), pair => Agree(ofSources[pair.Index], pair.Item.PSource));
        Assert.All(pairs.Index(), pair => Agree(ofTargets[pair.Index], pair.Item.PTarget));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void FalseAlarms_OneSideDealtOutAgain_StayAtAlpha(bool sources)
    {
        const int Trials = 400;

        // The other side keeps a strong tie to the links, which is what fools a test of one side.
        var real = Worlds.Simulate(seed: 2, strength: 5, sources: 300);
        var results = Enumerable
            .Range(0, Trials)
            .Select(seed =>
            {
                var mmer = sources ? real.Shuffle(seed) : real.Reverse().Shuffle(seed).Reverse();
                return mmer.Discover(
                    new()
                    {
                        Permutations = 99,
                        Seed = seed,
                        EachSide = true,
                        Mining = new() { MaxThreads = 1 },
                    }
                );
            })
            .ToList();

        // 20 are expected of the dealt side's own test. Counts outside 7 to 35 have a chance of about 1 in 1,000.
        bool Alarms(Discovery found, bool dealt) =>
            found.Candidates.Any(pair => (sources == dealt ? pair.PSource : pair.PTarget) <= 0.05);
        Assert.InRange(results.Count(found => Alarms(found, dealt: true)), 7, 35);
        Assert.InRange(results.Count(found => found.Count > 0), 0, 35);
        Assert.InRange(results.Count(found => Alarms(found, dealt: false)), 60, Trials);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void PlantedPreferences_AreFound_AndTheirSubGranulesAreEchoes(int seed)
    {
        var mmer = Worlds.Simulate(seed, strength: 1.8);

        var found = mmer.Discover();

        Assert.Equal(Worlds.Planted.Order(), found.Select(pair => ($"{pair.Source}", $"{pair.Target}")).Order());
        foreach (var finding in found)
        {
            var finer = found.Candidates.Where(pair => pair.Passes && pair.Rule.IsFinerThan(finding.Rule)).ToList();
            Assert.NotEmpty(finer);
            Assert.All(finer, pair => Assert.Equal(AssociationRole.Echo, pair.Role));
            Assert.Contains(finer, pair => pair.EchoOf == finding && finding.Echoes.Contains(pair));
        }
        Assert.Equal(
            found.Candidates.Count(pair => pair.Passes),
            found.Count + found.Sum(finding => finding.Echoes.Count)
        );
    }

    [Fact]
    public void Result_DependsOnTheSeed_AndNotOnThreads()
    {
        static List<(double, double)> PValues(DiscoveryOptions options) =>
            [.. World.Discover(options).Candidates.Select(pair => (pair.PSource, pair.PTarget))];

        Assert.Equal(PValues(new()), PValues(new() { Mining = new() { MaxThreads = 1 } }));
        Assert.NotEqual(PValues(new()), PValues(new() { Seed = 2 }));
    }

    [Fact]
    public void SideTest_InManyTiles_GivesTheSameFigures()
    {
        var found = World.Discover(new() { Permutations = 150 });
        var test = found.Test;
        var whole = new SideTest(Side.Source, test.Statistic, found.Options);
        var tiled = new SideTest(Side.Source, test.Statistic, found.Options) { Height = 7 };
        using var meter = new ProgressMeter("", 1, null);

        whole.Run(meter, default);
        tiled.Run(meter, default);

        Assert.Equal(whole.Demand, tiled.Demand, 1e-4);
        Assert.All(test.Pairs, pair =>
            Assert.Equal(whole[pair.Source, pair.Target].Spread, tiled[pair.Source, pair.Target].Spread, 1e-7)
        );
    }

    [Fact]
    public void NullDistribution_Bar_DividesThePairsThatPassFromTheRest()
    {
        var found = World.Discover(new() { Permutations = 99 });
        foreach (var pair in found.Candidates.Where((_, i) => i % 9 == 0))
        {
            var (draws, bars) = pair.NullDistribution(ofSources: false);
            Assert.Equal(99, draws.Length);
            Assert.Equal(pair.PTarget <= 0.05, pair.R > Assert.Single(bars));
        }
    }

    [Fact]
    public void Defaults_AreTwoConditionsAndFiveObjectsOrTwoPercent()
    {
        var found = Worlds.Simulate(seed: 1, strength: 1, sources: 300).Discover(new() { Permutations = 19 });

        Assert.Equal((0.02, 0.025), (found.Options.Ms, found.Options.Mt));
        Assert.Equal(2, found.SourceGranules.Concat(found.TargetGranules).Max(granule => granule.Length));
        Assert.Contains("granules of sources (at least 6 objects; at most 2 conditions)", found.ToString());
        Assert.Contains("granules of targets (at least 5 objects; at most 2 conditions)", found.ToString());
    }

    [Fact]
    public void RuleSet_HoweverFiltered_IsTestedOverAllItsCandidates()
    {
        var constraints = new MiningOptions { Source = new() { Exclude = ["s2"] } };
        var rules = World.Mine(0.02, 0.02, 0.2, 0.1, constraints);
        var whole = World.Discover(
            new()
            {
                Ms = 0.02,
                Mt = 0.02,
                Mining = constraints,
            }
        );

        var tested = rules.Filter(rule => rule.Source.Length == 1).Discover();

        Assert.Equal(rules.CandidateCount, tested.Candidates.Count);
        Assert.Equal(rules.Select(rule => whole.Of(rule).PSource), rules.Select(rule => tested.Of(rule).PSource));
        Assert.Contains(
            "not a candidate",
            Assert.Throws<ArgumentException>(() => tested.Of(World.Rule("s2=v1", "t2=v2"))).Message
        );
        Assert.Throws<ArgumentException>(() => rules.Discover(new() { Ms = 0.5 }));
    }

    [Fact]
    public void Refusals_NameTheRemedy()
    {
        Assert.Contains(
            "Use at least 19",
            Assert.Throws<ArgumentException>(() => World.Discover(new() { Permutations = 18 })).Message
        );
        Assert.NotEmpty(World.Discover(new() { Permutations = 19, EachSide = true }));
        Assert.Contains("With only 19 draws", World.Discover(new() { Permutations = 19 }).ToString());
        Assert.Contains(
            "1,296 candidates",
            Assert.Throws<LimitExceededException>(() => World.Discover(new() { MaxCandidates = 1_295 })).Message
        );
    }

    [Fact]
    public void Progress_RisesToOne()
    {
        List<double> shares = [];

        World.Discover(new() { Mining = new() { Progress = new Listener(shares.Add) } });

        Assert.True(shares.Count > 50);
        Assert.Equal(shares.Distinct().Order(), shares);
        Assert.Equal(1, shares[^1]);
    }
}
