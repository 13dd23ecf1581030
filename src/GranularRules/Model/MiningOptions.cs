namespace GranularRules;

/// <summary>Constraints, limits and progress for one search.</summary>
public sealed record MiningOptions
{
    internal const int DefaultMaxGranules = 2_000_000;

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

    /// <summary>The most granules that the search may visit on either side. The default is 2 million.</summary>
    public int MaxGranules
    {
        get;
        init => field = Arguments.AtLeast(value, 1, nameof(MaxGranules));
    } = DefaultMaxGranules;

    /// <summary>The most rules to keep. The default is 50 million, which take 400 MB.</summary>
    public int MaxRules
    {
        get;
        init => field = Arguments.AtLeast(value, 1, nameof(MaxRules));
    } = 50_000_000;

    /// <summary>
    /// The most threads to use, here and later for the tconf and filters of the rules. The default is one a core, and
    /// no more are ever used.
    /// </summary>
    public int MaxThreads
    {
        get;
        init => field = Arguments.AtLeast(value, 1, nameof(MaxThreads));
    } = Environment.ProcessorCount;

    /// <summary>
    /// Whether to keep granules and link counts for the next search at the same ms and mt. Turn it off to time a
    /// search.
    /// </summary>
    public bool ReuseWork { get; init; } = true;

    /// <summary>Receives the share of the work that is done, rising to 1.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>The threads to start. More than one a core would only take turns, each with its own memory.</summary>
    internal int Threads => Math.Min(MaxThreads, Environment.ProcessorCount);
}
