using System.Runtime.CompilerServices;

namespace GranularRules.Engine;

/// <summary>One thread's count of the objects and profiles that have each item, among a list of profiles.</summary>
/// <remarks>A sum holds objects in its high half and profiles in its low half, so one addition counts both.</remarks>
/// <param name="profiles">The table's profiles.</param>
/// <param name="weights">What each profile adds to a sum.</param>
/// <param name="length">More than the number of items.</param>
internal sealed class Tally(Profiles profiles, long[] weights, int length)
{
    private readonly long[] sums = new long[length];
    private readonly int[] seen = new int[length];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static long[] WeightsOf(Profiles profiles)
    {
        var weights = new long[profiles.Count];
        for (var p = 0; p < weights.Length; p++)
            weights[p] = ((long)profiles.Members[p].Length << 32) + 1;
        return weights;
    }

    public int Objects(int item) => (int)(sums[item] >> 32);

    public int Profiles(int item) => (int)sums[item];

    public void Clear(int item) => sums[item] = 0;

    /// <summary>
    /// Counts the items from <paramref name="first"/> to <paramref name="last"/>, and any later ones in their bands.
    /// </summary>
    /// <returns>The items that may have a count. The caller clears each of them before the next call.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Span<int> Count(ReadOnlySpan<int> list, int first, int last)
    {
        var found = 0;
        foreach (var band in profiles.Bands)
        {
            if (band.EndItem <= first || band.FirstItem > last)
                continue;
            found = band.Rows is { } rows ? CountRows(list, rows, first, found) : CountCodes(list, band, found);
        }
        return seen.AsSpan(0, found);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private int CountCodes(ReadOnlySpan<int> list, Band band, int found)
    {
        var codes = band.Codes!;
        var weightOf = weights;
        var byCode = sums.AsSpan(band.FirstItem..band.EndItem);
        foreach (var profile in list)
            byCode[codes[profile]] += weightOf[profile];
        for (var item = band.FirstItem; item < band.EndItem; item++)
            seen[found++] = item;
        return found;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private int CountRows(ReadOnlySpan<int> list, IndexLists rows, int firstItem, int found)
    {
        int[] starts = rows.Starts;
        int[] items = rows.Items;
        int[] met = seen;
        long[] byItem = sums;
        foreach (var profile in list)
        {
            var weight = weights[profile];
            var first = starts[profile];
            for (var i = starts[profile + 1] - 1; i >= first; i--)
            {
                var item = items[i];
                if (item < firstItem)
                    break;

                // The slot is written every time and kept only for a new item, which spares a branch.
                var sum = byItem[item];
                met[found] = item;
                found += sum == 0 ? 1 : 0;
                byItem[item] = sum + weight;
            }
        }
        return found;
    }
}
