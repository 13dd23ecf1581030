namespace GranularRules.Testing;

/// <summary>Synthetic worlds in which it is known which associations are real.</summary>
internal static class Worlds
{
    /// <summary>The preferences that <see cref="Simulate"/> plants.</summary>
    public static (string Source, string Target)[] Planted { get; } =
    [("s0=v0", "t0=v1"), ("s1=v2", "t1=v0"), ("s2=v1", "t2=v2")];

    /// <summary>
    /// Activity and popularity are uneven and follow the attributes. Objects also have a hidden taste, which ties them
    /// to an attribute of the other side. None of that is an association between the two tables.
    /// </summary>
    /// <param name="seed">Fixes the world.</param>
    /// <param name="strength">How many times as likely a planted link is. At 1 nothing is planted.</param>
    /// <param name="sources">The number of source objects. There are two thirds as many targets.</param>
    public static Mmer Simulate(int seed, double strength, int sources = 600)
    {
        var random = new Random(seed);
        int[][] Codes(int count) =>
            [.. Enumerable.Range(0, count).Select(_ => new[] { random.Next(3), random.Next(3), random.Next(3) })];
        double Weight(int[] codes) => Math.Exp((1.5 * random.NextDouble()) + (0.4 * codes[0]) - 1.2);
        var xs = Codes(sources);
        var ys = Codes(sources * 2 / 3);
        var popularity = Array.ConvertAll(ys, Weight);

        List<(int, int)> links = [];
        foreach (var (x, s) in xs.Index())
        {
            var activity = Weight(s);
            var taste = random.Next(3);
            foreach (var (y, t) in ys.Index())
            {
                var isPlanted = (s[0], t[0]) == (0, 1) || (s[1], t[1]) == (2, 0) || (s[2], t[2]) == (1, 2);
                var chance = 0.03 * activity * popularity[y] * (t[1] == taste ? 1.5 : 1) * (isPlanted ? strength : 1);
                if (random.NextDouble() < chance)
                    links.Add((x, y));
            }
        }
        return new(Table("sources", xs), Table("targets", ys), new Relation(xs.Length, ys.Length, links))
        {
            IsSynthetic = true,
        };
    }

    public static InformationSystem Table(string name, int[][] codes) =>
        new(
            name,
            codes.Select((_, i) => $"{i}"),
            Enumerable
                .Range(0, 3)
                .Select(a => AttributeColumn.Ordinary($"{name[0]}{a}", codes.Select(row => $"v{row[a]}")))
        );
}
