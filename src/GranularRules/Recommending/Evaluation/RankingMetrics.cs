using System.Runtime.CompilerServices;

namespace GranularRules;

/// <summary>
/// The quality of top-k lists on one block. Each figure is its exact mean over all ways to break ties, so no seed is
/// needed.
/// </summary>
internal readonly record struct RankingMetrics(double Precision, double Recall, double Ndcg, double Coverage)
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static RankingMetrics Of(IRanker ranker, Mmer block, int k)
    {
        k = Math.Min(k, block.Target.Count);
        var ideal = new double[k + 1];
        for (var rank = 1; rank <= k; rank++)
            ideal[rank] = ideal[rank - 1] + (1 / Math.Log2(rank + 1));

        double[] chance = new double[block.Target.Count];
        double[] gain = new double[chance.Length];
        double[] neverShown = [.. chance.Select(_ => 1.0)];
        var hits = 0.0;
        var recall = 0.0;
        var ndcg = 0.0;
        var linked = 0;
        foreach (var (sources, scores) in ranker.Score(block.Source, block.Target))
        {
            foreach (var y in Place(scores, ideal, chance, gain))
                neverShown[y] *= Math.Pow(1 - chance[y], sources.Length);
            foreach (var x in sources)
            {
                var links = block.Relation.Links[x];
                var found = 0.0;
                var gained = 0.0;
                foreach (var y in links)
                {
                    found = found + chance[y];
                    gained = gained + gain[y];
                }
                if (!links.IsEmpty)
                {
                    hits = hits + found;
                    recall = recall + (found / links.Length);
                    ndcg = ndcg + (gained / ideal[Math.Min(k, links.Length)]);
                    linked = linked + 1;
                }
            }
        }
        return new(hits / k / block.Source.Count, recall / linked, ndcg / linked, 1 - neverShown.Average());
    }

    // Sets each target's chance of being in the list and its expected discount. Tied targets share their ranks evenly.
    // Returns those with a chance.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static List<int> Place(double[] scores, double[] ideal, double[] chance, double[] gain)
    {
        var k = ideal.Length - 1;
        var highest = new PriorityQueue<double, double>();
        foreach (var score in scores)
        {
            if (highest.Count < k)
                highest.Enqueue(score, score);
            else if (score > highest.Peek())
                highest.EnqueueDequeue(score, score);
        }
        List<int> listed = [];
        for (var y = 0; y < scores.Length; y++)
        {
            chance[y] = 0;
            gain[y] = 0;
            if (scores[y] >= highest.Peek())
                listed.Add(y);
        }
        listed.Sort((a, b) => scores[b].CompareTo(scores[a]));
        for (int from = 0, to = 0; from < listed.Count; from = to)
        {
            while (to < listed.Count && scores[listed[to]] == scores[listed[from]])
                to++;
            for (var (i, end) = (from, Math.Min(to, k)); i < to; i++)
            {
                chance[listed[i]] = (double)(end - from) / (to - from);
                gain[listed[i]] = (ideal[end] - ideal[from]) / (to - from);
            }
        }
        return listed;
    }
}
