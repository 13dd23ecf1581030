using System.Collections.Immutable;
using System.Runtime.InteropServices;

namespace GranularRules;

/// <summary>The readings of "men like alcohol". A rule can satisfy several.</summary>
[Flags]
public enum MatchKinds
{
    /// <summary>No source object is linked to a target object.</summary>
    None = 0,

    /// <summary>Some men like some alcohol: LH × RH meets R.</summary>
    Partial = 1,

    /// <summary>Some men like all alcohol: R(x) ⊇ RH for some x in LH.</summary>
    LeftHand = 2,

    /// <summary>All men like some alcohol: R(x) meets RH for every x in LH.</summary>
    RightHand = 4,

    /// <summary>All men like all alcohol: LH × RH ⊆ R.</summary>
    Complete = 8,
}

/// <summary>A granular association rule, LH ⇒ RH, from a source granule to a target granule.</summary>
/// <remarks>
/// Its two confidences trade off, so each is measured at a threshold on the other. Rules are equal when their MMER and
/// granules are.
/// </remarks>
public class GranularRule : IEquatable<GranularRule>
{
    private int[]? linkCounts;

    internal GranularRule(Mmer mmer, Granule source, Granule target)
    {
        Mmer = mmer;
        Source = source;
        Target = target;
    }

    /// <summary>The data that the rule is measured on.</summary>
    public Mmer Mmer { get; }

    /// <summary>The source granule. Its extension is LH.</summary>
    public Granule Source { get; }

    /// <summary>The target granule. Its extension is RH.</summary>
    public Granule Target { get; }

    /// <summary>scov = |LH| / |U|.</summary>
    public double SourceCoverage => Source.Support;

    /// <summary>tcov = |RH| / |V|.</summary>
    public double TargetCoverage => Target.Support;

    /// <summary>|R(x) ∩ RH| for each x in LH, in the order of the source granule's extension.</summary>
    public ImmutableArray<int> LinkCounts => ImmutableCollectionsMarshal.AsImmutableArray(linkCounts ??= CountLinks());

    /// <summary>Every reading that the rule satisfies.</summary>
    public MatchKinds Kinds =>
        (LinkCounts.Any(count => count > 0) ? MatchKinds.Partial : 0)
        | (LinkCounts.Contains(Target.Size) ? MatchKinds.LeftHand : 0)
        | (LinkCounts.Contains(0) ? 0 : MatchKinds.RightHand)
        | (LinkCounts.All(count => count == Target.Size) ? MatchKinds.Complete : 0);

    /// <summary>All alcohol is liked by some men: R⁻¹(y) meets LH for every y in RH.</summary>
    public bool IsType2LeftHandMatch =>
        Mmer.Relation.CountLinksFrom(Source.Extension.AsSpan()) is var fans && Target.Extension.All(y => fans[y] > 0);

    /// <summary>Some alcohol is liked by all men: R⁻¹(y) ⊇ LH for some y in RH.</summary>
    public bool IsType2RightHandMatch => Mmer.Relation.LowerApproximation(Source.Extension).Any(Target.Contains);

    /// <summary>
    /// Separated counting: of the targets linked to any object of LH, the share in RH. NaN where LH has no link.
    /// </summary>
    public double SeparatedConfidence => (double)Reached().Count(Target.Contains) / Reached().Length;

    /// <summary>Separated counting: the targets in RH linked to any object of LH, as a share of all targets.</summary>
    public double SeparatedSupport => (double)Reached().Count(Target.Contains) / Mmer.Target.Count;

    /// <summary>The number of objects in LH that are linked to at least tc of RH.</summary>
    public int MatchedCount(double tc) => Supporters(tc).Length;

    /// <summary>sconf(GR, tc): the share of LH that is linked to at least tc of RH.</summary>
    public double SourceConfidence(double tc) => (double)MatchedCount(tc) / Source.Size;

    /// <summary>The paper's K: the most targets in RH that each of at least sc of LH is linked to.</summary>
    /// <remarks>
    /// It is the ⌈sc × |LH|⌉-th largest link count, as the paper's inequality requires. The paper's prose says floor.
    /// </remarks>
    public int TargetCount(double sc) =>
        LinkCounts.OrderDescending().ElementAt(Thresholds.LeastCount(Arguments.Share(sc, nameof(sc)), Source.Size) - 1);

    /// <summary>
    /// tconf(GR, sc) = K / |RH|: the largest share of RH that each of at least sc of LH is linked to.
    /// </summary>
    public double TargetConfidence(double sc) => (double)TargetCount(sc) / Target.Size;

    /// <summary>supp = scov × sconf: the share of all source objects that are in LH and meet tc.</summary>
    public double Support(double tc) => (double)MatchedCount(tc) / Mmer.Source.Count;

    /// <summary>The objects of LH that meet tc, ascending.</summary>
    public ImmutableArray<int> Supporters(double tc) => Split(LeastLinks(tc), meets: true);

    /// <summary>The objects of LH that do not meet tc, ascending.</summary>
    public ImmutableArray<int> NonSupporters(double tc) => Split(LeastLinks(tc), meets: false);

    /// <summary>Whether the rule reaches all four thresholds.</summary>
    public bool Meets(Thresholds thresholds) =>
        Source.Size >= Thresholds.LeastCount(thresholds.Ms, Mmer.Source.Count)
        && Target.Size >= Thresholds.LeastCount(thresholds.Mt, Mmer.Target.Count)
        && MatchedCount(thresholds.Tc) >= Thresholds.LeastCount(thresholds.Sc, Source.Size);

    /// <summary>Whether this rule adds conditions to the other's on one side or both, and drops none.</summary>
    public bool IsFinerThan(GranularRule other) =>
        !Equals(other)
        && Mmer == other.Mmer
        && (Source.Equals(other.Source) || Source.IsFinerThan(other.Source))
        && (Target.Equals(other.Target) || Target.IsFinerThan(other.Target));

    /// <summary>The rule as a true English sentence that pairs sconf with tc. Percentages are rounded down.</summary>
    public string Sentence(double tc) => Sentence(MatchedCount(tc), LeastLinks(tc));

    /// <inheritdoc/>
    public bool Equals(GranularRule? other) =>
        other is not null && Mmer == other.Mmer && Source.Equals(other.Source) && Target.Equals(other.Target);

    /// <inheritdoc/>
    public sealed override bool Equals(object? obj) => Equals(obj as GranularRule);

    /// <inheritdoc/>
    public sealed override int GetHashCode() => HashCode.Combine(Source, Target);

    /// <inheritdoc/>
    public override string ToString() => $"{Source} ⇒ {Target}";

    private protected string Sentence(int matched, int links) =>
        $"{Shares.Percent(matched, Source.Size)} of {Mmer.Source.Name} with {Source.Shown()} "
        + $"({Wording.Number(matched)} "
        + $"of {Wording.Number(Source.Size)}) "
        + $"{Mmer.Verb} at least {Shares.Percent(links, Target.Size)} of {Mmer.Target.Name} with {Target.Shown()} "
        + $"({Wording.Number(links)} of {Wording.Number(Target.Size)}).";

    private int LeastLinks(double tc) => Thresholds.LeastCount(Arguments.Share(tc, nameof(tc)), Target.Size);

    private ImmutableArray<int> Split(int least, bool meets) =>
        [.. Source.Extension.Where((_, i) => LinkCounts[i] >= least == meets)];

    private ImmutableArray<int> Reached() => Mmer.Relation.LowerApproximation(Source.Extension, double.Epsilon);

    private int[] CountLinks()
    {
        var inTarget = new bool[Mmer.Target.Count];
        foreach (var y in Target.Extension)
            inTarget[y] = true;
        var counts = new int[Source.Size];
        for (var i = 0; i < counts.Length; i++)
        {
            foreach (var y in Mmer.Relation.Links[Source.Extension[i]])
                counts[i] += inTarget[y] ? 1 : 0;
        }
        return counts;
    }
}
