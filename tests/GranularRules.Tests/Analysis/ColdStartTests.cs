using static GranularRules.Tests.Reference;

namespace GranularRules.Tests;

[Trait("Category", "Slow")]
public class ColdStartTests
{
    private static readonly ColdStartOptions Small = new()
    {
        K = 3,
        Cases = [.. Enum.GetValues<ColdStartCase>()],
        Methods =
        [
            ColdStartMethod.Random,
            ColdStartMethod.Popularity,
            ColdStartMethod.RidgeWith("ridge", 1, 100),
            ColdStartMethod.Rules(
                "rules",
                from size in new[] { 0.3, 0.05 }
                from weighting in Enum.GetValues<RuleWeighting>()
                select new RecommenderOptions
                {
                    Ms = size,
                    Mt = size,
                    Weighting = weighting,
                }
            ),
        ],
    };

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    public void EvaluateColdStart_AllHeldOutDataChanged_FitsAndTunesTheSame(int fold)
    {
        var original = Evaluate(World(_ => false));
        var heldOutChanged = Evaluate(World(id => id % 5 == fold));
        Assert.Equal(Fitted(original, fold), Fitted(heldOutChanged, fold));

        // The change does reach the test blocks, and the same comparison does notice a change to training data.
        Assert.NotEqual(
            original.Scores.Where(s => s.Fold == fold).Select(s => s.Precision),
            heldOutChanged.Scores.Where(s => s.Fold == fold).Select(s => s.Precision)
        );
        Assert.NotEqual(Fitted(original, 1), Fitted(heldOutChanged, 1));
    }

    [Fact]
    public void EvaluateColdStart_Folds_AreKeysModFive()
    {
        var mmer = World(_ => false);
        bool Held(InformationSystem table, int x, int fold) => table.Keys[x][^1] % 5 == ('0' + fold) % 5;
        foreach (var score in Evaluate(mmer).Scores.Where(score => score.Method == "random"))
        {
            var fold = score.Case == ColdStartCase.Seen ? (score.Fold + 1) % 5 : score.Fold;
            var block =
                from x in Enumerable.Range(0, mmer.Source.Count)
                from y in Enumerable.Range(0, mmer.Target.Count)
                where Held(mmer.Source, x, fold) == (score.Case != ColdStartCase.NewTarget)
                where Held(mmer.Target, y, fold) == (score.Case != ColdStartCase.NewSource)
                select mmer.Relation.Contains(x, y) ? 1 : 0;
            Assert.Equal(block.Average(), score.Precision, 1e-12);
        }
    }

    [Fact]
    public void EvaluateColdStart_Tuning_TakesTheSettingThatFindsTheSignal()
    {
        static InformationSystem Table(string name) =>
            new(
                name,
                Enumerable.Range(0, 40).Select(i => $"id{i}"),
                [AttributeColumn.Ordinary("kind", Enumerable.Range(0, 40).Select(i => $"{i % 2}"))]
            );
        var mmer = new Mmer(
            Table("sources"),
            Table("targets"),
            new Relation(
                40,
                40,
                Enumerable
                    .Range(0, 1600)
                    .Select(i => Math.DivRem(i, 40))
                    .Where(p => (p.Quotient + p.Remainder) % 2 == 0)
            )
        );
        var method = ColdStartMethod.Rules("rules", new() { Ms = 0.9 }, new() { Ms = 0.2 }, new() { Ms = 0.1 });
        var result = mmer.EvaluateColdStart(new() { K = 4, Methods = [method, ColdStartMethod.Random] }, Token);
        Assert.All(result.Scores.Where(score => score.Method == "rules"), score =>
            Assert.Equal(("ms: 0.2, mt: 0.02", 1.0), (score.Setting, score.Precision))
        );
        Assert.True(result.Compare(ColdStartCase.BothNew, "rules", "random") is { Mean: 0.5, ExceedsNoise: true });
    }

    [Fact]
    public void RankingMetrics_Ties_AreTheMeanOverEveryOrder()
    {
        static IEnumerable<int[]> Orders(int[] rest) =>
            rest.Length == 0
                ?
                [
                    [],
                ]
                : rest.SelectMany(y => Orders([.. rest.Except([y])]), (y, tail) => (int[])[y, .. tail]);
        for (var seed = 0; seed < 20; seed++)
        {
            var mmer = WithSignal(new Random(seed), 8, 5);
            var k = 1 + (seed % 6);
            var recommender = Recommender.Fit(mmer, new() { Ms = 0.3, Mt = 0.5 });
            var sources = Enumerable
                .Range(0, 8)
                .Select(x =>
                {
                    var scores = recommender
                        .Recommend(mmer.Source.Describe(x))
                        .ToDictionary(best => mmer.Target.IndexOf(best.Key), best => best.Score);
                    var links = mmer.Relation.Neighborhood(x);
                    var lists = Orders([0, 1, 2, 3, 4])
                        .Select(order => order.OrderByDescending(y => scores[y]).Take(k).ToList())
                        .ToList();
                    double Gain(IEnumerable<int> list) =>
                        list.Take(k).Select((y, rank) => links.Contains(y) ? 1 / Math.Log2(rank + 2) : 0).Sum();
                    return (
                        Links: links.Length,
                        Lists: lists,
                        Hits: lists.Average(list => list.Count(links.Contains)),
                        Ndcg: lists.Average(Gain) / Gain(links)
                    );
                })
                .ToList();
            var actual = RankingMetrics.Of(recommender.Model, mmer, k);
            var linked = sources.FindAll(x => x.Links > 0);
            Assert.Equal(sources.Average(x => x.Hits / Math.Min(k, 5)), actual.Precision, 1e-12);
            Assert.Equal(linked.Average(x => x.Hits / x.Links), actual.Recall, 1e-12);
            Assert.Equal(linked.Average(x => x.Ndcg), actual.Ndcg, 1e-12);
            Assert.Equal(
                Enumerable
                    .Range(0, 5)
                    .Average(y =>
                        1 - sources.Aggregate(1.0, (never, x) => never * x.Lists.Count(list => !list.Contains(y)) / 120)
                    ),
                actual.Coverage,
                1e-12
            );
        }
    }

    [Fact]
    public void PairedComparison_ByHand_IsStudentsInterval()
    {
        var comparison = new PairedComparison("a", "b", [0.01, 0.02, 0.03, 0.04, -0.05]);
        Assert.Equal(0.01 + (2.776445 * Math.Sqrt(0.00125 / 5)), comparison.Interval.High, 1e-6);
        Assert.EndsWith(
            "+0.0100, with a 95% interval of -0.0339 to +0.0539. It is ahead in 4 of 5 folds. "
                + "The difference is within the noise.",
            comparison.ToString()
        );
    }

    [Fact]
    public void EvaluateColdStart_BadDesigns_AreRefusedWithTheirCause()
    {
        Assert.Contains(
            "too few for 6 folds",
            Assert.Throws<ArgumentException>(() => Examples.Toy.EvaluateColdStart(new() { Folds = 6 }, Token)).Message
        );
        Assert.Contains(
            "at least one method",
            Assert
                .Throws<ArgumentException>(() => Examples.Toy.EvaluateColdStart(new() { Methods = [] }, Token))
                .Message
        );
        Assert.Contains(
            "Raise mt",
            Assert
                .Throws<LimitExceededException>(() => Recommender.Fit(Examples.Toy, new() { Ms = 1, MaxGranules = 5 }))
                .Message
        );
        Assert.Contains(
            "Two methods",
            Assert
                .Throws<ArgumentException>(() =>
                    Examples.Toy.EvaluateColdStart(
                        new() { Methods = [ColdStartMethod.Ridge, ColdStartMethod.Ridge] },
                        Token
                    )
                )
                .Message
        );
        Assert.Contains(
            "random, ridge, rules",
            Assert
                .Throws<ArgumentException>(() =>
                    Evaluate(Examples.Toy).Compare(ColdStartCase.BothNew, "popularity", "ridge")
                )
                .Message
        );
    }

    private static ColdStartResult Evaluate(Mmer mmer) => mmer.EvaluateColdStart(Small, Token);

    // Ids run backwards, so a fold by id is not a fold by row. A changed object gets other values, some of them new,
    // and every link of it flips.
    private static Mmer World(Func<int, bool> isChanged)
    {
        var random = new Random(7);
        InformationSystem Table(string name, int count) =>
            new(
                name,
                Enumerable.Range(0, count).Select(x => $"{count - x}"),
                "ab".Select(attribute =>
                    AttributeColumn.Ordinary(
                        $"{attribute}",
                        Enumerable.Range(0, count).Select(x => $"v{random.Next(1, 4) - (isChanged(count - x) ? 1 : 0)}")
                    )
                )
            );
        var pairs =
            from x in Enumerable.Range(0, 42)
            from y in Enumerable.Range(0, 31)
            where random.Next(3) == 0 != (isChanged(42 - x) || isChanged(31 - y))
            select (x, y);
        return new(Table("sources", 42), Table("targets", 31), new Relation(42, 31, pairs));
    }

    // Everything that one fold learnt: validation scores, the chosen setting, granules with their sizes, weights, and
    // scores on fixed objects.
    private static string[] Fitted(ColdStartResult result, int fold)
    {
        var probe = World(_ => false);
        return
        [
            .. from score in result.Scores
            where score.Fold == fold
            let model = score.Tuned.Ranker as PairModel
            select string.Join(
                ' ',
                (IEnumerable<object>)
                    [
                        score.Method,
                        score.Setting,
                        .. score.Tuned.Validation,
                        .. model
                            ?.Source.Granules.Concat(model.Target.Granules)
                            .Select(granule => $"{granule} {granule.Size}")
                            ?? [],
                        .. model?.Parts.SelectMany(part => part.Rows).SelectMany(row => row) ?? [],
                        .. score.Tuned.Ranker.Score(probe.Source, probe.Target).SelectMany(same => same.Scores),
                    ]
            ),
        ];
    }
}
