namespace GranularRules.Interactive;

/// <summary>One of the four thresholds, as an axis of a sweep.</summary>
internal sealed record ThresholdAxis(string Name, string Meaning, Func<Thresholds, double> Of)
{
    public static IReadOnlyList<ThresholdAxis> All { get; } =
    [
        new("ms", "least source coverage", at => at.Ms),
        new("mt", "least target coverage", at => at.Mt),
        new("sc", "least source confidence", at => at.Sc),
        new("tc", "least target confidence", at => at.Tc),
    ];

    public string Title => $"{Name} ({Meaning})";

    /// <summary>Some thresholds of a setting: "sc = 1, tc = 0.2".</summary>
    public static string Describe(IEnumerable<ThresholdAxis> axes, Thresholds at) =>
        string.Join(", ", axes.Select(axis => $"{axis.Name} = {Phrase.Threshold(axis.Of(at))}"));

    public int Levels(IEnumerable<SweepPoint> points) => points.DistinctBy(point => Of(point.Thresholds)).Count();
}
