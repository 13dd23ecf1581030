namespace GranularRules;

/// <summary>Runs a discovery's test on other data, with given granules as its only candidates.</summary>
internal static class Retest
{
    public static Discovery Of(
        Discovery first,
        Mmer other,
        (Granule Source, Granule Target)[] pairs,
        CancellationToken cancellation
    )
    {
        var options = first.Options;
        TestedSide Side(InformationSystem table, IEnumerable<Granule> all, Relation links, IReadOnlyList<string> within)
        {
            if (within.FirstOrDefault(name => !Has(table, name)) is { } lacking)
                throw new ArgumentException(
                    $"The findings were tested within blocks of '{lacking}', and the {table.Name} of {other.Title} "
                        + "have no such attribute. Load it there too, or discover without those blocks."
                );
            Granule[] granules = [.. all.Distinct()];
            var members = Memberships.Of(table, granules, cancellation);
            var blocks = Discoveries.BlocksOf(table, within, options.Alpha);
            return new(granules, members, links, blocks, options.Mining.Threads, cancellation);
        }
        var source = Side(other.Source, pairs.Select(pair => pair.Source), other.Relation, options.SourceWithin);
        var target = Side(
            other.Target,
            pairs.Select(pair => pair.Target),
            other.Relation.Inverse,
            options.TargetWithin
        );
        return new(other, options, new PairTest(source, target, options, cancellation), cancellation);
    }

    private static bool Has(InformationSystem table, string attribute) =>
        table.Attributes.Any(column => column.Name.Equals(attribute, StringComparison.OrdinalIgnoreCase));
}
