using System.Collections.Immutable;

namespace GranularRules;

/// <summary>
/// One step of a rule's trade-off curve. It holds for every tc above the previous step's, up to its own.
/// </summary>
public sealed record TradeOffStep
{
    internal TradeOffStep(GranularRule rule, int links, int matched)
    {
        Links = links;
        Tc = (double)links / rule.Target.Size;
        Matched = matched;
        Sconf = (double)matched / rule.Source.Size;
    }

    /// <summary>The least number of links into the target granule.</summary>
    public int Links { get; }

    /// <summary><see cref="Links"/> as a share of the target granule.</summary>
    public double Tc { get; }

    /// <summary>The number of objects in the source granule with that many links.</summary>
    public int Matched { get; }

    /// <summary><see cref="Matched"/> as a share of the source granule.</summary>
    public double Sconf { get; }
}

/// <summary>How a rule's two confidences trade off.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class TradeOffs
{
    /// <summary>
    /// sconf(GR, tc) for every tc in (0, 1], exactly: one step for each number of links from 1 to |RH|.
    /// </summary>
    /// <remarks>A target granule of two objects gives two steps, so small target granules have abrupt curves.</remarks>
    public static ImmutableArray<TradeOffStep> TradeOff(this GranularRule rule)
    {
        var atLeast = new int[rule.Target.Size + 1];
        foreach (var count in rule.LinkCounts)
            atLeast[count]++;
        for (var links = rule.Target.Size - 1; links >= 1; links--)
            atLeast[links] += atLeast[links + 1];
        return
        [
            .. Enumerable.Range(1, rule.Target.Size).Select(links => new TradeOffStep(rule, links, atLeast[links])),
        ];
    }
}
