namespace GranularRules.Interactive;

/// <summary>Small pieces of English that displays and charts share.</summary>
internal static class Phrase
{
    // Finding a reason takes searches, and a cell asks once for each of its formats.
    private static readonly System.Runtime.CompilerServices.ConditionalWeakTable<RuleSet, string> Reasons = [];

    public static string Part(long part, long whole) => $"{Wording.Number(part)} of {Wording.Number(whole)}";

    /// <summary>A threshold as typed, without the noise in the last digits of a computed one.</summary>
    public static string Threshold(double value) =>
        value
            .ToString("G6", System.Globalization.CultureInfo.InvariantCulture)
            .Replace('E', 'e')
            .Replace("e-0", "e-", StringComparison.Ordinal);

    public static string Setting(Thresholds at) =>
        $"ms {Threshold(at.Ms)}, mt {Threshold(at.Mt)}, sc {Threshold(at.Sc)}, tc {Threshold(at.Tc)}";

    /// <summary>Why there are no rules, with the nearest setting that gives some where that is known.</summary>
    public static string NoRules(IEnumerable<GranularRule> rules) =>
        rules is RuleSet set ? Reasons.GetValue(set, empty => empty.WhyEmpty()!.ToString()) : "There are no rules.";

    /// <summary>
    /// The first items of a list, and how many more there are. Where an item holds a comma, semicolons divide them.
    /// </summary>
    public static string List(IReadOnlyCollection<string> first, long total) =>
        total == 0
            ? "none"
            : string.Join(first.Any(item => item.Contains(',', StringComparison.Ordinal)) ? "; " : ", ", first)
                + (total > first.Count ? $" and {Wording.Number(total - first.Count)} more" : "");

    /// <summary>A title that says so if the data is synthetic.</summary>
    public static string Labelled(string title, bool isSynthetic) =>
        isSynthetic && !title.Contains("synthetic", StringComparison.OrdinalIgnoreCase)
            ? $"{title} (synthetic)"
            : title;

    /// <summary>The start of a text, with an ellipsis if there is more.</summary>
    public static string Clip(string text, int most) =>
        text.Length <= most ? text : text[..(most - (char.IsLowSurrogate(text[most]) ? 1 : 0))] + "…";
}
