using GranularRules.Engine;

namespace GranularRules;

/// <summary>The number of rules at one setting of a sweep.</summary>
public sealed record SweepPoint
{
    internal SweepPoint(Thresholds thresholds, int sourceGranules, int targetGranules, long rules, bool isSynthetic)
    {
        Thresholds = thresholds;
        SourceGranules = sourceGranules;
        TargetGranules = targetGranules;
        Rules = rules;
        IsSynthetic = isSynthetic;
    }

    /// <summary>The setting.</summary>
    public Thresholds Thresholds { get; }

    /// <summary>|SG(ms)|.</summary>
    public int SourceGranules { get; }

    /// <summary>|TG(mt)|.</summary>
    public int TargetGranules { get; }

    /// <summary>The number of candidate rules, |SG| × |TG|.</summary>
    public long Candidates => (long)SourceGranules * TargetGranules;

    /// <summary>The number of candidates that meet sc and tc.</summary>
    public long Rules { get; }

    /// <summary>
    /// The share of candidates that are rules. It is undefined, and so null, where there is no candidate.
    /// </summary>
    public double? Share => Candidates == 0 ? null : (double)Rules / Candidates;

    /// <summary>Whether the swept data is synthetic.</summary>
    public bool IsSynthetic { get; }
}

/// <summary>Counts rules over a grid of thresholds.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Sweeps
{
    /// <summary>
    /// Counts the rules at every combination of the given thresholds: ms varies slowest, and tc fastest.
    /// </summary>
    /// <remarks>One pass at the lowest ms and mt serves the whole grid.</remarks>
    /// <example><c>movies.Sweep(ms: [0.05, 0.1], mt: [0.1, 0.2, 0.4], sc: [1], tc: [1e-6])</c></example>
    public static IReadOnlyList<SweepPoint> Sweep(
        this Mmer mmer,
        IEnumerable<double> ms,
        IEnumerable<double> mt,
        IEnumerable<double> sc,
        IEnumerable<double> tc,
        MiningOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        double[] mss = Axis(ms, "ms");
        double[] mts = Axis(mt, "mt");
        double[] scs = Axis(sc, "sc");
        double[] tcs = Axis(tc, "tc");
        var miner = Miner.For(mmer, mss.Min(), mts.Min(), options, cancellationToken);
        var sources = new SweepLevels(miner.Sources, mss);
        var targets = new SweepLevels(miner.Targets, mts);
        double[] scOrder = [.. scs.Distinct().Order()];
        double[] tcOrder = [.. tcs.Distinct().Order()];
        var masks = new SweepMasks(miner, targets, tcOrder, mmer.Relation.Links.Longest());
        var tally = SweepTally.Total(miner.Scan(masks.Questions, () => new SweepTally(sources, masks, scOrder)));

        List<SweepPoint> points = [];
        foreach (var s in mss)
        {
            foreach (var t in mts)
                AddPoints(s, t);
        }
        return points.AsReadOnly();

        void AddPoints(double s, double t)
        {
            var i = sources.Of(s);
            var j = targets.Of(t);
            foreach (var c in scs)
            {
                foreach (var d in tcs)
                {
                    var rules = tally.Rules(scOrder.AsSpan().IndexOf(c), i, j, tcOrder.AsSpan().IndexOf(d));
                    points.Add(new(new(s, t, c, d), sources.Granules[i], targets.Granules[j], rules, mmer.IsSynthetic));
                }
            }
        }
    }

    private static double[] Axis(IEnumerable<double> values, string name) =>
        values.Select(value => Arguments.Share(value, name)).ToArray() is { Length: > 0 } axis
            ? axis
            : throw new ArgumentException($"A sweep needs at least one value of {name}.", name);
}
