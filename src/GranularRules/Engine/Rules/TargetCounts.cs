using System.Buffers;
using System.Runtime.CompilerServices;

namespace GranularRules.Engine;

/// <summary>The paper's K for every rule of a set, found only when tconf is asked for.</summary>
/// <remarks>K of a mined rule meets tc, so it depends only on the link counts of the objects that meet tc. One pass tallies those for many targets.</remarks>
internal sealed class TargetCounts(RuleSet rules)
{
    // A rule found with all the others costs about this many times less than one found alone.
    private const int BulkGain = 64;

    // The most pairs of an object and a target granule in one batch. Each takes at most four bytes.
    private const int PairsPerBatch = 1 << 26;

    private readonly Lock gate = new();
    private int[]? all;
    private int requests;

    /// <summary>K of one rule, or null while so few have been asked for that the rule should find its own.</summary>
    public int? Find(int index) => all is null && Interlocked.Increment(ref requests) <= rules.Count / BulkGain ? null : All()[index];

    /// <summary>K of every rule, in order. The result is kept, so a caller with a token can ask ahead of an export.</summary>
    public int[] All(int pairsPerBatch = PairsPerBatch, CancellationToken cancellation = default)
    {
        if (all is { } known)
            return known;
        lock (gate)
            return all ??= Compute(pairsPerBatch, cancellation);
    }

    private int[] Compute(int pairsPerBatch, CancellationToken cancellation)
    {
        var (result, objects) = (new int[rules.Count], Math.Max(rules.Mmer.Source.Count, rules.Mmer.Target.Count));
        int[] used = [.. rules.Entries.Select(entry => entry.Target).Distinct().Order()];
        using var meter = new ProgressMeter("Finding tconf", (long)used.Length * rules.Runs.Length, null);
        foreach (var targets in used.Chunk(Math.Max(1, pairsPerBatch / (objects + 1))))
        {
            var batch = new Batch(rules, targets, cancellation);
            Threads.For(rules.Runs.Length, Environment.ProcessorCount, run =>
            {
                batch.Select(rules.Runs[run], result.AsSpan(rules.StartOf(run)));
                meter.Advance(targets.Length);
            }, cancellation);
        }
        return result;
    }

    /// <summary>Some target granules, each with a histogram that has a bin for every link count from the least that meets tc upwards.</summary>
    private sealed class Batch
    {
        private readonly RuleSet rules;
        private readonly int[] targets, least, firstBin;

        // For each source object, its bin in the histogram of every target granule on which it meets tc.
        private readonly int[][] binsOf;

        public Batch(RuleSet rules, int[] targets, CancellationToken cancellation)
        {
            (this.rules, this.targets) = (rules, targets);
            var (links, granules) = (rules.Mmer.Relation.Links, Array.ConvertAll(targets, target => rules.TargetGranules[target]));
            var mostLinks = Enumerable.Range(0, links.Count).Max(x => links[x].Length);
            least = Array.ConvertAll(granules, granule => Thresholds.LeastCount(rules.Thresholds.Tc, granule.Size));
            firstBin = [0, .. granules.Select((granule, t) => Math.Min(granule.Size, mostLinks) - least[t] + 1)];
            IndexLists.Accumulate(firstBin);

            var extensions = new int[targets.Length][];
            Threads.For(targets.Length, Environment.ProcessorCount, t => extensions[t] = granules[t].FindObjects(), cancellation);
            var granulesOf = IndexLists.From(extensions).Transpose(rules.Mmer.Target.Count);
            binsOf = new int[links.Count][];
            Threads.ForSlices(links.Count, Environment.ProcessorCount, (from, to) => FindBins(from, to, links, granulesOf, cancellation), cancellation);
        }

        /// <summary>Sets K for those rules of a run whose target granule is in the batch.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Select(RuleRun run, Span<int> result)
        {
            var source = rules.SourceGranules[run.Source];
            var enough = Thresholds.LeastCount(rules.Thresholds.Sc, source.Size);
            int[]? histograms = null;
            for (var (i, t) = (0, 0); i < run.Hits.Length && run.Hits.Span[i].Target <= targets[^1]; i++)
            {
                var (target, matched) = run.Hits.Span[i];
                if (target < targets[0])
                    continue;
                while (targets[t] < target)
                    t++;
                histograms ??= Tally(source.FindObjects());

                // Leave out the objects with the fewest links for as long as enough remain.
                var extra = 0;
                while ((matched -= histograms[firstBin[t] + extra]) >= enough)
                    extra++;
                result[i] = least[t] + extra;
            }
            if (histograms is not null)
                ArrayPool<int>.Shared.Return(histograms);
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private int[] Tally(int[] objects)
        {
            var histograms = ArrayPool<int>.Shared.Rent(firstBin[^1]);
            Array.Clear(histograms, 0, firstBin[^1]);
            foreach (var x in objects)
            {
                foreach (var bin in binsOf[x])
                    histograms[bin]++;
            }
            return histograms;
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void FindBins(int from, int to, IndexLists links, IndexLists granulesOf, CancellationToken cancellation)
        {
            int[] counts = new int[targets.Length], bins = new int[targets.Length];
            for (var x = from; x < to; x++)
            {
                cancellation.ThrowIfCancellationRequested();
                foreach (var y in links[x])
                {
                    foreach (var t in granulesOf[y])
                        counts[t]++;
                }
                var found = 0;
                for (var t = 0; t < counts.Length; t++)
                {
                    bins[found] = firstBin[t] + counts[t] - least[t];
                    found += counts[t] >= least[t] ? 1 : 0;
                    counts[t] = 0;
                }
                binsOf[x] = bins[..found];
            }
        }
    }
}
