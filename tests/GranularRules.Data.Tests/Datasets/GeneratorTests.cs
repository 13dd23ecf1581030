namespace GranularRules.Data.Tests;

public sealed class GeneratorTests
{
    private static readonly Mmer Courses = Datasets.SyntheticCourses();

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void SyntheticCourses_GranuleCounts_AreWithin30PercentOfTable3(int seed)
    {
        var courses = Datasets.SyntheticCourses(new() { Seed = seed });
        var rows = Published.Table3.DistinctBy(row => row.Thresholds.Ms).ToList();
        Assert.Equal(
            (9654, 145, true, 6),
            (courses.Source.Count, courses.Target.Count, courses.Source.IsSynthetic, rows.Count)
        );
        Assert.All(rows, row =>
        {
            Assert.InRange((double)courses.Source.Granules(row.Thresholds.Ms).Count / row.SourceGranules, 0.7, 1.3);
            Assert.InRange((double)courses.Target.Granules(row.Thresholds.Mt).Count / row.TargetGranules, 0.7, 1.3);
        });
    }

    [Fact]
    public void SyntheticCourses_Seed_FixesTheData()
    {
        Assert.Equal(Fingerprint.Of(Courses), Fingerprint.Of(Datasets.SyntheticCourses()));
        Assert.NotEqual(Fingerprint.Of(Courses), Fingerprint.Of(Datasets.SyntheticCourses(new() { Seed = 2 })));
    }

    [Fact]
    public void SyntheticCourses_Attributes_DependOnEachOther()
    {
        Assert.Equal(0, Courses.Source.Granule("grade=2009 & birth-year=1993").Size);
        Assert.Equal(0, Courses.Source.Granule("department=law & major=economics-1").Size);
        Assert.Equal(0, Courses.Target.Granule("credit=1 & class-hours=36").Size);
        Assert.Equal(2, Published.Rule(12).On(Courses).Target.Size);
    }

    [Fact]
    public void SyntheticCourses_Mined_GivesThePlantedRulesAndTheChainOfRules5To7()
    {
        var rules = Mine(Courses);
        Assert.All(new CourseOptions().Preferences, planted =>
            Assert.Contains(Courses.Rule(planted.Source, planted.Target), rules)
        );
        var chain = Published.Rules.Skip(4).Take(3).Select(rule => rule.On(Courses)).ToList();
        Assert.All(chain, rule => Assert.Contains(rule, rules));
        Assert.True(chain[2].IsFinerThan(chain[1]) && chain[1].IsFinerThan(chain[0]));
    }

    [Fact]
    public void SyntheticCourses_Preferences_AreTheOnlySourceOfRules()
    {
        var plain = Datasets.SyntheticCourses(new() { Preferences = [] });
        var other = Datasets.SyntheticCourses(
            new() { Preferences = [new("department=computing", "department=music", 0.3)] }
        );
        Assert.Empty(Mine(plain));
        Assert.NotEmpty(Mine(other));
        Assert.All(Mine(other), rule => Assert.Matches("=computing.* ⇒ .*department=music", rule.ToString()));
        Assert.Empty(plain.Relation.Pairs.Except(other.Relation.Pairs));
    }

    [Theory]
    [InlineData("department=alchemy", "credit=1", 0.1, "alchemy")]
    [InlineData("gender=F", "credit=1 & class-hours=36", 0.1, "fits no course")]
    [InlineData("gender=F", "credit=1", 15, "from 0 to 1")]
    [InlineData("gender=F", "credit=1", double.NaN, "from 0 to 1")]
    public void SyntheticCourses_BadPreference_IsRefused(string source, string target, double share, string words) =>
        Assert.Contains(
            words,
            Assert
                .ThrowsAny<ArgumentException>(() =>
                    Datasets.SyntheticCourses(new() { Preferences = [new(source, target, share)] })
                )
                .Message
        );

    [Fact]
    public void MovieLensStandIn_Default_IsSeededAndHoldsEveryPublishedGranule()
    {
        var movies = Datasets.MovieLensStandIn();
        Assert.Equal((943, 1682, true), (movies.Source.Count, movies.Target.Count, movies.IsSynthetic));
        Assert.Equal(
            [7, 2, 21, 3, 18],
            movies.Source.Attributes.Concat(movies.Target.Attributes).Select(column => column.Values.Length)
        );
        Assert.Equal(Fingerprint.Of(movies), Fingerprint.Of(Datasets.MovieLensStandIn()));
        Assert.All(Published.Rules.Where(rule => rule.IsOnMovieLens), rule =>
            Assert.InRange(rule.On(movies).TargetCoverage / rule.Tcov, 0.5, 2)
        );
        Assert.All(Published.Counts.Where(row => row.IsOnMovieLens), row =>
            Assert.NotEmpty(movies.Mine(row.Thresholds, cancellationToken: TestContext.Current.CancellationToken))
        );
    }

    private static RuleSet Mine(Mmer courses) =>
        courses.Mine(Published.Rule(5).Thresholds!, cancellationToken: TestContext.Current.CancellationToken);
}
