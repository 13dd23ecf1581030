using GranularRules.Paper;

namespace GranularRules.Tests;

/// <summary>
/// Every call here is stopped after it has begun. The class runs alone, since an interrupt reaches every call.
/// </summary>
[Collection(nameof(CancellationTests))]
[CollectionDefinition(nameof(CancellationTests), DisableParallelization = true)]
public sealed class CancellationTests : IDisposable
{
    private static readonly Thresholds Setting = new(0.4, 0.3, 0.6, 0.5);
    private static readonly Thresholds Complete = Setting with { Sc = 1, Tc = 1 };

    private static readonly Dictionary<string, Action<Mmer, CancellationToken>> WithProgress = new()
    {
        ["Mine"] = (toy, token) => toy.Mine(Setting, new() { MaxThreads = 1 }, token),
        ["CountRules"] = (toy, token) => toy.CountRules(Setting, new() { MaxThreads = 1 }, token),
        ["Sweep"] = (toy, token) => toy.Sweep([0.4], [0.3], [0.6], [0.2, 0.5, 1], new() { MaxThreads = 1 }, token),
        ["Top"] = (toy, token) => toy.Top(3, RuleMeasure.Sconf, 0.4, 0.3, 0.5, new() { MaxThreads = 1 }, token),
        ["DropUnimproved"] = (toy, token) => Quietly(toy).DropUnimproved(token),
        ["Significant"] = (toy, token) => Quietly(toy).Significant(0.05, Correction.Holm, token),
        ["Tconf"] = (toy, token) => Quietly(toy).TargetCounts(token),
        ["Discover"] = (toy, token) => toy.Discover(new() { Ms = 0.4, Mt = 0.3 }, token),
        ["Sandwich"] = (toy, token) => Sandwich.Mine(toy, Setting, null, token),
        ["Forward"] = (toy, token) => Forward.Mine(toy, Complete, null, token),
        ["Backward"] = (toy, token) => Backward.Mine(toy, Complete, null, token),
        ["EvaluateColdStart"] = (toy, token) => toy.EvaluateColdStart(new() { Folds = 3 }, token),
    };

    private readonly CancellationTokenSource stop = new();

    public static MatrixTheoryData<string, bool> CallsWithProgress => new([.. WithProgress.Keys], [false, true]);

    public void Dispose()
    {
        LongCalls.Obey(CancellationToken.None).Dispose();
        LongCalls.Progress = null;
        stop.Dispose();
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(5)]
    [InlineData(20)]
    [InlineData(60)]
    public void WhatWasInterrupted_AtAnyStep_IsRightWhenRunAgain(int reports)
    {
        // Searches keep work for the next call on the same MMER, and half of that work must not be kept.
        var setting = new Thresholds(0.02, 0.02, 0.2, 0.05);
        Func<Mmer, IEnumerable<object>>[] calls =
        [
            mmer => BruteForce.Rows(mmer.Mine(setting)),
            mmer => [mmer.CountRules(setting with { Tc = 0.1 })],
            mmer => mmer.Sweep([0.02, 0.1], [0.02], [0.2, 0.4], [0.05, 0.1]).Select(point => (object)point.Rules),
            mmer => BruteForce.Rows(mmer.Top(5, RuleMeasure.Lift, 0.02, 0.02, 0.05)),
            mmer => BruteForce.Rows(Sandwich.Mine(mmer, setting with { Ms = 0.1, Mt = 0.1 }).Rules),
            mmer =>
                mmer.Discover(new() { Permutations = 99 }).Candidates.Select(pair => (object)(pair.R, pair.PSource)),
        ];
        var world = Worlds.Simulate(seed: 1, strength: 2, sources: 150);
        var stopped = 0;
        foreach (var call in calls)
        {
            var used = world.Subset();
            using var interrupt = new CancellationTokenSource();
            var seen = 0;
            var door = LongCalls.Obey(interrupt.Token);
            LongCalls.Progress = _ => new Listener(_ =>
            {
                if (++seen == reports)
                    interrupt.Cancel();
            });
            stopped += Record.Exception(() => call(used).ToList()) is OperationCanceledException ? 1 : 0;
            door.Dispose();
            LongCalls.Progress = null;

            Assert.Equal(call(world.Subset()), call(used));
        }
        Assert.NotEqual(0, stopped);
    }

    [Theory]
    [MemberData(nameof(CallsWithProgress))]
    public void Call_StoppedAtItsFirstProgress_Throws(string call, bool byInterrupt)
    {
        LongCalls.Progress = _ => new Listener(_ => stop.Cancel());
        var token = TokenFor(byInterrupt);

        Assert.ThrowsAny<OperationCanceledException>(() => WithProgress[call](Examples.Toy.Subset(), token));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void StreamRules_Stopped_YieldsNoFurtherRule(bool byInterrupt) =>
        AssertEndsAtOnce(Examples.Toy.StreamRules(Setting, null, TokenFor(byInterrupt)));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Evidence_Stopped_YieldsNoFurtherRow(bool byInterrupt) =>
        AssertEndsAtOnce(Examples.Toy.Mine(Setting).Evidence(TokenFor(byInterrupt)));

    [Fact]
    public void Granules_CancelledWhileGrowing_Stops()
    {
        // There are millions of granules, each of which takes a pass over thousands of objects.
        var table = Flags("answers", objects: 50_000, flags: 30);
        AssertStopsMidway(token => table.Granules(0.005, null, int.MaxValue, token));
    }

    [Fact]
    public void Compose_CancelledAmongABillionPaths_Stops()
    {
        var table = Flags("nodes", objects: 1_000, flags: 1);
        var all = Enumerable.Range(0, table.Count).ToList();
        var mmer = new Mmer(
            table,
            table,
            new Relation(table.Count, table.Count, all.SelectMany(_ => all, (x, y) => (x, y)))
        );
        AssertStopsMidway(token => mmer.Compose(mmer, token));
    }

    [Fact]
    public void Fit_CancelledWhileSolving_Stops()
    {
        var table = Flags("objects", objects: 2_000, flags: 16);
        var mmer = new Mmer(table, table, new Relation(table.Count, table.Count, [(0, 0)]));
        var options = new RecommenderOptions
        {
            Ms = 0.05,
            Mt = 0.05,
            Weighting = RuleWeighting.Fitted,
        };
        AssertStopsMidway(token => Recommender.Fit(mmer, options, token));
    }

    private static RuleSet Quietly(Mmer toy) =>
        toy.Mine(Setting, new() { MaxThreads = 1, Progress = ProgressMeter.Silent });

    private static InformationSystem Flags(string name, int objects, int flags)
    {
        var random = new Random(1);
        var rows = Enumerable.Range(0, objects);
        var columns = Enumerable
            .Range(0, flags)
            .Select(a => AttributeColumn.Flag($"q{a}", rows.Select(_ => random.Next(2) == 0)));
        return new(name, rows.Select(i => $"{i}"), columns);
    }

    private CancellationToken TokenFor(bool byInterrupt)
    {
        LongCalls.Obey(byInterrupt ? stop.Token : default);
        return byInterrupt ? default : stop.Token;
    }

    private void AssertEndsAtOnce<T>(IEnumerable<T> sequence)
    {
        using var items = sequence.GetEnumerator();
        Assert.True(items.MoveNext());
        stop.Cancel();
        Assert.ThrowsAny<OperationCanceledException>(() => items.MoveNext());
    }

    // These calls report no progress, so each is given seconds of work and a timer. A call that ignores it returns.
    private void AssertStopsMidway(Action<CancellationToken> call)
    {
        stop.CancelAfter(TimeSpan.FromMilliseconds(100));
        Assert.ThrowsAny<OperationCanceledException>(() => call(stop.Token));
    }
}
