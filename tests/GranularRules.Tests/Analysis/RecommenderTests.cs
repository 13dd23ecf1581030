using MathNet.Numerics.LinearAlgebra;

namespace GranularRules.Tests;

public class RecommenderTests
{
    private static readonly Recommender Toy = Recommender.Fit(Examples.Toy, new() { Ms = 0.4, Mt = 0.3 });

    [Fact]
    public void Recommend_EveryWeighting_EqualsItsFormulaOnNewObjects()
    {
        for (var seed = 0; seed < 25; seed++)
        {
            var all = Reference.WithSignal(new Random(seed), 24, 16);
            var mmer = all.Subset(Enumerable.Range(0, 18), Enumerable.Range(0, 10));
            var unseen = all.Target;
            var options = new RecommenderOptions
            {
                Ms = 0.15 + (seed % 3 * 0.2),
                Mt = 0.2 + (seed % 4 * 0.15),
                Shrinkage = 1 + seed,
            };
            var x = Marks(mmer.Source, options.Ms, all.Source);
            var z = Marks(mmer.Target, options.Mt, unseen);
            var density = MeanOverGranules(x, 18) * Links(mmer) * MeanOverGranules(z, 10).Transpose();
            var fitted =
                Regression(x, 18, options.Shrinkage) * Links(mmer) * Regression(z, 10, options.Shrinkage).Transpose();
            foreach (
                var (weighting, expected) in Enum.GetValues<RuleWeighting>()
                    .Zip([density, fitted, (density + fitted) / 2])
            )
            {
                var recommender = Recommender.Fit(mmer, options with { Weighting = weighting });
                for (var source = 15; source < 24; source++)
                {
                    var list = recommender.Recommend(all.Source.Describe(source), 99, unseen);
                    Assert.Equal(16, list.Count);
                    Assert.Equal(
                        list.OrderByDescending(best => best.Score).ThenBy(best => unseen.IndexOf(best.Key)),
                        list
                    );
                    Assert.All(list, best =>
                        Assert.Equal(expected[source, unseen.IndexOf(best.Key)], best.Score, 1e-10)
                    );
                    Assert.All(list, best =>
                        Assert.Equal(best.Score, best.Reasons.Sum(reason => reason.Contribution), 1e-10)
                    );
                    Assert.All(list, best =>
                        Assert.Equal(list.Count(other => other.Score == best.Score) - 1, best.Ties)
                    );
                }
            }
        }
    }

    [Fact]
    public void Ridge_RandomMmer_EqualsARegressionWithARowForEachPair()
    {
        var mmer = Reference.WithSignal(new Random(2), 14, 9);
        var rows = Marks(mmer.Source, 1e-9, mmer.Source, maxLength: 1)
            .KroneckerProduct(Marks(mmer.Target, 1e-9, mmer.Target, maxLength: 1));
        var links = Vector<double>.Build.Dense(Links(mmer).ToRowMajorArray());
        var weights = ((rows.Transpose() * rows) + (3 * Matrix<double>.Build.DenseIdentity(rows.ColumnCount))).Solve(
            rows.Transpose() * (links - links.Average())
        );
        var actual = ColdStartMethod
            .RidgeWith("ridge", 3)
            .Settings[0]
            .Fit(mmer, default)
            .Score(mmer.Source, mmer.Target)
            .SelectMany(same => same.Sources.Select(x => (x, same.Scores)))
            .OrderBy(row => row.x)
            .SelectMany(row => row.Scores);
        Assert.Equal((rows * weights) + links.Average(), actual, (a, b) => Math.Abs(a - b) < 1e-10);
    }

    [Fact]
    public void Reasons_Toy_AreTrueRulesThatApply()
    {
        var best = Toy.Recommend("Gender=Male", 1).Single();
        Assert.NotEmpty(best.Reasons);
        Assert.Equal(best.Reasons.OrderByDescending(reason => reason.Contribution), best.Reasons);
        Assert.All(best.Reasons, reason =>
        {
            var rule = reason.Rule!;
            Assert.Equal("Gender=Male", rule.Source.ToString());
            Assert.Contains(best.Label, rule.Target.Labels);
            Assert.Equal(rule.LinkCounts.Sum(), reason.Links);
            Assert.Equal(
                Enumerable
                    .Range(1, rule.Target.Size)
                    .Average(links => rule.SourceConfidence((double)links / rule.Target.Size)),
                reason.Density,
                1e-12
            );
        });
    }

    [Fact]
    public void Recommend_UnseenRareAndMissingValues_MatchNothingAndAreReported()
    {
        var list = Toy.Recommend([
            new("gender", "MALE"),
            new("Country", "Peru"),
            new("Income", "90k..99k"),
            new("Age", ""),
        ]);
        Assert.Equal(["Country=Peru", "Income=90k..99k"], list.Unused.Select(pair => pair.ToString()));
        Assert.Equal(
            Toy.Recommend("Gender=Male").Select(best => (best.Key, best.Score)),
            list.Select(best => (best.Key, best.Score))
        );
    }

    [Fact]
    public void Recommend_NothingKnownOnEitherSide_FallsBackOnTheWholeUniverse()
    {
        var best = Toy.Recommend("", 3, new("products", ["new"], [AttributeColumn.Ordinary("Category", ["Tea"])]))
            .Single();
        Assert.Equal(17.0 / 30, best.Score, 1e-12);
        Assert.Equal(
            ("all customers ⇒ all products", null, "Category=Tea"),
            (best.Reasons.Single().ToString(), best.Reasons[0].Rule, best.Unused.Single().ToString())
        );
    }

    [Fact]
    public void Recommend_BadInput_IsRefusedWithItsCause()
    {
        Assert.Contains(
            "no attribute 'Sex'",
            Assert.Throws<ArgumentException>(() => Toy.Recommend("Sex=Male")).Message
        );
        Assert.Contains(
            "one value an object",
            Assert.Throws<ArgumentException>(() => Toy.Recommend("Gender=Male & Gender=Female")).Message
        );
        Assert.Contains(
            "no attribute 'Age'",
            Assert.Throws<ArgumentException>(() => Toy.Recommend("", 1, Examples.Toy.Source)).Message
        );
        Assert.Contains(
            "nothing to learn",
            Assert.Throws<ArgumentException>(() => Recommender.Fit(Examples.Toy.Subset([]))).Message
        );
        Assert.Throws<ArgumentOutOfRangeException>(() => Toy.Recommend("", 0));
        Assert.Throws<ArgumentOutOfRangeException>(() => new RecommenderOptions { Shrinkage = 0 });
        Assert.Throws<LimitExceededException>(() => Recommender.Fit(Examples.Toy, new() { MaxGranules = 5 }));
    }

    private static Matrix<double> Links(Mmer mmer) =>
        Matrix<double>.Build.Dense(mmer.Source.Count, mmer.Target.Count, (x, y) =>
            mmer.Relation.Contains(x, y) ? 1 : 0
        );

    // A row for each object, whose first rows are the training objects. Column 0 is the universe, and the rest are the
    // training granules.
    private static Matrix<double> Marks(
        InformationSystem training,
        double support,
        InformationSystem all,
        int maxLength = 99
    )
    {
        var granules = BruteForce
            .Granules(training, support)
            .Select(granule => granule.Text)
            .Where(text => text.Split(" & ").Length <= maxLength)
            .ToList();
        return Matrix<double>.Build.Dense(all.Count, granules.Count + 1, (x, g) =>
            g == 0 || Reference.IsWithin(granules[g - 1], string.Join(" & ", all.Describe(x))) ? 1 : 0
        );
    }

    // How much each training object counts for each object.
    private static Matrix<double> MeanOverGranules(Matrix<double> marks, int trained) =>
        Matrix<double>.Build.Dense(marks.RowCount, trained, (x, other) =>
            Enumerable
                .Range(1, marks.ColumnCount - 1)
                .Where(g => marks[x, g] == 1)
                .DefaultIfEmpty(0)
                .Average(g => marks[other, g] / marks.Column(g, 0, trained).Sum())
        );

    private static Matrix<double> Regression(Matrix<double> marks, int trained, double shrinkage)
    {
        var x = marks.SubMatrix(0, trained, 0, marks.ColumnCount);
        return marks
            * (
                (x.Transpose() * x)
                + Matrix<double>.Build.DenseDiagonal(x.ColumnCount, x.ColumnCount, g => g == 0 ? 0 : shrinkage)
            ).Inverse()
            * x.Transpose();
    }
}
