using System.Collections.ObjectModel;
using System.Runtime.CompilerServices;
using GranularRules.Engine;

namespace GranularRules.Paper;

/// <summary>Lines 1 and 2 of all three algorithms: the frequent granules of one table, level by level.</summary>
/// <remarks>Adding a pair never adds an object (the Apriori property), so only a frequent description is extended to the next level.</remarks>
public static class Apriori
{
    /// <summary>Every granule that holds at least a given share of the objects: shortest first, then in column and value order.</summary>
    /// <exception cref="LimitExceededException">There are more than <paramref name="maxGranules"/>.</exception>
    public static IReadOnlyList<Granule> Granules(
        InformationSystem table, double minSupport, GranuleFilter? filter = null, int maxGranules = MiningOptions.DefaultMaxGranules,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(table);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(maxGranules);
        return Search(table, Thresholds.Checked(minSupport, nameof(minSupport)), filter ?? GranuleFilter.None, Side.Alone, maxGranules, cancellationToken);
    }

    internal static IReadOnlyList<Granule> Search(
        InformationSystem table, double minSupport, GranuleFilter filter, Side side, int maxGranules, CancellationToken cancellation)
    {
        var extender = new Extender(table, Thresholds.LeastCount(minSupport, table.Count), filter);
        List<Granule> frequent = [], level = [new(table, [], table.Count)];
        for (var length = 1; length <= (filter.MaxLength ?? int.MaxValue) && level.Count > 0; length++)
        {
            var next = new List<Granule>();
            foreach (var granule in level)
            {
                cancellation.ThrowIfCancellationRequested();
                extender.AddFrequentChildren(granule, next);
                if (frequent.Count + next.Count > maxGranules || extender.ForeseesMoreThan(maxGranules, cancellation))
                    throw GranuleSearch.TooMany(table, side, maxGranules);
            }
            frequent.AddRange(level = next);
        }
        return new Found([.. frequent.Where(filter.Allows)], filter);
    }

    private sealed class Found(Granule[] granules, GranuleFilter filter) : ReadOnlyCollection<Granule>(granules), IFilteredGranules
    {
        public GranuleFilter Filter => filter;
    }

    /// <summary>Adds one later pair to a description, so that each description is reached once.</summary>
    private sealed class Extender
    {
        // Values to read, about a second's work, before the search asks whether it is heading for the limit.
        private const long LongSearch = 100_000_000;

        private readonly InformationSystem table;
        private readonly int least, maxLength;
        private readonly int[] required, excluded, sizes;
        private readonly List<int> seen = [];
        private long valuesRead;
        private bool hasAsked;

        public Extender(InformationSystem table, int least, GranuleFilter filter)
        {
            (this.table, this.least, maxLength, sizes) = (table, least, filter.MaxLength ?? int.MaxValue, new int[table.ItemCount]);
            (required, excluded) = filter.ColumnsOf(table);
        }

        /// <summary>Not in the paper: once a search has run long, it tries to prove that the search would pass the limit.</summary>
        public bool ForeseesMoreThan(int limit, CancellationToken cancellation)
        {
            if (hasAsked || valuesRead < LongSearch || required.Length > 0)
                return false;
            hasAsked = true;
            return ExplosionProof.Exceeds(table, Profiles.UsableItems(table, least, excluded), least, maxLength, limit, cancellation);
        }

        public void AddFrequentChildren(Granule parent, List<Granule> children)
        {
            var (lastItem, lastColumn) = parent.Length == 0 ? (-1, -1) : (parent.Items[^1], table.ColumnOfItem[parent.Items[^1]]);
            var first = lastColumn >= 0 && table.Attributes[lastColumn].Kind == AttributeKind.MultiValued ? lastColumn : lastColumn + 1;

            // A description that passes a required column can never come back to it.
            var last = required.FirstOrDefault(column => column > lastColumn, table.Attributes.Length - 1);
            int[]? objects = null;
            for (var column = first; column <= last; column++)
            {
                if (!excluded.Contains(column))
                    Count(column, objects ??= parent.Length == 0 ? [.. Enumerable.Range(0, table.Count)] : parent.FindObjects());
            }
            seen.Sort();
            foreach (var item in seen)
            {
                if (item > lastItem && sizes[item] >= least)
                    children.Add(new(table, [.. parent.Items, item], sizes[item]));
                sizes[item] = 0;
            }
            seen.Clear();
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void Count(int column, int[] objects)
        {
            var (codes, firstItem) = (table.Attributes[column].Codes, table.FirstItem[column]);
            valuesRead += objects.Length;
            foreach (var x in objects)
            {
                foreach (var code in codes[x])
                {
                    if (sizes[firstItem + code]++ == 0)
                        seen.Add(firstItem + code);
                }
            }
        }
    }
}
