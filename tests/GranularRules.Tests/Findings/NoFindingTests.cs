namespace GranularRules.Tests;

public class NoFindingTests
{
    private static readonly Mmer World = new TasteWorld { Sources = 60, Targets = 40 }.Make(1);

    [Theory]
    [InlineData(Direction.More)]
    [InlineData(Direction.Less)]
    public void Noise_ListsTheNearestMisses_AndClaimsNoAbsence(Direction direction)
    {
        var found = World.Discover(new() { Direction = direction });

        var lines = found.ToString().Split('\n');
        Assert.Matches(
            $@"^No finding .* no evidence that nothing is there.* about {(direction == Direction.More ? "[12]" : "0")}\.\d\d times",
            lines[0]
        );
        Assert.Matches("--each-side.*false alarms", lines[0]);
        Assert.DoesNotContain("large enough", lines[0]);
        Assert.Equal(3, lines.Count(line => line.StartsWith("Nearest miss, at p = ", StringComparison.Ordinal)));
        double Worse(Association pair) => Math.Max(pair.PSource, pair.PTarget);
        Assert.Equal(found.Candidates.Min(Worse), Worse(found.NearestMisses[0]), 0.1);
    }

    [Fact]
    public void DataThatCanShowNothing_NamesTheCause()
    {
        string Words(Relation relation, InformationSystem? sources = null) =>
            $"{new Mmer(sources ?? World.Source, World.Target, relation).Discover()}";
        var everyPair = (from x in Enumerable.Range(0, 60) from y in Enumerable.Range(0, 40) select (x, y)).ToList();
        var alike = Worlds.Table("sources", [.. Enumerable.Repeat(new int[3], 60)]);

        Assert.Contains("every pair of objects is linked", Words(new(60, 40, everyPair)));
        Assert.Contains(
            "every pair of objects is linked",
            Words(Relation.Weighted(60, 40, everyPair.Select(link => (link.x, link.y, 2.0))))
        );
        Assert.Contains("no attribute tells the sources apart", Words(World.Relation, alike));
        Assert.Contains(
            "gives every rating exactly",
            Words(Relation.Rated(60, 40, everyPair.Select(link => (link.x, link.y, 0.1 * (link.x + link.y)))))
        );
        Assert.Contains(
            "gives every rating exactly",
            Words(Relation.Rated(60, 40, World.Relation.Pairs.Select(link => (link.Source, link.Target, 0.1))))
        );
        Assert.Contains("has all the links or none", Words(new(60, 40, [(0, 1), (0, 2)])));
        Assert.Contains("too small to give one: it has no links", Words(new(60, 40, [])));
        Assert.Contains("too small to give one: 5 customers", $"{Examples.Toy.Discover()}");
        Assert.Contains("no granule holds enough of the 60 sources", $"{World.Discover(new() { Ms = 0.9 })}");
    }

    [Fact]
    public void SmallBlocks_AreWarnedOf_OrRefused()
    {
        Mmer WithSites(Func<int, int> site)
        {
            var sites = AttributeColumn.Ordinary("site", Enumerable.Range(0, 60).Select(x => $"{site(x)}"));
            return new(
                new("plots", World.Source.Keys, [.. World.Source.Attributes, sites]),
                World.Target,
                World.Relation
            );
        }
        var options = new DiscoveryOptions { SourceWithin = ["site"] };

        Assert.Empty(WithSites(x => x / 4).Discover(options).Warnings);
        Assert.Contains(
            "10 of the 60 plots are alone in their block of site",
            $"{WithSites(x => Math.Min(x, 10)).Discover(options)}"
        );
        Assert.Contains(
            "60 plots fall into 60 blocks",
            Assert.Throws<ArgumentException>(() => WithSites(x => x).Discover(options)).Message
        );
        Assert.Contains("no attribute 'site'", Assert.Throws<ArgumentException>(() => World.Discover(options)).Message);
    }

    [Fact]
    public void Ratings_WithinBlocks_AreRefused()
    {
        var rated = new TasteWorld
        {
            Sources = 60,
            Targets = 40,
            Carries = LinkValueKind.Rating,
        }.Make(1);

        var error = Assert.Throws<ArgumentException>(() => rated.Discover(new() { TargetWithin = ["t0"] }));

        Assert.Contains("Ratings cannot be tested within blocks", error.Message);
    }
}
