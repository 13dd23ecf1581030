namespace GranularRules;

/// <summary>A candidate, as the positions of its source granule and its target granule.</summary>
internal readonly record struct GranulePair(int Source, int Target);

/// <summary>Both sides' tests of every candidate, and the verdicts that follow from them.</summary>
internal sealed class PairTest
{
    private readonly DiscoveryOptions options;
    private readonly PairFigures[] figures;
    private readonly SideTest ofSources;
    private readonly SideTest ofTargets;
    private readonly double noise;

    public PairTest(TestedSide source, TestedSide target, DiscoveryOptions options, CancellationToken cancellation)
    {
        this.options = options;
        (Statistic, var mirrored) = StatisticsOf(source, target, cancellation);
        ofSources = new(Side.Source, Statistic, options);
        ofTargets = new(Side.Target, mirrored, options);
        using var meter = new ProgressMeter("Testing", ofSources.Steps + ofTargets.Steps, options.Mining.Progress);
        ofSources.Run(meter, cancellation);
        ofTargets.Run(meter, cancellation);
        noise = Statistic.Noise();

        // Measuring takes a pass for each granule of the side that stays, so that is the side with fewer.
        figures = new PairFigures[Count];
        var measuring = target.Count <= source.Count ? Statistic : mirrored;
        void Measure(int with)
        {
            foreach (var (granule, measured) in measuring.Measure(with).Index())
                figures[IndexOf(measuring == Statistic ? new(granule, with) : new(with, granule))] = measured;
        }
        Threads.For(measuring.Other.Count, options.Mining.Threads, Measure, cancellation);
    }

    /// <summary>The statistic, with the sources as its own side.</summary>
    public Statistic Statistic { get; }

    public TestedSide Source => Statistic.Own;

    public TestedSide Target => Statistic.Other;

    public int Count => Source.Count * Target.Count;

    /// <summary>Whether the draws are so few that even a perfect association would barely pass, if at all.</summary>
    /// <remarks>
    /// The data's own r counts towards each spread. With B draws no z can then exceed √B, or about √(B / 2) when
    /// crossed.
    /// </remarks>
    public bool HasTooFewDraws =>
        Math.Sqrt(options.Permutations / (options.EachSide ? 1.0 : 2))
        < 1.5 * Math.Max(ofSources.Demand, ofTargets.Demand);

    /// <summary>Every candidate, in rule order.</summary>
    public IEnumerable<GranulePair> Pairs =>
        Enumerable.Range(0, Count).Select(index => new GranulePair(index / Target.Count, index % Target.Count));

    public PairFigures this[GranulePair pair] => figures[IndexOf(pair)];

    public int IndexOf(GranulePair pair) => (pair.Source * Target.Count) + pair.Target;

    public double P(GranulePair pair, Side side) => (1.0 + Reaching(pair, side)) / (1.0 + options.Permutations);

    public bool Passes(GranulePair pair) =>
        Reaching(pair, Side.Source) <= options.MostReaching
        && Reaching(pair, Side.Target) <= options.MostReaching
        && Headroom(pair) > 0;

    /// <summary>
    /// A pair's z as a multiple of the z that passes, on its worse side. It is negative where a z leans against r.
    /// </summary>
    public double Headroom(GranulePair pair)
    {
        // At an alpha of one half or more, the demand can fall to nothing.
        double On(Side side) => Math.Sign(this[pair].R) * Z(pair, side) / Math.Max(1e-9, Of(side).Demand);
        return Math.Min(On(Side.Source), On(Side.Target));
    }

    /// <summary>
    /// The r that a pair must get beyond on one side, upwards for a sign of 1 and downwards for -1. It is infinite
    /// where the draws cannot change r.
    /// </summary>
    public double Bar(GranulePair pair, Side side, int sign) =>
        Drawn(pair, side).Mean + (sign * Of(side).Demand * Spread(pair, side));

    public (float R, float Mean, float Spread) Drawn(GranulePair pair, Side side) =>
        side == Side.Source ? ofSources[pair.Source, pair.Target] : ofTargets[pair.Target, pair.Source];

    public double[] Redraw(GranulePair pair, Side side) =>
        side == Side.Source ? ofSources.Redraw(pair.Source, pair.Target) : ofTargets.Redraw(pair.Target, pair.Source);

    private static (Statistic, Statistic) StatisticsOf(
        TestedSide source,
        TestedSide target,
        CancellationToken cancellation
    )
    {
        if (source.Relation.ValueKind != LinkValueKind.Rating)
            return (new FourthCorner(source, target), new FourthCorner(target, source));
        var residuals = AdditiveFit.Residuals(source.Relation, cancellation);
        var byTarget = source.Relation.Links.Transpose(target.Degrees.Length, residuals);
        return (new RatingContrast(source, target, byTarget), new RatingContrast(target, source, residuals));
    }

    private SideTest Of(Side side) => side == Side.Source ? ofSources : ofTargets;

    private int Reaching(GranulePair pair, Side side) => Of(side).Reaching(options.Orient(Z(pair, side)));

    private double Z(GranulePair pair, Side side)
    {
        var (r, mean, _) = Drawn(pair, side);
        return (r - mean) / Spread(pair, side);
    }

    /// <summary>The crossed spread, or with <see cref="DiscoveryOptions.EachSide"/> the side's own.</summary>
    /// <remarks>
    /// The source draws see the sources' own tastes, and the target draws the targets' own appeal. Both add to the
    /// variance of r. Both kinds of draw also see the links' own noise, so that is taken off once.
    /// </remarks>
    private double Spread(GranulePair pair, Side side)
    {
        var own = Drawn(pair, side).Spread;
        if (own == 0)
            return double.PositiveInfinity;
        if (options.EachSide)
            return own;
        double s = Drawn(pair, Side.Source).Spread;
        double t = Drawn(pair, Side.Target).Spread;
        return Math.Max(Math.Max(s, t), Math.Sqrt(Math.Max(0, (s * s) + (t * t) - noise)));
    }
}
