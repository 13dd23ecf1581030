using BenchmarkDotNet.Attributes;

namespace GranularRules.Benchmarks;

/// <summary>
/// How soon hopeless work ends: 40 yes/no columns of 200,000 objects, cancelled after half a second or left to be
/// refused.
/// </summary>
[WarmupCount(1)]
public class Stopping
{
    private readonly Mmer mmer;

    public Stopping()
    {
        var random = new Random(1);
        var rows = Enumerable.Range(0, 200_000);
        var surveys = new InformationSystem(
            "surveys",
            rows.Select(x => $"{x}"),
            Enumerable
                .Range(0, 40)
                .Select(q => AttributeColumn.Ordinary($"q{q}", rows.Select(_ => random.Next(2) == 0 ? "yes" : "no")))
        );
        mmer = new(
            surveys,
            new("items", ["0"], [AttributeColumn.Flag("any", [true])]),
            new Relation(surveys.Count, 1, [(0, 0)])
        );
    }

    [Benchmark(Baseline = true)]
    public Exception CancelledAfter500Ms()
    {
        using var stop = new CancellationTokenSource();
        new Thread(() =>
        {
            Thread.Sleep(500);
            stop.Cancel();
        }).Start();
        return Failure<OperationCanceledException>(0.02, stop.Token);
    }

    [Benchmark]
    public Exception RefusedAtMs0001() => Failure<LimitExceededException>(0.001, default);

    [Benchmark]
    public Exception RefusedAtMs002() => Failure<LimitExceededException>(0.02, default);

    private T Failure<T>(double ms, CancellationToken cancellation)
        where T : Exception
    {
        try
        {
            throw new InvalidOperationException($"The search ended with {mmer.Mine(ms, 1, 1, 1, null, cancellation)}.");
        }
        catch (T expected)
        {
            return expected;
        }
    }
}
