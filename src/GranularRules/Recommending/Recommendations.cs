using System.Collections;
using System.Collections.Immutable;

namespace GranularRules;

/// <summary>The targets recommended to one source object, best first.</summary>
public sealed class Recommendations : IReadOnlyList<Recommendation>
{
    private readonly Recommendation[] best;

    internal Recommendations(Mmer mmer, AttributeValue[] known, AttributeValue[] unused, Recommendation[] best)
    {
        Mmer = mmer;
        Known = [.. known];
        Unused = [.. unused];
        this.best = best;
    }

    /// <summary>The data that the rules were learnt from.</summary>
    public Mmer Mmer { get; }

    /// <summary>What was known about the source object.</summary>
    public ImmutableArray<AttributeValue> Known { get; }

    /// <summary>
    /// The known values that no rule used: never seen, too rare for a granule, or left out by a constraint.
    /// </summary>
    public ImmutableArray<AttributeValue> Unused { get; }

    /// <summary>The number of recommendations.</summary>
    public int Count => best.Length;

    /// <summary>The recommendation at a rank, counted from 0.</summary>
    public Recommendation this[int index] => best[index];

    /// <inheritdoc/>
    public IEnumerator<Recommendation> GetEnumerator() => best.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <inheritdoc/>
    public override string ToString() =>
        $"The top {Wording.Number(Count)} for {Mmer.Source.Name} with "
        + $"{(Known.IsEmpty ? "no known value" : string.Join(" & ", Known.Select(Descriptions.Shown)))}, "
        + $"by the rules of {Mmer.Title}";
}

/// <summary>One recommended target, with the rules behind it.</summary>
public sealed class Recommendation
{
    private readonly Lazy<ImmutableArray<Reason>> reasons;

    internal Recommendation(
        string key,
        string label,
        double score,
        int ties,
        IEnumerable<Reason> reasons,
        AttributeValue[] unused
    )
    {
        Key = key;
        Label = label;
        Score = score;
        Ties = ties;
        this.reasons = new(() => [.. reasons]);
        Unused = [.. unused];
    }

    /// <summary>The target's key.</summary>
    public string Key { get; }

    /// <summary>The target's display name.</summary>
    public string Label { get; }

    /// <summary>An estimate of the chance of a link. It is the sum of the reasons' contributions.</summary>
    public double Score { get; }

    /// <summary>The number of other targets with the same score, which the rules cannot tell from this one.</summary>
    public int Ties { get; }

    /// <summary>Every rule that went into the score, greatest contribution first.</summary>
    public ImmutableArray<Reason> Reasons => reasons.Value;

    /// <summary>The target's values that no rule used.</summary>
    public ImmutableArray<AttributeValue> Unused { get; }

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"{Label}: score {Score:0.000}");
}

/// <summary>One rule's part in a recommendation.</summary>
public sealed class Reason
{
    internal Reason(Mmer mmer, Granule? source, Granule? target, int links, double contribution)
    {
        Mmer = mmer;
        Source = source;
        Target = target;
        Links = links;
        Contribution = contribution;
    }

    /// <summary>The source granule, or null for all source objects.</summary>
    public Granule? Source { get; }

    /// <summary>The target granule, or null for all targets.</summary>
    public Granule? Target { get; }

    /// <summary>
    /// The rule, with all of the paper's measures. Null where a side is the whole universe, which is not a granule.
    /// </summary>
    public GranularRule? Rule => Source is null || Target is null ? null : Mmer.Rule(Source, Target);

    /// <summary>The number of links from the source side to the target side.</summary>
    public int Links { get; }

    /// <summary>The share of all pairs of the two sides that are links.</summary>
    public double Density => (double)Links / (Source?.Size ?? Mmer.Source.Count) / (Target?.Size ?? Mmer.Target.Count);

    /// <summary>What the rule adds to the score. A fitted weight can be negative.</summary>
    public double Contribution { get; }

    [Shared]
    internal Mmer Mmer { get; }

    /// <inheritdoc/>
    public override string ToString() =>
        $"{Source?.Shown() ?? $"all {Mmer.Source.Name}"} ⇒ {Target?.Shown() ?? $"all {Mmer.Target.Name}"}";
}
