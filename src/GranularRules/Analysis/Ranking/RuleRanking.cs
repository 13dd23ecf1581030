using System.Collections;
using System.Collections.Immutable;

namespace GranularRules;

/// <summary>Rules in order of a measure, best first.</summary>
/// <remarks>
/// A tie goes to the rule with more matched objects, and then to the earlier in rule order, which puts short
/// descriptions first.
/// </remarks>
public sealed class RuleRanking : IReadOnlyList<MinedRule>
{
    private readonly RuleSet candidates;
    private readonly Scored[] ranked;

    internal RuleRanking(RuleSet candidates, Thresholds thresholds, Scoring scoring, Scored[] ranked)
    {
        this.candidates = candidates;
        this.ranked = ranked;
        Thresholds = thresholds;
        Measure = scoring.Measure;
        Scores = [.. ranked.Select(rule => scoring.Value(rule.Matched, rule.Size, rule.Overall))];
    }

    /// <summary>The data that was mined.</summary>
    public Mmer Mmer => candidates.Mmer;

    /// <summary>
    /// Thresholds that every rule meets. Where no sc was given, sc is the lowest sconf in the ranking, and tconf is
    /// measured at that.
    /// </summary>
    public Thresholds Thresholds { get; }

    /// <summary>What the rules are ranked by.</summary>
    public RuleMeasure Measure { get; }

    /// <summary>Each rule's value of the measure.</summary>
    public ImmutableArray<double> Scores { get; }

    /// <summary>The number of rules. It is less than k where there are no more.</summary>
    public int Count => ranked.Length;

    /// <summary>The rule at a rank, counted from 0.</summary>
    public MinedRule this[int index] =>
        (uint)index < (uint)Count
            ? new(
                Mmer,
                candidates.SourceGranules[ranked[index].Source],
                candidates.TargetGranules[ranked[index].Target],
                Thresholds,
                ranked[index].Matched
            )
            : throw new ArgumentOutOfRangeException(
                nameof(index),
                $"There is no rule {index}: the ranking holds {Count}, numbered from 0."
            );

    /// <summary>
    /// The same rules in rule order, with the candidates of the whole search, for filters, charts and export.
    /// </summary>
    public RuleSet ToRuleSet() =>
        RuleSet.From(
            candidates.Search with
            {
                Thresholds = Thresholds,
            },
            ranked.Select(rule => (rule.Source, rule.Target, rule.Matched))
        );

    /// <inheritdoc/>
    public IEnumerator<MinedRule> GetEnumerator() =>
        Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <inheritdoc/>
    public override string ToString() =>
        $"The top {Wording.Number(Count)} by {Measure} of {Wording.Number(candidates.CandidateCount)} candidate "
        + $"rules of {Mmer.Title} at {Thresholds}";
}
