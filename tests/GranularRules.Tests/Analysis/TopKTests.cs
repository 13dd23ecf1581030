using static GranularRules.Tests.Reference;

namespace GranularRules.Tests;

public class TopKTests
{
    [Theory]
    [InlineData(RuleMeasure.Sconf)]
    [InlineData(RuleMeasure.Support)]
    [InlineData(RuleMeasure.Lift)]
    [InlineData(RuleMeasure.Leverage)]
    [InlineData(RuleMeasure.PValue)]
    public void Top_RandomMmers_EqualsAStableSortOfAllPairs(RuleMeasure by)
    {
        var compared = 0;
        foreach (var (seed, (rules, options, kept)) in Cases(40).Index())
        {
            var mmer = rules.Mmer;
            var t = rules.Thresholds;
            var k = 1 + (seed * 7 % 30);
            var all = Sorted(Pairs(mmer, t, options), by);
            var among = Sorted(kept, by);
            Check(all.Take(k), mmer.Top(k, by, t.Ms, t.Mt, t.Tc, options, Token));
            Check(among.Take(k), rules.Top(k, by, Token));

            var each = mmer.TopForEach(k, by, t.Ms, t.Mt, t.Tc, options, Token);
            var eachAmong = rules.TopForEach(k, by, Token);
            Assert.Equal(mmer.Source.Count, each.Count);
            for (var x = 0; x < each.Count; x++)
            {
                Check(all.Where(rule => rule.Pair.Objects.Contains(x)).Take(k), each[x]);
                Check(among.Where(rule => rule.Pair.Objects.Contains(x)).Take(k), eachAmong[x]);
            }
            compared += all.Count > k ? 1 : 0;
        }
        Assert.True(compared > 15, $"Only {compared} rankings were cut at k.");
    }

    [Fact]
    public void Top_MoreTargetGranulesThanOneChunk_EqualsTopOfAllRules()
    {
        var random = new Random(3);
        var wide = Examples.RandomTable(random, "targets", 60, 8);
        var mmer = new Mmer(Examples.RandomTable(random, "sources", 50, 3), wide, WithSignal(random, 50, 60).Relation);
        var all = mmer.Mine(0.05, 0.02, 1e-9, 0.5, null, Token);
        Assert.True(all.TargetGranules.Count > 512);
        foreach (var by in Enum.GetValues<RuleMeasure>())
            Assert.Equal(
                Texts(all.Top(25, by, Token)),
                Texts(mmer.Top(25, by, 0.05, 0.02, 0.5, new() { MaxRules = 1 }, Token))
            );
    }

    [Fact]
    public void Top_NoSc_ReportsTheScThatWouldHaveFoundThem()
    {
        var top = Examples.Toy.Top(30, RuleMeasure.Lift, 0.4, 0.3, 0.5, null, Token);
        Assert.Equal(top.Min(rule => rule.Sconf), top.Thresholds.Sc);
        Assert.All(top, rule => Assert.True(rule.Meets(top.Thresholds)));
        Assert.Equal(Texts(Examples.Toy.Mine(top.Thresholds, null, Token).Where(top.Contains)), Texts(top.ToRuleSet()));
        Assert.Equal(34 * 16, top.ToRuleSet().CandidateCount);
    }

    [Fact]
    public void Top_BadArguments_AreRefused()
    {
        Assert.Contains(
            "at least 1",
            Assert
                .Throws<ArgumentOutOfRangeException>(() =>
                    Examples.Toy.Top(0, RuleMeasure.Lift, 0.4, 0.3, 0.5, null, Token)
                )
                .Message
        );
        Assert.Contains(
            "Leverage",
            Assert
                .Throws<ArgumentOutOfRangeException>(() =>
                    Examples.Toy.Top(1, (RuleMeasure)9, 0.4, 0.3, 0.5, null, Token)
                )
                .Message
        );
    }

    private static List<(Pair Pair, Fraction Score)> Sorted(List<Pair> pairs, RuleMeasure by)
    {
        var scored = pairs
            .Where(pair => pair.Matched > 0)
            .Select(pair =>
                (
                    Pair: pair,
                    Score: by switch
                    {
                        RuleMeasure.Sconf => pair.Sconf,
                        RuleMeasure.Support => Ratio(pair.Matched, pair.Universe),
                        RuleMeasure.Lift => pair.Lift,
                        RuleMeasure.Leverage => Ratio(
                            (pair.Matched * pair.Universe) - (pair.Objects.Length * pair.Overall),
                            pair.Universe * pair.Universe
                        ),
                        _ => pair.P,
                    }
                )
            );

        // Equal p-values of unrelated tables may differ in the last digit, so their order follows the computed value.
        // Check compares the values.
        var ordered =
            by == RuleMeasure.PValue
                ? scored.OrderBy(rule =>
                    new Fisher(rule.Pair.Universe).LogP(rule.Pair.Matched, rule.Pair.Objects.Length, rule.Pair.Overall)
                )
                : scored.OrderByDescending(rule => rule.Score);
        return [.. ordered.ThenByDescending(rule => rule.Pair.Matched)];
    }

    private static void Check(IEnumerable<(Pair Pair, Fraction Score)> expected, RuleRanking actual)
    {
        Assert.Equal(
            expected.Select(rule => (rule.Pair.Text, rule.Pair.Matched)),
            actual.Select(rule => (rule.ToString(), rule.Matched))
        );
        Assert.Equal(expected.Select(rule => rule.Score.Value), actual.Scores, (a, b) =>
            Math.Abs(a - b) <= 1e-11 * Math.Abs(a)
        );
    }
}
