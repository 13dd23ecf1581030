namespace GranularRules;

/// <summary>The search that a rule set came from. It stays the same however the rules are filtered.</summary>
/// <param name="Mmer">The data.</param>
/// <param name="Thresholds">The setting.</param>
/// <param name="Sources">SG(ms) under the constraints.</param>
/// <param name="Targets">TG(mt) under the constraints.</param>
/// <param name="Options">What the caller asked for.</param>
internal sealed record RuleSearch(
    Mmer Mmer,
    Thresholds Thresholds,
    IReadOnlyList<Granule> Sources,
    IReadOnlyList<Granule> Targets,
    MiningOptions Options
)
{
    /// <summary>
    /// Whether <c>Significant</c> chose the rules, so that a display can say what that does not test.
    /// </summary>
    public bool IsTestedOnOneSide { get; init; }

    /// <summary>Options that find the same candidates again, with the caller's constraints and threads.</summary>
    /// <remarks>
    /// The search has already ended once, so it needs no limit. It leaves the caller's cached search alone.
    /// </remarks>
    public MiningOptions Options { get; } =
        Options with
        {
            MaxGranules = int.MaxValue,
            MaxRules = int.MaxValue,
            ReuseWork = false,
            Progress = null,
        };
}
