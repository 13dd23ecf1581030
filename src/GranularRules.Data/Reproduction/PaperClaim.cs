namespace GranularRules.Data;

/// <summary>The parts of the paper that a claim can belong to. Each has a notebook.</summary>
public enum ClaimTopic
{
    /// <summary>The worked example on Table 1.</summary>
    Toy,

    /// <summary>The MovieLens data and Rules 1 to 4.</summary>
    MovieLens,

    /// <summary>The private course data and Rules 5 to 8.</summary>
    Courses,

    /// <summary>Complete, left-hand and right-hand match rules, with Rules 9 and 10.</summary>
    Subtypes,

    /// <summary>The trade-off between the two confidences, with Rules 11 and 12.</summary>
    TradeOff,

    /// <summary>The three algorithms and the four checks.</summary>
    Algorithms,
}

/// <summary>How a published claim compares with what is computed.</summary>
public enum Verdict
{
    /// <summary>
    /// The computed value is the published one, to the printed precision, or bears out a published trend or bound.
    /// </summary>
    Reproduced,

    /// <summary>The claim fails as printed, and holds with a stated correction.</summary>
    ReproducedAfterMisprint,

    /// <summary>The computed value is not the published one.</summary>
    Differs,

    /// <summary>The claim is about data that is not public.</summary>
    CannotBeChecked,

    /// <summary>The claim needs the real MovieLens data, which was not given.</summary>
    NotChecked,
}

/// <summary>One row of the <see cref="Scorecard"/>.</summary>
public sealed record PaperClaim
{
    internal PaperClaim(
        ClaimTopic topic,
        string statement,
        string published,
        string computed,
        Verdict verdict,
        string note
    )
    {
        Topic = topic;
        Statement = statement;
        Published = published;
        Computed = computed;
        Verdict = verdict;
        Note = note;
    }

    /// <summary>The part of the paper.</summary>
    public ClaimTopic Topic { get; }

    /// <summary>What is claimed.</summary>
    public string Statement { get; }

    /// <summary>The paper's value.</summary>
    public string Published { get; }

    /// <summary>The computed value. Empty where nothing was computed.</summary>
    public string Computed { get; }

    /// <summary>How the two compare.</summary>
    public Verdict Verdict { get; }

    /// <summary>How it was checked, or why it could not be. It may be empty.</summary>
    public string Note { get; }
}
