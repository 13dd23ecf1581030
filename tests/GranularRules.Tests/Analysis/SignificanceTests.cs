using static GranularRules.Tests.Reference;

namespace GranularRules.Tests;

public class SignificanceTests
{
    [Fact]
    public void Evidence_RandomMmers_EqualsExactFractions()
    {
        foreach (var (rules, _, kept) in Cases(40))
        {
            Assert.Equal(kept.Count, rules.Evidence().Count());
            foreach (var (pair, bulk, rule) in kept.Zip(rules.Evidence(), rules))
            {
                foreach (
                    var evidence in new[]
                    {
                        bulk,
                        rule.Evidence(),
                        rules.Mmer.Rule(pair.Source, pair.Target).Evidence(rules.Thresholds.Tc),
                    }
                )
                    Assert.Equal(
                        (pair.Matched, pair.Overall, pair.Lift.Value),
                        (evidence.Matched, evidence.MatchedOverall, evidence.Lift)
                    );
                Assert.Equal(pair.P.Log, Math.Log(bulk.PValue), 1e-11);
            }
            Assert.Equal(
                kept.Where(pair => pair.Lift.CompareTo(Ratio(1, 1)) > 0).Select(pair => pair.Text),
                Texts(rules.DropCommonSense(1, Token))
            );
            Assert.Equal(
                kept.Where(pair => pair.Lift.CompareTo(Ratio(6, 5)) > 0).Select(pair => pair.Text),
                Texts(rules.DropCommonSense(1.2, Token))
            );
        }
    }

    [Fact]
    public void Evidence_AnotherTcOrRelation_IsNotTakenFromTheCache()
    {
        var rule = Examples.Toy.Rule("Gender=Male", "Category=Alcohol");
        Assert.Equal((5, 2), (rule.Evidence(0.5).MatchedOverall, rule.Evidence(1).MatchedOverall));
        var unlinked = new Mmer(Examples.Toy.Source, Examples.Toy.Target, [])
            .Rule(rule.Source, rule.Target)
            .Evidence(1);
        Assert.Equal((0, double.NaN, 1.0), (unlinked.MatchedOverall, unlinked.Lift, unlinked.PValue));
        Assert.EndsWith("Lift is undefined, p = 1.", unlinked.ToString());
    }

    [Fact]
    public void Evidence_PBelowTheRangeOfADouble_IsNotShownAsZero()
    {
        var rows = Enumerable.Range(0, 2_000);
        var source = new InformationSystem(
            "sources",
            rows.Select(x => $"{x}"),
            [AttributeColumn.Flag("f", rows.Select(x => x < 1_000))]
        );
        var mmer = new Mmer(
            source,
            new("targets", ["y"], [AttributeColumn.Flag("g", [true])]),
            new Relation(2_000, 1, rows.Take(1_000).Select(x => (x, 0)))
        );
        var evidence = mmer.Rule("f", "g").Evidence(1);
        Assert.Equal(Tail(1_000, 1_000, 1_000, 2_000).Log / Math.Log(10), evidence.Log10PValue, 1e-8);
        Assert.EndsWith("Lift 2.00, p < 1E-300.", evidence.ToString());
    }

    [Theory]
    [InlineData(32, 136, 136, 943)]
    [InlineData(290, 300, 400, 5_000)]
    [InlineData(200, 200, 1_000, 1_000_000)]
    [InlineData(95, 300, 300_000, 1_000_000)]
    [InlineData(80, 300, 300_000, 1_000_000)]
    [InlineData(60, 100, 2_000_000, 10_000_000)]
    public void LogP_TinyValuesAndLargeUniverses_EqualsExactArithmetic(
        int matched,
        int size,
        int overall,
        int universe
    ) =>
        Assert.Equal(
            Tail(matched, size, overall, universe).Log,
            new Fisher(universe).LogP(matched, size, overall),
            1e-14 * universe * Math.Log(universe)
        );

    [Fact]
    public void LogPAtLeast_EverySmallTable_IsALowerBound()
    {
        var tables =
            from n in Enumerable.Range(1, 24)
            from size in Enumerable.Range(1, n)
            from overall in Enumerable.Range(0, n + 1)
            from matched in Enumerable.Range(0, Math.Min(size, overall) + 1)
            where size + overall - matched <= n
            select (Fisher: new Fisher(n), matched, size, overall);
        Assert.All(tables, t =>
            Assert.True(
                t.Fisher.LogPAtLeast(t.matched, t.size, t.overall)
                    <= t.Fisher.LogP(t.matched, t.size, t.overall) + 1e-13
            )
        );
    }

    [Fact]
    public void SconfInterval_Ends_SolveWilsonsEquation()
    {
        var evidence = Examples.Toy.Rule("Gender=Male", "Category=Alcohol").Evidence(1);
        var (low, high) = evidence.SconfInterval();
        Assert.True(low < evidence.Sconf && evidence.Sconf < high);
        Assert.All([low, high], q =>
            Assert.Equal(1.959964, Math.Abs((2.0 / 3) - q) / Math.Sqrt(q * (1 - q) / 3), 1e-6)
        );
        Assert.Equal(1, Examples.Toy.Rule("Gender=Male", "Category=Alcohol").Evidence(0.5).SconfInterval().High);
        Assert.Throws<ArgumentOutOfRangeException>(() => evidence.SconfInterval(95));
    }

    [Fact]
    public void Significant_ConstrainedAndFilteredSets_EqualsTheTextbookProcedureOverAllCandidates()
    {
        var totals = Enum.GetValues<Correction>().ToDictionary(correction => correction, _ => 0);
        foreach (var (rules, options, kept) in Cases(50, random => WithSignal(random, 45, 10)))
        {
            var family = Pairs(rules.Mmer, rules.Thresholds, options)
                .Select(pair => (pair.Text, P: pair.P.Value))
                .OrderBy(pair => pair.P)
                .ToList();
            foreach (var correction in Enum.GetValues<Correction>())
            {
                var accepted = family
                    .Take(Accepted([.. family.Select(pair => pair.P)], 0.2, correction))
                    .Select(pair => pair.Text)
                    .ToHashSet();
                var significant = rules.Significant(0.2, correction, Token);
                Assert.Equal(kept.Select(pair => pair.Text).Where(accepted.Contains), Texts(significant));
                var cutoff = rules.PValueCutoff(0.2, correction, Token);
                Assert.Equal(accepted.Count, family.Count(pair => pair.P <= cutoff * (1 + 1e-10)));
                totals[correction] += significant.Count;
            }
        }
        int[] fromStrictest =
        [
            totals[Correction.Bonferroni],
            totals[Correction.Holm],
            totals[Correction.Fdr],
            totals[Correction.None],
        ];
        Assert.Equal(fromStrictest.Distinct().Order(), fromStrictest);
    }

    [Fact]
    public void Significant_PEqualToAlpha_Passes()
    {
        var source = new InformationSystem(
            "sources",
            "abcdef".Select(c => $"{c}"),
            [AttributeColumn.Flag("f", "111000".Select(c => c == '1'))]
        );
        var mmer = new Mmer(
            source,
            new("targets", ["y"], [AttributeColumn.Flag("g", [true])]),
            Examples.Matrix("1", "1", "1", "0", "0", "0")
        );
        Assert.All(Enum.GetValues<Correction>(), correction =>
            Assert.Single(mmer.Mine(0.5, 1, 1, 1, null, Token).Significant(1.0 / 20, correction, Token))
        );
    }

    [Fact]
    public void Significant_ShuffledData_KeepsFalseDiscoveriesAtOrUnderAlpha()
    {
        var mmer = WithSignal(new Random(5), 200, 20);
        Assert.NotEmpty(mmer.Mine(0.05, 0.1, 1e-9, 0.4, null, Token).Significant(0.1, Correction.Holm, Token));
        var shuffles = Enumerable
            .Range(0, 200)
            .Select(seed => mmer.Shuffle(seed).Mine(0.05, 0.1, 1e-9, 0.4, null, Token))
            .ToList();
        foreach (var correction in Enum.GetValues<Correction>())
        {
            var misled = shuffles.Count(rules => rules.Significant(0.1, correction, Token).Count > 0);
            Assert.True(
                correction == Correction.None ? misled > 100 : misled <= 20,
                $"{correction} found a rule in {misled} of 200 shuffles."
            );
        }
    }

    [Fact]
    public void Shuffle_OneSeed_DealsTheSameRowsTheSameWay()
    {
        var mmer = WithSignal(new Random(1), 30, 12);
        static string[] Rows(Mmer data) =>
            [.. Enumerable.Range(0, 30).Select(x => string.Join(',', data.Relation.Neighborhood(x)))];
        Assert.Equal(Rows(mmer).Order(), Rows(mmer.Shuffle(1)).Order());
        Assert.Equal(Rows(mmer.Shuffle(1)), Rows(mmer.Shuffle(1)));
        Assert.NotEqual(Rows(mmer.Shuffle(1)), Rows(mmer.Shuffle(2)));
        Assert.True(mmer.Shuffle(1).IsSynthetic);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(5)]
    [InlineData(double.NaN)]
    public void Significant_BadAlpha_IsRefusedWithAnExample(double alpha) =>
        Assert.Contains(
            "such as 0.05",
            Assert
                .Throws<ArgumentOutOfRangeException>(() =>
                    Examples.Toy.Mine(0.4, 0.3, 0.6, 0.5, null, Token).Significant(alpha, Correction.Holm, Token)
                )
                .Message
        );

    private static int Accepted(double[] ascending, double alpha, Correction correction)
    {
        var m = ascending.Length;
        var level = alpha * (1 + 1e-10);
        int StepUp(double q) => Enumerable.Range(1, m).LastOrDefault(i => ascending[i - 1] <= q * i / m);
        return correction switch
        {
            Correction.None => ascending.Count(p => p <= level),
            Correction.Bonferroni => ascending.Count(p => p <= level / m),
            Correction.Holm => ascending.TakeWhile((p, i) => p <= level / (m - i)).Count(),
            Correction.Fdr => StepUp(level),
            _ => StepUp(level / Enumerable.Range(1, m).Sum(i => 1.0 / i)),
        };
    }
}
