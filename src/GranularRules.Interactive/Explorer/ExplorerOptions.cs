namespace GranularRules.Interactive;

/// <summary>The range, limits and first selection of an <see cref="Explorer"/>.</summary>
public sealed record ExplorerOptions
{
    /// <summary>
    /// The lowest ms that can be set. By default it is 0.02, or the starting ms if lower, and rises until the page fits
    /// its limits.
    /// </summary>
    public double? MinMs
    {
        get;
        init => field = value is { } share ? Arguments.Share(share, nameof(MinMs)) : null;
    }

    /// <summary>
    /// The lowest mt that can be set. By default it is 0.01, or the starting mt if lower, and rises until the page fits
    /// its limits.
    /// </summary>
    public double? MinMt
    {
        get;
        init => field = value is { } share ? Arguments.Share(share, nameof(MinMt)) : null;
    }

    /// <summary>
    /// The test that says which pairs pass. By default the explorer tests its own candidates, unless that would take
    /// long.
    /// </summary>
    public Discovery? Discovery { get; init; }

    /// <summary>The rule to show first. By default it is the first in the table.</summary>
    public GranularRule? Select { get; init; }

    /// <summary>The most bytes of counts and granule names to put in the page. The default is 2 million.</summary>
    public int MaxBytes
    {
        get;
        init => field = Positive(value, nameof(MaxBytes));
    } = 2_000_000;

    /// <summary>
    /// The most candidate rules that the browser goes through at each change. The default is 100,000.
    /// </summary>
    public int MaxCandidates
    {
        get;
        init => field = Positive(value, nameof(MaxCandidates));
    } = 100_000;

    private static int Positive(int value, string name)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(value, name);
        return value;
    }
}
