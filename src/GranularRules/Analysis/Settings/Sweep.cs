using System.Numerics;
using System.Runtime.CompilerServices;
using GranularRules.Engine;

namespace GranularRules;

/// <summary>The number of rules at one setting of a sweep.</summary>
public sealed record SweepPoint
{
    internal SweepPoint(Thresholds thresholds, int sourceGranules, int targetGranules, long rules, bool isSynthetic)
    {
        Thresholds = thresholds;
        SourceGranules = sourceGranules;
        TargetGranules = targetGranules;
        Rules = rules;
        IsSynthetic = isSynthetic;
    }

    /// <summary>The setting.</summary>
    public Thresholds Thresholds { get; }

    /// <summary>|SG(ms)|.</summary>
    public int SourceGranules { get; }

    /// <summary>|TG(mt)|.</summary>
    public int TargetGranules { get; }

    /// <summary>The number of candidate rules, |SG| × |TG|.</summary>
    public long Candidates => (long)SourceGranules * TargetGranules;

    /// <summary>The number of candidates that meet sc and tc.</summary>
    public long Rules { get; }

    /// <summary>
    /// The share of candidates that are rules. It is undefined, and so null, where there is no candidate.
    /// </summary>
    public double? Share => Candidates == 0 ? null : (double)Rules / Candidates;

    /// <summary>Whether the swept data is synthetic.</summary>
    public bool IsSynthetic { get; }
}

/// <summary>Counts rules over a grid of thresholds.</summary>
public static class Sweeps
{
    /// <summary>
    /// Counts the rules at every combination of the given thresholds: ms varies slowest, and tc fastest.
    /// </summary>
    /// <remarks>
    /// One pass at the lowest ms and mt serves every ms, mt and sc. Each tc takes a pass of its own, over link counts
    /// that all share.
    /// </remarks>
    /// <example><c>movies.Sweep(ms: [0.05, 0.1], mt: [0.1, 0.2, 0.4], sc: [1], tc: [1e-6])</c></example>
    public static IReadOnlyList<SweepPoint> Sweep(
        this Mmer mmer,
        IEnumerable<double> ms,
        IEnumerable<double> mt,
        IEnumerable<double> sc,
        IEnumerable<double> tc,
        MiningOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        double[] mss = Axis(ms, "ms");
        double[] mts = Axis(mt, "mt");
        double[] scs = Axis(sc, "sc");
        double[] tcs = Axis(tc, "tc");
        options ??= new();
        var miner = Miner.For(
            mmer,
            mss.Min(),
            mts.Min(),
            options with
            {
                Progress = ProgressMeter.Silent,
            },
            cancellationToken
        );
        Levels sources = new(miner.Sources, mss);
        Levels targets = new(miner.Targets, mts);
        var masks = new Bits[((miner.Targets.Count / Bits.Width) + 1) * targets.Count];
        foreach (var node in miner.Targets.Nodes)
            masks[(node.Index / Bits.Width * targets.Count) + targets.Of(node)].Set(node.Index % Bits.Width);

        using var meter = new ProgressMeter("Sweeping", tcs.Length, options.Progress);
        var tables = Array.ConvertAll(tcs, value =>
        {
            var table = Tally.AtOrAbove(miner.Scan(value, () => new Tally(sources, targets.Count, masks, scs)));
            meter.Advance();
            return table;
        });
        return
        [
            .. from s in mss
            from t in mts
            from c in scs.Index()
            from d in tcs.Index()
            let i = sources.Of(s)
            let j = targets.Of(t)
            select new SweepPoint(
                new(s, t, c.Item, d.Item),
                sources.Granules[i],
                targets.Granules[j],
                tables[d.Index][c.Index, i, j],
                mmer.IsSynthetic
            ),
        ];
    }

    private static double[] Axis(IEnumerable<double> values, string name) =>
        values.Select(value => Arguments.Share(value, name)).ToArray() is { Length: > 0 } axis
            ? axis
            : throw new ArgumentException($"A sweep needs at least one value of {name}.", name);

    /// <summary>
    /// The distinct least sizes on one coverage axis, ascending. A granule's level is the highest that it reaches.
    /// </summary>
    private sealed class Levels
    {
        private readonly int[] sizes;
        private readonly int total;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public Levels(GranuleTree tree, double[] coverages)
        {
            total = tree.Table.Count;
            sizes = [.. coverages.Select(coverage => Thresholds.LeastCount(coverage, total)).Distinct().Order()];
            Granules = new int[Count + 1];
            foreach (var node in tree.Nodes)
                Granules[Of(node)]++;
            for (var level = Count - 1; level >= 0; level--)
                Granules[level] += Granules[level + 1];
        }

        public int Count => sizes.Length;

        /// <summary>The number of granules at each level or above.</summary>
        public int[] Granules { get; }

        public int Of(double coverage) => Array.IndexOf(sizes, Thresholds.LeastCount(coverage, total));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int Of(Node node)
        {
            var level = 0;
            while (level + 1 < sizes.Length && sizes[level + 1] <= node.Size)
                level++;
            return level;
        }
    }

    /// <summary>Rules by sc, source level and target level.</summary>
    private sealed class Tally(Levels sources, int targetLevels, Bits[] masks, double[] scs) : ISink
    {
        private readonly long[,,] rules = new long[scs.Length, sources.Count + 1, targetLevels + 1];

        public static long[,,] AtOrAbove(Tally[] tallies)
        {
            var sum = tallies[0].rules;
            for (var c = 0; c < sum.GetLength(0); c++)
            {
                for (var i = sum.GetLength(1) - 2; i >= 0; i--)
                {
                    for (var j = sum.GetLength(2) - 2; j >= 0; j--)
                    {
                        foreach (var other in tallies.AsSpan(1))
                            sum[c, i, j] += other.rules[c, i, j];
                        sum[c, i, j] += sum[c, i + 1, j] + sum[c, i, j + 1] - sum[c, i + 1, j + 1];
                    }
                }
            }
            return sum;
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Accept(Node source, MatchedCounts counts)
        {
            var i = sources.Of(source);
            var passed = default(Bits);
            for (var c = 0; c < scs.Length; c++)
            {
                var least = Thresholds.LeastCount(scs[c], source.Size);
                for (var chunk = 0; chunk < counts.ChunkCount; chunk++)
                {
                    counts.AtLeast(chunk, least, ref passed);
                    var levels = masks.AsSpan(((counts.FirstTarget / Bits.Width) + chunk) * targetLevels, targetLevels);
                    for (var j = 0; j < levels.Length; j++)
                    {
                        var count = 0;
                        for (var w = 0; w < Bits.Words; w++)
                            count += BitOperations.PopCount(passed[w] & levels[j][w]);
                        rules[c, i, j] += count;
                    }
                }
            }
        }
    }
}
