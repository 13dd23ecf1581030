using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GranularRules.Engine;

namespace GranularRules.Paper;

/// <summary>A member of SG or TG.</summary>
/// <param name="Index">Its position in the list.</param>
/// <param name="Granule">The granule g.</param>
/// <param name="Extension">e(g) as a sorted array.</param>
/// <param name="Enough">The fewest of its objects that meet the side's confidence threshold: sc for a source, tc for a target.</param>
internal sealed record Frequent(int Index, Granule Granule, int[] Extension, int Enough);

/// <summary>What the pseudocode leaves out, so that the algorithms need not hold it: limits, progress, counts and the rules found.</summary>
internal sealed class Recorder : IDisposable
{
    private const long MaxExtensionEntries = 1 << 29;

    private readonly string algorithm;
    private readonly Mmer mmer;
    private readonly Thresholds thresholds;
    private readonly MiningOptions limits;
    private readonly CancellationToken cancellation;
    private IReadOnlyList<Granule> sources = [], targets = [];
    private List<Hit>?[] hits = [];
    private RelationMatrix? matrix;
    private ProgressMeter? meter;
    private long rules, comparisons, started;

    public Recorder(string algorithm, Mmer mmer, Thresholds thresholds, PaperOptions? options, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(mmer);
        ArgumentNullException.ThrowIfNull(thresholds);
        (this.algorithm, this.mmer, this.thresholds, this.cancellation) = (algorithm, mmer, thresholds, cancellation);
        limits = options?.Mining ?? new();
        Trace = options?.Trace == true ? new(() => matrix?.LookUps ?? 0) : null;
    }

    public Tracer? Trace { get; }

    public static Recorder ForCompleteMatch(string algorithm, Mmer mmer, Thresholds thresholds, PaperOptions? options, CancellationToken cancellation) =>
        thresholds is null or { Sc: 1, Tc: 1 }
            ? new(algorithm, mmer, thresholds!, options, cancellation)
            : throw new ArgumentException($"The {algorithm.ToLowerInvariant()} algorithm finds only complete match rules, so it needs sc = 1 and tc = 1, "
                + FormattableString.Invariant($"but sc is {thresholds.Sc} and tc is {thresholds.Tc}. Change them, or use the sandwich algorithm."));

    public Frequent[] SourceGranules()
    {
        sources = Apriori.Search(mmer.Source, thresholds.Ms, limits.Source, Side.Source, limits.MaxGranules, cancellation);
        Trace?.Add(1, null, null, $"|SG(ms)| = {Wording.Number(sources.Count)}");
        return WithExtensions(sources, thresholds.Sc, "ms");
    }

    public Frequent[] TargetGranules()
    {
        targets = Apriori.Search(mmer.Target, thresholds.Mt, limits.Target, Side.Target, limits.MaxGranules, cancellation);
        Trace?.Add(2, null, null, $"|TG(mt)| = {Wording.Number(targets.Count)}");
        return WithExtensions(targets, thresholds.Tc, "mt");
    }

    /// <summary>Stores the relation as a matrix, and starts the clock.</summary>
    public RelationMatrix Start(Relation relation)
    {
        var candidates = (long)sources.Count * targets.Count;
        if (Trace is not null && candidates > Tracer.MaxCandidates)
        {
            throw new LimitExceededException($"A trace holds at most {Wording.Number(Tracer.MaxCandidates)} candidate rules, "
                + $"but there are {Wording.Number(candidates)}. Raise ms or mt, or turn Trace off.");
        }
        (hits, matrix) = (new List<Hit>?[sources.Count], new(relation, cancellation: cancellation));
        meter = new($"{algorithm} algorithm", candidates, limits.Progress);
        started = Stopwatch.GetTimestamp();
        return matrix;
    }

    /// <summary>The granules of an inner loop, counted as progress.</summary>
    public Frequent[] Each(Frequent[] granules)
    {
        cancellation.ThrowIfCancellationRequested();
        meter!.Advance(granules.Length);
        return granules;
    }

    /// <summary>Whether one sorted array is within another, by walking both. Each step is one comparison.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool IsSubset(int[] part, List<int> whole)
    {
        var rest = CollectionsMarshal.AsSpan(whole);
        var at = 0;
        foreach (var wanted in part)
        {
            while (at < rest.Length && rest[at] < wanted)
                at++;
            if (at == rest.Length || rest[at] != wanted)
            {
                comparisons += at + 1;
                return false;
            }
            at++;
        }
        comparisons += at;
        return true;
    }

    public void Output(int line, Frequent g, Frequent gPrime, int matched)
    {
        if (++rules > limits.MaxRules)
            throw RuleCollector.TooMany(limits.MaxRules);
        (hits[g.Index] ??= []).Add(new(gPrime.Index, matched));
        Trace?.Add(line, g, gPrime, "output the rule");
    }

    public PaperRun Finish(RuleCheck? check = null, long pruned = 0)
    {
        var time = Stopwatch.GetElapsedTime(started);
        RuleRun[] runs = [.. hits.Index().Where(g => g.Item is not null).Select(g => new RuleRun(g.Index, g.Item!.OrderBy(hit => hit.Target).ToArray()))];
        return new(algorithm, new(mmer, thresholds, sources, targets, runs))
        {
            Check = check,
            BasicOperations = matrix!.LookUps,
            Comparisons = comparisons,
            Pruned = pruned,
            CheckTime = time,
            Trace = [.. Trace?.Steps ?? []],
        };
    }

    public void Dispose() => meter?.Dispose();

    private Frequent[] WithExtensions(IReadOnlyList<Granule> granules, double confidence, string threshold)
    {
        if (granules.Sum(g => (long)g.Size) > MaxExtensionEntries)
        {
            throw new LimitExceededException($"The paper's algorithms list the objects of every granule, which for the {granules[0].Table.Name} "
                + $"would pass the limit of 2 GB. Raise {threshold}, or use the fast engine (Mine, or --algorithm auto).");
        }
        return [.. granules.Select((g, index) =>
        {
            cancellation.ThrowIfCancellationRequested();
            return new Frequent(index, g, g.FindObjects(), Thresholds.LeastCount(confidence, g.Size));
        })];
    }
}
