namespace GranularRules.Paper;

/// <summary>
/// Choices for one run of the paper's algorithms. None of them but the granule filters changes the rules.
/// </summary>
public sealed record PaperOptions
{
    /// <summary>
    /// Granule filters, limits and progress. The paper's algorithms use one thread and reuse no work.
    /// </summary>
    public MiningOptions Mining { get; init; } = new();

    /// <summary>
    /// The sandwich algorithm's check. By default the thresholds choose the most specific one that fits.
    /// </summary>
    public RuleCheck? Check { get; init; }

    /// <summary>Whether the sandwich algorithm skips a candidate when a finer one has failed.</summary>
    /// <remarks>
    /// The paper has two such properties: on both sides for the complete check, and on the source side for the
    /// right-hand check. The left-hand and general checks ignore this option, and skip nothing.
    /// </remarks>
    public bool Prune { get; init; }

    /// <summary>
    /// Whether to record every step in <see cref="PaperRun.Trace"/>. It is for small examples, of at most 100,000
    /// candidates.
    /// </summary>
    public bool Trace { get; init; }
}
