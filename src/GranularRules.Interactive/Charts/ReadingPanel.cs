namespace GranularRules.Interactive;

/// <summary>One reading of a rule, laid out in a unit square whose top left corner is at (Left, Top).</summary>
internal sealed class ReadingPanel(
    GranularRule rule,
    int position,
    MatchKinds kind,
    string name,
    Func<int, int, bool> needs
)
{
    public double Left => position % 2;

    public double Top => -(position / 2);

    public string Heading
    {
        get
        {
            var verdict = rule.Kinds.HasFlag(kind) ? "holds" : "fails";
            var sources = kind is MatchKinds.Complete or MatchKinds.RightHand ? "all" : "some";
            var targets = kind is MatchKinds.Complete or MatchKinds.LeftHand ? "all" : "some";
            var mmer = rule.Mmer;
            var reading = $"{sources} of these {mmer.Source.Name} {mmer.Verb} {targets} of these {mmer.Target.Name}";
            return $"<b>({(char)('a' + position)}) {name}: {verdict}</b><br>{ChartText.Wrap(reading, 62)}";
        }
    }

    public IEnumerable<Place> Sources =>
        Column(rule.Source, 0.3, i =>
            $"linked to {Phrase.Part(rule.LinkCounts[i], rule.Target.Size)} with {rule.Target.Shown()}"
        );

    public IEnumerable<Place> Targets => Column(rule.Target, 0.7, _ => rule.Target.ToString());

    /// <summary>Where a reading asks for "some", its panel shows the first object that does best.</summary>
    public static ReadingPanel[] AllOf(GranularRule rule)
    {
        var best = rule.LinkCounts.IndexOf(rule.LinkCounts.Max());
        int FirstLink(int i) => Enumerable.Range(0, rule.Target.Size).FirstOrDefault(j => IsLinked(rule, i, j));
        return
        [
            new(rule, 0, MatchKinds.Complete, "Complete match", (_, _) => true),
            new(rule, 1, MatchKinds.LeftHand, "Left-hand partial match", (i, _) => i == best),
            new(rule, 2, MatchKinds.RightHand, "Right-hand partial match", (i, j) => j == FirstLink(i)),
            new(rule, 3, MatchKinds.Partial, "Partial match", (i, j) => i == best && j == FirstLink(i)),
        ];
    }

    public IEnumerable<(Place From, Place To, bool Needed, bool Present)> Links() =>
        from source in Sources.Index()
        from target in Targets.Index()
        select (
            source.Item,
            target.Item,
            needs(source.Index, target.Index),
            IsLinked(rule, source.Index, target.Index)
        );

    private static bool IsLinked(GranularRule rule, int i, int j) =>
        rule.Mmer.Relation.Contains(rule.Source.Extension[i], rule.Target.Extension[j]);

    private IEnumerable<Place> Column(Granule granule, double x, Func<int, string> detail) =>
        granule.Labels.Select(
            (label, i) => new Place(Left + x, Top - 0.26 - (0.72 * (i + 0.5) / granule.Size), label, detail(i))
        );

    public sealed record Place(double X, double Y, string Label, string Detail);
}
