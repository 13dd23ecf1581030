namespace GranularRules;

public sealed partial class Mmer
{
    /// <summary>The rule set of the pairs that your own miner found, for tables, charts and exports.</summary>
    /// <remarks>
    /// Each pair is measured again. The order does not matter, and a repeated pair counts once. A rule that the miner
    /// left out goes unnoticed here: <c>CompareWith</c> and <c>Race</c> find those.
    /// </remarks>
    /// <param name="pairs">A source granule and a target granule for each rule.</param>
    /// <param name="thresholds">The setting that every pair must meet.</param>
    /// <param name="options">The constraints that the miner kept to, which fix the candidates, and limits.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentException">A pair misses a threshold, or a granule is of another table.</exception>
    /// <exception cref="LimitExceededException">There are more granules than the options allow.</exception>
    public RuleSet Rules(
        IEnumerable<(Granule Source, Granule Target)> pairs,
        Thresholds thresholds,
        MiningOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(pairs);
        ArgumentNullException.ThrowIfNull(thresholds);
        options ??= new();
        (Granule Source, Granule Target)[] all = [.. pairs.Distinct()];
        foreach (var (source, target) in all)
            CheckTables(source, target);

        var sources = Source.Granules(thresholds.Ms, options.Source, options.MaxGranules, cancellationToken);
        var targets = Target.Granules(thresholds.Mt, options.Target, options.MaxGranules, cancellationToken);
        var sourceNumbers = sources.Index().ToDictionary(g => g.Item, g => g.Index);
        var targetNumbers = targets.Index().ToDictionary(g => g.Item, g => g.Index);
        var matched = MatchedCounts(all, thresholds.Tc, cancellationToken);

        string? Fault(Granule source, Granule target, int count) =>
            !sourceNumbers.ContainsKey(source) ? NoCandidate(source, "ms", thresholds.Ms)
            : !targetNumbers.ContainsKey(target) ? NoCandidate(target, "mt", thresholds.Mt)
            : count < Thresholds.LeastCount(thresholds.Sc, source.Size) ? TooFewMatch(source, target, count, thresholds)
            : null;
        var faults = all.Select((pair, i) => (pair, Why: Fault(pair.Source, pair.Target, matched[i])))
            .Where(fault => fault.Why is not null);
        if (faults.FirstOrDefault() is ({ } first, { } why))
        {
            throw new ArgumentException(
                $"{first.Source.Shown()} ⇒ {first.Target.Shown()} is no rule: {why} "
                    + $"Pairs that fail: {Wording.Number(faults.Count())} of {Wording.Number(all.Length)}."
            );
        }
        return RuleSet.From(
            new(this, thresholds, sources, targets, options),
            all.Select((pair, i) => (sourceNumbers[pair.Source], targetNumbers[pair.Target], matched[i]))
        );
    }

    /// <summary>For each pair, how many objects of its source granule meet tc.</summary>
    internal int[] MatchedCounts((Granule Source, Granule Target)[] pairs, double tc, CancellationToken cancellation)
    {
        var matched = new int[pairs.Length];
        foreach (var same in Enumerable.Range(0, pairs.Length).GroupBy(i => pairs[i].Target))
        {
            var links = Relation.Inverse.CountLinksFrom(same.Key.Extension.AsSpan());
            var least = Thresholds.LeastCount(tc, same.Key.Size);
            foreach (var i in same)
            {
                cancellation.ThrowIfStopped();
                foreach (var x in pairs[i].Source.Extension)
                    matched[i] += links[x] >= least ? 1 : 0;
            }
        }
        return matched;
    }

    /// <summary>Refuses a pair unless its granules are of this MMER's own two tables, in that order.</summary>
    internal void CheckTables(Granule? source, Granule? target)
    {
        if (source is null || target is null)
            throw new ArgumentException("A pair holds null in place of a granule.");
        if (source.Table == Source && target.Table == Target)
            return;
        var (stray, table) = source.Table == Source ? (target, Target) : (source, Source);
        var remedy =
            source.Table == Target && target.Table == Source
                ? "The pair is the wrong way round: put the source granule first."
                : "Each load, subset and split has its own tables, so take the granules from this MMER's.";
        throw new ArgumentException(
            $"In {source.Shown()} ⇒ {target.Shown()}, '{stray.Shown()}' is not a granule of the {table.Name} of "
                + $"{Title}. {remedy}"
        );
    }

    private static string NoCandidate(Granule granule, string name, double coverage)
    {
        var least = Thresholds.LeastCount(coverage, granule.Table.Count);
        return granule.Size >= least
            ? $"the constraints in the options do not allow {granule.Shown()}."
            : $"{granule.Shown()} holds {Wording.Number(granule.Size)} of the {Wording.Number(granule.Table.Count)} "
                + FormattableString.Invariant($"{granule.Table.Name}, and {name} = {coverage} needs {least:N0}.");
    }

    private static string TooFewMatch(Granule source, Granule target, int matched, Thresholds at) =>
        FormattableString.Invariant($"{matched:N0} of its {source.Size:N0} {source.Table.Name} meet tc = {at.Tc} ")
        + $"(at least {Wording.Number(Thresholds.LeastCount(at.Tc, target.Size))} of {Wording.Number(target.Size)} "
        + FormattableString.Invariant($"{target.Table.Name}), and sc = {at.Sc} needs ")
        + $"{Wording.Number(Thresholds.LeastCount(at.Sc, source.Size))}.";
}
