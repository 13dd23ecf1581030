namespace GranularRules;

/// <summary>
/// Compares rules with the whole source universe, to find those that say nothing about their source granule.
/// </summary>
/// <remarks>
/// lift = sconf / (the share of all source objects that meet tc), after Brin, Motwani and Silverstein (1997).
/// A lift just above 1 is often chance: see <see cref="Significance"/>. A high one may only show that the granule has
/// many links of every kind.
/// </remarks>
/// <example><code>rules.DropCommonSense().Evidence()</code></example>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class CommonSense
{
    /// <summary>A rule's lift, p-value and confidence interval at a given tc.</summary>
    public static RuleEvidence Evidence(this GranularRule rule, double tc) =>
        new(rule, rule.MatchedCount(tc), BaseCounts.Of(rule, tc));

    /// <summary>A rule's lift, p-value and confidence interval at the tc that it was mined at.</summary>
    public static RuleEvidence Evidence(this MinedRule rule) =>
        new(rule, rule.Matched, BaseCounts.Of(rule, rule.Thresholds.Tc));

    /// <summary>The evidence for each rule, in order. It is made as it is read.</summary>
    public static IEnumerable<RuleEvidence> Evidence(this RuleSet rules) => rules.Evidence(CancellationToken.None);

    /// <inheritdoc cref="Evidence(RuleSet)"/>
    public static IEnumerable<RuleEvidence> Evidence(this RuleSet rules, CancellationToken cancellationToken)
    {
        var overall = BaseCounts.Of(rules, cancellationToken);
        return rules.Zip(rules.Entries, (rule, entry) =>
        {
            cancellationToken.ThrowIfStopped();
            return new RuleEvidence(rule, entry.Matched, overall[entry.Target]);
        });
    }

    /// <summary>The rules whose lift is strictly above a floor. A rule at the floor is dropped.</summary>
    /// <param name="rules">The rules to filter.</param>
    /// <param name="maxLift">The greatest lift that counts as common sense.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static RuleSet DropCommonSense(
        this RuleSet rules,
        double maxLift = 1,
        CancellationToken cancellationToken = default
    )
    {
        if (!double.IsFinite(maxLift) || maxLift < 0)
            throw new ArgumentOutOfRangeException(
                nameof(maxLift),
                FormattableString.Invariant($"The lift is {maxLift}, but must be 0 or more, such as 1.2.")
            );
        var overall = BaseCounts.Of(rules, cancellationToken);
        var lift = new Scoring(RuleMeasure.Lift, rules.Mmer.Source.Count);
        return Searches.Keep(
            rules,
            run =>
            {
                var size = rules.SourceGranules[run.Source].Size;
                return hit => lift.Value(hit.Matched, size, overall[hit.Target]) > maxLift;
            },
            cancellationToken
        );
    }
}
