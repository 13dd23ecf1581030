namespace GranularRules;

/// <summary>A candidate, as the positions of its source granule and its target granule.</summary>
internal readonly record struct GranulePair(int Source, int Target);

/// <summary>Both sides' tests of every candidate.</summary>
internal sealed class PairTest
{
    private readonly DiscoveryOptions options;

    public PairTest(TestedSide source, TestedSide target, DiscoveryOptions options, CancellationToken cancellation)
    {
        Source = source;
        Target = target;
        this.options = options;
        OfSources = new(Side.Source, source, target, options);
        OfTargets = new(Side.Target, target, source, options);
        using var meter = new ProgressMeter("Testing", OfSources.Steps + OfTargets.Steps, options.Mining.Progress);
        OfSources.Run(meter, cancellation);
        OfTargets.Run(meter, cancellation);
    }

    public TestedSide Source { get; }

    public TestedSide Target { get; }

    public SideTest OfSources { get; }

    public SideTest OfTargets { get; }

    public int Count => Source.Count * Target.Count;

    /// <summary>Every candidate, in rule order.</summary>
    public IEnumerable<GranulePair> Pairs => Enumerable.Range(0, Count).Select(PairAt);

    private int Total => Source.Relation.Count;

    public GranulePair PairAt(int index) => new(index / Target.Count, index % Target.Count);

    public int Links(GranulePair pair) => OfSources.Links(pair.Source, pair.Target);

    public double Expected(GranulePair pair) =>
        Total == 0 ? 0 : (double)Source.Links[pair.Source] * Target.Links[pair.Target] / Total;

    public double R(GranulePair pair) =>
        FourthCorner.R(Links(pair), Source.Links[pair.Source], Target.Links[pair.Target], Total);

    /// <summary>The lesser of the two sides' z.</summary>
    public double Z(GranulePair pair) =>
        Math.Min(OfSources.Z(pair.Source, pair.Target), OfTargets.Z(pair.Target, pair.Source));

    public double PSource(GranulePair pair) => P(OfSources.Reaching(pair.Source, pair.Target));

    public double PTarget(GranulePair pair) => P(OfTargets.Reaching(pair.Target, pair.Source));

    public bool Passes(GranulePair pair) =>
        OfSources.Reaching(pair.Source, pair.Target) <= options.MostReaching
        && OfTargets.Reaching(pair.Target, pair.Source) <= options.MostReaching;

    /// <summary>
    /// How many times its expected links a pair needed to pass, or null where it could not have had so many.
    /// </summary>
    public double? RatioNeeded(GranulePair pair)
    {
        var a = Source.Links[pair.Source];
        var b = Target.Links[pair.Target];
        var bar = Math.Max(OfSources.Bar(pair.Source, pair.Target), OfTargets.Bar(pair.Target, pair.Source));
        var needed = FourthCorner.LinksAt(bar, a, b, Total);
        return needed < Math.Min(a, b) ? needed / Expected(pair) : null;
    }

    private double P(int reaching) => (1.0 + reaching) / (1.0 + options.Permutations);
}
