namespace GranularRules.Interactive;

/// <summary>What an explorer needs to set links against expected links, and to know which pairs pass.</summary>
internal static class ExplorerTest
{
    // The most additions in one draw. This many take a few seconds to test.
    private const long MostCells = 30_000_000;

    /// <summary>The part of the page's data that <c>Page/chance.js</c> reads.</summary>
    public static object Describe(Mmer mmer, ExplorerCounts counts, Discovery? given)
    {
        static IEnumerable<int> Links(IReadOnlyList<Granule> granules, Relation relation)
        {
            int[] ofObject =
            [
                .. Enumerable.Range(0, relation.SourceCount).Select(x => relation.Neighborhood(x).Length),
            ];
            return granules.Select(granule => granule.Extension.Sum(x => ofObject[x]));
        }

        var found = given ?? IfQuick(mmer, counts);
        return new
        {
            Total = mmer.Relation.Count,
            SourceLinks = Links(counts.Sources, mmer.Relation),
            TargetLinks = Links(counts.Targets, mmer.Relation.Inverse),
            Passing = found is null ? null : Passing(found, counts),
            Method = found is null
                ? "Not tested, as that would take long. Give ExplorerOptions a Discovery."
                : found.Method + (IsOfPlainLinks(found) ? "" : " The ratios here still count plain links."),
        };
    }

    private static bool IsOfPlainLinks(Discovery found) =>
        found.Mmer.Relation.ValueKind == LinkValueKind.None
        && found.Options.SourceWithin.IsEmpty
        && found.Options.TargetWithin.IsEmpty;

    private static Discovery? IfQuick(Mmer mmer, ExplorerCounts counts)
    {
        // Each object is added up once, and again for each granule that holds it, against every granule of the other
        // side.
        static long Rows(InformationSystem table, IReadOnlyList<Granule> granules) =>
            table.Count + granules.Sum(granule => (long)granule.Size);
        var cells =
            (Rows(mmer.Source, counts.Sources) * counts.Targets.Count)
            + (Rows(mmer.Target, counts.Targets) * counts.Sources.Count);
        if (cells > MostCells)
            return null;

        // The page shows the set of links, so its own test leaves out any weights or ratings.
        var relation = mmer.Relation;
        var plain =
            relation.ValueKind == LinkValueKind.None
                ? mmer
                : new(
                    mmer.Source,
                    mmer.Target,
                    new Relation(relation.SourceCount, relation.TargetCount, relation.Pairs)
                );
        return plain.Discover(
            new()
            {
                Ms = counts.MinMs,
                Mt = counts.MinMt,
                MaxCandidates = int.MaxValue,
            }
        );
    }

    /// <summary>
    /// Each passing pair of the page as its source, its target, and 1 for a finding or 0 for an echo.
    /// </summary>
    private static IEnumerable<int[]> Passing(Discovery found, ExplorerCounts counts)
    {
        var sources = counts.Sources.Index().ToDictionary(granule => granule.Item, granule => granule.Index);
        var targets = counts.Targets.Index().ToDictionary(granule => granule.Item, granule => granule.Index);
        var shown = found.Candidates.Where(pair =>
            pair.Passes && sources.ContainsKey(pair.Source) && targets.ContainsKey(pair.Target)
        );
        return shown.Select(pair =>
            new[] { sources[pair.Source], targets[pair.Target], pair.Role == AssociationRole.Finding ? 1 : 0 }
        );
    }
}
