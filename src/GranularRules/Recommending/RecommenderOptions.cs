namespace GranularRules;

/// <summary>How the rules that apply to a source object and a target add up to a score.</summary>
public enum RuleWeighting
{
    /// <summary>The mean density of those rules, where density = |R ∩ (LH × RH)| / (|LH| |RH|).</summary>
    /// <remarks>
    /// Density is the area under a rule's trade-off curve, so it needs no sc or tc. Overlapping rules count the same
    /// links again.
    /// </remarks>
    Density,

    /// <summary>
    /// The sum of their weights, which are fitted together so that a rule earns only what the others do not explain.
    /// </summary>
    /// <remarks>
    /// W = (XᵀX + sI)⁻¹ XᵀRZ (ZᵀZ + sI)⁻¹, where X and Z mark each object's granules: the two-step ridge regression of
    /// Pahikkala and others (2014). Each side also has a column for the whole universe, which is not shrunk. A score
    /// can fall outside 0 to 1.
    /// </remarks>
    Fitted,

    /// <summary>The mean of the <see cref="Density"/> score and the <see cref="Fitted"/> score.</summary>
    Blended,
}

/// <summary>The granules that a <see cref="Recommender"/> uses, and how it weighs their rules.</summary>
public sealed record RecommenderOptions
{
    /// <summary>The least source coverage. The default is 0.02.</summary>
    public double Ms
    {
        get;
        init => field = Arguments.Share(value, "ms");
    } = 0.02;

    /// <summary>The least target coverage. The default is 0.02.</summary>
    public double Mt
    {
        get;
        init => field = Arguments.Share(value, "mt");
    } = 0.02;

    /// <summary>Constraints on source granules.</summary>
    public GranuleFilter Source
    {
        get;
        init => field = value ?? GranuleFilter.None;
    } = GranuleFilter.None;

    /// <summary>Constraints on target granules.</summary>
    public GranuleFilter Target
    {
        get;
        init => field = value ?? GranuleFilter.None;
    } = GranuleFilter.None;

    /// <summary>How rules add up to a score. The default is their mean density.</summary>
    public RuleWeighting Weighting
    {
        get;
        init => field = Arguments.Defined(value, nameof(Weighting));
    }

    /// <summary>
    /// The s of fitted weights, in objects: a lone granule of this size keeps about half of its effect. The default is
    /// 30.
    /// </summary>
    public double Shrinkage
    {
        get;
        init => field = Arguments.Penalty(value, nameof(Shrinkage));
    } = 30;

    /// <summary>
    /// The most granules on either side. The default is 5,000, where each table of rule weights takes 200 MB.
    /// </summary>
    public int MaxGranules
    {
        get;
        init => field = Arguments.AtLeast(value, 1, nameof(MaxGranules));
    } = 5_000;

    /// <summary>The two coverages, and the shrinkage where it is used.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"ms: {Ms}, mt: {Mt}")
        + (Weighting != RuleWeighting.Density ? FormattableString.Invariant($", shrinkage: {Shrinkage}") : "");
}
