namespace GranularRules.Interactive;

/// <summary>Views of one rule. Each confidence appears only beside the threshold that it is measured at.</summary>
internal static class RuleViews
{
    private static readonly double[] Landmarks = [double.Epsilon, 0.1, 0.25, 0.5, 0.75, 1];

    public static View Of(GranularRule rule) => Add(new(), rule);

    public static View Add(View view, GranularRule rule)
    {
        var steps = rule.TradeOff();
        var shown =
            steps.Length <= Landmarks.Length
                ? steps
                : [.. Landmarks.Select(tc => steps[Thresholds.LeastCount(tc, steps.Length) - 1]).Distinct()];
        return Sides(view, rule)
            .Table(
                ["at tc", "sconf", "reading"],
                shown.Select(step =>
                    new object?[]
                    {
                        Shares.Percent(step.Links, steps.Length),
                        step.Sconf,
                        ResultText.Reading(rule, step.Matched, step.Links),
                    }
                )
            )
            .Aside($"Match: {Kinds(rule)}.")
            .Origin(rule.Mmer.IsSynthetic);
    }

    public static View Of(MinedRule rule)
    {
        var at = rule.Thresholds;
        var sources = Thresholds.LeastCount(at.Sc, rule.Source.Size);
        var links = Thresholds.LeastCount(at.Tc, rule.Target.Size);
        return Sides(new(), rule)
            .Table(
                ["confidence", "value", "reading"],
                [
                    [
                        $"sconf at tc = {Phrase.Threshold(at.Tc)}",
                        rule.Sconf,
                        ResultText.Reading(rule, rule.Matched, links),
                    ],
                    [
                        $"tconf at sc = {Phrase.Threshold(at.Sc)}",
                        rule.Tconf,
                        "at least " + ResultText.Reading(rule, sources, rule.TargetCount(at.Sc)),
                    ],
                ]
            )
            .Origin(rule.Mmer.IsSynthetic);
    }

    public static View Supporters(GranularRule rule, double tc, int maxObjects)
    {
        var view = new View().Note(rule.Sentence(tc));
        var least = Thresholds.LeastCount(tc, rule.Target.Size);
        var groups = rule
            .Source.Labels.Zip(rule.LinkCounts, (label, links) => (label, links))
            .OrderByDescending(x => x.links)
            .ToLookup(x => x.links >= least);
        foreach (var supports in (bool[])[true, false])
        {
            view.Heading($"{(supports ? "Supporters" : "Non-supporters")}: {Wording.Number(groups[supports].Count())}")
                .Note(
                    Phrase.List(
                        [.. groups[supports].Take(maxObjects).Select(x => $"{x.label} ({Wording.Number(x.links)})")],
                        groups[supports].Count()
                    )
                );
        }
        return view.Aside(
                "In brackets: links into the target granule. "
                    + $"tc = {Phrase.Threshold(tc)} asks for {Wording.Number(least)}."
            )
            .Origin(rule.Mmer.IsSynthetic);
    }

    /// <summary>The readings that a rule satisfies. A complete match implies the others.</summary>
    public static string Kinds(GranularRule rule) =>
        rule.Kinds switch
        {
            MatchKinds.None => "none",
            MatchKinds.Partial => "partial",
            MatchKinds.Partial | MatchKinds.LeftHand => "left-hand partial",
            MatchKinds.Partial | MatchKinds.RightHand => "right-hand partial",
            MatchKinds.Partial | MatchKinds.LeftHand | MatchKinds.RightHand => "left-hand and right-hand partial",
            _ => "complete",
        };

    private static View Sides(View view, GranularRule rule) =>
        view.Heading(rule.Shown())
            .Table(
                ["coverage", "value", "size", "objects"],
                [
                    ["scov", rule.SourceCoverage, ResultText.Extent(rule.Source), ResultText.Members(rule.Source)],
                    ["tcov", rule.TargetCoverage, ResultText.Extent(rule.Target), ResultText.Members(rule.Target)],
                ]
            );
}
