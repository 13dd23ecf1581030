using System.Runtime.CompilerServices;

namespace GranularRules.Paper;

/// <summary>The four ways to decide Line 6 of the sandwich algorithm.</summary>
/// <remarks>
/// Each returns how many objects of e(g) meet tc if the rule holds, and 0 if it does not. A rule that holds has been
/// seen whole.
/// </remarks>
internal static class Checks
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Matched(RuleCheck check, RelationMatrix R, Frequent g, Frequent gPrime) =>
        check switch
        {
            RuleCheck.Complete => Complete(R, g, gPrime),
            RuleCheck.LeftHand => LeftHand(R, g, gPrime),
            RuleCheck.RightHand => RightHand(R, g, gPrime),
            _ => General(R, g, gPrime),
        };

    /// <summary>|{ x ∈ e(g) : |R(x) ∩ e(g′)| / |e(g′)| ≥ tc }| / |e(g)| ≥ sc.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int General(RelationMatrix R, Frequent g, Frequent gPrime)
    {
        var matched = 0;
        foreach (var x in g.Extension)
            matched += R.CountLinks(x, gPrime.Extension) >= gPrime.Enough ? 1 : 0;
        return matched >= g.Enough ? matched : 0;
    }

    /// <summary>e(g) × e(g′) ⊆ R.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Complete(RelationMatrix R, Frequent g, Frequent gPrime)
    {
        foreach (var x in g.Extension)
        {
            if (!R.LinksAll(x, gPrime.Extension))
                return 0;
        }
        return g.Extension.Length;
    }

    /// <summary>|{ x ∈ e(g) : R(x) ⊇ e(g′) }| / |e(g)| ≥ sc.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int LeftHand(RelationMatrix R, Frequent g, Frequent gPrime)
    {
        var notFailed = g.Extension.Length;
        foreach (var x in g.Extension)
        {
            if (!R.LinksAll(x, gPrime.Extension) && --notFailed < g.Enough)
                return 0;
        }
        return notFailed;
    }

    /// <summary>min over x ∈ e(g) of |R(x) ∩ e(g′)| / |e(g′)| ≥ tc.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int RightHand(RelationMatrix R, Frequent g, Frequent gPrime)
    {
        foreach (var x in g.Extension)
        {
            if (R.CountLinks(x, gPrime.Extension) < gPrime.Enough)
                return 0;
        }
        return g.Extension.Length;
    }
}
