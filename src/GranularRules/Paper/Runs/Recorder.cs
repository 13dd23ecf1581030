using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace GranularRules.Paper;

/// <summary>
/// What the pseudocode leaves out, so that the algorithms need not hold it: limits, progress, counts and the rules
/// found.
/// </summary>
internal abstract class Recorder : IDisposable
{
    private const long MaxExtensionEntries = 1 << 29;

    private readonly string algorithm;
    private readonly Thresholds thresholds;
    private readonly MiningOptions limits;
    private readonly CancellationToken cancellation;
    private IReadOnlyList<Granule> sources = [];
    private IReadOnlyList<Granule> targets = [];
    private Frequent[] sourceGranules = [];
    private List<Hit>?[] hits = [];
    private ProgressMeter? meter;
    private int unreported;
    private long rules;
    private long started;

    protected Recorder(
        string algorithm,
        Mmer mmer,
        Thresholds thresholds,
        PaperOptions? options,
        CancellationToken cancellation
    )
    {
        ArgumentNullException.ThrowIfNull(mmer);
        ArgumentNullException.ThrowIfNull(thresholds);
        this.algorithm = algorithm;
        Mmer = mmer;
        this.thresholds = thresholds;
        this.cancellation = cancellation;
        limits = options?.Mining ?? new();
        Trace = options?.Trace == true ? new(() => R?.LookUps ?? 0) : null;
    }

    protected Mmer Mmer { get; }

    protected Tracer? Trace { get; }

    /// <summary>The relation as a matrix. It exists once Line 2 has run.</summary>
    protected RelationMatrix R { get; private set; } = null!;

    /// <summary>The relation that the algorithm reads row by row.</summary>
    protected virtual Relation Stored => Mmer.Relation;

    /// <summary>Line 1: SG(ms).</summary>
    public Frequent[] SourceGranules()
    {
        sources = Apriori.Search(
            Mmer.Source,
            thresholds.Ms,
            limits.Source,
            Side.Source,
            limits.MaxGranules,
            cancellation
        );
        Trace?.Add(1, null, null, $"|SG(ms)| = {Wording.Number(sources.Count)}");
        sourceGranules = WithExtensions(sources, thresholds.Sc, "ms");
        return sourceGranules;
    }

    /// <summary>Line 2: TG(mt). The clock starts when it ends, since the paper times Line 3 onwards.</summary>
    public Frequent[] TargetGranules()
    {
        targets = Apriori.Search(
            Mmer.Target,
            thresholds.Mt,
            limits.Target,
            Side.Target,
            limits.MaxGranules,
            cancellation
        );
        Trace?.Add(2, null, null, $"|TG(mt)| = {Wording.Number(targets.Count)}");
        var targetGranules = WithExtensions(targets, thresholds.Tc, "mt");
        Start();
        BeforeTheLoops(sourceGranules, targetGranules);
        return targetGranules;
    }

    public void Dispose() => meter?.Dispose();

    protected virtual void BeforeTheLoops(Frequent[] SG, Frequent[] TG) { }

    /// <summary>Counts one candidate rule as progress, and stops if the caller has cancelled.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void CountCandidate()
    {
        cancellation.ThrowIfStopped();

        // A candidate can cost a single look-up, so the meter hears of a whole row of them at once.
        if (++unreported < hits.Length)
            return;
        meter!.Advance(unreported);
        unreported = 0;
    }

    protected void Output(int line, Frequent g, Frequent gPrime, int matched)
    {
        if (++rules > limits.MaxRules)
            throw Refusals.TooManyRules(limits.MaxRules);
        (hits[g.Index] ??= []).Add(new(gPrime.Index, matched));
        Trace?.Add(line, g, gPrime, "output the rule");
    }

    protected PaperRun Finish(RuleCheck? check, long pruned, long comparisons)
    {
        var time = Stopwatch.GetElapsedTime(started);
        var runs =
            from g in hits.Index()
            where g.Item is not null
            select new RuleRun(g.Index, g.Item.OrderBy(hit => hit.Target).ToArray());
        return new(algorithm, new(new(Mmer, thresholds, sources, targets, limits), [.. runs]))
        {
            Check = check,
            BasicOperations = R.LookUps,
            Comparisons = comparisons,
            Pruned = pruned,
            CheckTime = time,
            Trace = [.. Trace?.Steps ?? []],
        };
    }

    private void Start()
    {
        var candidates = (long)sources.Count * targets.Count;
        if (Trace is not null && candidates > Tracer.MaxCandidates)
        {
            throw new LimitExceededException(
                $"A trace holds at most {Wording.Number(Tracer.MaxCandidates)} candidate rules, "
                    + $"but there are {Wording.Number(candidates)}. Raise ms or mt, or turn Trace off."
            );
        }
        hits = new List<Hit>?[sources.Count];
        R = new(Stored, cancellation: cancellation);
        meter = new($"{algorithm} algorithm", candidates, limits.Progress);
        started = Stopwatch.GetTimestamp();
    }

    private Frequent[] WithExtensions(IReadOnlyList<Granule> granules, double confidence, string threshold)
    {
        if (granules.Sum(g => (long)g.Size) > MaxExtensionEntries)
        {
            throw new LimitExceededException(
                "The paper's algorithms list the objects of every granule, "
                    + $"which for the {granules[0].Table.Name} would pass the limit of 2 GB. "
                    + $"Raise {threshold}, or use the fast engine (Mine, or --algorithm auto)."
            );
        }
        var listed = new Frequent[granules.Count];
        foreach (var (index, g) in granules.Index())
        {
            cancellation.ThrowIfStopped();
            listed[index] = new(index, g, g.FindObjects(), Thresholds.LeastCount(confidence, g.Size));
        }
        return listed;
    }
}
