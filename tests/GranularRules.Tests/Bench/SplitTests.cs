namespace GranularRules.Tests;

public class SplitTests
{
    private static readonly Mmer Plain = Examples.RandomMmer(new(2), 30, 20);

    [Theory]
    [InlineData(SplitSides.Both, 21, 14, 9, 6)]
    [InlineData(SplitSides.Sources, 21, 20, 9, 20)]
    [InlineData(SplitSides.Targets, 30, 14, 30, 6)]
    public void Split_PartsTheSidesAskedFor_AndKeepsEachLinkWithItsValue(SplitSides sides, int a, int b, int c, int d)
    {
        var stars = Plain.Relation.Pairs.Select(link =>
            (link.Source, link.Target, (100.0 * link.Source) + link.Target)
        );
        var mmer = new Mmer(Plain.Source, Plain.Target, Relation.Rated(30, 20, stars)) { IsSynthetic = true };

        var (train, test) = mmer.Split(0.7, seed: 1, sides);

        Assert.Equal((a, b, c, d), (train.Source.Count, train.Target.Count, test.Source.Count, test.Target.Count));
        Assert.Equal(30, train.Source.Keys.Union(test.Source.Keys).Count());
        Assert.Equal(20, train.Target.Keys.Union(test.Target.Keys).Count());
        Assert.Equal(
            ("MMER, test", true, LinkValueKind.Rating),
            (test.Name, test.IsSynthetic, test.Relation.ValueKind)
        );
        foreach (var part in new[] { train, test })
        {
            Assert.All(from x in part.Source.Keys.Index() from y in part.Target.Keys.Index() select (x, y), at =>
                Assert.Equal(
                    mmer.Relation.ValueOf(mmer.Source.IndexOf(at.x.Item), mmer.Target.IndexOf(at.y.Item)),
                    part.Relation.ValueOf(at.x.Index, at.y.Index)
                )
            );
        }
    }

    [Fact]
    public void Split_OneSeed_DealsASideOneWay()
    {
        string[] Held(int seed, SplitSides sides) => [.. Plain.Split(0.7, seed, sides).Test.Source.Keys];

        Assert.Equal(Held(1, SplitSides.Both), Held(1, SplitSides.Sources));
        Assert.NotEqual(Held(1, SplitSides.Both), Held(2, SplitSides.Both));
    }

    [Theory]
    [InlineData(0.95, "5 customers at 0.95 leaves none to test on")]
    [InlineData(0.05, "5 customers at 0.05 leaves none to train on")]
    [InlineData(70, "For 70%, write 0.7")]
    [InlineData(1, "between 0 and 1")]
    public void Split_ThatLeavesASideEmpty_IsRefused(double share, string says) =>
        Assert.Matches(says, Assert.ThrowsAny<ArgumentException>(() => Examples.Toy.Split(share)).Message);
}
