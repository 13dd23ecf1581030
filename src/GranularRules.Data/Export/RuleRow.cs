using System.Collections.Immutable;

namespace GranularRules.Data;

/// <summary>A mined rule as every export writes it.</summary>
internal readonly record struct RuleRow(Granule Source, Granule Target, int Matched, int K)
{
    public static ImmutableArray<(string Name, Type Type)> Columns { get; } =
    [
        ("source", typeof(Granule)),
        ("target", typeof(Granule)),
        ("source_size", typeof(int)),
        ("target_size", typeof(int)),
        ("matched", typeof(int)),
        ("scov", typeof(double)),
        ("tcov", typeof(double)),
        ("sconf", typeof(double)),
        ("tconf", typeof(double)),
    ];

    public double Sconf => (double)Matched / Source.Size;

    public double Tconf => (double)K / Target.Size;

    public static RuleRow Of(MinedRule rule, CancellationToken cancellation = default)
    {
        cancellation.ThrowIfStopped();
        return new(rule.Source, rule.Target, rule.Matched, rule.FindK(cancellation));
    }

    /// <summary>A rule set is read without making rule objects, and its tconf is found for all rules at once.</summary>
    public static IEnumerable<RuleRow> Of(IEnumerable<MinedRule> rules, CancellationToken cancellation) =>
        rules is RuleSet set ? OfSet(set, cancellation) : rules.Select(rule => Of(rule, cancellation));

    public object?[] Cells() =>
        [Source, Target, Source.Size, Target.Size, Matched, Source.Support, Target.Support, Sconf, Tconf];

    private static IEnumerable<RuleRow> OfSet(RuleSet set, CancellationToken cancellation)
    {
        var counts = set.TargetCounts(cancellation);
        var index = 0;
        foreach (var run in set.Runs)
        {
            cancellation.ThrowIfStopped();
            foreach (var hit in run.Hits.ToArray())
                yield return new(
                    set.SourceGranules[run.Source],
                    set.TargetGranules[hit.Target],
                    hit.Matched,
                    counts[index++]
                );
        }
    }
}
