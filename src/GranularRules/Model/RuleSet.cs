using System.Collections;

namespace GranularRules;

/// <summary>The rules mined from one MMER at one setting, by source granule and then by target granule.</summary>
/// <remarks>
/// The order is the same for every algorithm, thread count, CPU and culture. A rule takes eight bytes until it is read.
/// </remarks>
public sealed class RuleSet : IReadOnlyList<MinedRule>
{
    // A rule's K costs about this many times less when it is found with all the others.
    private const int BulkGain = 64;

    private readonly int[] starts;
    private readonly Lock gate = new();
    private int[]? targetCounts;
    private int singleRequests;

    /// <summary>Takes over <paramref name="runs"/>, which must be in rule order and not empty.</summary>
    internal RuleSet(RuleSearch search, RuleRun[] runs)
    {
        Search = search;
        Runs = runs;
        starts = new int[runs.Length + 1];
        for (var i = 0; i < runs.Length; i++)
            starts[i + 1] = checked(starts[i] + runs[i].Hits.Length);
    }

    /// <summary>The data that was mined.</summary>
    public Mmer Mmer => Search.Mmer;

    /// <summary>The setting that it was mined at.</summary>
    public Thresholds Thresholds => Search.Thresholds;

    /// <summary>The candidate source granules, SG(ms), whether or not they gave a rule.</summary>
    public IReadOnlyList<Granule> SourceGranules => Search.Sources;

    /// <summary>The candidate target granules, TG(mt), whether or not they gave a rule.</summary>
    public IReadOnlyList<Granule> TargetGranules => Search.Targets;

    /// <summary>The number of candidate rules, |SG| × |TG|.</summary>
    public long CandidateCount => (long)SourceGranules.Count * TargetGranules.Count;

    /// <summary>The number of rules.</summary>
    public int Count => starts[^1];

    internal RuleSearch Search { get; }

    /// <summary>The constraints and threads that the rules were mined with.</summary>
    [Shared]
    internal MiningOptions Options => Search.Options;

    [Shared]
    internal RuleRun[] Runs { get; }

    /// <summary>Every rule as indices into the two granule lists, in order, without making rule objects.</summary>
    internal IEnumerable<(int Source, int Target, int Matched)> Entries
    {
        get
        {
            foreach (var (source, hits) in Runs)
            {
                for (var i = 0; i < hits.Length; i++)
                    yield return (source, hits.Span[i].Target, hits.Span[i].Matched);
            }
        }
    }

    /// <summary>The rule at a position.</summary>
    public MinedRule this[int index]
    {
        get
        {
            if ((uint)index >= (uint)Count)
                throw new ArgumentOutOfRangeException(
                    nameof(index),
                    $"There is no rule {index}: the set holds {Count}, numbered from 0."
                );
            var run = Array.BinarySearch(starts, index);
            run = run < 0 ? ~run - 1 : run;
            var hit = Runs[run].Hits.Span[index - starts[run]];
            return Rule((Runs[run].Source, hit.Target, hit.Matched), index);
        }
    }

    /// <summary>The rules that pass a test, as a rule set with the same candidates. Filters compose.</summary>
    public RuleSet Filter(Func<MinedRule, bool> keep) =>
        From(Search, Entries.Where((entry, index) => keep(Read(entry, index))));

    /// <inheritdoc/>
    public IEnumerator<MinedRule> GetEnumerator() => Entries.Select(Read).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <inheritdoc/>
    public override string ToString() =>
        $"{Wording.Count(Count, "rule")} from {Wording.Number(SourceGranules.Count)} × "
        + $"{Wording.Number(TargetGranules.Count)} granules of {Mmer.Title} at {Thresholds}";

    /// <summary>A rule set from indices into the two granule lists, in any order.</summary>
    internal static RuleSet From(RuleSearch search, IEnumerable<(int Source, int Target, int Matched)> rules) =>
        new(
            search,
            [
                .. rules
                    .GroupBy(rule => rule.Source, rule => new Hit(rule.Target, rule.Matched))
                    .OrderBy(run => run.Key)
                    .Select(run => new RuleRun(run.Key, run.OrderBy(hit => hit.Target).ToArray())),
            ]
        );

    /// <summary>
    /// A rule set as a file lists it. With no options, the constraints are worked out from the granules.
    /// </summary>
    [Shared]
    internal static RuleSet Restore(
        Mmer mmer,
        Thresholds thresholds,
        Granule[] sources,
        Granule[] targets,
        MiningOptions? options,
        IEnumerable<(int Source, int Target, int Matched)> rules
    )
    {
        options ??= new()
        {
            Source = Constraints.Behind(sources, mmer.Source, thresholds.Ms),
            Target = Constraints.Behind(targets, mmer.Target, thresholds.Mt),
        };
        return From(new(mmer, thresholds, sources, targets, options), rules);
    }

    /// <inheritdoc cref="RuleSearch.IsTestedOnOneSide"/>
    [Shared]
    internal bool IsTestedOnOneSide => Search.IsTestedOnOneSide;

    internal RuleSet TestedOnOneSide() => new(Search with { IsTestedOnOneSide = true }, Runs);

    /// <summary>The position of the first rule of a run.</summary>
    internal int StartOf(int run) => starts[run];

    /// <summary>
    /// The paper's K of every rule, in order. It is found only when tconf is asked for, and then kept.
    /// </summary>
    [Shared]
    internal int[] TargetCounts(CancellationToken cancellation)
    {
        if (targetCounts is { } known)
            return known;
        lock (gate)
            return targetCounts ??= EngineDoor.TargetCounts(this, cancellation);
    }

    /// <summary>K of one rule, or null while so few have been asked for that the rule should find its own.</summary>
    internal int? TargetCountIfCheap(int index, CancellationToken cancellation) =>
        targetCounts is null && Interlocked.Increment(ref singleRequests) <= Count / BulkGain
            ? null
            : TargetCounts(cancellation)[index];

    // A query over millions of rules takes no token, so this is where a notebook's interrupt reaches it.
    private MinedRule Read((int Source, int Target, int Matched) entry, int index)
    {
        CancellationToken.None.ThrowIfStopped();
        return Rule(entry, index);
    }

    private MinedRule Rule((int Source, int Target, int Matched) entry, int index) =>
        new(Mmer, SourceGranules[entry.Source], TargetGranules[entry.Target], Thresholds, entry.Matched, this, index);
}

/// <summary>A rule without its source: the target granule's index, and how many source objects meet tc.</summary>
[Shared]
internal readonly record struct Hit(int Target, int Matched);

/// <summary>Consecutive rules of one source granule.</summary>
[Shared]
internal readonly record struct RuleRun(int Source, ReadOnlyMemory<Hit> Hits);
