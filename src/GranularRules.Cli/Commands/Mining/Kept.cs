namespace GranularRules.Cli;

/// <summary>
/// The rules that a search kept, their ranking if one was asked for, and how many there were before the filters.
/// </summary>
internal sealed record Kept(RuleSet Rules, RuleRanking? Ranking, int Mined)
{
    public IReadOnlyList<MinedRule> InOrder => Ranking ?? (IReadOnlyList<MinedRule>)Rules;
}
