namespace GranularRules.Data;

/// <summary>
/// Notes the data and thresholds of rules as they pass, since a sequence may mix several and may be read only once.
/// </summary>
internal sealed class RuleOrigins
{
    /// <summary>The distinct origins so far, in order of appearance.</summary>
    public List<(Mmer Mmer, Thresholds Thresholds)> Seen { get; } = [];

    public IEnumerable<MinedRule> Watch(IEnumerable<MinedRule> rules)
    {
        if (rules is not RuleSet set)
            return rules.Select(Note);
        Seen.Add((set.Mmer, set.Thresholds));
        return set;
    }

    private MinedRule Note(MinedRule rule)
    {
        if (Seen.LastIndexOf((rule.Mmer, rule.Thresholds)) < 0)
            Seen.Add((rule.Mmer, rule.Thresholds));
        return rule;
    }
}
