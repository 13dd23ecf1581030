namespace GranularRules.Tests;

public class EmptyResultTests
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void WhyEmpty_WithRules_IsNull() =>
        Assert.Null(Examples.Toy.Mine(0.4, 0.3, 0.6, 0.5, null, Token).WhyEmpty(Token));

    [Fact]
    public void WhyEmpty_NoSourceGranule_NamesMsAndTheLargestGranule()
    {
        var why = Examples.Toy.Mine(0.9, 0.3, 0.6, 0.5, null, Token).WhyEmpty(Token)!;
        Assert.Equal("No rules: ms = 0.9 leaves no granule of customers.", why.Cause);
        Assert.Equal(("ms", 0.6), (Assert.Single(why.Changes).Name, why.Changes[0].To));
    }

    [Fact]
    public void WhyEmpty_BothSidesEmpty_SuggestsASettingWithRules()
    {
        var why = Examples.Toy.Mine(1, 1, 1, 1, null, Token).WhyEmpty(Token)!;
        Assert.Empty(why.Changes);
        Assert.NotEmpty(BruteForce.Rules(Examples.Toy, why.Nearest!));
    }

    [Fact]
    public void WhyEmpty_AfterAFilter_BlamesTheFilter() =>
        Assert.Equal(
            "No rules: the thresholds give 420, and a filter removed them all.",
            Examples.Toy.Mine(0.4, 0.3, 0.6, 0.5, null, Token).Filter(_ => false).WhyEmpty(Token)!.ToString()
        );

    [Fact]
    public void WhyEmpty_ConstrainedSandwich_AgreesWithTheEngine()
    {
        var setting = new Thresholds(0.6, 0.3, 0.6, 0.5);
        var options = new MiningOptions { Source = new() { Require = ["Country"] } };
        var why = Algorithms.Run(Examples.Toy, setting, new() { Mining = options }).Rules.WhyEmpty(Token)!;
        Assert.Equal("No rules: under these constraints, ms = 0.6 leaves no granule of customers.", why.Cause);
        Assert.Equal(Examples.Toy.Mine(setting, options, Token).WhyEmpty(Token)!.ToString(), why.ToString());
    }

    [Fact]
    public void WhyEmpty_SearchThatVisitsFarMoreThanItLists_StillExplains()
    {
        var table = new InformationSystem(
            "objects",
            ["a", "b"],
            [
                .. Enumerable.Range(0, 15).Select(a => AttributeColumn.Flag($"a{a}", [true, true])),
                AttributeColumn.Flag("rare", [true, false]),
            ]
        );
        var mmer = new Mmer(table, Examples.Toy.Target, new Relation(2, 6, [(0, 0)]));
        var rules = mmer.Mine(1, 0.3, 0.5, 0.5, new() { Source = new() { Require = ["rare"] } }, Token);
        Assert.EndsWith("ms = 1 leaves no granule of objects.", rules.WhyEmpty(Token)!.Cause);
    }

    [Theory]
    [InlineData(double.Epsilon, 1, 1, 1)]
    [InlineData(1, 1, double.Epsilon, 1e-30)]
    public void WhyEmpty_TinyThresholds_SuggestsASettingWithRules(double ms, double mt, double sc, double tc) =>
        Assert.NotEmpty(
            Examples.Toy.Mine(Examples.Toy.Mine(ms, mt, sc, tc, null, Token).WhyEmpty(Token)!.Nearest!, null, Token)
        );

    [Fact]
    public void WhyEmpty_RandomMmers_EachChangeIsTheNearestThatGivesRules()
    {
        var seen = new HashSet<string>();
        for (var seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            var mmer = Examples.RandomMmer(random, random.Next(5, 30), random.Next(5, 20));
            foreach (var change in mmer.Mine(0.3, 0.3, 0.9, 0.8, null, Token).WhyEmpty(Token)?.Changes ?? [])
            {
                var t = change.Thresholds;
                var above = change.To + (change.To < 0.1 ? 0.0001 : 0.001);
                var stricter = change.Name switch
                {
                    "ms" => t with { Ms = above },
                    "mt" => t with { Mt = above },
                    "sc" => t with { Sc = above },
                    _ => t with { Tc = above },
                };
                Assert.True(change.Rules > 0);
                Assert.Equal(BruteForce.Rules(mmer, t).Count, change.Rules);
                Assert.Empty(BruteForce.Rules(mmer, stricter));
                seen.Add(change.Name);
            }
        }
        Assert.Equal(["ms", "mt", "sc", "tc"], seen.Order());
    }
}
