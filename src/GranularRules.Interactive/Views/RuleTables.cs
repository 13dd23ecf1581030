namespace GranularRules.Interactive;

/// <summary>Tables of rules.</summary>
internal static class RuleTables
{
    public static View Add(View view, IEnumerable<GranularRule> rules, int maxRows)
    {
        var sample = Sample.Of(rules, maxRows);
        if (rules is RuleSet set)
        {
            var granules =
                $"{Wording.Number(set.SourceGranules.Count)} source and "
                + $"{Wording.Number(set.TargetGranules.Count)} target granules";
            view.Heading($"{sample.Size("rule")} of {set.Mmer.Title}")
                .Aside($"Mined at {Phrase.Setting(set.Thresholds)}, from {granules}.")
                .Aside(set.IsTestedOnOneSide ? Wording.OneSideOnly("Discover") : null);
        }
        if (sample.Count == 0)
            return view.Banner(Phrase.NoRules(rules));

        var shown = sample.Items;
        var data = shown.Select(rule => rule.Mmer).Distinct().ToList();
        if (rules is not RuleSet)
            view.Heading($"{sample.Size("rule")} of {string.Join(", ", data.Select(mmer => mmer.Title).Distinct())}");
        List<(string Header, Func<GranularRule, object?> Value)> columns =
        [
            ("source", rule => rule.Source),
            ("target", rule => rule.Target),
            ("scov", rule => rule.SourceCoverage),
            ("tcov", rule => rule.TargetCoverage),
        ];
        if (data.Count > 1)
            columns.Insert(0, ("data", rule => rule.Mmer.Title));
        var mined = shown.OfType<MinedRule>().ToList();
        if (mined.Count == shown.Count)
        {
            columns.Add(("matched", rule => Phrase.Part(((MinedRule)rule).Matched, rule.Source.Size)));
            columns.AddRange(Confidence(mined, "sconf", rule => rule.Sconf, "tc", rule => rule.Thresholds.Tc));
            columns.AddRange(Confidence(mined, "tconf", rule => rule.Tconf, "sc", rule => rule.Thresholds.Sc));
        }
        else
        {
            columns.Add(("match", RuleViews.Kinds));
        }
        return view.Table(
                [.. columns.Select(column => column.Header)],
                shown.Select(rule => columns.Select(column => column.Value(rule)).ToArray())
            )
            .Aside(
                sample.Remark("rule") is { } remark
                    ? $"{remark} Sort or filter them, or call Show.Table(rules, maxRows: 100)."
                    : null
            );
    }

    /// <summary>
    /// A confidence with the threshold that it is measured at: in its header if all rules share that, or else in the
    /// next column.
    /// </summary>
    private static (string, Func<GranularRule, object?>)[] Confidence(
        List<MinedRule> rules,
        string name,
        Func<MinedRule, double> value,
        string thresholdName,
        Func<MinedRule, double> threshold
    ) =>
        rules.Select(threshold).Distinct().ToList() is [var shared]
            ? [($"{name}\nat {thresholdName} = {Phrase.Threshold(shared)}", rule => value((MinedRule)rule))]
            :
            [
                (name, rule => value((MinedRule)rule)),
                ($"at {thresholdName}", rule => Phrase.Threshold(threshold((MinedRule)rule))),
            ];
}
