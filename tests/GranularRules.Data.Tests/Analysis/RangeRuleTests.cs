using GranularRules.Paper;

namespace GranularRules.Data.Tests;

/// <summary>Ranges work wherever granules do.</summary>
public class RangeRuleTests
{
    private static readonly Thresholds Low = new(0.15, 0.15, 0.4, 0.3);

    [Fact]
    public void EveryMiner_AgreesWithTheDefinitions()
    {
        for (var seed = 0; seed < 12; seed++)
        {
            var mmer = World(seed, 24, 14).Mmer;
            var complete = Low with { Sc = 1, Tc = 1, Ms = 0.04, Mt = 0.07 };

            Assert.Equal(BruteForce.Rules(mmer, Low), BruteForce.Rows(mmer.Mine(Low)));
            Assert.Equal(mmer.Mine(Low), Sandwich.Mine(mmer, Low).Rules);
            Assert.Equal(mmer.Mine(complete), Forward.Mine(mmer, complete).Rules);
            Assert.Equal(mmer.Mine(complete), Backward.Mine(mmer, complete).Rules);
        }
    }

    [Fact]
    public void NarrowerRange_IsFiner_InRefinementsAndFilters()
    {
        var mmer = World(1, 24, 14).Mmer;
        var rules = mmer.Mine(Low);
        var all = rules.ToList();
        var steps =
            from finer in all
            let coarser = all.FindAll(finer.IsFinerThan)
            from next in coarser
            where !coarser.Exists(other => other.IsFinerThan(next))
            select (next, finer);
        bool Improves(MinedRule rule) =>
            !all.Exists(other =>
                other.Target.Equals(rule.Target) && rule.IsFinerThan(other) && other.Sconf >= rule.Sconf
            );

        Assert.True(mmer.Source.Granule("age=[30, 40)").IsFinerThan(mmer.Source.Granule("age=30+")));
        Assert.False(mmer.Source.Granule("age=30+ & kind=a").IsFinerThan(mmer.Source.Granule("age=[30, 40)")));
        Assert.Equal(steps, rules.Refinements());
        Assert.Equal(all.Where(Improves), rules.DropUnimproved());
        Assert.Equal(
            all.DistinctBy(rule => (string.Join(',', rule.Source.Extension), string.Join(',', rule.Target.Extension))),
            rules.MergeEqualExtensions()
        );
    }

    [Fact]
    public void SavedRules_OpenAgain()
    {
        using var folder = new TempFolder();
        var rules = World(1, 24, 14).Mmer.Mine(Low);
        rules.SaveJson(folder.PathOf("rules.json"));

        var opened = World(1, 24, 14).Mmer.LoadRules(folder.PathOf("rules.json"));

        Assert.Equal(BruteForce.Rows(rules), BruteForce.Rows(opened));
    }

    [Fact]
    public void PlantedThreshold_IsOneFinding_WithOtherRangesAsItsEchoes()
    {
        var found = World(1, 500, 300).Mmer.Discover();

        // "The young have more of the new" is the same news, with the same r.
        var finding = Assert.Single(found);
        Assert.Equal(found.Of(found.Mmer.Rule("age=40+", "year<1980")).R, finding.R, 0.01);
        Assert.Contains(finding.Echoes, echo => $"{echo.Source} {echo.Target}" == "age=50+ year=<1980");
    }

    [Fact]
    public void NewObjects_GetTheFirstTablesRanges_ByFileNumberOrRange()
    {
        var loaded = World(1, 500, 300);
        var recommender = Recommender.Fit(loaded.Mmer);
        var newcomers = loaded.ReadSources(Shop.Text("id,age,kind\nn1,44,a\n")).Objects;
        (string, double)[] Best(Recommendations list) => [.. list.Select(one => (one.Key, one.Score))];

        var fromFile = recommender.Recommend(newcomers.Describe(0));

        Assert.Equal(Best(recommender.Recommend("age=44 & kind=a")), Best(fromFile));
        Assert.Equal(Best(recommender.Recommend("age=[40, 50) & kind=a")), Best(fromFile));
        Assert.All(fromFile, one =>
            Assert.True(loaded.Mmer.Target.Granule("year<1980").Contains(loaded.Mmer.Target.IndexOf(one.Key)))
        );
        Assert.NotEqual(Best(recommender.Recommend("age=24 & kind=a")), Best(fromFile));
        Assert.Throws<ArgumentException>(() => recommender.Recommend("age<30 & age=50+"));
    }

    [Fact]
    public void ExplosionProof_CountsOneRangeOfAColumn()
    {
        var table = World(1, 200, 10).Mmer.Source;
        var count = table.Granules(0.005).Count;
        bool Exceeds(int limit) =>
            ExplosionProof.Exceeds(table, table.FrequentItems(1, []), 1, int.MaxValue, limit, default);

        Assert.Equal((true, false), (Exceeds(count - 1), Exceeds(count)));
    }

    /// <summary>
    /// Those aged 40 or more have twice the links to what is from before 1980. A few numbers are missing.
    /// </summary>
    private static LoadResult World(int seed, int sources, int targets)
    {
        var random = new Random(seed);
        int?[] Numbers(int count, int from) =>
            [
                .. Enumerable
                    .Range(0, count)
                    .Select(_ => random.Next(30) == 0 ? (int?)null : random.Next(from, from + 40)),
            ];
        var ages = Numbers(sources, 20);
        var years = Numbers(targets, 1960);
        TableSource Table(string column, int?[] numbers) =>
            Shop.Text(
                $"id,{column},kind\n{string.Concat(numbers.Select((number, i) => $"{column[0]}{i},{number},{"ab"[random.Next(2)]}\n"))}"
            );
        var links =
            from x in Enumerable.Range(0, sources)
            from y in Enumerable.Range(0, targets)
            where random.NextDouble() < (ages[x] >= 40 && years[y] < 1980 ? 0.5 : 0.25)
            select $"a{x},y{y}\n";
        var ranges = new Dictionary<string, Cut> { ["age"] = Cut.At(30, 40, 50), ["year"] = Cut.At(1970, 1980, 1990) };
        return MmerLoader.Load(
            Table("age", ages),
            Table("year", years),
            Shop.Text($"from,to\n{string.Concat(links)}"),
            new() { Ranges = ranges }
        );
    }
}
