namespace GranularRules.Data.Tests;

/// <summary>The analysis calls against values that were computed separately in NumPy.</summary>
[Trait("Category", "Slow")]
public class AnalysisReferenceTests
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public async Task Filters_MovieLens_GiveTheReferenceValues()
    {
        var movies = await MovieLensAsync();
        var rules = movies.Mine(0.08, 0.01, 0.2, 0.2, null, Token);
        Assert.Equal((655, 1802), (rules.Count, rules.CandidateCount));
        Assert.Equal(136, rules.Count - rules.DropCommonSense(cancellationToken: Token).Count);
        Assert.Equal(36, rules.Significant(0.05, Correction.Bonferroni, Token).Count);
        Assert.Equal(641, rules.MergeEqualExtensions(Token).Count);

        var first = Published.Rule(1).On(movies).Evidence(0.2);
        Assert.Equal((32, 136, 136), (first.Matched, first.Rule.Source.Size, first.MatchedOverall));
        Assert.Equal(0.00142191, first.PValue, 5e-9);
    }

    [Fact]
    public async Task EvaluateColdStart_MovieLensBothNew_MeetsTheBaselinesAndThePapersGranulesReach18Percent()
    {
        var paper = ColdStartMethod.Rules("paper", new RecommenderOptions { Ms = 0.08, Mt = 0.01 });
        var options = new ColdStartOptions
        {
            Cases = [ColdStartCase.BothNew],
            Methods = [ColdStartMethod.Random, ColdStartMethod.RidgeWith("ridge", 100), paper],
        };
        var summary = (await MovieLensAsync()).EvaluateColdStart(options, Token).Summary;
        Assert.Equal(0.063, summary[0].Precision, 0.0005);
        Assert.Equal(0.186, summary[1].Precision, 0.0005);
        Assert.InRange(summary[2].Precision, 0.18, 0.19);
    }

    [Fact]
    public void Filters_SyntheticCourses_KeepWhatWasPlantedAndFindNothingWithout()
    {
        static RuleSet Significant(CourseOptions options) =>
            Datasets
                .SyntheticCourses(options)
                .Mine(0.06, 0.06, 1e-9, 0.11, null, Token)
                .Significant(0.05, Correction.Holm, Token);
        var significant = Significant(new());
        var shortest = significant
            .MergeEqualExtensions(Token)
            .DropUnimproved(Token)
            .DropCommonSense(cancellationToken: Token);
        foreach (
            var planted in new CourseOptions().Preferences.Select(planted =>
                significant.Mmer.Rule(planted.Source, planted.Target)
            )
        )
        {
            Assert.Contains(planted, significant);
            Assert.Contains(shortest, rule =>
                rule.Source.Extension.SequenceEqual(planted.Source.Extension) && rule.Target.Equals(planted.Target)
            );
        }
        Assert.Empty(Significant(new() { Preferences = [] }));
    }

    private static Task<Mmer> MovieLensAsync()
    {
        Checkout.RealData("ml-100k");
        return Datasets.MovieLensAsync(cancellationToken: Token);
    }
}
