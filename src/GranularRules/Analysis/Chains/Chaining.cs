namespace GranularRules;

/// <summary>
/// Joins rules of two MMERs through a shared middle granule: the first route of the paper's conclusion.
/// </summary>
/// <remarks>
/// A chain is g ⇒ m together with m ⇒ h. It is two true statements, and does not imply g ⇒ h: the objects of m that g
/// is linked to need not be those that are linked to h. See <see cref="RuleChain.IsGuaranteed"/> for when they must
/// overlap.
/// </remarks>
/// <example><code>buys.Mine(first).Chain(suppliedBy.Mine(second))</code></example>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Chaining
{
    /// <summary>
    /// Each rule of the first set with each rule of the second that starts at its target granule, in rule order.
    /// </summary>
    /// <remarks>Granules are the same when their descriptions are. Chains are made as they are read.</remarks>
    /// <exception cref="ArgumentException">
    /// The two middle tables differ in their keys, or in the objects of a shared description.
    /// </exception>
    public static IEnumerable<RuleChain> Chain(this RuleSet first, RuleSet second)
    {
        var middle = Composition.MiddleNumbers(first.Mmer, second.Mmer);
        static string Description(Granule granule) =>
            string.Join(" & ", granule.Intension.Select(pair => pair.ToString()).Order(StringComparer.Ordinal));
        var starting = second
            .GroupBy(rule => rule.Source)
            .ToDictionary(same => Description(same.Key), same => same.ToArray());
        var onward = first.TargetGranules.ToDictionary(
            granule => granule,
            granule => starting.GetValueOrDefault(Description(granule), [])
        );
        foreach (var (granule, rules) in onward)
        {
            if (
                rules.Length > 0
                && !granule.Extension.Select(y => middle[y]).Order().SequenceEqual(rules[0].Source.Extension)
            )
                throw new ArgumentException(
                    $"'{granule}' holds different {granule.Table.Name} in the two MMERs. Give both the same table.",
                    nameof(second)
                );
        }
        return first.SelectMany(rule => onward[rule.Target], (rule, next) => new RuleChain(rule, next));
    }
}

/// <summary>Two rules, g ⇒ m and m ⇒ h, that share their middle granule.</summary>
public sealed class RuleChain
{
    internal RuleChain(MinedRule first, MinedRule second)
    {
        First = first;
        Second = second;
    }

    /// <summary>g ⇒ m.</summary>
    public MinedRule First { get; }

    /// <summary>m ⇒ h.</summary>
    public MinedRule Second { get; }

    /// <summary>
    /// Whether the counts alone force g ⇒ h in the composed MMER, at the first rule's sconf and the second rule's tc.
    /// </summary>
    /// <remarks>
    /// Each supporter of the first rule is linked to at least a objects of m, and b objects of m support the second.
    /// If a + b &gt; |m| the two sets must meet. If not, g ⇒ h may hold or fail.
    /// </remarks>
    public bool IsGuaranteed =>
        Thresholds.LeastCount(First.Thresholds.Tc, First.Target.Size) > First.Target.Size - Second.Matched;

    /// <summary>The two rules as two true sentences.</summary>
    public string Sentence() => $"{First.Sentence()} {Second.Sentence()}";

    /// <inheritdoc/>
    public override string ToString() => $"{First} ⇒ {Second.Target}";
}
