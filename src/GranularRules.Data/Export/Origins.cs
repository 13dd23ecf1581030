namespace GranularRules.Data;

/// <summary>
/// Notes where rows came from as they pass, since a sequence may mix several sources and may be read only once.
/// </summary>
internal sealed class Origins
{
    /// <summary>The distinct data and thresholds of the mined rules so far, in order of appearance.</summary>
    public List<(Mmer Mmer, Thresholds Thresholds)> Searches { get; } = [];

    /// <summary>The distinct tests of the pairs so far.</summary>
    public List<Discovery> Discoveries { get; } = [];

    /// <summary>The distinct data behind all rows so far.</summary>
    public List<Mmer> Data { get; } = [];

    public IEnumerable<T> Watch<T>(IEnumerable<T> rows)
    {
        ArgumentNullException.ThrowIfNull(rows);
        if (rows is not (RuleSet or Discovery))
            return rows.Select(Note);

        // These know their origin even when they are empty, and a rule set is read faster whole.
        Note(rows);
        return rows;
    }

    private static void Add<T>(List<T> seen, T item)
    {
        if (seen.LastIndexOf(item) < 0)
            seen.Add(item);
    }

    private T Note<T>(T row)
    {
        switch (row)
        {
            case RuleSet rules:
                Add(Searches, (rules.Mmer, rules.Thresholds));
                Add(Data, rules.Mmer);
                break;
            case MinedRule rule:
                Add(Searches, (rule.Mmer, rule.Thresholds));
                Add(Data, rule.Mmer);
                break;
            case GranularRule rule:
                Add(Data, rule.Mmer);
                break;
            case RuleEvidence evidence:
                Add(Data, evidence.Rule.Mmer);
                break;
            case RuleChain chain:
                Add(Data, chain.First.Mmer);
                Add(Data, chain.Second.Mmer);
                break;
            case RoutePair pair:
                Add(Data, pair.Composed.Mmer);
                break;
            case CarriedRule carried:
                Add(Data, carried.Rule.Mmer);
                Add(Data, carried.Data);
                break;
            case CarriedFinding carried:
                Add(Data, carried.Finding.Discovery.Mmer);
                Add(Data, carried.Data);
                break;
            case RaceTiming timing:
                Add(Data, timing.Mmer);
                break;
            case Association pair:
                Note(pair.Discovery);
                break;
            case Discovery found:
                Add(Discoveries, found);
                Add(Data, found.Mmer);
                break;
        }
        return row;
    }
}
