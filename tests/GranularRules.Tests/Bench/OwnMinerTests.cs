using GranularRules.Paper;

namespace GranularRules.Tests;

public class OwnMinerTests
{
    private static readonly Mmer Toy = Examples.Toy;
    private static readonly Thresholds Setting = new(0.4, 0.3, 0.6, 0.5);
    private static readonly Racer Engine = new("engine", (mmer, at) => mmer.Mine(at));

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void Contains_BeforeAndAfterTheMatrixIsKept_AgreesWithThePairs()
    {
        var relation = Examples.RandomMmer(new(3), 40, 30).Relation;
        var links = relation.Pairs.ToHashSet();
        var probes = from x in Enumerable.Range(0, 40) from y in Enumerable.Range(-2, 34) select (x, y);

        Assert.All(probes.Concat(probes), at => Assert.Equal(links.Contains(at), relation.Contains(at.x, at.y)));
        Assert.All([-1, 40, int.MinValue, int.MaxValue], x =>
            Assert.Throws<ArgumentOutOfRangeException>(() => relation.Contains(x, 1))
        );
    }

    [Fact]
    public void Rules_OfPairsInAnyOrderAndRepeated_AreThoseOfTheDefinition()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 40; trial++)
        {
            var mmer = Examples.RandomMmer(random, 20, 15);
            var at = Examples.RandomThresholds(random, mmer);
            var pairs = PairsOf(mmer, at);
            pairs.Reverse();

            var rules = mmer.Rules([.. pairs, .. pairs], at, null, Token);

            Assert.Equal(BruteForce.Rules(mmer, at), BruteForce.Rows(rules));
        }
    }

    [Fact]
    public void Rules_GoThroughFiltersThatNeedTheSearch()
    {
        var own = Toy.Rules(PairsOf(Toy, Setting), Setting, null, Token);
        var mined = Toy.Mine(Setting, null, Token);

        Assert.Equal(mined.CandidateCount, own.CandidateCount);
        Assert.Equal(
            mined.Significant(alpha: 0.9, cancellationToken: Token),
            own.Significant(alpha: 0.9, cancellationToken: Token)
        );
    }

    [Theory]
    [InlineData("Country=Japan", "Category=Meat", "Country=Japan holds 1 of the 5 customers, and ms = 0.4 needs 2.")]
    [InlineData("Gender=Male", "Category=Daily", "Category=Daily holds 1 of the 6 products, and mt = 0.3 needs 2.")]
    [InlineData("Country=China", "Color=Red", "1 of its 2 customers meet tc = 0.5 (at least 1 of 2 products)")]
    public void Rules_APairThatMissesAThreshold_IsNamedWithItsCounts(string source, string target, string why)
    {
        var pair = (Toy.Source.Granule(source), Toy.Target.Granule(target));

        var message = Refusal(() => Toy.Rules([.. PairsOf(Toy, Setting), pair], Setting, null, Token));

        Assert.StartsWith($"{source} ⇒ {target} is no rule: {why}", message, StringComparison.Ordinal);
        Assert.EndsWith("1 of 421.", message, StringComparison.Ordinal);
    }

    [Fact]
    public void RulesAndRace_GranulesOfTheWrongTable_AreRefused()
    {
        var swapped = PairsOf(Toy, Setting).ConvertAll(pair => (pair.Target, pair.Source));
        var foreign = PairsOf(Toy.Subset(), Setting);

        Assert.Matches("wrong way round", Refusal(() => Toy.Rules(swapped, Setting, null, Token)));
        Assert.Matches("not a granule of the customers", Refusal(() => Toy.Rules(foreign, Setting, null, Token)));
        Assert.Matches("'mine'.*not a granule of the customers", Refusal(() => Race(new("mine", (_, _) => foreign))));
    }

    [Fact]
    public void Race_GivesARowForEachSettingAndMiner_AndEveryRunAFreshMmer()
    {
        List<Mmer> given = [];
        IEnumerable<(Granule, Granule)> Lazily(Mmer mmer, Thresholds at)
        {
            given.Add(mmer);
            foreach (var pair in PairsOf(mmer, at))
                yield return pair;
        }
        Racer[] miners = [new("sandwich", (mmer, at) => Sandwich.Mine(mmer, at).Rules), new("mine", Lazily)];

        var race = Toy.Race([Setting, new(0.4, 0.3, 1, 1)], miners, repeats: 3, Token);

        Assert.Equal(
            [("sandwich", 420), ("mine", 420), ("sandwich", 16), ("mine", 16)],
            race.Select(row => (row.Miner, row.Rules))
        );
        Assert.All(race, row => Assert.InRange(row.MedianMs, row.FastestMs, row.SlowestMs));
        Assert.Equal(race[2].MedianMs / race[3].MedianMs, race[3].Speedup);
        Assert.True(given.Count >= 8);
        Assert.Distinct(given.Append(Toy));
    }

    [Fact]
    public void Race_MinersThatDisagree_AreNamedWithARuleAndWhoIsRight()
    {
        var first = Toy.Mine(Setting, null, Token)[0];
        var runs = 0;

        Assert.EndsWith(
            $"with 420 and 419 rules. Only 'engine' finds {first}, which meets the thresholds.",
            Refusal(() => Race(new("short", (mmer, at) => PairsOf(mmer, at).Skip(1)))),
            StringComparison.Ordinal
        );
        Assert.Matches(
            "Only 'loose' finds .*, which misses",
            Refusal(() => Race(new("loose", (mmer, at) => PairsOf(mmer, at with { Sc = 0.1 }))))
        );
        Assert.Matches("disagree", Refusal(() => Race(new("late", (mmer, at) => PairsOf(mmer, at).Skip(runs++ / 3)))));
    }

    [Fact]
    public void Race_ThatCouldNotBeFair_IsRefused()
    {
        Assert.Matches("the MMER that it is given", Refusal(() => Race(new("cached", (_, at) => Toy.Mine(at)))));
        Assert.Matches("Two miners are called 'engine'", Refusal(() => Race(Engine)));
        Assert.Matches("at least one setting", Refusal(() => Toy.Race([], [Engine], 1, Token)));
    }

    private static List<(Granule Source, Granule Target)> PairsOf(Mmer mmer, Thresholds at) =>
        [.. mmer.Mine(at).Select(rule => (rule.Source, rule.Target))];

    private static IReadOnlyList<RaceTiming> Race(Racer racer) => Toy.Race([Setting], [Engine, racer], 3, Token);

    private static string Refusal(Func<object> call) => Assert.Throws<ArgumentException>(call).Message;
}
