using GranularRules.Paper;

namespace GranularRules.Tests;

public class PaperRunTests
{
    private static readonly Thresholds Complete = new(0.4, 0.3, 1, 1);

    public static TheoryData<string> Names => [nameof(Sandwich), nameof(Forward), nameof(Backward)];

    [Theory, MemberData(nameof(Names))]
    public void Mine_Toy_FindsSixteenCompleteRules(string name)
    {
        var run = Algorithms.Run(name, Examples.Toy, Complete);
        Assert.Equal(
            (name, 34, 16, 16),
            (run.Algorithm, run.Rules.SourceGranules.Count, run.Rules.TargetGranules.Count, run.Rules.Count)
        );
        Assert.StartsWith(name, run.ToString(), StringComparison.Ordinal);
        Assert.Empty(run.Trace);
    }

    [Fact]
    public void Mine_ToyPartialMatch_Finds420Rules() =>
        Assert.Equal(420, Algorithms.Run(Examples.Toy, new(0.4, 0.3, 0.6, 0.5)).Rules.Count);

    [Theory]
    [InlineData(RuleCheck.Complete, 1, 0.5, "The complete check needs sc = 1 and tc = 1, but sc is 1 and tc is 0.5.")]
    [InlineData(RuleCheck.Complete, 0.5, 1, "The complete check needs sc = 1 and tc = 1")]
    [InlineData(RuleCheck.LeftHand, 1, 0.5, "The left-hand check needs tc = 1")]
    [InlineData(RuleCheck.RightHand, 0.5, 1, "The right-hand check needs sc = 1")]
    [InlineData(RuleCheck.RightHand, 0.5, 0.5, "The right-hand check needs sc = 1")]
    [InlineData((RuleCheck)9, 1, 1, "The checks are General")]
    public void Mine_CheckThatDoesNotFit_IsRefused(RuleCheck check, double sc, double tc, string message) =>
        Assert.Contains(
            message,
            Assert
                .ThrowsAny<ArgumentException>(() =>
                    Algorithms.Run(Examples.Toy, new(0.4, 0.3, sc, tc), new() { Check = check })
                )
                .Message
        );

    [Theory]
    [InlineData(nameof(Forward), 0.9, 1)]
    [InlineData(nameof(Backward), 1, 0.9)]
    public void Mine_PartialMatchOutsideTheSandwich_IsRefused(string name, double sc, double tc) =>
        Assert.Contains(
            "needs sc = 1 and tc = 1",
            Assert.Throws<ArgumentException>(() => Algorithms.Run(name, Examples.Toy, new(0.4, 0.3, sc, tc))).Message
        );

    [Theory, MemberData(nameof(Names))]
    public void Mine_Limits_PassAtTheLimitAndFailAboveIt(string name)
    {
        PaperRun Run(MiningOptions mining, double ms = 0.4) =>
            Algorithms.Run(name, Examples.Toy, Complete with { Ms = ms }, new() { Mining = mining });
        Assert.Equal(16, Run(new() { MaxGranules = 34, MaxRules = 16 }).Rules.Count);
        Assert.Contains(
            "source side (customers)",
            Assert.Throws<LimitExceededException>(() => Run(new() { MaxGranules = 33 })).Message
        );
        Assert.Contains(
            "target side (products)",
            Assert.Throws<LimitExceededException>(() => Run(new() { MaxGranules = 15 }, ms: 0.6)).Message
        );
        Assert.Contains("MaxRules", Assert.Throws<LimitExceededException>(() => Run(new() { MaxRules = 15 })).Message);
    }

    // Counting these granules one by one would read tens of billions of values. It is the proof that keeps this test
    // short.
    [Fact]
    public void Granules_FortyYesNoColumnsOnManyRows_IsRefusedEarly()
    {
        var random = new Random(1);
        var rows = Enumerable.Range(0, 20_000);
        var table = new InformationSystem(
            "surveys",
            rows.Select(i => $"{i}"),
            Enumerable
                .Range(0, 40)
                .Select(a => AttributeColumn.Flag($"q{a}", rows.Select(_ => random.NextDouble() < 0.9)))
        );
        var error = Assert.Throws<LimitExceededException>(() =>
            Apriori.Granules(table, 0.01, cancellationToken: TestContext.Current.CancellationToken)
        );
        Assert.StartsWith("The surveys have more granules than the limit", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void RelationMatrix_TooLargeToStore_StopsWithinOneCandidate() =>
        Assert.Throws<OperationCanceledException>(() =>
            new RelationMatrix(Examples.Toy.Relation, maxCells: 0, new(canceled: true)).CountLinks(0, [0, 1])
        );

    [Fact]
    public void Granules_RequiredAndExcluded_IsRefused() =>
        Assert.Throws<ArgumentException>(() =>
            Apriori.Granules(
                Examples.Toy.Source,
                0.4,
                new() { Require = ["Age"], Exclude = ["age"] },
                cancellationToken: TestContext.Current.CancellationToken
            )
        );

    [Theory, MemberData(nameof(Names))]
    public void Mine_Progress_RisesToOne(string name)
    {
        var shares = new List<double>();
        Algorithms.Run(name, Examples.Toy, Complete, new() { Mining = new() { Progress = new Listener(shares.Add) } });
        Assert.True(shares.Count > 10);
        Assert.Equal(shares.Distinct().Order(), shares);
        Assert.Equal(1, shares[^1]);
    }

    [Theory, MemberData(nameof(Names))]
    public void Mine_CancelledMidway_Stops(string name)
    {
        using var source = new CancellationTokenSource();
        var options = new PaperOptions { Mining = new() { Progress = new Listener(_ => source.Cancel()) } };
        Assert.Throws<OperationCanceledException>(() =>
            Algorithms.Run(name, Examples.Toy, Complete, options, source.Token)
        );
    }

    [Theory]
    [InlineData(nameof(Sandwich), 6, 0)]
    [InlineData(nameof(Forward), 7, 34)]
    [InlineData(nameof(Backward), 7, 16)]
    public void Trace_Toy_AccountsForEveryCandidateRuleAndLookUp(string name, int testLine, int approximations)
    {
        var run = Algorithms.Run(name, Examples.Toy, Complete, new() { Trace = true });
        var steps = run.Trace.ToLookup(step => step.Line);
        Assert.Equal(["|SG(ms)| = 34", "|TG(mt)| = 16"], run.Trace.Take(2).Select(step => step.Outcome));
        Assert.Equal((34 * 16, approximations), (steps[testLine].Count(), steps[5].Count()));
        Assert.Equal(
            run.Rules.Select(rule => rule.ToString()).Order(),
            steps[testLine + 1].Select(step => $"{step.Source} ⇒ {step.Target}").Order()
        );
        Assert.Equal(
            Algorithms.Run(name, Examples.Toy, Complete).BasicOperations,
            run.Trace.Sum(step => step.BasicOperations)
        );
    }

    [Fact]
    public void Trace_Forward_NamesTheLowerApproximation() =>
        Assert.Equal(
            "X = {Ron, Shun, Wang}, so Y = {Beer}",
            Algorithms
                .Run(nameof(Forward), Examples.Toy, Complete, new() { Trace = true })
                .Trace.First(step => $"{step.Source}" == "Gender=Male")
                .Outcome
        );

    [Fact]
    public void Trace_TooManyCandidates_IsRefused()
    {
        var table = new InformationSystem(
            "objects",
            ["o"],
            Enumerable.Range(0, 9).Select(a => AttributeColumn.Flag($"a{a}", [true]))
        );
        var mmer = new Mmer(table, table, Examples.Matrix("0"));
        Assert.Contains(
            "261,121",
            Assert.Throws<LimitExceededException>(() => Algorithms.Run(mmer, Complete, new() { Trace = true })).Message
        );
    }

    private sealed class Listener(Action<double> report) : IProgress<double>
    {
        public void Report(double value) => report(value);
    }
}
