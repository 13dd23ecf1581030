using GranularRules.Engine;

namespace GranularRules;

/// <summary>
/// The k best rules by a measure, which the paper's conclusion proposes in place of guessed thresholds.
/// </summary>
/// <remarks>
/// The result is exactly the first k of all rules with at least one matched object, in the order that
/// <see cref="RuleRanking"/> states. Only k rules are held for each thread, or for each source granule when ranking for
/// each object. The best of many candidates looks better than it is, and the top is often one finding in several
/// wordings.
/// </remarks>
/// <example><code>movies.Top(10, RuleMeasure.Lift, ms: 0.08, mt: 0.01, tc: 0.2)</code></example>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class TopK
{
    /// <summary>The k best rules of an MMER. No sc is needed.</summary>
    public static RuleRanking Top(
        this Mmer mmer,
        int k,
        RuleMeasure by,
        double ms,
        double mt,
        double tc,
        MiningOptions? options = null,
        CancellationToken cancellationToken = default
    ) => Contest.Over(mmer, k, by, new(ms, mt, 1, tc), options ?? new(), cancellationToken).Overall();

    /// <summary>The k best rules of a rule set, such as those left by filters.</summary>
    public static RuleRanking Top(
        this RuleSet rules,
        int k,
        RuleMeasure by,
        CancellationToken cancellationToken = default
    ) => Contest.Among(rules, k, by, cancellationToken).Overall();

    /// <summary>
    /// For each source object in table order, the k best rules whose source granule holds it. No sc is needed.
    /// </summary>
    /// <remarks>
    /// The object need not meet tc itself: these are the rules that apply to it. One that is in no granule gets none.
    /// </remarks>
    public static IReadOnlyList<RuleRanking> TopForEach(
        this Mmer mmer,
        int k,
        RuleMeasure by,
        double ms,
        double mt,
        double tc,
        MiningOptions? options = null,
        CancellationToken cancellationToken = default
    ) => Contest.Over(mmer, k, by, new(ms, mt, 1, tc), options ?? new(), cancellationToken).ForEachObject();

    /// <summary>
    /// For each source object in table order, the k best rules of a rule set whose source granule holds it.
    /// </summary>
    public static IReadOnlyList<RuleRanking> TopForEach(
        this RuleSet rules,
        int k,
        RuleMeasure by,
        CancellationToken cancellationToken = default
    ) => Contest.Among(rules, k, by, cancellationToken).ForEachObject();

    /// <summary>One ranking job. Its candidates come from a miner, or else are the rules of a set.</summary>
    private sealed class Contest(
        RuleSet rules,
        Miner? miner,
        int k,
        Scoring scoring,
        int[]? overall,
        CancellationToken cancellation
    )
    {
        public static Contest Over(
            Mmer mmer,
            int k,
            RuleMeasure by,
            Thresholds thresholds,
            MiningOptions options,
            CancellationToken cancellation
        )
        {
            Arguments.AtLeast(k, 1, nameof(k));
            var scoring = new Scoring(by, mmer.Source.Count, inBulk: true);
            var miner = Miner.For(mmer, thresholds.Ms, thresholds.Mt, options, cancellation);
            var overall = scoring.NeedsBaseCounts
                ? BaseCounts.Of(mmer, thresholds.Mt, thresholds.Tc, options, cancellation)
                : null;
            return new(new(miner.SearchAt(thresholds), []), miner, k, scoring, overall, cancellation);
        }

        public static Contest Among(RuleSet rules, int k, RuleMeasure by, CancellationToken cancellation)
        {
            Arguments.AtLeast(k, 1, nameof(k));
            var scoring = new Scoring(by, rules.Mmer.Source.Count, inBulk: true);
            return new(
                rules,
                null,
                k,
                scoring,
                scoring.NeedsBaseCounts ? BaseCounts.Of(rules, cancellation) : null,
                cancellation
            );
        }

        public RuleRanking Overall()
        {
            List<Leaders> byThread = [];
            Run(() =>
            {
                var leaders = new Leaders(k, scoring, overall);
                lock (byThread)
                    byThread.Add(leaders);
                return _ => leaders;
            });
            return Rank(byThread);
        }

        public RuleRanking[] ForEachObject()
        {
            // The engine gives a source granule to one thread at a time, so its leaders need no lock.
            var bySource = new Leaders?[rules.SourceGranules.Count];
            Run(() => source => bySource[source] ??= new(k, scoring, overall));

            var table = rules.Mmer.Source;
            var index = new GranuleIndex(rules.SourceGranules);
            var rankings = new RuleRanking[table.Count];
            var alike = Enumerable
                .Range(0, table.Count)
                .GroupBy(x => GranuleIndex.ItemsOf(table, x), GranuleIndex.SameItems)
                .ToList();
            Threads.For(
                alike.Count,
                rules.Options.Threads,
                group =>
                {
                    var ranking = Rank(index.Within(alike[group].Key).Select(source => bySource[source]));
                    foreach (var x in alike[group])
                        rankings[x] = ranking;
                },
                cancellation
            );
            return rankings;
        }

        private void Run(Func<Func<int, Leaders>> newThread)
        {
            if (miner is not null)
            {
                miner.Scan(rules.Thresholds.Tc, () => new Sink(newThread()));
                return;
            }
            var leadersOf = newThread();
            foreach (var (source, hits) in rules.Runs)
            {
                cancellation.ThrowIfStopped();
                leadersOf(source).Offer(source, rules.SourceGranules[source].Size, hits.Span);
            }
        }

        private RuleRanking Rank(IEnumerable<Leaders?> lists)
        {
            var best = Leaders.Merge(lists, k, scoring);
            var sc =
                miner is null || best.Length == 0
                    ? rules.Thresholds.Sc
                    : best.Min(rule => (double)rule.Matched / rule.Size);
            return new(rules, rules.Thresholds with { Sc = sc }, scoring, best);
        }
    }

    private sealed class Sink(Func<int, Leaders> leadersOf) : HitSink
    {
        protected override int Least(int source, int size) => leadersOf(source).Least(size);

        protected override void Take(int source, int size, ReadOnlySpan<Hit> hits) =>
            leadersOf(source).Offer(source, size, hits);
    }
}
