namespace GranularRules.Tests;

/// <summary>What the test promises, on worlds whose truth is known.</summary>
[Trait("Category", "Slow")]
public class VerdictTests
{
    private static readonly TasteWorld Mild = new()
    {
        Sources = 600,
        Targets = 400,
        Tastes = 0.1,
        Appeals = 0.1,
    };

    [Theory]
    [InlineData(0, 0)]
    [InlineData(0.5, 0)]
    [InlineData(0.5, 0.5)]
    public void FalseAlarms_WhoeverHasTastes_StayAtAlphaOrBelow(double tastes, double appeals)
    {
        var world = new TasteWorld
        {
            Sources = 150,
            Targets = 100,
            Tastes = tastes,
            Appeals = appeals,
        };
        var worlds = Enumerable.Range(1, 200).Select(world.Make).ToList();
        int Alarms(bool eachSide) =>
            worlds
                .Index()
                .Count(one =>
                    one.Item.Discover(
                        new()
                        {
                            Permutations = 199,
                            Seed = one.Index,
                            EachSide = eachSide,
                        }
                    ).Count > 0
                );

        Assert.InRange(Alarms(eachSide: false), 0, 10);

        // The worlds are hard enough: the test of each side fails in them.
        if (appeals > 0)
            Assert.InRange(Alarms(eachSide: true), 20, 200);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(5)]
    public void PreferencesThatShareNoObject_AreAllFindings_WhateverTheSeed(int count)
    {
        var world = Mild with { Values = 8, Planted = [.. Enumerable.Repeat(3.0, count)] };
        string[] planted = [.. Enumerable.Range(0, count).Select(v => $"s0=v{v} ⇒ t0=v{v}")];
        foreach (var seed in Enumerable.Range(1, 10))
        {
            var found = world.Make(seed).Discover(new() { Seed = seed, Permutations = 199 });

            Assert.Empty(planted.Except(Names(found)));
            foreach (var finding in found.Where(finding => planted.Contains(Name(finding))))
            {
                var finer = found.Candidates.Where(pair => pair.Passes && pair.Rule.IsFinerThan(finding.Rule));
                Assert.All(finer, pair => Assert.Same(finding, pair.EchoOf));
            }
        }
    }

    [Fact]
    public void Echo_IsListedOnlyUnderAFindingThatItsObjectsGoWith()
    {
        var echoes = Enumerable
            .Range(1, 10)
            .Select(seed =>
                (Mild with { Values = 5, Planted = [2.5, 1.45, 1.45] })
                    .Make(seed)
                    .Discover(new() { Permutations = 199 })
            )
            .SelectMany(found => found.SelectMany(finding => finding.Echoes))
            .ToList();

        Assert.NotEmpty(echoes);
        foreach (var echo in echoes)
        {
            var finding = echo.EchoOf!;
            var links = echo.Discovery.Mmer.Relation.Pairs.ToList();
            var ofSources = ExactTest.R(
                links.ConvertAll(link => (link.Source, link.Source)),
                echo.Source.Contains,
                finding.Source.Contains
            );
            var ofTargets = ExactTest.R(
                links.ConvertAll(link => (link.Target, link.Target)),
                echo.Target.Contains,
                finding.Target.Contains
            );
            Assert.True(ofSources * ofTargets * finding.R / echo.R >= 0.1, Name(echo));
        }
    }

    [Theory]
    [InlineData(Direction.Less)]
    [InlineData(Direction.Both)]
    public void Avoidance_IsOneFinding_ThatSaysFewer(Direction direction)
    {
        var found = (Mild with { Planted = [0.5] }).Make(1).Discover(new() { Direction = direction });

        Assert.Equal(["s0=v0 ⇒ t0=v0"], Names(found));
        Assert.Matches(
            @"0\.\d\d times as often as expected \(.* links against .*, or \d+% fewer\)",
            found[0].Sentence()
        );
        Assert.Contains("fewer links than expected", found.ToString());
        Assert.Equal(direction == Direction.Both, found.Candidates.Any(pair => pair.Passes && pair.R > 0));
    }

    [Fact]
    public void Blocks_TakeAwayWhatOnlyFollowsThem_AndKeepTheCause()
    {
        var mmer = (Mild with { Planted = [2.5], Copying = 0.7 }).Make(1);
        var copy = mmer.Rule("s1=v0", "t0=v0");

        var within = mmer.Discover(new() { SourceWithin = ["S0"] });

        Assert.True(mmer.Discover().Of(copy).Passes);
        Assert.Empty(within);
        Assert.Contains("dealt out within 3 blocks of S0", within.ToString());
        Assert.Contains(
            "makes the blocks",
            Assert.Throws<ArgumentException>(() => within.Of(mmer.Rule("s0=v0", "t0=v0"))).Message
        );
        Assert.Equal(["s0=v0 ⇒ t0=v0"], Names(mmer.Discover(new() { SourceWithin = ["s1"] })));
        Assert.Empty(mmer.Reverse().Discover(new() { TargetWithin = ["s0"] }));
    }

    [Theory]
    [InlineData(LinkValueKind.Weight, @"with 1\.\d\d times the expected abundance \(")]
    [InlineData(
        LinkValueKind.Rating,
        @"rate targets with t0=v0 0\.\d\d higher than expected \(3\.\d\d against 3\.\d\d\)"
    )]
    public void WhatIsPlantedInTheValues_IsFoundOnlyWithThem(LinkValueKind kind, string sentence)
    {
        var mmer = (Mild with { Planted = [2.5], Carries = kind }).Make(1);
        var bare = new Mmer(mmer.Source, mmer.Target, new Relation(600, 400, mmer.Relation.Pairs));

        var found = mmer.Discover();

        Assert.Equal(["s0=v0 ⇒ t0=v0"], Names(found));
        Assert.Matches(sentence, found[0].Sentence());
        Assert.Empty(bare.Discover());
    }

    private static string Name(Association pair) => $"{pair.Source} ⇒ {pair.Target}";

    private static string[] Names(Discovery found) => [.. found.Select(Name)];
}
