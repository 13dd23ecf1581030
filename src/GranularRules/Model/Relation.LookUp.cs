using System.Runtime.CompilerServices;

namespace GranularRules;

public sealed partial class Relation
{
    // 64 MB, such as 8,000 × 8,000 objects.
    private const long MostBytes = 1 << 26;
    private const int BytesPerRow = 32;

    // Filling the rows costs about as much as one search for every so many bytes.
    private const int BytesPerSearch = 256;

    // Empty until they pay, so that one test in Contains covers both "not there yet" and "no such source".
    private bool[][] rows = [];
    private int searches;

    /// <summary>Whether (x, y) ∈ R.</summary>
    /// <remarks>
    /// Asked often, a relation keeps itself as the paper's Boolean array, if that fits in 64 MB at a byte a pair. A
    /// larger one searches R(x).
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(int source, int target)
    {
        // Rows of their own spare the caller's loop a multiplication, and the registers that it takes.
        var all = rows;
        if ((uint)source < (uint)all.Length)
        {
            var row = all[source];
            if ((uint)target < (uint)row.Length)
                return row[target];
        }
        return Search(source, target);
    }

    /// <summary>Sets the cells of one source's row that are links.</summary>
    internal void FillRow(int source, Span<bool> row)
    {
        foreach (var y in Links[source])
            row[y] = true;
    }

    /// <summary>The same links and values, without the rows and the inverse that have been kept since.</summary>
    internal Relation Fresh() =>
        new(TargetCount, Links)
        {
            values = Values,
            ValueKind = ValueKind,
            ValueName = ValueName,
        };

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool Search(int source, int target)
    {
        var bytes = SourceCount * ((long)TargetCount + BytesPerRow);
        if (
            bytes <= MostBytes
            && rows.Length == 0
            && Interlocked.Increment(ref searches) == 1 + (bytes / BytesPerSearch)
        )
            KeepRows();
        return Links[Checked(source)].BinarySearch(target) >= 0;
    }

    private void KeepRows()
    {
        var all = new bool[SourceCount][];
        for (var x = 0; x < all.Length; x++)
            FillRow(x, all[x] = new bool[TargetCount]);
        Volatile.Write(ref rows, all);
    }
}
