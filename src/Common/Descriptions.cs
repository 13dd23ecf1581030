namespace GranularRules;

/// <summary>
/// Granules and rules as people read them. Files keep the plain form of <c>ToString</c>, and both forms parse.
/// </summary>
[Microsoft.CodeAnalysis.Embedded]
internal static class Descriptions
{
    /// <summary>The signs that start a value such as <c>&lt;35</c>.</summary>
    public const string Comparisons = "<>≤≥";

    /// <summary>
    /// "Age=&lt;35" would read as "at most 35", so a value that starts with a comparison loses the equals sign.
    /// </summary>
    public static string Shown(this AttributeValue pair)
    {
        var plain = pair.ToString();
        var isComparison = pair.Value is [var first, _, ..] && Comparisons.Contains(first, StringComparison.Ordinal);

        // A name with a sign or an escape of its own would leave unclear where the value starts.
        var isSimpleName =
            plain.StartsWith(pair.Attribute + "=", StringComparison.Ordinal)
            && !pair.Attribute.AsSpan().ContainsAny(Comparisons);
        return isComparison && isSimpleName ? plain.Remove(pair.Attribute.Length, 1) : plain;
    }

    public static string Shown(this Granule granule) => string.Join(" & ", granule.Intension.Select(Shown));

    public static string Shown(this GranularRule rule) => $"{rule.Source.Shown()} ⇒ {rule.Target.Shown()}";
}
