namespace GranularRules.Interactive;

/// <summary>How many objects have each value of an attribute, for its table and its chart.</summary>
internal static class ValueCounts
{
    private const int Most = 30;

    /// <summary>
    /// The objects with each value and with none, in the attribute's order. Of very many values, only the commonest.
    /// </summary>
    public static (List<(string Value, int Objects)> Counts, string? Remark) Of(AttributeColumn attribute)
    {
        var runs = attribute.Kind == AttributeKind.Ranged ? "These are its bands. Any run of them is a value too." : "";
        attribute = attribute.Shown;
        var holders = Enumerable
            .Range(0, attribute.Count)
            .SelectMany(x => attribute.ValuesOf(x))
            .CountBy(value => value)
            .ToDictionary();
        var all = attribute.Values.Select(value => (Value: value, Objects: holders.GetValueOrDefault(value)));
        var isClipped = attribute.Values.Length > Most;
        List<(string, int)> counts = [.. isClipped ? all.OrderByDescending(count => count.Objects).Take(Most) : all];
        if (Missing(attribute) is > 0 and var missing)
            counts.Add((attribute.Kind == AttributeKind.Flag ? "(not set)" : "(missing)", missing));

        var clipped = isClipped ? $"Showing the commonest {Phrase.Part(Most, attribute.Values.Length)} values. " : "";
        var repeats =
            attribute.Kind == AttributeKind.MultiValued ? "An object counts once for each of its values." : "";
        return (counts, (clipped + repeats + runs).Trim());
    }

    public static int Missing(AttributeColumn attribute) =>
        Enumerable.Range(0, attribute.Count).Count(x => attribute.ValuesOf(x).IsEmpty);
}
