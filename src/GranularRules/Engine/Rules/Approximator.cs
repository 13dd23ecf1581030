using System.Runtime.CompilerServices;

namespace GranularRules.Engine;

/// <summary>Finds the lower approximations of target granules, 512 at a time: which source objects meet tc.</summary>
internal sealed class Approximator
{
    private readonly Relation relation;
    private readonly GranuleTree targets;

    // The link counts of the first chunks, kept so that a new tc costs only a comparison. Object x starts at
    // planeStarts[x].
    private readonly BitRows?[] kept;
    private readonly int[] planeStarts = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Approximator(Relation relation, GranuleTree targets, long bytesToKeep)
    {
        this.relation = relation;
        this.targets = targets;
        if (bytesToKeep > 0)
        {
            planeStarts = new int[relation.SourceCount + 1];
            for (var x = 0; x < relation.SourceCount; x++)
                planeStarts[x + 1] = planeStarts[x] + Counters.Depth(relation.Links[x].Length);
        }
        kept = new BitRows?[
            bytesToKeep > 0 ? Math.Min(ChunkCount, bytesToKeep / Bits.Bytes / (planeStarts[^1] + 1)) : 0
        ];
    }

    public Relation Relation => relation;

    /// <summary>The number of chunks that hold every target granule once.</summary>
    public int ChunkCount => (targets.Count + Bits.Width - 1) / Bits.Width;

    /// <summary>The panel that asks one of those chunks who meets tc.</summary>
    public Panel PanelAt(int chunk, double tc)
    {
        var nodes = targets.Nodes[(chunk * Bits.Width)..Math.Min(targets.Count, (chunk + 1) * Bits.Width)].ToArray();
        return new(nodes, [Array.ConvertAll(nodes, node => Thresholds.LeastCount(tc, node.Size))]) { Chunk = chunk };
    }

    /// <summary>
    /// Answers a panel. <paramref name="meets"/> gets a row for each source object, layer after layer, with a bit for
    /// each slot whose least count the object reaches.
    /// </summary>
    public void Run(Panel panel, BitRows meets, int threads, CancellationToken cancellation)
    {
        var leasts = Array.ConvertAll(panel.Layers, layer => new LeastCounts(layer));
        var isKept = panel.Chunk < kept.Length;
        var counts = isKept ? kept[panel.Chunk] : null;
        var membership = counts is null ? Membership(panel.Slots, threads, cancellation) : null;
        counts ??= isKept ? new(planeStarts[^1]) : null;
        Threads.ForSlices(
            relation.SourceCount,
            threads,
            (from, to) => Count(from, to, membership, counts, leasts, meets),
            cancellation
        );
        if (counts is not null)
            Volatile.Write(ref kept[panel.Chunk], counts);
    }

    // The hot loop: each link adds the row of its target's profile to the counters. The rows are few enough to stay in
    // cache.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Count(int from, int to, BitRows? membership, BitRows? counts, LeastCounts[] leasts, BitRows meets)
    {
        var scratch = Scratch.Planes;
        int[] profileOf = targets.Profiles.ProfileOf;
        int[] linked = [];
        for (var x = from; x < to; x++)
        {
            var links = relation.Links[x];
            var planes = (counts is null ? scratch : counts.Span[planeStarts[x]..])[..Counters.Depth(links.Length)];
            if (membership is not null)
            {
                if (linked.Length < links.Length)
                    linked = new int[links.Length * 2];
                var rows = linked.AsSpan(0, links.Length);
                for (var i = 0; i < rows.Length; i++)
                    rows[i] = profileOf[links[i]];
                Counters.Sum(planes, membership.Span, rows);
            }
            for (var layer = 0; layer < leasts.Length; layer++)
                Counters.AtLeast(planes, leasts[layer], ref meets.Span[(layer * relation.SourceCount) + x]);
        }
    }

    // Bit t of row p says that target profile p is in granule t, which is so when p has as many of t's items as t has.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private BitRows Membership(Node[] nodes, int threads, CancellationToken cancellation)
    {
        var uses = new Bits[targets.Table.ItemCount];
        for (var t = 0; t < nodes.Length; t++)
        {
            foreach (var item in targets.ItemsOf(nodes[t]))
                uses[item].Set(t);
        }
        var lengths = new LeastCounts(Array.ConvertAll(nodes, node => node.Length));
        var profiles = targets.Profiles;
        var rows = new BitRows(targets.Profiles.Count);
        Threads.ForSlices(profiles.Count, threads, Fill, cancellation);
        return rows;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        void Fill(int from, int to)
        {
            var scratch = Scratch.Planes;
            for (var p = from; p < to; p++)
            {
                var planes = scratch[..Counters.Depth(profiles.Items[p].Length)];
                Counters.Sum(planes, uses, profiles.Items[p]);
                Counters.AtLeast(planes, lengths, ref rows.Span[p]);
            }
        }
    }
}
