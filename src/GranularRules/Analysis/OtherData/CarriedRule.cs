namespace GranularRules;

/// <summary>A rule on the data that it was mined from, and on other data.</summary>
public sealed class CarriedRule
{
    internal CarriedRule(MinedRule rule, Mmer data, MinedRule? other)
    {
        Rule = rule;
        Data = data;
        Other = other;
    }

    /// <summary>The rule as it was mined.</summary>
    public MinedRule Rule { get; }

    /// <summary>
    /// The same descriptions on the other data, measured at the same thresholds, which they may miss. Null where one of
    /// them matches nothing.
    /// </summary>
    public MinedRule? Other { get; }

    /// <summary>Whether no source, or no target, of the other data fits the rule's description.</summary>
    public bool MatchesNothing => Other is null;

    /// <summary>Whether the rule meets all four thresholds on the other data too.</summary>
    public bool Holds => Other is not null && !Missed.Any();

    /// <summary>The other data.</summary>
    [Shared]
    internal Mmer Data { get; }

    /// <summary>"holds", "matches nothing", or the thresholds that it misses.</summary>
    [Shared]
    internal string Outcome =>
        MatchesNothing ? "matches nothing"
        : Holds ? "holds"
        : $"misses {string.Join(", ", Missed)}";

    private IEnumerable<string> Missed
    {
        get
        {
            var (other, at) = (Other!, Rule.Thresholds);
            if (other.Source.Size < Thresholds.LeastCount(at.Ms, Data.Source.Count))
                yield return "ms";
            if (other.Target.Size < Thresholds.LeastCount(at.Mt, Data.Target.Count))
                yield return "mt";
            if (other.Matched < Thresholds.LeastCount(at.Sc, other.Source.Size))
                yield return "sc";
        }
    }

    /// <inheritdoc/>
    public override string ToString() => $"{Rule.Shown()} {Outcome} on {Data.Title}";
}
