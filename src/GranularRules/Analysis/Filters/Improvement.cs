namespace GranularRules;

/// <summary>Drops rules whose extra source conditions add nothing.</summary>
/// <remarks>
/// g ⇒ h stays only if sconf(g ⇒ h) &gt; sconf(g′ ⇒ h) for every coarser granule g′: the positive improvement of
/// Bayardo, Agrawal and Gunopulos (2000). Each g′ is measured on the data, even if a constraint or an earlier filter
/// left its rule out. The whole universe is not a granule: <see cref="CommonSense"/> compares with that. The smallest
/// gain is enough to stay, and a small gain is often chance.
/// </remarks>
/// <example><code>rules.DropUnimproved()</code></example>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Improvement
{
    /// <summary>
    /// The rules with a strictly higher sconf than every coarser source granule has for the same target granule.
    /// </summary>
    public static RuleSet DropUnimproved(this RuleSet rules, CancellationToken cancellationToken = default)
    {
        if (rules.Count == 0)
            return rules;

        // A coarser granule that does as well meets the same thresholds, so a search with no required attribute finds
        // every such rival.
        var options = rules.Options;
        var rivals = rules.Mmer.Mine(
            rules.Thresholds,
            options with
            {
                Source = options.Source with { Require = [] },
            },
            cancellationToken
        );
        var index = new GranuleIndex(rivals.SourceGranules);
        var runsOf = rivals.Runs.ToLookup(run => run.Source, run => run.Hits);
        return Searches.Keep(
            rules,
            run =>
            {
                var source = rules.SourceGranules[run.Source];
                var beaten = new bool[run.Hits.Length];

                // Granules are listed after their coarser ones, so the last within a description is the granule itself.
                foreach (var coarser in index.Within(source.Implied).AsSpan(..^1))
                {
                    foreach (var hits in runsOf[coarser])
                        MarkBeaten(run.Hits.Span, source.Size, hits.Span, rivals.SourceGranules[coarser].Size, beaten);
                }
                var next = 0;
                return _ => !beaten[next++];
            },
            cancellationToken
        );
    }

    private static void MarkBeaten(
        ReadOnlySpan<Hit> own,
        long size,
        ReadOnlySpan<Hit> rival,
        long rivalSize,
        bool[] beaten
    )
    {
        var i = 0;
        var j = 0;
        while (i < own.Length && j < rival.Length)
        {
            var gap = own[i].Target - rival[j].Target;
            beaten[i] |= gap == 0 && rival[j].Matched * size >= own[i].Matched * rivalSize;
            i += gap <= 0 ? 1 : 0;
            j += gap >= 0 ? 1 : 0;
        }
    }
}
