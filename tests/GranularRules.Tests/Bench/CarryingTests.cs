namespace GranularRules.Tests;

public class CarryingTests
{
    private static readonly Thresholds Setting = new(0.4, 0.3, 0.6, 0.5);

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void OnAndCompareWith_AgreeWithTheDefinitionOnTheOtherData()
    {
        var random = new Random(1);
        List<CarriedRule> all = [];
        for (var trial = 0; trial < 30; trial++)
        {
            var (train, test) = Examples.RandomMmer(random, 24, 18).Split(0.6, trial);
            var at = Examples.RandomThresholds(random, train);
            var rules = train.Mine(at, null, Token);
            var truth = BruteForce.Rules(test, at).ToHashSet();

            var carried = rules.Reverse().On(test, Token);
            var compared = rules.CompareWith(test.Mine(at, null, Token));

            Assert.Equal(rules.Reverse(), carried.Select(row => row.Rule));
            Assert.All(carried, row =>
                Assert.Equal(row.Other is { } other && truth.Contains(BruteForce.Rows([other])[0]), row.Holds)
            );
            Assert.All(carried, row =>
                Assert.Equal(
                    test.Source.Granule($"{row.Rule.Source}").Size * test.Target.Granule($"{row.Rule.Target}").Size
                        == 0,
                    row.MatchesNothing
                )
            );
            Assert.Equal(carried.Where(row => row.Holds).Select(row => row.Rule).Reverse(), compared.Both);
            Assert.Equal(rules.Except(compared.Both), compared.OnlyFirst);
            Assert.Equal(truth.Count - compared.Both.Count, compared.OnlySecond.Count);
            all.AddRange(carried);
        }
        Assert.Equal(3, all.DistinctBy(row => (row.Holds, row.MatchesNothing)).Count());
    }

    [Fact]
    public void OnAndCompareWith_ColumnsAndValuesInAnotherOrder_MatchEveryRule()
    {
        var other = ToyWith(columns =>
            columns
                .Reverse()
                .Select(column => AttributeColumn.Ordinary(column.Name, Cells(column), column.Values.Reverse()))
        );

        var compared = Mine(Examples.Toy).CompareWith(Mine(other));

        Assert.Equal((420, 0, 0), (compared.Both.Count, compared.OnlyFirst.Count, compared.OnlySecond.Count));
        Assert.All(Mine(Examples.Toy).On(other, Token), row => Assert.Equal(row.Rule.Sconf, row.Other!.Sconf));
    }

    [Fact]
    public void On_AValueThatTheOtherDataNeverHas_IsKeptAndMarked()
    {
        var other = ToyWith(columns =>
            columns.Select(column =>
                AttributeColumn.Ordinary(column.Name, Cells(column).Select(v => v == "USA" ? "Peru" : v))
            )
        );

        var carried = Mine(Examples.Toy).On(other, Token);

        Assert.Equal(420, carried.Count);
        Assert.All(carried, row =>
            Assert.Equal($"{row.Rule.Source}".Contains("USA", StringComparison.Ordinal), row.MatchesNothing)
        );
    }

    [Fact]
    public void OnAndCompareWith_AnAttributeThatTheOtherDataLacks_IsNamed()
    {
        var other = ToyWith(columns => columns.Where(column => column.Name != "Gender"));
        var rules = Mine(Examples.Toy);

        Assert.Matches("no attribute 'Gender', which Gender=", Refusal(() => rules.On(other, Token)));
        Assert.Matches("no attribute 'Gender'", Refusal(() => rules.CompareWith(Mine(other))));
        Assert.Matches("no attribute 'Gender'", Refusal(() => Mine(other).CompareWith(rules)));
        Assert.Matches("other way round", Refusal(() => rules.On(Examples.Toy.Reverse(), Token)));
    }

    [Theory]
    [InlineData(LinkValueKind.None, true)]
    [InlineData(LinkValueKind.Weight, true)]
    [InlineData(LinkValueKind.Rating, false)]
    public void On_Findings_HaveTheFiguresOfTheSameTestThere(LinkValueKind kind, bool inBlocks)
    {
        var (train, test) = World(kind).Split(0.5, seed: 1, SplitSides.Sources);
        var options = new DiscoveryOptions { Permutations = 199, SourceWithin = inBlocks ? ["s2"] : [] };
        var found = train.Discover(options, Token);
        var whole = test.Discover(options, Token);

        var carried = found.On(test, Token);

        Assert.Equal(found, carried.Select(row => row.Finding));
        Assert.Contains(carried, row => row.Holds);
        Assert.All(carried, row =>
        {
            var same = whole.Of(row.Other!.Rule);
            Assert.Equal(same.Observed, row.Other.Observed, 1e-6);
            Assert.Equal(same.Expected, row.Other.Expected, 1e-6);
            Assert.Equal(same.R, row.Other.R, 1e-9);
        });
        Assert.DoesNotContain(found.On(test.Shuffle(seed: 1), Token), row => row.Holds);
    }

    [Fact]
    public void On_DataThatHoldsTheTrainingLinks_SaysSo()
    {
        var world = World(LinkValueKind.None);
        var (train, test) = world.Split(0.5, seed: 1, SplitSides.Sources);
        var found = train.Discover(new() { Permutations = 199 }, Token);

        Assert.Contains("found in these links", $"{found.On(train, Token)[0]}");
        Assert.Contains("found in these links", $"{found.On(world, Token)[0]}");
        Assert.Contains(" holds on ", $"{found.On(test, Token)[0]}");
    }

    [Fact]
    public void On_FindingsWhereTheBlocksOrValuesAreLacking_IsRefused()
    {
        var world = World(LinkValueKind.Weight);
        var found = world.Discover(new() { Permutations = 199, SourceWithin = ["s2"] }, Token);
        var without = new InformationSystem("sources", world.Source.Keys, world.Source.Attributes[..2]);

        Assert.Matches("with weights, but .* no values", Refusal(() => found.On(World(LinkValueKind.None), Token)));
        Assert.Matches("blocks of 's2'", Refusal(() => found.On(new(without, world.Target, world.Relation), Token)));
    }

    /// <summary>Planted links, whose values are higher from s0=v0 to t0=v1.</summary>
    private static Mmer World(LinkValueKind kind)
    {
        var world = Worlds.Simulate(seed: 1, strength: 2.5, sources: 300);
        var planted = world.Rule("s0=v0", "t0=v1");
        var random = new Random(1);
        var links = world.Relation.Pairs.Select(link =>
            (
                link.Source,
                link.Target,
                random.Next(1, 4)
                    + (planted.Source.Contains(link.Source) && planted.Target.Contains(link.Target) ? 2.0 : 0)
            )
        );
        return kind == LinkValueKind.None
            ? world
            : new(
                world.Source,
                world.Target,
                kind == LinkValueKind.Weight ? Relation.Weighted(300, 200, links) : Relation.Rated(300, 200, links)
            );
    }

    private static RuleSet Mine(Mmer mmer) => mmer.Mine(Setting, null, Token);

    private static IEnumerable<string> Cells(AttributeColumn column) =>
        Enumerable.Range(0, column.Count).Select(x => column.ValuesOf(x)[0]);

    private static Mmer ToyWith(Func<IEnumerable<AttributeColumn>, IEnumerable<AttributeColumn>> change) =>
        new(
            new("customers", Examples.Toy.Source.Keys, change(Examples.Toy.Source.Attributes)),
            Examples.Toy.Target,
            Examples.Toy.Relation
        );

    private static string Refusal(Func<object> call) => Assert.Throws<ArgumentException>(call).Message;
}
