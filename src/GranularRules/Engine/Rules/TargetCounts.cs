using System.Buffers;
using System.Runtime.CompilerServices;

namespace GranularRules.Engine;

/// <summary>The paper's K for every rule of a set.</summary>
/// <remarks>
/// K of a mined rule meets tc, so it depends only on the link counts of the objects that meet tc. One pass tallies
/// those for many targets.
/// </remarks>
internal static class TargetCounts
{
    // The most pairs of an object and a target granule in one batch. Each takes at most four bytes.
    private const int PairsPerBatch = 1 << 26;

    public static int[] Of(RuleSet rules, CancellationToken cancellation) => Of(rules, PairsPerBatch, cancellation);

    public static int[] Of(RuleSet rules, int pairsPerBatch, CancellationToken cancellation)
    {
        var result = new int[rules.Count];
        var objects = Math.Max(rules.Mmer.Source.Count, rules.Mmer.Target.Count);
        int[] used = [.. rules.Entries.Select(entry => entry.Target).Distinct().Order()];
        using var meter = new ProgressMeter("Finding tconf", (long)used.Length * rules.Runs.Length, null);
        foreach (var targets in used.Chunk(Math.Max(1, pairsPerBatch / (objects + 1))))
        {
            var batch = new Batch(rules, targets, cancellation);
            Threads.For(
                rules.Runs.Length,
                rules.Options.Threads,
                run =>
                {
                    batch.Select(rules.Runs[run], result.AsSpan(rules.StartOf(run)));
                    meter.Advance(targets.Length);
                },
                cancellation
            );
        }
        return result;
    }

    /// <summary>
    /// Some target granules, each with a histogram that has a bin for every link count from the least that meets tc
    /// upwards.
    /// </summary>
    private sealed class Batch
    {
        private readonly RuleSet rules;
        private readonly int[] targets,
            least,
            firstBin;

        // For each source object, its bin in the histogram of every target granule on which it meets tc.
        private readonly int[][] binsOf;

        public Batch(RuleSet rules, int[] targets, CancellationToken cancellation)
        {
            this.rules = rules;
            this.targets = targets;
            var links = rules.Mmer.Relation.Links;
            var granules = Array.ConvertAll(targets, target => rules.TargetGranules[target]);
            var mostLinks = Enumerable.Range(0, links.Count).Max(x => links[x].Length);
            least = Array.ConvertAll(granules, granule => Thresholds.LeastCount(rules.Thresholds.Tc, granule.Size));
            firstBin = [0, .. granules.Select((granule, t) => Math.Min(granule.Size, mostLinks) - least[t] + 1)];
            IndexLists.Accumulate(firstBin);

            var extensions = new int[targets.Length][];
            Threads.For(
                targets.Length,
                rules.Options.Threads,
                t => extensions[t] = granules[t].FindObjects(),
                cancellation
            );
            var granulesOf = IndexLists.From(extensions).Transpose(rules.Mmer.Target.Count);
            binsOf = new int[links.Count][];
            Threads.ForSlices(
                links.Count,
                rules.Options.Threads,
                (from, to) => FindBins(from, to, links, granulesOf, cancellation),
                cancellation
            );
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
            int[] counts = new int[targets.Length];
            int[] bins = new int[targets.Length];
            for (var x = from; x < to; x++)
            {
                cancellation.ThrowIfStopped();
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
