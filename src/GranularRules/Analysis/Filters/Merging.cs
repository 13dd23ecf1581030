namespace GranularRules;

/// <summary>Merges descriptions that hold the same objects.</summary>
/// <remarks>
/// Two rules are one finding when e(g) = e(g′) and e(h) = e(h′): every measure is then equal. This is the idea of the
/// closed itemsets of Pasquier, Bastide, Taouil and Lakhal (1999), but the shortest description is kept. Descriptions
/// that agree here may differ on new objects.
/// </remarks>
/// <example><code>rules.MergeEqualExtensions()</code></example>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Merging
{
    /// <summary>
    /// One rule for each pair of extensions: the first in rule order, which has the shortest source description.
    /// </summary>
    public static RuleSet MergeEqualExtensions(this RuleSet rules, CancellationToken cancellationToken = default)
    {
        var threads = rules.Options.Threads;
        var sourceClass = Classes(
            rules.SourceGranules,
            [.. rules.Runs.Select(run => run.Source).Distinct()],
            threads,
            cancellationToken
        );
        var targetClass = Classes(
            rules.TargetGranules,
            [.. rules.Entries.Select(entry => entry.Target).Distinct()],
            threads,
            cancellationToken
        );

        // For each target class, the source class that it last went with. Source classes count from 1 here, so 0 means
        // none.
        var seenWith = new int[rules.TargetGranules.Count];
        List<RuleRun> kept = [];
        foreach (var same in rules.Runs.GroupBy(run => sourceClass[run.Source] + 1))
        {
            cancellationToken.ThrowIfStopped();
            bool IsNew(Hit hit)
            {
                var before = seenWith[targetClass[hit.Target]];
                seenWith[targetClass[hit.Target]] = same.Key;
                return before != same.Key;
            }
            kept.AddRange(
                same.Select(run => run with { Hits = Array.FindAll(run.Hits.ToArray(), IsNew) })
                    .Where(run => !run.Hits.IsEmpty)
            );
        }
        return new(rules.Search, [.. kept.OrderBy(run => run.Source)]);
    }

    /// <summary>
    /// Granules of one table, grouped by extension, in order of first appearance. It shows which descriptions a merge
    /// joins.
    /// </summary>
    public static IReadOnlyList<IReadOnlyList<Granule>> GroupByExtension(this IEnumerable<Granule> granules)
    {
        Granule[] all = [.. granules];
        if (all.Any(granule => granule.Table != all[0].Table))
            throw new ArgumentException(
                "The granules are of different tables, so their extensions cannot be compared.",
                nameof(granules)
            );
        var classes = Classes(all, [.. Enumerable.Range(0, all.Length)], threads: 1, CancellationToken.None);
        return
        [
            .. all.Index()
                .GroupBy(granule => classes[granule.Index], granule => granule.Item)
                .Select(same => (IReadOnlyList<Granule>)[.. same]),
        ];
    }

    // For each wanted granule, a number below the length of the list that it shares with those of the same extension.
    private static int[] Classes(
        IReadOnlyList<Granule> granules,
        int[] wanted,
        int threads,
        CancellationToken cancellation
    )
    {
        var chosen = Array.ConvertAll(wanted, g => granules[g]);
        var closures = new int[wanted.Length][];
        Threads.For(wanted.Length, threads, i => closures[i] = Closure(chosen[i]), cancellation);
        var classes = new int[granules.Count];
        var numbers = new Dictionary<int[], int>(GranuleIndex.SameItems);
        for (var i = 0; i < wanted.Length; i++)
            classes[wanted[i]] = numbers.TryAdd(closures[i], numbers.Count) ? numbers.Count - 1 : numbers[closures[i]];
        return classes;
    }

    // The items that all of a granule's objects have. They identify the extension, and take far less room.
    private static int[] Closure(Granule granule)
    {
        var table = granule.Table;
        var objects = granule.FindObjects();
        return objects.Length == 0 ? [] : Array.FindAll(GranuleIndex.ItemsOf(table, objects[0]), item =>
            {
                var column = table.ColumnOfItem[item];
                var codes = table.Attributes[column].Codes;
                var code = item - table.FirstItem[column];
                return granule.Items.Contains(item) || Array.TrueForAll(objects, x => codes[x].Contains(code));
            });
    }
}
