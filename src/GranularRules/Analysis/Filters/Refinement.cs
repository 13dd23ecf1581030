namespace GranularRules;

/// <summary>The finer-than relation between the rules of a set.</summary>
/// <remarks>
/// A rule is finer than another when it adds conditions or narrows ranges, and drops none, as the paper's Rules 5 to 7
/// do. The order is on descriptions. A finer rule neither implies a coarser one nor follows from it.
/// </remarks>
/// <example><code>rules.Refinements().Where(step => step.Finer.Sconf > step.Coarser.Sconf)</code></example>
public static class Refinement
{
    /// <summary>
    /// The edges of the Hasse diagram: each pair of a rule and a finer one, with no rule of the set between them.
    /// </summary>
    /// <remarks>
    /// Pairs come in the order of the finer rule and then of the coarser. They are made as they are read.
    /// </remarks>
    public static IEnumerable<(MinedRule Coarser, MinedRule Finer)> Refinements(this RuleSet rules)
    {
        var positionOf = rules
            .Entries.Index()
            .ToDictionary(rule => (rule.Item.Source, rule.Item.Target), rule => rule.Index);
        var sourceIndex = new GranuleIndex(rules.SourceGranules);
        var targetIndex = new GranuleIndex(rules.TargetGranules);
        var sourcesWithin = new int[rules.SourceGranules.Count][];
        var targetsWithin = new int[rules.TargetGranules.Count][];
        int[] Sources(int g) => sourcesWithin[g] ??= sourceIndex.Within(rules.SourceGranules[g].Implied);
        int[] Targets(int h) => targetsWithin[h] ??= targetIndex.Within(rules.TargetGranules[h].Implied);

        foreach (var (source, target, _) in rules.Entries)
        {
            CancellationToken.None.ThrowIfStopped();

            // Going from fine to coarse, a rule is next to this one unless it is also coarser than one already found.
            List<(int Source, int Target)> nearest = [];
            var sources = Sources(source);
            var targets = Targets(target);
            for (var pair = (sources.Length * targets.Length) - 2; pair >= 0; pair--)
            {
                var g = sources[pair / targets.Length];
                var h = targets[pair % targets.Length];
                if (!Covered(g, h) && positionOf.ContainsKey((g, h)))
                    nearest.Insert(0, (g, h));
            }
            foreach (var coarser in nearest)
                yield return (rules[positionOf[coarser]], rules[positionOf[(source, target)]]);

            bool Covered(int g, int h)
            {
                foreach (var found in nearest)
                {
                    if (Sources(found.Source).Contains(g) && Targets(found.Target).Contains(h))
                        return true;
                }
                return false;
            }
        }
    }
}
