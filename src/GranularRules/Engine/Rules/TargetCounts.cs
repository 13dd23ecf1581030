using System.Runtime.CompilerServices;

namespace GranularRules.Engine;

/// <summary>The paper's K for every rule of a set.</summary>
/// <remarks>
/// K is the most links that enough of the source granule has. So the search is asked again at one link more than tc
/// needs, at two more, and so on, and each step that a rule still passes adds one to its K. A round asks several steps
/// of 512 target granules at once. The next round goes on with the granules whose rules passed them all.
/// </remarks>
internal sealed class TargetCounts
{
    // Most rules stop within a step or two. A few have hundreds to go, so each round asks for more.
    private const int FirstSteps = 3;
    private const int Growth = 3;

    private readonly RuleSet rules;
    private readonly Miner miner;
    private readonly int[] counts;

    // The runs of source granule g are those from firstRun[g] up to firstRun[g + 1].
    private readonly int[] firstRun;

    // For each target granule, the most links asked for so far, and whether a rule has that many.
    private readonly int[] asked;
    private readonly bool[] isOpen;

    private TargetCounts(RuleSet rules, CancellationToken cancellation)
    {
        this.rules = rules;
        miner = Miner.Behind(rules, ProgressMeter.Silent, cancellation);
        counts = GC.AllocateUninitializedArray<int>(rules.Count);
        asked = Array.ConvertAll(miner.Targets.Nodes.ToArray(), target =>
            Thresholds.LeastCount(rules.Thresholds.Tc, target.Size)
        );
        isOpen = new bool[asked.Length];
        firstRun = new int[miner.Sources.Count + 1];
        foreach (var run in rules.Runs)
            firstRun[run.Source + 1]++;
        IndexLists.Accumulate(firstRun);
    }

    public static int[] Of(RuleSet rules, CancellationToken cancellation) => Of(rules, FirstSteps, cancellation);

    public static int[] Of(RuleSet rules, int firstSteps, CancellationToken cancellation) =>
        rules.Count == 0 ? [] : new TargetCounts(rules, cancellation).Find(firstSteps);

    private int[] Find(long steps)
    {
        var targets = miner.Targets.Nodes.ToArray();
        var mostLinks = rules.Mmer.Relation.Links.Longest();
        using var meter = new ProgressMeter("Finding tconf", targets.Length, null);
        StartAtTc();
        for (var open = targets.Length; ; steps *= Growth)
        {
            var leasts = new int[targets.Length][];
            for (var t = 0; t < targets.Length; t++)
            {
                var room = isOpen[t] ? Math.Min(targets[t].Size, mostLinks) - asked[t] : 0;
                leasts[t] = [.. Enumerable.Range(asked[t] + 1, (int)Math.Min(steps, room))];
                asked[t] += leasts[t].Length;
            }
            var stillOpen = leasts.Count(some => some.Length > 0);
            meter.Advance(open - stillOpen);
            open = stillOpen;
            if (open == 0)
                return counts;

            var questions = new Questions(targets, leasts, miner.MostLayers);
            Array.Clear(isOpen);
            miner.Scan(questions, () => new Climber(this, questions.Columns));
        }
    }

    /// <summary>Gives each rule the K that just meets tc, and opens the target granules that have a rule.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void StartAtTc()
    {
        var rule = 0;
        foreach (var run in rules.Runs)
        {
            foreach (var hit in run.Hits.Span)
            {
                counts[rule++] = asked[hit.Target];
                isOpen[hit.Target] = true;
            }
        }
    }

    /// <summary>Adds one to a rule's K for each step that it passes. Passing all keeps its target open.</summary>
    private sealed class Climber(TargetCounts search, int[][] columns) : ISink
    {
        private Bits[] passed = [];

        public bool Wants(in Node source) => search.firstRun[source.Index] < search.firstRun[source.Index + 1];

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Accept(in Node source, MatchedCounts counts)
        {
            if (passed.Length < counts.ChunkCount)
                passed = new Bits[counts.ChunkCount];
            var enough = Thresholds.LeastCount(search.rules.Thresholds.Sc, source.Size);
            for (var chunk = 0; chunk < counts.ChunkCount; chunk++)
                counts.AtLeast(chunk, enough, ref passed[chunk]);

            for (var run = search.firstRun[source.Index]; run < search.firstRun[source.Index + 1]; run++)
            {
                var hits = search.rules.Runs[run].Hits.Span;
                var ks = search.counts.AsSpan(search.rules.StartOf(run), hits.Length);
                for (var i = 0; i < hits.Length; i++)
                {
                    var target = hits[i].Target;
                    ks[i] += StepsPassed(columns[target], counts.FirstTarget, counts.Width);

                    // All threads share these marks, so each is written only when it changes.
                    if (!search.isOpen[target] && ks[i] == search.asked[target])
                        search.isOpen[target] = true;
                }
            }
        }

        // A step in another block is counted when that block comes. One failed step rules out all the higher ones.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private int StepsPassed(int[] steps, int first, int width)
        {
            var count = 0;
            foreach (var column in steps)
            {
                var at = column - first;
                if ((uint)at >= (uint)width)
                    continue;
                if (!passed[at / Bits.Width].Has(at % Bits.Width))
                    break;
                count++;
            }
            return count;
        }
    }
}
