using System.Globalization;

namespace GranularRules.Interactive;

/// <summary>The library's results in the words that both charts and tables use.</summary>
internal static class ResultText
{
    /// <summary>The size against the universe: "3 of 5 customers".</summary>
    public static string Extent(Granule granule) =>
        $"{Phrase.Part(granule.Size, granule.Table.Count)} {granule.Table.Name}";

    /// <summary>The labels of as many objects as fit in <paramref name="room"/> characters, and at least one.</summary>
    public static string Members(Granule granule, int room = 50) =>
        Phrase.List(
            [
                .. granule
                    .Extension.Select(x => Phrase.Clip(granule.Table.Labels[x], 80))
                    .TakeWhile((label, i) => (room -= label.Length + 2) > 0 || i == 0),
            ],
            granule.Size
        );

    /// <summary>"2 of 3 customers buy at least 1 of 2 products".</summary>
    public static string Reading(GranularRule rule, int sources, int links) =>
        $"{Phrase.Part(sources, rule.Source.Size)} {rule.Mmer.Source.Name} {rule.Mmer.Verb} "
        + $"at least {Phrase.Part(links, rule.Target.Size)} {rule.Mmer.Target.Name}";

    public static string Name(ColdStartCase which) =>
        which switch
        {
            ColdStartCase.NewSource => "new source",
            ColdStartCase.NewTarget => "new target",
            ColdStartCase.BothNew => "both new",
            _ => "seen in training",
        };

    public static string Name(Route route) =>
        route switch
        {
            Route.Both => "both",
            Route.ChainOnly => "chain only",
            _ => "composition only",
        };

    public static string Range((double Low, double High) interval) =>
        $"{CellText.Of(interval.Low)}\u00a0to\u00a0{CellText.Of(interval.High)}";

    public static string PValue(RuleEvidence evidence) =>
        evidence.PValue switch
        {
            < 1e-300 => "< 1e-300",
            var p => p.ToString(p < 1e-3 ? "0.00e0" : "G3", CultureInfo.InvariantCulture),
        };

    public static string Name(AssociationRole role) =>
        role switch
        {
            AssociationRole.Finding => "finding",
            AssociationRole.Echo => "passes, as an echo",
            _ => "does not pass",
        };

    /// <summary>Whether a pair passes, with the figures that decide it.</summary>
    public static string Verdict(Association pair)
    {
        var verdict = pair.Role switch
        {
            AssociationRole.Finding => "It is a finding",
            AssociationRole.Echo =>
                $"It passes, as an echo{(pair.EchoOf is { } finding ? $" of {finding.Rule.Shown()}" : "")}",
            _ => "It does not pass",
        };
        var pValues = string.Create(CultureInfo.InvariantCulture, $"{pair.PSource:G3} and {pair.PTarget:G3}");
        return $"{verdict}: r is {CellText.Number(pair.R)}, and the corrected p-values of the two sides are {pValues}.";
    }
}
