namespace GranularRules.Paper;

/// <summary>How the sandwich algorithm decides Line 6, <c>sconf(GR, tc) ≥ sc</c>.</summary>
public enum RuleCheck
{
    /// <summary>Partial match, for any thresholds. It looks up every pair of LH × RH.</summary>
    General,

    /// <summary>Complete match, for sc = tc = 1. It stops at the first pair that is not in R.</summary>
    Complete,

    /// <summary>
    /// Left-hand partial match, for tc = 1. It leaves an object at its first missing link, and stops once too many have
    /// failed.
    /// </summary>
    LeftHand,

    /// <summary>Right-hand partial match, for sc = 1. It stops at the first object with too few links.</summary>
    RightHand,
}

/// <summary>Which check fits a setting, and what it is called.</summary>
[Shared]
internal static class RuleChecks
{
    /// <summary>The forced check if it fits the thresholds, or else the most specific one that does.</summary>
    public static RuleCheck Choose(Thresholds thresholds, RuleCheck? forced)
    {
        var best = (thresholds.Sc, thresholds.Tc) switch
        {
            (1, 1) => RuleCheck.Complete,
            (_, 1) => RuleCheck.LeftHand,
            (1, _) => RuleCheck.RightHand,
            _ => RuleCheck.General,
        };
        if (forced is not { } check)
            return best;
        var name = NameOf(check);
        var needs = check switch
        {
            RuleCheck.LeftHand => "tc = 1",
            RuleCheck.RightHand => "sc = 1",
            _ => "sc = 1 and tc = 1",
        };
        return check == best || check == RuleCheck.General || best == RuleCheck.Complete
            ? check
            : throw new ArgumentException(
                FormattableString.Invariant(
                    $"The {name} check needs {needs}, but sc is {thresholds.Sc} and tc is {thresholds.Tc}. "
                ) + "Change them, or leave Check unset."
            );
    }

    public static string NameOf(RuleCheck check) =>
        check switch
        {
            RuleCheck.General => "general",
            RuleCheck.Complete => "complete",
            RuleCheck.LeftHand => "left-hand",
            RuleCheck.RightHand => "right-hand",
            _ => throw new ArgumentOutOfRangeException(
                nameof(check),
                "The checks are General, Complete, LeftHand and RightHand."
            ),
        };
}
