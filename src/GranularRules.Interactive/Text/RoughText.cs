namespace GranularRules.Interactive;

/// <summary>The words that the tables and charts of rough sets share.</summary>
internal static class RoughText
{
    public static string Concept(Approximation rough) => Phrase.Clip(rough.Description?.Shown() ?? "the concept", 100);

    public static string Attributes(AttributeSet set) =>
        set.Count == 0 ? "no attribute" : Phrase.Clip(Wording.Some(set, 6), 150);

    public static string Setting(double alpha, double beta) =>
        $"α = {Phrase.Threshold(alpha)}, β = {Phrase.Threshold(beta)}";

    public static string Name(RoughRegion region) => region.ToString().ToLowerInvariant();

    /// <summary>What is true of each class of a region, where ● is an object of the concept.</summary>
    public static string Meaning(Approximation rough, RoughRegion region) =>
        region switch
        {
            RoughRegion.Positive => rough.Alpha == 1
                ? "all are ●, so surely in"
                : $"at least {Percent(rough.Alpha)} are ●",
            RoughRegion.Negative => rough.Beta == 0
                ? "none is ●, so surely out"
                : $"at most {Percent(rough.Beta)} are ●",
            _ when rough is { Alpha: 1, Beta: 0 } => "some are ●, so we cannot tell",
            _ => $"between {Percent(rough.Beta)} and {Percent(rough.Alpha)} are ●",
        };

    /// <summary>The values that the objects of a class share. A missing one is a question mark.</summary>
    public static IEnumerable<string> Values(Approximation rough, RoughClass one) =>
        rough
            .Attributes.Select(name => rough.Table.Attribute(name).Shown)
            .Select(column =>
                (column.ValuesOf(one.Members[0]), column.Kind) switch
                {
                    ([], AttributeKind.Flag) => "0",
                    ([], AttributeKind.MultiValued) => "none",
                    ([], _) => "?",
                    var (values, _) => string.Join('+', values),
                }
            );

    /// <summary>Null where no value is missing.</summary>
    public static string? Gaps(int incomplete, InformationSystem table) =>
        incomplete == 0
            ? null
            : $"A value is missing for {Phrase.Part(incomplete, table.Count)} {table.Name}. Each is alone in its "
                + "class, which makes the result look surer than it is.";

    private static string Percent(double share) => Shares.Percent(Math.Round(share, 12));
}
