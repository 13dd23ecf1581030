using BenchmarkDotNet.Attributes;
using GranularRules.Data;

namespace GranularRules.Benchmarks;

/// <summary>
/// What a changed threshold or a 20 × 20 sweep costs, against mining the sweep's most expensive point from nothing.
/// </summary>
public class Tweaking
{
    private static readonly MiningOptions Fresh = new() { ReuseWork = false };
    private readonly Thresholds corner = new(0.01, 0.01, 0.05, 0.05);
    private readonly double[] coverages = [.. Enumerable.Range(1, 20).Select(i => i / 100.0)];
    private readonly double[] confidences = [.. Enumerable.Range(1, 20).Select(i => i / 20.0)];
    private Mmer mmer = Datasets.Toy();
    private bool flip;

    [Params("synthetic courses", "synthetic movies")]
    public string Data { get; set; } = "";

    [GlobalSetup]
    public void Load() =>
        mmer = Data == "synthetic courses" ? Datasets.SyntheticCourses() : Datasets.MovieLensStandIn();

    [Benchmark(Baseline = true)]
    public RuleSet OnePoint() => mmer.Mine(corner, Fresh);

    [Benchmark]
    public RuleSet NewSc() => mmer.Mine(corner with { Sc = (flip = !flip) ? 0.05 : 0.051 });

    [Benchmark]
    public RuleSet NewTc() => mmer.Mine(corner with { Tc = (flip = !flip) ? 0.05 : 0.051 });

    [Benchmark]
    public IReadOnlyList<SweepPoint> SweepMsByMt() => mmer.Sweep(coverages, coverages, [corner.Sc], [corner.Tc], Fresh);

    [Benchmark]
    public IReadOnlyList<SweepPoint> SweepMsBySc() =>
        mmer.Sweep(coverages, [corner.Mt], confidences, [corner.Tc], Fresh);

    [Benchmark]
    public IReadOnlyList<SweepPoint> SweepScByTc() =>
        mmer.Sweep([corner.Ms], [corner.Mt], confidences, confidences, Fresh);
}
