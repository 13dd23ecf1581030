using System.Runtime.CompilerServices;

namespace GranularRules.Paper;

/// <summary>Adds one later pair to a description, so that each description is reached once.</summary>
internal sealed class Extender
{
    // Values to read, about a second's work, before the search asks whether it is heading for the limit.
    private const long LongSearch = 100_000_000;

    private readonly InformationSystem table;
    private readonly int least,
        maxLength;
    private readonly int[] required,
        excluded,
        sizes;
    private readonly List<int> seen = [];
    private long valuesRead;
    private bool hasAsked;

    public Extender(InformationSystem table, int least, GranuleFilter filter)
    {
        this.table = table;
        this.least = least;
        maxLength = filter.MaxLength ?? int.MaxValue;
        sizes = new int[table.ItemCount];
        (required, excluded) = filter.ColumnsOf(table);
    }

    /// <summary>
    /// Not in the paper: once a search has run long, it tries to prove that the search would pass the limit.
    /// </summary>
    public bool ForeseesMoreThan(int limit, CancellationToken cancellation)
    {
        if (hasAsked || valuesRead < LongSearch || required.Length > 0)
            return false;
        hasAsked = true;
        return ExplosionProof.Exceeds(
            table,
            table.FrequentItems(least, excluded),
            least,
            maxLength,
            limit,
            cancellation
        );
    }

    public void AddFrequentChildren(Granule parent, List<Granule> children)
    {
        var lastItem = parent.Length == 0 ? -1 : parent.Items[^1];
        var lastColumn = parent.Length == 0 ? -1 : table.ColumnOfItem[lastItem];
        var first =
            lastColumn >= 0 && table.Attributes[lastColumn].Kind == AttributeKind.MultiValued
                ? lastColumn
                : lastColumn + 1;

        // A description that passes a required column can never come back to it.
        var last = required.FirstOrDefault(column => column > lastColumn, table.Attributes.Length - 1);
        int[]? objects = null;
        for (var column = first; column <= last; column++)
        {
            if (!excluded.Contains(column))
                Count(
                    column,
                    objects ??= parent.Length == 0 ? [.. Enumerable.Range(0, table.Count)] : parent.FindObjects()
                );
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
        var codes = table.Attributes[column].Codes;
        var firstItem = table.FirstItem[column];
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
