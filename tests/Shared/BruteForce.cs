namespace GranularRules.Testing;

/// <summary>The definitions read literally, in decimal arithmetic, sharing no logic with any miner.</summary>
internal static class BruteForce
{
    public sealed record Row(string Source, string Target, int SourceSize, int TargetSize, int Matched, double Tconf);

    public static List<Row> Rows(IEnumerable<MinedRule> rules) =>
        [
            .. rules.Select(rule => new Row(
                rule.Source.ToString(),
                rule.Target.ToString(),
                rule.Source.Size,
                rule.Target.Size,
                rule.Matched,
                rule.Tconf
            )),
        ];

    public static List<Row> Rules(Mmer mmer, Thresholds thresholds)
    {
        var links = mmer.Relation.Pairs.ToHashSet();
        var targets = Granules(mmer.Target, thresholds.Mt)
            .Select(g =>
                (
                    g.Text,
                    Size: g.Objects.Length,
                    Counts: Enumerable
                        .Range(0, mmer.Source.Count)
                        .Select(x => g.Objects.Count(y => links.Contains((x, y))))
                        .ToArray()
                )
            )
            .ToList();
        return
        [
            .. from source in Granules(mmer.Source, thresholds.Ms)
            from target in targets
            let counts = source.Objects.Select(x => target.Counts[x]).ToList()
            let matched = counts.Count(count => Meets(count, target.Size, thresholds.Tc))
            where Meets(matched, counts.Count, thresholds.Sc)
            let k = counts
                .Distinct()
                .Where(k => Meets(counts.Count(count => count >= k), counts.Count, thresholds.Sc))
                .Max()
            select new Row(source.Text, target.Text, counts.Count, target.Size, matched, (double)k / target.Size),
        ];
    }

    /// <summary>
    /// Every non-empty subset of every object's pairs that enough objects share, in the documented order. A subset has
    /// at most one range of a column.
    /// </summary>
    public static List<(string Text, int[] Objects)> Granules(InformationSystem table, double minSupport)
    {
        var rank = table
            .Attributes.SelectMany(a => a.Values.Select(v => new AttributeValue(a.Name, v)))
            .Index()
            .ToDictionary(p => p.Item, p => (char)p.Index);
        return
        [
            .. from x in Enumerable.Range(0, table.Count)
            let pairs = table.Describe(x)
            from mask in Enumerable.Range(1, (1 << pairs.Length) - 1)
            let subset = pairs.Where((_, i) => (mask >> i & 1) == 1).ToList()
            where
                subset
                    .CountBy(pair => table.Attribute(pair.Attribute))
                    .All(used => used.Value == 1 || used.Key.Kind != AttributeKind.Ranged)
            group x by (
                Text: string.Join(" & ", subset),
                Order: string.Concat(subset.Select(pair => rank[pair]))
            ) into granule
            where Meets(granule.Count(), table.Count, minSupport)
            orderby granule.Key.Order.Length, Convert.ToHexString(
                System.Text.Encoding.BigEndianUnicode.GetBytes(granule.Key.Order)
            )
            select (granule.Key.Text, granule.ToArray()),
        ];
    }

    public static bool Meets(int part, int whole, double threshold) =>
        Math.Round((decimal)part / whole, 12) >= Math.Round((decimal)threshold, 12);

    /// <summary>
    /// Whether a description such as <c>a=v &amp; b=w</c> meets constraints, judged from its text alone.
    /// </summary>
    public static bool Allows(GranuleFilter? filter, string description)
    {
        if (filter is null)
            return true;
        var attributes = description.Split(" & ").Select(pair => pair.Split('=')[0]).ToList();
        var tooLong = attributes.Count > filter.MaxLength;
        return !tooLong && !filter.Require.Except(attributes).Any() && !filter.Exclude.Intersect(attributes).Any();
    }
}
