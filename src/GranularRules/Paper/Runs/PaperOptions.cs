namespace GranularRules.Paper;

/// <summary>How the sandwich algorithm decides Line 6, <c>sconf(GR, tc) ≥ sc</c>.</summary>
public enum RuleCheck
{
    /// <summary>Partial match, for any thresholds. It looks up every pair of LH × RH.</summary>
    General,

    /// <summary>Complete match, for sc = tc = 1. It stops at the first pair that is not in R.</summary>
    Complete,

    /// <summary>Left-hand partial match, for tc = 1. It leaves an object at its first missing link, and stops once too many have failed.</summary>
    LeftHand,

    /// <summary>Right-hand partial match, for sc = 1. It stops at the first object with too few links.</summary>
    RightHand,
}

/// <summary>Choices for one run of the paper's algorithms. None of them but the granule filters changes the rules.</summary>
public sealed record PaperOptions
{
    /// <summary>Granule filters, limits and progress. The paper's algorithms use one thread and reuse no work.</summary>
    public MiningOptions Mining { get; init; } = new();

    /// <summary>The sandwich algorithm's check. By default the thresholds choose the most specific one that fits.</summary>
    public RuleCheck? Check { get; init; }

    /// <summary>Whether the sandwich algorithm skips a candidate when a finer one has failed.</summary>
    /// <remarks>
    /// The paper has two such properties: on both sides for the complete check, and on the source side for the right-hand check.
    /// The other checks skip nothing.
    /// </remarks>
    public bool Prune { get; init; }

    /// <summary>Whether to record every step in <see cref="PaperRun.Trace"/>. It is for small examples, of at most 100,000 candidates.</summary>
    public bool Trace { get; init; }
}
