using System.Collections.Concurrent;

namespace GranularRules.Tests;

public class MiningOptionsTests
{
    private static readonly Thresholds Setting = new(0.4, 0.3, 0.6, 0.5);

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData(0.5, 1e-9)]
    [InlineData(0.2, 0.05)]
    [InlineData(0.02, 0.01)]
    public void Mine_FortyYesNoColumns_IsRefusedWithTheSideAndRemedy(double chance, double mt)
    {
        var random = new Random(1);
        var rows = Enumerable.Range(0, 2_000);
        var table = new InformationSystem(
            "surveys",
            rows.Select(i => $"{i}"),
            Enumerable
                .Range(0, 40)
                .Select(a =>
                    AttributeColumn.Ordinary($"q{a}", rows.Select(_ => random.NextDouble() < chance ? "yes" : "no"))
                )
        );
        var mmer = new Mmer(Examples.Toy.Source, table, new Relation(5, table.Count, [(0, 0)]));

        var error = Assert.Throws<LimitExceededException>(() => mmer.Mine(Setting with { Mt = mt }, null, Token));
        Assert.StartsWith(
            "The target side (surveys) has more granules than the limit of 2,000,000. Raise mt",
            error.Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void ExplosionProof_RandomTables_CountsExactly()
    {
        for (var seed = 0; seed < 20; seed++)
        {
            var table = Examples.RandomTable(new(seed), "objects", 100, 7);
            var granules = table.Granules(0.03).Count;
            bool Exceeds(int limit) =>
                ExplosionProof.Exceeds(
                    table,
                    [.. Enumerable.Repeat(true, table.ItemCount)],
                    3,
                    int.MaxValue,
                    limit,
                    Token
                );
            Assert.Equal((false, true), (Exceeds(granules), Exceeds(granules - 1)));
        }
    }

    [Fact]
    public void Mine_AtTheLimits_PassesAndOneBelowIsRefused()
    {
        Assert.Equal(420, Examples.Toy.Mine(Setting, new() { MaxGranules = 34, MaxRules = 420 }, Token).Count);
        Assert.Contains(
            "source side",
            Assert
                .Throws<LimitExceededException>(() => Examples.Toy.Mine(Setting, new() { MaxGranules = 33 }, Token))
                .Message,
            StringComparison.Ordinal
        );
        Assert.Contains(
            "419",
            Assert
                .Throws<LimitExceededException>(() => Examples.Toy.Mine(Setting, new() { MaxRules = 419 }, Token))
                .Message,
            StringComparison.Ordinal
        );
        Assert.Equal(420, Examples.Toy.StreamRules(Setting, new() { MaxRules = 1 }, Token).Count());
    }

    [Fact]
    public void Mine_NewScOrTc_ReusesTheGranulesUnlessToldNotTo()
    {
        var mmer = Examples.Toy.Subset();
        var first = mmer.Mine(Setting, null, Token);
        Assert.Same(first.SourceGranules, mmer.Mine(Setting with { Sc = 1, Tc = 1 }, null, Token).SourceGranules);
        Assert.Same(first.TargetGranules, mmer.Mine(Setting with { Ms = 0.2 }, null, Token).TargetGranules);
        Assert.NotSame(first.TargetGranules, mmer.Mine(Setting, new() { ReuseWork = false }, Token).TargetGranules);
    }

    [Fact]
    public void Mine_Progress_RisesToOne()
    {
        var shares = new ConcurrentQueue<double>();
        Examples.Toy.Mine(Setting, new() { Progress = new Listener(shares.Enqueue) }, Token);
        Assert.True(shares.Count > 10);
        Assert.Equal(shares.Distinct().Order(), shares);
        Assert.Equal(1, shares.Last());
    }

    [Fact]
    public void Batches_Progress_RisesToOneOnce()
    {
        var shares = new List<double>();
        var miner = Engine.Miner.For(
            Examples.Toy,
            Setting.Ms,
            Setting.Mt,
            new() { Progress = new Listener(shares.Add) },
            Token
        );
        Assert.Equal(420, miner.Batches(Setting, rulesPerBatch: 50).Sum(batch => batch.Count));
        Assert.True(shares.Count > 5);
        Assert.Equal(shares.Distinct().Order(), shares);
        Assert.Equal(1, shares[^1]);
    }

    [Fact]
    public void Mine_NullOrDefaultConstraints_MeanNone()
    {
        Assert.Equal(
            420,
            Examples
                .Toy.Mine(
                    Setting,
                    new()
                    {
                        Source = null!,
                        Target = new() { Require = default, Exclude = default },
                    },
                    Token
                )
                .Count
        );
        Assert.Throws<ArgumentNullException>("thresholds", () => Examples.Toy.Mine(null!, null, Token));
    }

    [Fact]
    public void Filters_CancelledToken_Stop()
    {
        var rules = Examples.Toy.Mine(Setting, null, Token);
        var cancelled = new CancellationToken(canceled: true);
        Func<object>[] calls =
        [
            () => rules.DropCommonSense(1, cancelled),
            () => rules.MergeEqualExtensions(cancelled),
            () => rules.DropUnimproved(cancelled),
            () => rules.Significant(0.05, Correction.Holm, cancelled),
            () => rules.Top(3, RuleMeasure.Sconf, cancelled),
            () => rules.TopForEach(3, RuleMeasure.Lift, cancelled),
        ];
        Assert.All(calls, call => Assert.ThrowsAny<OperationCanceledException>(call));
    }

    [Fact]
    public void Mine_CancelledMidway_StopsAndLeavesTheCacheSound()
    {
        using var stop = new CancellationTokenSource();
        var mmer = Examples.Toy.Subset();
        var shares = new ConcurrentQueue<double>();
        var options = new MiningOptions
        {
            MaxThreads = 1,
            Progress = new Listener(share =>
            {
                shares.Enqueue(share);
                stop.Cancel();
            }),
        };

        Assert.ThrowsAny<OperationCanceledException>(() => mmer.Mine(Setting, options, stop.Token));
        Assert.Single(shares, share => share < 1);
        Assert.Equal(420, mmer.Mine(Setting, null, Token).Count);
    }

    [Fact]
    public void Mine_UnknownAttributeInAFilter_ListsTheAttributes() =>
        Assert.Contains(
            "Age, Gender",
            Assert
                .Throws<ArgumentException>(() =>
                    Examples.Toy.Mine(Setting, new() { Source = new() { Require = ["Height"] } }, Token)
                )
                .Message,
            StringComparison.Ordinal
        );
}
