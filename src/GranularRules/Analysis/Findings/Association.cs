namespace GranularRules;

/// <summary>What the test made of a pair of granules.</summary>
public enum AssociationRole
{
    /// <summary>It does not pass.</summary>
    None,

    /// <summary>It passes, and no earlier finding explains it.</summary>
    Finding,

    /// <summary>It passes, but findings explain it.</summary>
    Echo,
}

/// <summary>A source granule and a target granule, with their links against the links that are expected.</summary>
/// <remarks>Of all N links, a start in the source granule and b end in the target granule.</remarks>
public sealed class Association
{
    private readonly GranulePair pair;

    internal Association(Discovery discovery, GranulePair pair)
    {
        Discovery = discovery;
        this.pair = pair;
    }

    /// <summary>The test that it is part of.</summary>
    public Discovery Discovery { get; }

    /// <summary>The source granule.</summary>
    public Granule Source => Test.Source.Granules[pair.Source];

    /// <summary>The target granule.</summary>
    public Granule Target => Test.Target.Granules[pair.Target];

    /// <summary>The pair as the paper's rule, with its four measures, its sentence and its trade-off curve.</summary>
    public GranularRule Rule => field ??= Discovery.Mmer.Rule(Source, Target);

    /// <summary>The links from the source granule into the target granule.</summary>
    public int Links => Test.Links(pair);

    /// <summary>a b / N: the links that the two granules' activity and popularity predict.</summary>
    public double Expected => Test.Expected(pair);

    /// <summary><see cref="Links"/> over <see cref="Expected"/>. NaN where none is expected.</summary>
    public double Ratio => Links / Expected;

    /// <summary>
    /// The fourth-corner correlation, (links N − a b) / √(a (N − a) b (N − b)), or 0 where the root is 0.
    /// </summary>
    public double R => Test.R(pair);

    /// <summary>The p-value when the sources' attributes are dealt out again, corrected over all candidates.</summary>
    public double PSource => Test.PSource(pair);

    /// <summary>The p-value when the targets' attributes are dealt out again, corrected over all candidates.</summary>
    public double PTarget => Test.PTarget(pair);

    /// <summary>Whether both p-values are at most alpha. The error rate is promised for this.</summary>
    public bool Passes => Test.Passes(pair);

    /// <summary>Whether a passing pair is a finding or an echo. That split is a heuristic.</summary>
    public AssociationRole Role =>
        !Passes ? AssociationRole.None
        : Discovery.FindingOf(pair) == this ? AssociationRole.Finding
        : AssociationRole.Echo;

    /// <summary>A finding's echoes, greatest r first. Any other pair has none.</summary>
    public IReadOnlyList<Association> Echoes => Discovery.EchoesOf(pair);

    /// <summary>For an echo, the finding that explains most of it. Null for any other pair.</summary>
    public Association? EchoOf => Role == AssociationRole.Echo ? Discovery.FindingOf(pair) : null;

    private PairTest Test => Discovery.Test;

    /// <summary>The links against the expected links, in words. It does not say whether the pair passes.</summary>
    public string Sentence()
    {
        var mmer = Discovery.Mmer;
        var subject =
            $"{mmer.Source.Name} with {Source.Shown()} {mmer.Verb} " + $"{mmer.Target.Name} with {Target.Shown()}";
        if (Expected == 0)
            return $"{subject} 0 times, as expected, since one of the two has no link.";
        var ratio = FormattableString.Invariant($"{Ratio:0.00}");
        var expected = Expected.ToString(
            Expected < 10 ? "G2" : "N0",
            System.Globalization.CultureInfo.InvariantCulture
        );
        return $"{subject} {ratio} times as often as expected ({Wording.Count(Links, "link")} against {expected}).";
    }

    /// <inheritdoc cref="Sentence"/>
    public override string ToString() => Sentence();

    /// <summary>This pair's r in each draw of one side, and the r that it had to exceed there.</summary>
    [Shared]
    internal (double[] Draws, double Bar) NullDistribution(bool ofSources)
    {
        var side = ofSources ? Test.OfSources : Test.OfTargets;
        var own = ofSources ? pair.Source : pair.Target;
        var other = ofSources ? pair.Target : pair.Source;
        return (side.Draws(own, other), side.Bar(own, other));
    }
}
