namespace GranularRules;

/// <summary>A rule with the thresholds that it was mined at, which fix its two confidences.</summary>
/// <remarks>
/// <see cref="Sconf"/> goes with the threshold tc, and <see cref="Tconf"/> with the threshold sc.
/// Joining the two in one sentence is in general false.
/// </remarks>
public sealed class MinedRule : GranularRule
{
    private readonly RuleSet? set;
    private readonly int index;

    internal MinedRule(
        Mmer mmer,
        Granule source,
        Granule target,
        Thresholds thresholds,
        int matched,
        RuleSet? set = null,
        int index = 0
    )
        : base(mmer, source, target)
    {
        Thresholds = thresholds;
        Matched = matched;
        this.set = set;
        this.index = index;
    }

    /// <summary>The thresholds that the rule was mined at.</summary>
    public Thresholds Thresholds { get; }

    /// <summary>The number of objects in the source granule that meet tc.</summary>
    public int Matched { get; }

    /// <summary>
    /// sconf(GR, tc): this share of the source granule is linked to at least tc of the target granule.
    /// </summary>
    public double Sconf => (double)Matched / Source.Size;

    /// <summary>
    /// tconf(GR, sc): at least sc of the source granule is linked to at least this share of the target granule.
    /// </summary>
    public double Tconf => (double)FindK(CancellationToken.None) / Target.Size;

    /// <summary>The rule as a true English sentence at the tc that it was mined at.</summary>
    public string Sentence() => Sentence(Matched, Thresholds.LeastCount(Thresholds.Tc, Target.Size));

    /// <summary>The numerator of <see cref="Tconf"/>.</summary>
    [Shared]
    internal int FindK(CancellationToken cancellation) =>
        set?.TargetCountIfCheap(index, cancellation) ?? TargetCount(Thresholds.Sc);
}
