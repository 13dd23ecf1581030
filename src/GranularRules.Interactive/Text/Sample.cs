namespace GranularRules.Interactive;

/// <summary>The start of a sequence that may be huge, lazy or endless.</summary>
internal static class Sample
{
    private const int MostCounted = 10_000;

    public static Sample<T> Of<T>(IEnumerable<T> sequence, int most)
    {
        if (sequence is IReadOnlyCollection<T> known)
            return new([.. known.Take(most)], known.Count, IsExact: true);
        var limit = Math.Max(most, MostCounted);
        var items = new List<T>();
        var count = 0L;
        foreach (var item in sequence)
        {
            if (++count > limit)
                return new(items, limit, IsExact: false);
            if (count <= most)
                items.Add(item);
        }
        return new(items, count, IsExact: true);
    }
}

/// <summary>The first items of a sequence, and its length or a bound below it.</summary>
internal sealed record Sample<T>(List<T> Items, long Count, bool IsExact)
{
    public string Size(string noun) => (IsExact ? "" : "more than ") + Wording.Count(Count, noun);

    /// <summary>Says what was left out, or is null if nothing was.</summary>
    public string? Remark(string noun) =>
        IsExact && Items.Count == Count ? null : $"Showing the first {Wording.Number(Items.Count)} of {Size(noun)}.";
}
