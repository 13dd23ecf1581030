using System.Runtime.CompilerServices;

namespace GranularRules;

/// <summary>
/// The best k candidates seen so far. <paramref name="overall"/> is null where the measure needs no base counts.
/// </summary>
internal sealed class Leaders(int k, Scoring scoring, int[]? overall)
{
    private readonly PriorityQueue<Scored, Scored> worstFirst = new(scoring);
    private double floor = double.NegativeInfinity;

    public IEnumerable<Scored> Items => worstFirst.UnorderedItems.Select(item => item.Element);

    /// <summary>The best k of several lists, best first.</summary>
    public static Scored[] Merge(IEnumerable<Leaders?> lists, int k, Scoring scoring) =>
        [.. lists.SelectMany(list => list?.Items ?? []).OrderDescending(scoring).Take(k)];

    /// <summary>
    /// A matched count below which no rule of a source granule can enter, so that the engine can pass over 512 at a
    /// time.
    /// </summary>
    public int Least(int size)
    {
        if (scoring.Measure == RuleMeasure.PValue)
            return 1;

        // A rule does best when nobody outside its granule meets tc, and that best case rises with the count.
        var low = 1;
        var high = size + 1;
        while (low < high)
        {
            var middle = low + ((high - low) / 2);
            if (scoring.Key(middle, size, middle) >= floor)
                high = middle;
            else
                low = middle + 1;
        }
        return low;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Offer(int source, int size, ReadOnlySpan<Hit> hits)
    {
        foreach (var (target, matched) in hits)
        {
            var all = overall?[target] ?? 0;
            if (scoring.KeyAtMost(matched, size, all) < floor)
                continue;
            var rule = new Scored(scoring.Key(matched, size, all), source, target, matched, size, all);
            if (worstFirst.Count < k)
                worstFirst.Enqueue(rule, rule);
            else
                worstFirst.EnqueueDequeue(rule, rule);
            if (worstFirst.Count == k)
                floor = worstFirst.Peek().Key;
        }
    }
}
