using System.Runtime.CompilerServices;

namespace GranularRules.Engine;

/// <summary>Neighbouring columns of a table, with the items that each profile has in them.</summary>
/// <remarks>
/// Most columns give every object one of a few values. Such a column is a band of its own with a byte for each profile,
/// and a pass over it has no inner loop. The columns between them share a band, which lists each profile's items.
/// </remarks>
internal sealed class Band
{
    // A pass over codes ends with a look at every value, so there must be few.
    private const int MostCodes = 64;

    private Band(InformationSystem table, int firstColumn, int lastColumn)
    {
        FirstItem = table.FirstItem[firstColumn];
        EndItem = table.FirstItem[lastColumn + 1];
    }

    public int FirstItem { get; }

    /// <summary>The first item after the band.</summary>
    public int EndItem { get; }

    /// <summary>Each profile's one item, counted from <see cref="FirstItem"/>. Null where there are rows.</summary>
    public byte[]? Codes { get; private init; }

    /// <summary>Each profile's items, ascending. Null where there are codes.</summary>
    public IndexLists? Rows { get; private init; }

    /// <summary>The bands of some columns. <paramref name="samples"/> holds an object of each profile.</summary>
    public static Band[] Cut(InformationSystem table, int[] columns, int[] samples, CancellationToken cancellation)
    {
        bool HasCodes(int at) =>
            table.Attributes[columns[at]] is { HasOneValueEach: true, Values.Length: <= MostCodes };
        var bands = new List<Band>();
        for (int from = 0, to = 1; from < columns.Length; from = to++)
        {
            cancellation.ThrowIfStopped();
            if (HasCodes(from))
            {
                var column = columns[from];
                bands.Add(new(table, column, column) { Codes = CodesOf(table.Attributes[column], samples) });
                continue;
            }
            while (to < columns.Length && !HasCodes(to))
                to++;
            var rows = ItemsOf(table, columns[from..to], samples, cancellation);
            bands.Add(new(table, columns[from], columns[to - 1]) { Rows = rows });
        }
        return [.. bands];
    }

    /// <summary>The items that some objects have in some columns.</summary>
    /// <remarks>Rare values stay in the rows, since rows of equal length keep the branches predictable.</remarks>
    public static IndexLists ItemsOf(
        InformationSystem table,
        int[] columns,
        int[] samples,
        CancellationToken cancellation
    )
    {
        var starts = new int[samples.Length + 1];
        foreach (var column in columns)
            AddLengths(table.Attributes[column], samples, starts.AsSpan(1));

        var items = GC.AllocateUninitializedArray<int>(IndexLists.Accumulate(starts));
        var next = starts[..^1];
        foreach (var column in columns)
        {
            cancellation.ThrowIfStopped();
            AppendItems(table.Attributes[column], table.FirstItem[column], samples, items, next);
        }
        return new(starts, items);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static byte[] CodesOf(AttributeColumn column, int[] samples)
    {
        var ofObject = column.Codes.Items;
        var codes = new byte[samples.Length];
        for (var p = 0; p < codes.Length; p++)
            codes[p] = (byte)ofObject[samples[p]];
        return codes;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddLengths(AttributeColumn column, int[] samples, Span<int> lengths)
    {
        var oneEach = column.HasOneValueEach;
        for (var p = 0; p < samples.Length; p++)
            lengths[p] += oneEach ? 1 : column.Codes[samples[p]].Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AppendItems(AttributeColumn column, int firstItem, int[] samples, int[] items, int[] next)
    {
        var codes = column.Codes;
        if (column.HasOneValueEach)
        {
            for (var p = 0; p < samples.Length; p++)
                items[next[p]++] = firstItem + codes.Items[samples[p]];
            return;
        }
        for (var p = 0; p < samples.Length; p++)
        {
            foreach (var code in codes[samples[p]])
                items[next[p]++] = firstItem + code;
        }
    }
}
