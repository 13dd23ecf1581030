using System.Runtime.CompilerServices;

namespace GranularRules;

/// <summary>How many objects of the whole source universe meet tc on a target granule.</summary>
internal static class BaseCounts
{
    // Many rules share a target granule, so its latest count is kept for as long as the granule lives.
    private static readonly ConditionalWeakTable<Granule, Tuple<Relation, double, int>> Latest = [];

    public static int Of(GranularRule rule, double tc)
    {
        var relation = rule.Mmer.Relation;
        if (!Latest.TryGetValue(rule.Target, out var known) || known.Item1 != relation || known.Item2 != tc)
            Latest.AddOrUpdate(
                rule.Target,
                known = new(relation, tc, relation.Inverse.LowerApproximation(rule.Target.Extension, tc).Length)
            );
        return known.Item3;
    }

    /// <summary>The count of every candidate target granule of a rule set.</summary>
    public static int[] Of(RuleSet rules, CancellationToken cancellation)
    {
        var counts = Of(rules.Mmer, rules.Thresholds.Mt, rules.Thresholds.Tc, rules.Options, cancellation);
        return counts.Length == rules.TargetGranules.Count ? counts : throw Refusals.NotAllCandidates();
    }

    /// <summary>
    /// The count of every target granule of a search. The engine finds them as the matched counts of one granule that
    /// holds everyone.
    /// </summary>
    public static int[] Of(Mmer mmer, double mt, double tc, MiningOptions options, CancellationToken cancellation)
    {
        var everyone = new InformationSystem(
            mmer.Source.Name,
            mmer.Source.Keys,
            [AttributeColumn.Flag("any", mmer.Source.Keys.Select(_ => true))]
        );
        var rules = new Mmer(everyone, mmer.Target, mmer.Relation).Mine(
            1,
            mt,
            double.Epsilon,
            tc,
            options with
            {
                Source = GranuleFilter.None,
                MaxRules = int.MaxValue,
                ReuseWork = false,
                Progress = ProgressMeter.Silent,
            },
            cancellation
        );
        var counts = new int[rules.TargetGranules.Count];
        foreach (var (_, target, matched) in rules.Entries)
            counts[target] = matched;
        return counts;
    }
}
