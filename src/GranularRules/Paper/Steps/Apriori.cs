using System.Runtime.CompilerServices;

namespace GranularRules.Paper;

/// <summary>Lines 1 and 2 of all three algorithms: the frequent granules of one table, level by level.</summary>
/// <remarks>
/// Adding a pair never adds an object (the Apriori property), so only a frequent description is extended to the next
/// level.
/// </remarks>
public static class Apriori
{
    /// <summary>
    /// Every granule that holds at least a given share of the objects: shortest first, then in column and value order.
    /// </summary>
    /// <exception cref="LimitExceededException">There are more than <paramref name="maxGranules"/>.</exception>
    public static IReadOnlyList<Granule> Granules(
        InformationSystem table,
        double minSupport,
        GranuleFilter? filter = null,
        int maxGranules = MiningOptions.DefaultMaxGranules,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(table);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(maxGranules);
        return Search(
            table,
            Arguments.Share(minSupport, nameof(minSupport)),
            filter ?? GranuleFilter.None,
            Side.Alone,
            maxGranules,
            cancellationToken
        );
    }

    internal static IReadOnlyList<Granule> Search(
        InformationSystem table,
        double minSupport,
        GranuleFilter filter,
        Side side,
        int maxGranules,
        CancellationToken cancellation
    )
    {
        var extender = new Extender(table, Thresholds.LeastCount(minSupport, table.Count), filter);
        List<Granule> frequent = [];
        List<Granule> level = [new(table, [], table.Count)];
        for (var length = 1; length <= (filter.MaxLength ?? int.MaxValue) && level.Count > 0; length++)
        {
            var next = new List<Granule>();
            foreach (var granule in level)
            {
                cancellation.ThrowIfStopped();
                extender.AddFrequentChildren(granule, next);
                if (frequent.Count + next.Count > maxGranules || extender.ForeseesMoreThan(maxGranules, cancellation))
                    throw Refusals.TooManyGranules(table, side, maxGranules);
            }
            frequent.AddRange(next);
            level = next;
        }
        return [.. frequent.Where(filter.Allows)];
    }
}
