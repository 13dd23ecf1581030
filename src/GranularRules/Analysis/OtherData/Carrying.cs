namespace GranularRules;

/// <summary>Measures rules and findings on other data than they came from, by their descriptions.</summary>
/// <remarks>
/// The follow-up paper on cold start (arXiv:1305.1372) compares rules on a training set and a test set.
/// Attributes and values are matched by name, so the other data may come from a split, another load or another year.
/// </remarks>
/// <example><code>train.Mine(0.08, 0.01, 0.2, 0.2).On(test).Count(rule => rule.Holds)</code></example>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Carrying
{
    /// <summary>A row for each rule, in order, with its measures on both data sets.</summary>
    /// <exception cref="ArgumentException">
    /// The other data lacks an attribute that a rule uses, or cuts it at other breaks.
    /// </exception>
    public static IReadOnlyList<CarriedRule> On(
        this IEnumerable<MinedRule> rules,
        Mmer other,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(rules);
        MinedRule[] all = [.. rules];
        var pairs = PairsOn(other, all.Select(rule => (rule.Source, rule.Target)));
        var measured = new MinedRule?[all.Length];
        foreach (var same in pairs.Keys.GroupBy(i => all[i].Thresholds))
        {
            var matched = other.MatchedCounts([.. same.Select(i => pairs[i])], same.Key.Tc, cancellationToken);
            foreach (var (i, count) in same.Zip(matched))
                measured[i] = new(other, pairs[i].Source, pairs[i].Target, same.Key, count);
        }
        return [.. all.Select((rule, i) => new CarriedRule(rule, other, measured[i]))];
    }

    /// <summary>A row for each finding, in order, with its figures and its test on both data sets.</summary>
    /// <remarks>
    /// The test keeps its blocks, direction, draws, alpha and seed. The findings were chosen without the other data, so
    /// it corrects only over the pairs of their own granules. That is fair only if the two share no link.
    /// </remarks>
    /// <exception cref="ArgumentException">
    /// The other data lacks an attribute that a finding or a block uses, cuts it at other breaks, or has another kind
    /// of value on its links.
    /// </exception>
    public static IReadOnlyList<CarriedFinding> On(
        this IEnumerable<Association> findings,
        Mmer other,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(findings);
        Association[] all = [.. findings];
        foreach (var found in all.Select(finding => finding.Discovery).Distinct())
            CheckValues(found.Mmer, other);
        var pairs = PairsOn(other, all.Select(finding => (finding.Source, finding.Target)));
        var tested = new Association?[all.Length];
        foreach (var same in pairs.Keys.GroupBy(i => all[i].Discovery))
        {
            var again = Retest.Of(same.Key, other, [.. same.Select(i => pairs[i])], cancellationToken);
            foreach (var i in same)
                tested[i] = again.Of(other.Rule(pairs[i].Source, pairs[i].Target));
        }
        var own = all.Select(finding => finding.Discovery.Mmer)
            .Distinct()
            .Where(first => HasEveryLink(other, first))
            .ToList();
        return
        [
            .. all.Select((pair, i) => new CarriedFinding(pair, other, tested[i], own.Contains(pair.Discovery.Mmer))),
        ];
    }

    /// <summary>Whether the other data has every link of the first, so that passing there confirms nothing.</summary>
    private static bool HasEveryLink(Mmer other, Mmer first)
    {
        static int[] Places(InformationSystem from, InformationSystem to)
        {
            var places = to.Keys.Index().ToDictionary(key => key.Item, key => key.Index);
            return [.. from.Keys.Select(key => places.GetValueOrDefault(key, -1))];
        }
        var (xs, ys) = (Places(first.Source, other.Source), Places(first.Target, other.Target));
        return first
            .Relation.Pairs.Select(link => (X: xs[link.Source], Y: ys[link.Target]))
            .All(link => link is { X: >= 0, Y: >= 0 } && other.Relation.Contains(link.X, link.Y));
    }

    /// <summary>The pairs that match something in the other data, by their position.</summary>
    private static Dictionary<int, (Granule Source, Granule Target)> PairsOn(
        Mmer other,
        IEnumerable<(Granule Source, Granule Target)> pairs
    )
    {
        ArgumentNullException.ThrowIfNull(other);
        var sources = new Counterparts(other, other.Source);
        var targets = new Counterparts(other, other.Target);
        Dictionary<int, (Granule, Granule)> found = [];
        foreach (var (i, pair) in pairs.Index())
        {
            if ((sources.Of(pair.Source), targets.Of(pair.Target)) is ({ } source, { } target))
                found[i] = (source, target);
        }
        return found;
    }

    private static void CheckValues(Mmer first, Mmer other)
    {
        ArgumentNullException.ThrowIfNull(other);
        static string Carried(Mmer mmer) =>
            mmer.Relation.ValueKind switch
            {
                LinkValueKind.Weight => "weights",
                LinkValueKind.Rating => "ratings",
                _ => "no values",
            };
        if (first.Relation.ValueKind != other.Relation.ValueKind)
            throw new ArgumentException(
                $"The findings are about links with {Carried(first)}, but the links of {other.Title} have "
                    + $"{Carried(other)}. Load both with the same Weight or Rating."
            );
    }
}
