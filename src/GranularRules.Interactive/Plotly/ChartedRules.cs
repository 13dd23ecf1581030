namespace GranularRules.Interactive;

/// <summary>The rules given to a chart, and the words that are true of them all.</summary>
internal sealed class ChartedRules
{
    private readonly IReadOnlyCollection<(Mmer Mmer, Thresholds Thresholds)> origins;

    public ChartedRules(IEnumerable<MinedRule> rules)
    {
        ArgumentNullException.ThrowIfNull(rules);
        All = rules as IReadOnlyList<MinedRule> ?? [.. rules];
        origins = rules is RuleSet set
            ? [(set.Mmer, set.Thresholds)]
            : [.. All.Select(rule => (rule.Mmer, rule.Thresholds)).Distinct()];
    }

    public IReadOnlyList<MinedRule> All { get; }

    public string Sconf => $"sconf at {Shared("tc", at => at.Tc)}";

    public string Tconf => $"tconf at {Shared("sc", at => at.Sc)}";

    /// <summary>Options whose title names all the data that is drawn.</summary>
    public static PlotOptions Titled(PlotOptions options, IEnumerable<Mmer> data) =>
        string.Join(", ", data.Select(mmer => mmer.Title).Distinct()) is { Length: > 0 } names
            ? options with
            {
                Title = $"{names}: {options.Title}",
            }
            : options;

    /// <summary>A granule's description for an axis. Hover text has it in full.</summary>
    public static string Label(Granule granule) => Phrase.Clip(string.Join(" & ", Conditions(granule)), 200);

    /// <summary>A granule's conditions. An attribute that repeats is named once: <c>genre=Action+Sci-Fi</c>.</summary>
    public static IEnumerable<string> Conditions(Granule granule) =>
        granule
            .Intension.GroupBy(pair => pair.Attribute, pair => pair.Value)
            .Select(same => Phrase.Clip(Condition(same.Key, string.Join('+', same)), 100));

    public static string Hover(MinedRule rule) =>
        ChartText.Lines(
            $"{rule.Source.Shown()} ({Wording.Number(rule.Source.Size)})",
            $"⇒ {rule.Target.Shown()} ({Wording.Number(rule.Target.Size)})",
            $"scov {CellText.Of(rule.SourceCoverage)}, tcov {CellText.Of(rule.TargetCoverage)}",
            $"sconf {CellText.Of(rule.Sconf)} at tc = {Phrase.Threshold(rule.Thresholds.Tc)}",
            $"tconf {CellText.Of(rule.Tconf)} at sc = {Phrase.Threshold(rule.Thresholds.Sc)}"
        );

    /// <summary>
    /// Options with the data in the title, and the number of rules and their setting before <paramref name="remark"/>.
    /// </summary>
    public PlotOptions Options(string title, string xTitle, string yTitle, string? remark = null)
    {
        var setting = origins.Select(origin => origin.Thresholds).Distinct().ToList() switch
        {
            [] => "",
            [var only] => $" at {Phrase.Setting(only)}",
            _ => " from several settings",
        };
        var subtitle = $"{Wording.Count(All.Count, "rule")}{setting}. {remark}".TrimEnd();
        return Titled(new(title, xTitle, yTitle) { Subtitle = subtitle }, origins.Select(origin => origin.Mmer));
    }

    // A label is only read, never parsed, so it needs no escapes.
    private static string Condition(string attribute, string value) =>
        Descriptions.Comparisons.Contains(value[0], StringComparison.Ordinal)
            ? attribute + value
            : $"{attribute}={value}";

    private string Shared(string name, Func<Thresholds, double> threshold) =>
        origins.Select(origin => threshold(origin.Thresholds)).Distinct().ToList() switch
        {
            [var only] => $"{name} = {Phrase.Threshold(only)}",
            _ => $"each rule's {name}",
        };
}
