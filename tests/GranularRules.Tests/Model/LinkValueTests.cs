namespace GranularRules.Tests;

public class LinkValueTests
{
    private static readonly (int, int, double)[] Rows = [(1, 2, 4), (0, 1, 0), (1, 2, 1), (0, 0, 2.5)];

    [Fact]
    public void Weighted_AddsRepeats_AndDropsZeros() =>
        Assert.Equal([(0, 0, 2.5), (1, 2, 5)], Triples(Relation.Weighted(2, 3, Rows)));

    [Fact]
    public void Rated_AveragesRepeats_AndKeepsZeros() =>
        Assert.Equal([(0, 0, 2.5), (0, 1, 0), (1, 2, 2.5)], Triples(Relation.Rated(2, 3, Rows)));

    [Fact]
    public void ValueOf_WithoutValuesOrLink_IsOneOrNull() =>
        Assert.Equal([1, null], new[] { Examples.Matrix("10").ValueOf(0, 0), Examples.Matrix("10").ValueOf(0, 1) });

    [Theory]
    [InlineData(-1)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void Weighted_UnusableNumber_NamesTheLink(double weight) =>
        Assert.Contains(
            "(1, 2)",
            Assert.Throws<ArgumentException>(() => Relation.Weighted(2, 3, [(1, 2, weight)])).Message
        );

    [Theory]
    [InlineData(LinkValueKind.Weight)]
    [InlineData(LinkValueKind.Rating)]
    public void Values_SurviveSubsetReverseAndShuffle(LinkValueKind kind)
    {
        var mmer = new TasteWorld
        {
            Sources = 40,
            Targets = 30,
            Carries = kind,
        }.Make(1);
        int[] xs = [.. Enumerable.Range(5, 30).Reverse()];
        int[] ys = [.. Enumerable.Range(0, 30).Select(y => y * 7 % 30).Skip(4)];

        var subset = mmer.Reverse().Subset(ys, xs).Reverse().Relation;

        Assert.Equal(kind, subset.ValueKind);
        Assert.NotEqual(0, subset.Count);
        Assert.Equal(
            Triples(mmer.Relation).Where(link => xs.Contains(link.X) && ys.Contains(link.Y)),
            Triples(subset).Select(link => (xs[link.X], ys[link.Y], link.Value)).Order()
        );
        Assert.Equal(
            Triples(mmer.Relation).Select(link => (link.Y, link.Value)).Order(),
            Triples(mmer.Shuffle(1).Relation).Select(link => (link.Y, link.Value)).Order()
        );
    }

    private static List<(int X, int Y, double Value)> Triples(Relation relation) =>
        [
            .. relation.Pairs.Select(link =>
                (link.Source, link.Target, relation.ValueOf(link.Source, link.Target)!.Value)
            ),
        ];
}
