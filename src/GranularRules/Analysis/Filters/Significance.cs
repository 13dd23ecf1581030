using System.Runtime.CompilerServices;
using GranularRules.Engine;
using MathNet.Numerics;

namespace GranularRules;

/// <summary>
/// How to allow for testing m candidate rules at once. Below, p(i) is the i-th smallest of their p-values.
/// </summary>
public enum Correction
{
    /// <summary>Accepts p ≤ α. On pure noise, up to α of all candidates pass.</summary>
    None,

    /// <summary>Accepts p ≤ α / m. The chance of any false discovery is at most α.</summary>
    Bonferroni,

    /// <summary>
    /// Accepts in order while p(i) ≤ α / (m − i + 1). It gives Bonferroni's promise, and never fewer rules. After Holm
    /// (1979).
    /// </summary>
    Holm,

    /// <summary>
    /// The false discovery rate of Benjamini and Hochberg (1995): accepts up to the last p(i) ≤ α i / m.
    /// </summary>
    /// <remarks>
    /// It is proved for tests that are independent or positively dependent. Disjoint granules are neither.
    /// </remarks>
    Fdr,

    /// <summary>
    /// The false discovery rate under any dependence, of Benjamini and Yekutieli (2001): <see cref="Fdr"/> at α / (1 +
    /// 1/2 + … + 1/m).
    /// </summary>
    FdrAnyDependence,
}

/// <summary>
/// Keeps the rules that chance does not explain, by a one-sided Fisher test of "in the source granule" against "meets
/// tc".
/// </summary>
/// <remarks>
/// <b>It tests the source side only.</b> A granule that has more links of every kind passes with many targets, and so
/// rules remain even where the targets' attributes are random. <c>Discover</c> tests both sides.
/// The family is every candidate pair of the search, |SG| × |TG|, so sc and earlier filters do not change a rule's
/// verdict. It does not cover other values of ms, mt or tc that you tried. A significant rule may be weak, or inherit
/// its effect from a coarser one. A false discovery rate is promised for all the discoveries among the candidates, not
/// for a part of them picked by sc or another filter.
/// </remarks>
/// <example><code>rules.Significant(0.05, Correction.Holm)</code></example>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Significance
{
    // Lets a tie pass, such as p = 1/20 at α = 0.05, although p is computed through logarithms.
    private const double Slack = 1e-10;

    /// <summary>The rules whose p-value is at most <see cref="PValueCutoff"/>.</summary>
    public static RuleSet Significant(
        this RuleSet rules,
        double alpha = 0.05,
        Correction correction = Correction.Holm,
        CancellationToken cancellationToken = default
    )
    {
        var overall = BaseCounts.Of(rules, cancellationToken);
        var fisher = new Fisher(rules.Mmer.Source.Count, tabulate: true);
        var cutoff = Math.Log(Cutoff(rules, alpha, correction, overall, fisher, cancellationToken)) + Slack;
        return Searches
            .Keep(
                rules,
                run =>
                {
                    var size = rules.SourceGranules[run.Source].Size;
                    return hit =>
                        fisher.LogPAtLeast(hit.Matched, size, overall[hit.Target]) <= cutoff
                        && fisher.LogP(hit.Matched, size, overall[hit.Target]) <= cutoff;
                },
                cancellationToken
            )
            .TestedOnOneSide();
    }

    /// <summary>The p-value at or below which a correction accepts a candidate of this search.</summary>
    public static double PValueCutoff(
        this RuleSet rules,
        double alpha = 0.05,
        Correction correction = Correction.Holm,
        CancellationToken cancellationToken = default
    ) =>
        Cutoff(
            rules,
            alpha,
            correction,
            BaseCounts.Of(rules, cancellationToken),
            new(rules.Mmer.Source.Count, tabulate: true),
            cancellationToken
        );

    private static double Cutoff(
        RuleSet rules,
        double alpha,
        Correction correction,
        int[] overall,
        Fisher fisher,
        CancellationToken cancellation
    )
    {
        Arguments.Probability(alpha, nameof(alpha), 0.05);
        var m = rules.CandidateCount;
        if (Arguments.Defined(correction, nameof(correction)) == Correction.None || m == 0)
            return alpha;
        if (correction == Correction.Bonferroni)
            return alpha / m;
        if (correction == Correction.FdrAnyDependence)
            alpha /= SpecialFunctions.DiGamma(m + 1.0) + Constants.EulerMascheroni;

        var sinks = Miner
            .Behind(rules, progress: null, cancellation)
            .Scan(rules.Thresholds.Tc, () =>
                new Undecided(fisher, overall, Math.Log(alpha / m) + Slack, Math.Log(alpha) + Slack)
            );
        double[] logs = [.. sinks.SelectMany(sink => sink.Logs)];
        Array.Sort(logs);
        var certain = sinks.Sum(sink => sink.Certain);
        double Bar(long rank) =>
            correction == Correction.Holm ? alpha / Math.Max(1, m - rank + 1) : alpha * Math.Max(1, rank) / m;
        bool Passes(int i) => logs[i] <= Math.Log(Bar(certain + i + 1)) + Slack;
        return correction == Correction.Holm
            ? Bar(certain + Enumerable.Range(0, logs.Length).TakeWhile(Passes).Count() + 1)
            : Bar(certain + Enumerable.Range(0, logs.Length).LastOrDefault(Passes, -1) + 1);
    }

    // Every stepwise method accepts p ≤ α / m and refuses p > α, so only the values between need keeping.
    private sealed class Undecided(Fisher fisher, int[] overall, double low, double high) : HitSink
    {
        public List<double> Logs { get; } = [];

        public long Certain { get; private set; }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        protected override void Take(int source, int size, ReadOnlySpan<Hit> hits)
        {
            foreach (var (target, matched) in hits)
            {
                if (fisher.LogPAtLeast(matched, size, overall[target]) > high)
                    continue;
                var log = fisher.LogP(matched, size, overall[target]);
                if (log <= low)
                    Certain++;
                else if (log <= high)
                    Logs.Add(log);
            }
        }
    }
}
