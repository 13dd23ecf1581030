namespace GranularRules.Paper;

/// <summary>
/// The paper's two pruning properties, read as it suggests: when a finer rule fails, a coarser one cannot hold.
/// </summary>
/// <remarks>
/// For complete match the rule may be finer on either side. For right-hand match it may be finer on the source side
/// only, since a share of a smaller target granule says nothing about a larger one.
/// </remarks>
internal sealed class Pruning
{
    private readonly List<Frequent>[] finerSources;
    private readonly List<Frequent>[]? finerTargets;
    private readonly HashSet<(int Source, int Target)> held = [];

    public Pruning(RuleCheck check, Frequent[] SG, Frequent[] TG)
    {
        finerSources = OnePairFiner(SG);
        finerTargets = check == RuleCheck.Complete ? OnePairFiner(TG) : null;
    }

    public long Skipped { get; private set; }

    /// <summary>Whether the paper has a pruning property for a check.</summary>
    public static bool Fits(RuleCheck check) => check is RuleCheck.Complete or RuleCheck.RightHand;

    public void Holds(Frequent g, Frequent gPrime) => held.Add((g.Index, gPrime.Index));

    /// <summary>A rule with one more pair that does not hold, if there is one.</summary>
    public (Frequent Source, Frequent Target)? FailedFiner(Frequent g, Frequent gPrime)
    {
        foreach (var finer in finerSources[g.Index])
        {
            if (!held.Contains((finer.Index, gPrime.Index)))
                return Skip(finer, gPrime);
        }
        if (finerTargets is null)
            return null;
        foreach (var finer in finerTargets[gPrime.Index])
        {
            if (!held.Contains((g.Index, finer.Index)))
                return Skip(g, finer);
        }
        return null;
    }

    private (Frequent, Frequent) Skip(Frequent source, Frequent target)
    {
        Skipped++;
        return (source, target);
    }

    private static List<Frequent>[] OnePairFiner(Frequent[] granules)
    {
        var finer = granules.ToDictionary(g => g.Granule, _ => new List<Frequent>());
        foreach (var g in granules)
        {
            var items = g.Granule.Items;
            for (var dropped = 0; dropped < items.Length; dropped++)
                finer.GetValueOrDefault(new(g.Granule.Table, [.. items[..dropped], .. items[(dropped + 1)..]]))?.Add(g);
        }
        return [.. granules.Select(g => finer[g.Granule])];
    }
}
