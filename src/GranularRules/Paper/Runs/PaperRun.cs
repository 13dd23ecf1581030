namespace GranularRules.Paper;

/// <summary>What one of the paper's algorithms found, and what it cost.</summary>
public sealed class PaperRun
{
    internal PaperRun(string algorithm, RuleSet rules)
    {
        Algorithm = algorithm;
        Rules = rules;
    }

    /// <summary>"Sandwich", "Forward" or "Backward".</summary>
    public string Algorithm { get; }

    /// <summary>The rules, the same and in the same order as the fast engine's.</summary>
    public RuleSet Rules { get; }

    /// <summary>The check that the sandwich algorithm used. Null for the other two.</summary>
    public RuleCheck? Check { get; internal init; }

    /// <summary>The number of look-ups of a pair in R. The counts in the paper's Table 3 fit this definition.</summary>
    public long BasicOperations { get; internal init; }

    /// <summary>The steps of the subset tests in Line 7 of the forward and backward algorithms.</summary>
    /// <remarks>
    /// They do not read R, so they are not basic operations. Add them for a fair comparison with the sandwich, which
    /// has none.
    /// </remarks>
    public long Comparisons { get; internal init; }

    /// <summary>The number of candidate rules that <see cref="PaperOptions.Prune"/> skipped.</summary>
    public long Pruned { get; internal init; }

    /// <summary>
    /// The time of Lines 3 onwards, which the paper reports. It leaves out finding the granules and storing R as a
    /// matrix.
    /// </summary>
    public TimeSpan CheckTime { get; internal init; }

    /// <summary>Every step in order, or none unless <see cref="PaperOptions.Trace"/> was set.</summary>
    public IReadOnlyList<TraceStep> Trace { get; internal init; } = [];

    /// <inheritdoc/>
    public override string ToString() =>
        $"{Algorithm}{(Check is { } check ? $" ({RuleChecks.NameOf(check)} check)" : "")}: {Rules}, "
        + $"in {Wording.Number(BasicOperations)} basic operations"
        + (Comparisons > 0 ? $" and {Wording.Number(Comparisons)} comparisons" : "")
        + (Pruned > 0 ? $", with {Wording.Number(Pruned)} of the candidates pruned" : "");
}

/// <summary>One executed line of the paper's pseudocode.</summary>
public sealed record TraceStep
{
    internal TraceStep(int line, Granule? source, Granule? target, string outcome, long basicOperations)
    {
        Line = line;
        Source = source;
        Target = target;
        Outcome = outcome;
        BasicOperations = basicOperations;
    }

    /// <summary>The line's number in the paper.</summary>
    public int Line { get; }

    /// <summary>The source granule g, where the line has one.</summary>
    public Granule? Source { get; }

    /// <summary>The target granule g′, where the line has one.</summary>
    public Granule? Target { get; }

    /// <summary>What the line found, in words.</summary>
    public string Outcome { get; }

    /// <summary>The look-ups in R that this step made.</summary>
    public long BasicOperations { get; }
}
