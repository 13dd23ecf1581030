using MathNet.Numerics.Distributions;

namespace GranularRules;

/// <summary>
/// A rule compared with the whole source universe: does the source granule meet tc more often than everyone does?
/// </summary>
/// <remarks>It all follows from four counts: m of the granule's n objects meet tc, and M of all N objects do.</remarks>
public sealed class RuleEvidence
{
    internal RuleEvidence(GranularRule rule, int matched, int matchedOverall)
    {
        Rule = rule;
        Matched = matched;
        MatchedOverall = matchedOverall;
    }

    /// <summary>The rule.</summary>
    public GranularRule Rule { get; }

    /// <summary>m: the objects of the source granule that meet tc.</summary>
    public int Matched { get; }

    /// <summary>M: the objects of the whole source universe that meet tc.</summary>
    public int MatchedOverall { get; }

    /// <summary>sconf = m / n.</summary>
    public double Sconf => (double)Matched / Rule.Source.Size;

    /// <summary>M / N: the sconf that everyone has.</summary>
    public double BaseRate => (double)MatchedOverall / Universe;

    /// <summary>(m / n) / (M / N). At 1 or less the rule is common sense. NaN where nobody meets tc.</summary>
    /// <remarks>It favours small granules and rare targets, where chance alone gives large values.</remarks>
    public double Lift => Score(RuleMeasure.Lift);

    /// <summary>
    /// m / N − (n / N)(M / N): the matched objects beyond those expected, as a share of the universe.
    /// </summary>
    public double Leverage => Score(RuleMeasure.Leverage);

    /// <summary>
    /// The one-sided Fisher exact test: the chance that n objects drawn at random hold m or more that meet tc.
    /// </summary>
    /// <remarks>
    /// It is not corrected for the search that found the rule. Below about 1e-308 use <see cref="Log10PValue"/>.
    /// </remarks>
    public double PValue => Score(RuleMeasure.PValue);

    /// <summary>The logarithm of <see cref="PValue"/>, which stays accurate where that rounds to 0.</summary>
    public double Log10PValue => new Fisher(Universe).LogP(Matched, Rule.Source.Size, MatchedOverall) / Math.Log(10);

    private int Universe => Rule.Mmer.Source.Count;

    /// <summary>Wilson's interval on sconf: the rates q with |m / n − q| ≤ z √(q (1 − q) / n).</summary>
    /// <remarks>
    /// It takes the granule as a random sample. For a rule that was picked for its high sconf, it is too high.
    /// </remarks>
    /// <param name="level">The confidence level, between 0 and 1.</param>
    public (double Low, double High) SconfInterval(double level = 0.95)
    {
        var n = (double)Rule.Source.Size;
        var z = Normal.InvCDF(0, 1, (1 + Arguments.Probability(level, nameof(level), 0.95)) / 2);
        var centre = Matched + (z * z / 2);
        var half = z * Math.Sqrt((Matched * (1 - Sconf)) + (z * z / 4));
        return (Matched == 0 ? 0 : (centre - half) / (n + (z * z)), Matched == n ? 1 : (centre + half) / (n + (z * z)));
    }

    /// <inheritdoc/>
    public override string ToString() =>
        FormattableString.Invariant(
            $"{Rule}: {Matched:N0} of {Rule.Source.Size:N0} meet tc, against {MatchedOverall:N0} of all {Universe:N0}. "
        )
        + (MatchedOverall == 0 ? "Lift is undefined, " : FormattableString.Invariant($"Lift {Lift:0.00}, "))
        + (PValue < 1e-300 ? "p < 1E-300." : FormattableString.Invariant($"p = {PValue:G3}."));

    private double Score(RuleMeasure measure) =>
        new Scoring(measure, Universe).Value(Matched, Rule.Source.Size, MatchedOverall);
}
