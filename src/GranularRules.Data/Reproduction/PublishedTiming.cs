namespace GranularRules.Data;

/// <summary>A row of the paper's Table 3: the cost of checking every candidate rule at one setting.</summary>
public sealed record PublishedTiming
{
    internal PublishedTiming() { }

    /// <summary>The setting. Its sc and tc, each 1 or 0.95, choose the check.</summary>
    public Thresholds Thresholds { get; internal init; } = null!;

    /// <summary>|SG(ms)|.</summary>
    public int SourceGranules { get; internal init; }

    /// <summary>|TG(mt)|.</summary>
    public int TargetGranules { get; internal init; }

    /// <summary>The basic operations.</summary>
    public long BasicOperations { get; internal init; }

    /// <summary>The run time on the author's machine. A 0 is below the clock's step of about 16 ms.</summary>
    public int Milliseconds { get; internal init; }
}
