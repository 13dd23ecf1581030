using System.Numerics;

namespace GranularRules.Tests;

/// <summary>The analysis definitions read literally, in exact fractions, over <see cref="BruteForce"/>.</summary>
internal static class Reference
{
    public static CancellationToken Token => TestContext.Current.CancellationToken;

    /// <summary>A candidate pair: m of the granule's n objects meet tc, and M of all N.</summary>
    public sealed record Pair(
        string Source,
        string Target,
        int[] Objects,
        int[] Targets,
        int Matched,
        int Overall,
        int Universe
    )
    {
        public string Text => $"{Source} ⇒ {Target}";

        public Fraction Sconf => Ratio(Matched, Objects.Length);

        public Fraction Lift => Sconf / Ratio(Overall, Universe);

        public Fraction P => Tail(Matched, Objects.Length, Overall, Universe);
    }

    public static Fraction Ratio(BigInteger part, BigInteger whole) => new(part, whole);

    public static Fraction Tail(int matched, int size, int overall, int universe) =>
        Ratio(
            Enumerable
                .Range(matched, size - matched + 1)
                .Aggregate(BigInteger.Zero, (sum, i) =>
                    sum + (Choose(overall, i) * Choose(universe - overall, size - i))
                ),
            Choose(universe, size)
        );

    /// <summary>Every candidate pair in rule order, matched or not.</summary>
    public static List<Pair> Pairs(Mmer mmer, Thresholds thresholds, MiningOptions? options = null)
    {
        var targets = Granules(mmer.Target, thresholds.Mt, options?.Target)
            .Select(h =>
                (
                    h.Text,
                    h.Objects,
                    Meeting: Enumerable
                        .Range(0, mmer.Source.Count)
                        .Where(x =>
                            BruteForce.Meets(
                                h.Objects.Count(y => mmer.Relation.Contains(x, y)),
                                h.Objects.Length,
                                thresholds.Tc
                            )
                        )
                        .ToHashSet()
                )
            )
            .ToList();
        return
        [
            .. from g in Granules(mmer.Source, thresholds.Ms, options?.Source)
            from h in targets
            select new Pair(
                g.Text,
                h.Text,
                g.Objects,
                h.Objects,
                g.Objects.Count(h.Meeting.Contains),
                h.Meeting.Count,
                mmer.Source.Count
            ),
        ];
    }

    public static string[] Texts(IEnumerable<GranularRule> rules) => [.. rules.Select(rule => rule.ToString())];

    public static bool IsWithin(string coarser, string finer) => coarser.Split(" & ").All(finer.Split(" & ").Contains);

    /// <summary>
    /// Random searches, some with constraints, each with a random part of its rules already filtered out.
    /// </summary>
    public static IEnumerable<(RuleSet Rules, MiningOptions Options, List<Pair> Kept)> Cases(
        int count,
        Func<Random, Mmer>? make = null
    ) =>
        Enumerable
            .Range(0, count)
            .Select(seed =>
            {
                var random = new Random(seed);
                var mmer = make?.Invoke(random) ?? Examples.RandomMmer(random, random.Next(0, 40), random.Next(0, 14));
                var thresholds = Examples.RandomThresholds(random, mmer);
                GranuleFilter Filter() =>
                    random.Next(8) switch
                    {
                        0 => new() { Require = ["a1"] },
                        1 => new() { Exclude = ["a2"] },
                        2 => new() { MaxLength = 2 },
                        _ => GranuleFilter.None,
                    };
                var options = new MiningOptions
                {
                    Source = Filter(),
                    Target = Filter(),
                    MaxThreads = 1 + (seed % 3),
                };
                var rules = mmer.Mine(thresholds, options, Token).Filter(_ => seed % 2 == 0 || random.Next(3) > 0);
                var kept = Texts(rules).ToHashSet();
                return (rules, options, Pairs(mmer, thresholds, options).FindAll(pair => kept.Contains(pair.Text)));
            });

    /// <summary>A random MMER in which the first value of the first source attribute draws more links.</summary>
    public static Mmer WithSignal(Random random, int sources, int targets)
    {
        var source = Examples.RandomTable(random, "sources", sources, 3);
        var target = Examples.RandomTable(random, "targets", targets, 3);
        var pairs =
            from x in Enumerable.Range(0, sources)
            from y in Enumerable.Range(0, targets)
            where random.NextDouble() < (source.Attributes[0].Codes[x].Contains(0) ? 0.6 : 0.25)
            select (x, y);
        return new(source, target, new Relation(sources, targets, pairs));
    }

    private static IEnumerable<(string Text, int[] Objects)> Granules(
        InformationSystem table,
        double support,
        GranuleFilter? filter
    ) => BruteForce.Granules(table, support).Where(granule => BruteForce.Allows(filter, granule.Text));

    private static BigInteger Choose(int n, int k) =>
        k > n
            ? 0
            : Enumerable
                .Range(1, Math.Min(k, n - k))
                .Aggregate(BigInteger.One, (product, i) => product * (n - i + 1) / i);
}

/// <summary>An exact fraction with a positive denominator.</summary>
internal readonly record struct Fraction(BigInteger Top, BigInteger Bottom) : IComparable<Fraction>
{
    public double Log => BigInteger.Log(Top) - BigInteger.Log(Bottom);

    public double Value => (double)Top / (double)Bottom;

    public static Fraction operator /(Fraction a, Fraction b) => new(a.Top * b.Bottom, a.Bottom * b.Top);

    public int CompareTo(Fraction other) => (Top * other.Bottom).CompareTo(other.Top * Bottom);
}
