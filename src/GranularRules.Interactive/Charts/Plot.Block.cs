using Plotly.NET;

namespace GranularRules.Interactive;

public static partial class Plot
{
    /// <summary>
    /// A rule's block of the relation, LH × RH, with the most linked objects first. A mined rule is split at its own
    /// tc.
    /// </summary>
    public static GenericChart Block(GranularRule rule) => Block(rule, (rule as MinedRule)?.Thresholds.Tc);

    /// <summary>
    /// A rule's block of the relation, LH × RH, split into the source objects that meet tc and those that do not.
    /// </summary>
    public static GenericChart Block(GranularRule rule, double tc) =>
        Block(rule, (double?)Arguments.Share(tc, nameof(tc)));

    private static GenericChart Block(GranularRule rule, double? tc)
    {
        ArgumentNullException.ThrowIfNull(rule);
        var mmer = rule.Mmer;
        static string Side(Granule granule, string side) => $"{side} granule: {ResultText.Extent(granule)}";
        var sconf = tc is { } at
            ? $" At tc = {Phrase.Threshold(at)}, sconf is {CellText.Of(rule.SourceConfidence(at))}."
            : "";
        var options = new PlotOptions(rule.Shown(), Side(rule.Target, "target"), Side(rule.Source, "source"))
        {
            Data = mmer,
            Subtitle = $"A filled cell is a link.{sconf}",
        };
        var fans = rule.Source.Extension.SelectMany(x => mmer.Relation.Neighborhood(x)).CountBy(y => y).ToDictionary();
        return LinkGrid(
            mmer,
            options,
            [.. rule.Source.Extension.Zip(rule.LinkCounts).OrderByDescending(row => row.Second)],
            [.. rule.Target.Extension.OrderByDescending(fans.GetValueOrDefault)],
            tc is null ? null : Thresholds.LeastCount(tc.Value, rule.Target.Size)
        );
    }
}
