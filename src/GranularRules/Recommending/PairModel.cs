using System.Runtime.CompilerServices;

namespace GranularRules;

/// <summary>
/// Scores the targets of one table for the sources of another. It sees attributes and keys, never links.
/// </summary>
internal interface IRanker
{
    /// <summary>Every source object once, grouped with others that give each target the same score.</summary>
    IEnumerable<(int[] Sources, double[] Scores)> Score(InformationSystem sources, InformationSystem targets);
}

/// <summary>
/// Scores a source and a target by the pairs of features that they have. With several sets of weights it takes the mean
/// score.
/// </summary>
internal sealed class PairModel(PairCounts counts, params Weights[] parts) : IRanker
{
    public Features Source => counts.Source;

    public Features Target => counts.Target;

    public IReadOnlyList<Weights> Parts => parts;

    public IEnumerable<(int[] Sources, double[] Scores)> Score(InformationSystem sources, InformationSystem targets)
    {
        var ofSources = Source.Of(sources);
        var ofTargets = Target.Of(targets);
        return Enumerable
            .Range(0, sources.Count)
            .GroupBy(x => ofSources[x], GranuleIndex.SameItems)
            .Select(same => (same.ToArray(), Score(same.Key, ofTargets)));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Score(int[] ofSource, int[][] ofTargets)
    {
        var scores = new double[ofTargets.Length];
        foreach (var part in parts)
        {
            var sums = new double[Target.Count];
            var gs = part.Used(ofSource);
            foreach (var g in gs)
            {
                for (var (h, row) = (0, part.Rows[g]); h < sums.Length; h++)
                    sums[h] += row[h];
            }
            for (var y = 0; y < scores.Length; y++)
            {
                var sum = 0.0;
                var hs = part.Used(ofTargets[y]);
                foreach (var h in hs)
                    sum += sums[h];
                scores[y] += sum / (part.Divisor(gs.Length, hs.Length) * parts.Length);
            }
        }
        return scores;
    }

    /// <summary>The terms that add up to one score, one for each pair of features.</summary>
    public IEnumerable<(int Source, int Target, int Links, double Term)> Terms(int[] ofSource, int[] ofTarget) =>
        from part in parts
        let gs = part.Used(ofSource).ToArray()
        let hs = part.Used(ofTarget).ToArray()
        from g in gs
        from h in hs
        group part.Rows[g][h] / (part.Divisor(gs.Length, hs.Length) * parts.Length) by (g, h) into pair
        select (pair.Key.g, pair.Key.h, (int)counts.Links[pair.Key.g, pair.Key.h], pair.Sum());
}
