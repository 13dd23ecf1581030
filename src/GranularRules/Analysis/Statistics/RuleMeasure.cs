namespace GranularRules;

/// <summary>
/// What to rank rules by. At the given tc, m of the source granule's n objects meet tc, and M of all N objects do.
/// </summary>
public enum RuleMeasure
{
    /// <summary>m / n, highest first. It favours targets that everyone is linked to.</summary>
    Sconf,

    /// <summary>m / N, highest first. It favours large source granules.</summary>
    Support,

    /// <summary>(m / n) / (M / N), highest first. It favours small granules and rare targets.</summary>
    Lift,

    /// <summary>m / N − (n / N)(M / N), highest first. It favours rules that are both common and unexpected.</summary>
    Leverage,

    /// <summary>The one-sided Fisher p-value, lowest first, without correction.</summary>
    PValue,
}
