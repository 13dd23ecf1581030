using MathNet.Numerics.Distributions;

namespace GranularRules.Testing;

/// <summary>
/// A synthetic world whose truth is known. Each side has three attributes, s0 to s2 and t0 to t2, with values v0, v1
/// and so on. Activity and popularity are uneven, and only what is planted ties the two sides' attributes together.
/// </summary>
internal sealed record TasteWorld
{
    public int Sources { get; init; } = 300;

    public int Targets { get; init; } = 200;

    /// <summary>The number of values of each attribute.</summary>
    public int Values { get; init; } = 3;

    /// <summary>The spread, on a log scale, of each source's own liking for each value of the targets.</summary>
    public double Tastes { get; init; }

    /// <summary>The same for each target's own appeal to each value of the sources.</summary>
    public double Appeals { get; init; }

    /// <summary>For each value v, how many times as likely a link from s0=v to t0=v is.</summary>
    public double[] Planted { get; init; } = [];

    /// <summary>The share of sources whose s1 copies their s0.</summary>
    public double Copying { get; init; }

    /// <summary>With values, tastes and what is planted act on them, and no longer on which pairs are linked.</summary>
    public LinkValueKind Carries { get; init; }

    /// <summary>The spread, on a log scale, of single weights.</summary>
    public double WeightSpread { get; init; } = 0.7;

    public Mmer Make(int seed)
    {
        // Generators with consecutive seeds give related numbers.
        var random = new Random(unchecked(seed * 1_000_003) ^ (seed * seed * 7919));
        double[] Noise(int count, double spread) =>
            [.. Enumerable.Range(0, count).Select(_ => spread * Normal.Sample(random, 0, 1))];
        int[][] Codes(int count) =>
            [.. Enumerable.Range(0, count).Select(_ => random.GetItems<int>([.. Enumerable.Range(0, Values)], 3))];
        var xs = Codes(Sources);
        var ys = Codes(Targets);
        foreach (var codes in xs.Where(_ => random.NextDouble() < Copying))
            codes[1] = codes[0];
        var activity = Noise(Sources, 0.6);
        var popularity = Noise(Targets, 0.6);
        var tastes = Array.ConvertAll(xs, _ => Noise(3 * Values, Tastes));
        var appeals = Array.ConvertAll(ys, _ => Noise(3 * Values, Appeals));

        double Liking(int x, int y)
        {
            var liking = xs[x][0] == ys[y][0] && xs[x][0] < Planted.Length ? Math.Log(Planted[xs[x][0]]) : 0;
            for (var a = 0; a < 3; a++)
                liking += tastes[x][(a * Values) + ys[y][a]] + appeals[y][(a * Values) + xs[x][a]];
            return liking;
        }

        List<(int Source, int Target, double Value)> links = [];
        for (var x = 0; x < Sources; x++)
        {
            for (var y = 0; y < Targets; y++)
            {
                var liking = Liking(x, y);
                var rate = 0.08 * Math.Exp(activity[x] + popularity[y] + (Carries == LinkValueKind.None ? liking : 0));
                if (random.NextDouble() >= rate / (1 + rate))
                    continue;
                var noise = Normal.Sample(random, 0, 1);
                var rating = 3 + activity[x] - popularity[y] + liking + noise;
                links.Add((x, y, Carries == LinkValueKind.Weight ? Math.Exp(liking + (WeightSpread * noise)) : rating));
            }
        }
        var relation = Carries switch
        {
            LinkValueKind.Weight => Relation.Weighted(Sources, Targets, links, "abundance"),
            LinkValueKind.Rating => Relation.Rated(Sources, Targets, links),
            _ => new Relation(Sources, Targets, links.Select(link => (link.Source, link.Target))),
        };
        return new(Worlds.Table("sources", xs), Worlds.Table("targets", ys), relation) { IsSynthetic = true };
    }
}
