namespace GranularRules.Tests;

/// <summary>The test read literally, over every permutation. It shares no code with the library's.</summary>
internal static class ExactTest
{
    public static double R(List<(int Source, int Target)> links, Func<int, bool> inSource, Func<int, bool> inTarget)
    {
        double n = links.Count;
        double a = links.Count(link => inSource(link.Source));
        double b = links.Count(link => inTarget(link.Target));
        double both = links.Count(link => inSource(link.Source) && inTarget(link.Target));
        var root = Math.Sqrt(a * (n - a) * b * (n - b));
        return root == 0 ? 0 : ((both * n) - (a * b)) / root;
    }

    /// <summary>Each pair's corrected p when the sources are dealt out again in every possible way.</summary>
    /// <remarks>
    /// Sampled means and spreads move each z a little, which can part two pairs that tie. So each p is a range, from
    /// counting none of the other pairs' near ties to counting them all.
    /// </remarks>
    public static (double Low, double High)[] PValues(Mmer mmer, List<(Granule Source, Granule Target)> pairs)
    {
        var links = mmer.Relation.Pairs.ToList();
        double[] Draw(int[] order) =>
            [.. pairs.Select(pair => R(links, x => pair.Source.Contains(order[x]), pair.Target.Contains))];

        // The first permutation changes nothing, so it is the data.
        var draws = Permutations([.. Enumerable.Range(0, mmer.Source.Count)]).Select(Draw).ToList();
        double[] means = [.. pairs.Select((_, i) => draws.Average(draw => draw[i]))];
        double[] spreads =
        [
            .. pairs.Select((_, i) => Math.Sqrt(draws.Average(draw => Math.Pow(draw[i] - means[i], 2)))),
        ];
        double[] Z(double[] draw) => [.. draw.Select((r, i) => spreads[i] > 1e-9 ? (r - means[i]) / spreads[i] : 0)];
        var zs = draws.ConvertAll(Z);
        var greatest = zs.ConvertAll(draw => draw.Max());
        double Share(int pair, double margin) =>
            zs.Where((draw, d) => draw[pair] >= zs[0][pair] - 1e-9 || greatest[d] >= zs[0][pair] + margin).Count()
            / (double)zs.Count;
        return [.. pairs.Select((_, i) => (Share(i, 0.01), Share(i, -0.01)))];
    }

    private static IEnumerable<int[]> Permutations(int[] items) =>
        items.Length == 1
            ? [items]
            : items.SelectMany(
                first => Permutations([.. items.Where(item => item != first)]),
                (first, rest) => (int[])[first, .. rest]
            );
}
