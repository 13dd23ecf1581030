using System.Collections.Concurrent;

namespace GranularRules.Tests;

public class ThreadLimitTests
{
    [Fact]
    public void Mine_AnyNumberOfThreads_GivesTheRules() =>
        Assert.Equal(420, Examples.Toy.Subset().Mine(0.4, 0.3, 0.6, 0.5, new() { MaxThreads = int.MaxValue }).Count);

    [Fact]
    public void TconfAndFilters_MinedWithOneThread_StayOnIt()
    {
        var mmer = Examples.RandomMmer(new(3), 5_000, 200, attributes: 6);
        var rules = mmer.Mine(0.005, 0.01, 0.05, 0.05, new() { MaxThreads = 1 });

        // Work that moves to another thread takes the caller's async-local values with it, which calls this handler.
        var threads = new ConcurrentDictionary<int, bool>();
        var witness = new AsyncLocal<bool>(_ => threads[Environment.CurrentManagedThreadId] = true) { Value = true };
        _ = rules.Sum(rule => rule.Tconf);
        var kept = rules.MergeEqualExtensions().DropUnimproved().DropCommonSense();
        _ = kept.Significant();
        _ = kept.TopForEach(2, RuleMeasure.Lift);
        witness.Value = false;

        Assert.NotEmpty(kept);
        Assert.Equal([Environment.CurrentManagedThreadId], threads.Keys);
    }
}
