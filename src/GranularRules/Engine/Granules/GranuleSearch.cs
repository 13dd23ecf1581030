using System.Runtime.CompilerServices;

namespace GranularRules.Engine;

/// <summary>
/// Grows the tree of frequent granules. A child is a subset of its parent, so an infrequent node ends its branch.
/// </summary>
internal sealed class GranuleSearch
{
    // Profiles to pass over, about a second's work, before the search asks whether it is heading for the limit.
    private const long LongSearch = 50_000_000;

    private readonly InformationSystem table;
    private readonly Side side;
    private readonly int least,
        maxLength,
        maxGranules,
        requiredCount;

    // For each item, and for the root at 0: the items that can follow it without skipping a required column.
    private readonly (int First, int End)[] followers;
    private int nodeCount;
    private long work;

    private GranuleSearch(
        InformationSystem table,
        int least,
        int[] required,
        GranuleFilter filter,
        Side side,
        int maxGranules
    )
    {
        this.table = table;
        this.least = least;
        this.side = side;
        this.maxGranules = maxGranules;
        maxLength = filter.MaxLength ?? int.MaxValue;
        requiredCount = required.Length;
        followers = new (int, int)[table.ItemCount + 1];
        int End(int column) =>
            table.FirstItem[required.FirstOrDefault(next => next > column, table.Attributes.Length - 1) + 1];
        followers[0] = (0, End(-1));
        for (var column = 0; column < table.Attributes.Length; column++)
        {
            var several = table.Attributes[column].Kind == AttributeKind.MultiValued;
            var end = End(column);
            for (var item = table.FirstItem[column]; item < table.FirstItem[column + 1]; item++)
                followers[item + 1] = (several ? item + 1 : table.FirstItem[column + 1], end);
        }
    }

    public static GranuleTree Run(
        InformationSystem table,
        double minSupport,
        GranuleFilter filter,
        Side side,
        MiningOptions options,
        CancellationToken cancellation = default
    )
    {
        var (required, excluded) = filter.ColumnsOf(table);
        var search = new GranuleSearch(
            table,
            Thresholds.LeastCount(minSupport, table.Count),
            required,
            filter,
            side,
            options.MaxGranules
        );
        var profiles = new Profiles(table, search.least, excluded, cancellation);
        Node[] root = [new(-1, 0, table.Count, profiles.Count) { LastPossible = table.ItemCount - 1 }];
        var growers = new Grower[options.Threads];
        var weights = Tally.WeightsOf(profiles);
        Walker.Run(root, growers.Length, i => growers[i] = new(search, profiles, weights, cancellation), cancellation);
        search.Admit(growers.Sum(grower => grower.Unreported), 0, 0, profiles, cancellation);
        var firstListedItem = required.Length == 0 ? 0 : table.FirstItem[required[^1]];
        return new(table, profiles, root[0], search.nodeCount, firstListedItem);
    }

    private void Admit(int nodes, int length, int cost, Profiles profiles, CancellationToken cancellation)
    {
        // Only the thread that carries the work past the mark tries the proof, so it runs once.
        var done = Interlocked.Add(ref work, cost);
        var justPassedTheMark = done >= LongSearch && done - cost < LongSearch;
        if (
            justPassedTheMark
            && requiredCount == 0
            && ExplosionProof.Exceeds(table, profiles.Usable, least, maxLength, maxGranules, cancellation)
        )
            throw Refusals.TooManyGranules(table, side, maxGranules);

        // Every part of a frequent description is frequent, so a long one proves the explosion before it is counted
        // out.
        if (Interlocked.Add(ref nodeCount, nodes) > maxGranules || length - requiredCount > Counters.Depth(maxGranules))
            throw Refusals.TooManyGranules(table, side, maxGranules);
    }

    private sealed class Grower(GranuleSearch search, Profiles profiles, long[] weights, CancellationToken cancellation)
        : Walker(profiles, search.table.ItemCount)
    {
        private const int LargestSlab = 1 << 10;

        private readonly Tally tally = new(profiles, weights, search.table.ItemCount + Padding);
        private Node[] slab = [];
        private int used,
            cost,
            longest;

        /// <summary>The nodes that this thread has made and the search has not counted yet.</summary>
        public int Unreported { get; private set; }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        protected override bool Wants(in Node child)
        {
            var (first, end) = search.followers[child.Item + 1];
            return child.Length < search.maxLength && first < end && first <= child.LastPossible;
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        protected override void Visit(ref Node node, ReadOnlySpan<int> list)
        {
            var (first, end) = search.followers[node.Item + 1];
            var items = tally.Count(list, first, Math.Min(end - 1, node.LastPossible));
            var frequent = 0;
            foreach (var item in items)
            {
                if (tally.Objects(item) >= search.least && item < end && Profiles.Usable[item])
                    items[frequent++] = item;
                else
                    tally.Clear(item);
            }
            if (frequent == 0)
                return;

            // The shared totals are updated in batches, or the threads would queue for them.
            Unreported = Unreported + frequent;
            cost = cost + list.Length;
            longest = Math.Max(longest, node.Length + 1);
            if (Unreported >= 1024 || cost >= 1 << 20)
            {
                search.Admit(Unreported, longest, cost, Profiles, cancellation);
                Unreported = 0;
                cost = 0;
            }
            node.Children = NewChildren(items[..frequent], node.Length + 1);
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private ArraySegment<Node> NewChildren(Span<int> items, int length)
        {
            if (slab.Length - used < items.Length)
            {
                slab = new Node[Math.Max(items.Length, Math.Min(2 * slab.Length, LargestSlab))];
                used = 0;
            }

            // An item that is too rare within the parent is too rare within a child, so the last sibling bounds the
            // next level. A required column cuts the list of siblings short, which makes it no bound.
            items.Sort();
            var last = search.requiredCount == 0 ? items[^1] : search.table.ItemCount - 1;
            foreach (var item in items)
            {
                slab[used++] = new(item, length, tally.Objects(item), tally.Profiles(item)) { LastPossible = last };
                tally.Clear(item);
            }
            return new(slab, used - items.Length, items.Length);
        }
    }
}
