namespace GranularRules;

/// <summary>What the test made of a pair of granules.</summary>
public enum AssociationRole
{
    /// <summary>It does not pass.</summary>
    None,

    /// <summary>It passes, and no earlier finding explains it.</summary>
    Finding,

    /// <summary>It passes, but would not once the findings are allowed for.</summary>
    Echo,
}

/// <summary>A source granule and a target granule, with their links against the links that are expected.</summary>
/// <remarks>
/// Of all N links, a start in the source granule and b end in the target granule. Where links have weights, those three
/// are sums of weights.
/// </remarks>
public sealed class Association
{
    internal Association(Discovery discovery, GranulePair pair)
    {
        Discovery = discovery;
        Pair = pair;
    }

    /// <summary>The test that it is part of.</summary>
    public Discovery Discovery { get; }

    /// <summary>The source granule.</summary>
    public Granule Source => Test.Source.Granules[Pair.Source];

    /// <summary>The target granule.</summary>
    public Granule Target => Test.Target.Granules[Pair.Target];

    /// <summary>The pair as the paper's rule, with its four measures, its sentence and its trade-off curve.</summary>
    public GranularRule Rule => field ??= Discovery.Mmer.Rule(Source, Target);

    /// <summary>The links from the source granule into the target granule.</summary>
    public int Links => Test[Pair].Links;

    /// <summary>
    /// The number of <see cref="Links"/>, their total weight, or their mean rating, which is NaN with no link.
    /// </summary>
    public double Observed => Test[Pair].Observed;

    /// <summary>
    /// What activity and popularity predict for <see cref="Observed"/>: a b / N, worked out within blocks if there are
    /// any. For ratings it is the mean that each source's and each target's own level predict.
    /// </summary>
    public double Expected => Test[Pair].Expected;

    /// <summary><see cref="Observed"/> over <see cref="Expected"/>. NaN where none is expected.</summary>
    public double Ratio => Expected > 0 ? Observed / Expected : double.NaN;

    /// <summary>
    /// The fourth-corner correlation, (links N − a b) / √(a (N − a) b (N − b)), or 0 where the root is 0. Blocks and
    /// ratings have their own forms of it. It lies in [−1, 1], and is negative where less is observed than expected.
    /// </summary>
    public double R => Test[Pair].R;

    /// <summary>The p-value when the sources' attributes are dealt out again, corrected over all candidates.</summary>
    public double PSource => Test.P(Pair, Side.Source);

    /// <summary>The p-value when the targets' attributes are dealt out again, corrected over all candidates.</summary>
    public double PTarget => Test.P(Pair, Side.Target);

    /// <summary>
    /// Whether both p-values are at most alpha, with both sides leaning the way that r does. The error rate is promised
    /// for this.
    /// </summary>
    public bool Passes => Test.Passes(Pair);

    /// <summary>Whether a passing pair is a finding or an echo. That split is a heuristic.</summary>
    public AssociationRole Role =>
        !Passes ? AssociationRole.None
        : Discovery.FindingOf(Pair) == this ? AssociationRole.Finding
        : AssociationRole.Echo;

    /// <summary>A finding's echoes, greatest |r| first. Any other pair has none.</summary>
    public IReadOnlyList<Association> Echoes => Discovery.EchoesOf(Pair);

    /// <summary>
    /// For an echo, the finding that explains most of its r. Null where none explains a tenth, and for any other pair.
    /// </summary>
    public Association? EchoOf => Role == AssociationRole.Echo ? Discovery.FindingOf(Pair) : null;

    internal GranulePair Pair { get; }

    /// <summary>The way that the pair leans, in a word such as "fewer" or "higher".</summary>
    [Shared]
    internal string Leaning => R == 0 ? "" : PairWords.Leaning(Discovery.Mmer.Relation.ValueKind, R > 0);

    /// <summary>The observed and the expected figure, as a table of text prints them.</summary>
    [Shared]
    internal (string Observed, string Expected) Amounts => PairWords.Amounts(this);

    private PairTest Test => Discovery.Test;

    /// <summary>What is observed against what is expected, in words. It does not say whether the pair passes.</summary>
    public string Sentence() => PairWords.Sentence(this);

    /// <inheritdoc cref="Sentence"/>
    public override string ToString() => Sentence();

    /// <summary>This pair's r in each draw of one side, and the one or two bars that it had to get beyond.</summary>
    [Shared]
    internal (double[] Draws, double[] Bars) NullDistribution(bool ofSources)
    {
        var side = ofSources ? Side.Source : Side.Target;
        var bars = Discovery.Options.Signs.Select(sign => Test.Bar(Pair, side, sign));
        return (Test.Redraw(Pair, side), [.. bars.Where(double.IsFinite)]);
    }
}
