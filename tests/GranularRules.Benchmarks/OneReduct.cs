using BenchmarkDotNet.Attributes;
using GranularRules.Data;

namespace GranularRules.Benchmarks;

/// <summary>Reducts of OULAD's students, from the table to the answer, beside one grouping of them.</summary>
/// <remarks>It needs the real data in <c>GRANULAR_DATA</c> or the cache, and downloads nothing.</remarks>
public class OneReduct
{
    private const string Decision = "disability";

    private InformationSystem students = Datasets.Toy().Source;

    [GlobalSetup]
    public async Task Load() => students = (await Datasets.OuladAsync(new() { Offline = true })).Source;

    [Benchmark(Baseline = true)]
    public int Classes() => students.EquivalenceClasses(students.Attributes.Select(column => column.Name)).Count;

    [Benchmark]
    public AttributeSet Greedy() => students.DecisionTable(Decision).GreedyReduct();

    [Benchmark]
    public IReadOnlyList<AttributeSet> All() => students.DecisionTable(Decision).Reducts();
}
