namespace GranularRules;

/// <summary>Which table of an MMER a search is on, for its errors.</summary>
internal enum Side
{
    Alone,
    Source,
    Target,
}

/// <summary>What every miner says when a search passes a limit.</summary>
internal static class Refusals
{
    public static LimitExceededException TooManyGranules(InformationSystem table, Side side, int maxGranules)
    {
        var (where, threshold) = side switch
        {
            Side.Source => ($"The source side ({table.Name}) has", "ms"),
            Side.Target => ($"The target side ({table.Name}) has", "mt"),
            _ => ($"The {table.Name} have", "the least support"),
        };
        return new(
            $"{where} more granules than the limit of {Wording.Number(maxGranules)}. "
                + $"Raise {threshold}, leave out attributes, treat yes/no columns as flags, "
                + "or cap the length of descriptions. To go on anyway, raise MaxGranules (--max-granules)."
        );
    }

    public static LimitExceededException TooManyRules(int maxRules) =>
        new(
            $"There are more rules than the limit of {Wording.Number(maxRules)}. "
                + "Raise a threshold. To go on anyway, raise MaxRules (--max-rules). "
                + "CountRules and StreamRules keep no rule, and have no such limit."
        );

    public static InvalidOperationException NotAllCandidates() =>
        new("These rules do not list all the candidates of their search. Mine them again.");
}
