namespace GranularRules;

/// <summary>Recovers the constraints of saved rules whose file does not state them.</summary>
internal static class Constraints
{
    /// <summary>A filter that gives exactly these granules at a coverage.</summary>
    /// <remarks>
    /// Where some are missing, it is the tightest filter that allows the rest. That is at least as tight as the one
    /// that made them, so it allows no others, and advice that follows from it never breaks the true constraints.
    /// </remarks>
    public static GranuleFilter Behind(IReadOnlyList<Granule> granules, InformationSystem table, double minSupport)
    {
        if (HasAtMost(table, minSupport, granules.Count))
            return GranuleFilter.None;
        var uses = granules
            .SelectMany(granule => granule.Intension.Select(pair => pair.Attribute).Distinct())
            .CountBy(attribute => attribute)
            .ToDictionary();
        return new()
        {
            Require = [.. uses.Where(use => use.Value == granules.Count).Select(use => use.Key)],
            Exclude = [.. table.Attributes.Select(column => column.Name).Except(uses.Keys)],
            MaxLength = granules.Max(granule => (int?)granule.Length),
        };
    }

    private static bool HasAtMost(InformationSystem table, double minSupport, int count)
    {
        try
        {
            return table.Granules(minSupport, maxGranules: count + 1).Count <= count;
        }
        catch (LimitExceededException)
        {
            return false;
        }
    }
}
