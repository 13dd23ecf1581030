using System.Globalization;
using System.Text.RegularExpressions;

namespace GranularRules.Tests;

public partial class GranularRuleTests
{
    private static readonly GranularRule MenAlcohol = Examples.Toy.Rule("Gender=Male", "Category=Alcohol");
    private static readonly double[] Shares = [1e-6, 0.25, 1.0 / 3, 0.5, 0.7, 1];

    private static readonly GranularRule[] RandomRules =
    [
        .. from seed in Enumerable.Range(0, 40)
        let mmer = Examples.RandomMmer(new(seed), 11, 7, attributes: 2)
        from source in mmer.Source.Granules(0.15)
        from target in mmer.Target.Granules(0.15)
        select mmer.Rule(source, target),
    ];

    [Fact]
    public void Measures_MenLikeAlcohol_AreThePapers()
    {
        Assert.Equal((0.6, 2 / 6.0), (MenAlcohol.SourceCoverage, MenAlcohol.TargetCoverage));
        Assert.Equal(
            (2 / 3.0, 0.4, 0.5),
            (MenAlcohol.SourceConfidence(tc: 1), MenAlcohol.Support(tc: 1), MenAlcohol.TargetConfidence(sc: 1))
        );
        Assert.Equal((2 / 5.0, 2 / 6.0), (MenAlcohol.SeparatedConfidence, MenAlcohol.SeparatedSupport));
        Assert.Equal(MatchKinds.Partial | MatchKinds.LeftHand | MatchKinds.RightHand, MenAlcohol.Kinds);
    }

    [Fact]
    public void Kinds_RandomRules_FollowTheSixDefinitions()
    {
        foreach (var rule in RandomRules)
        {
            var lh = rule.Source.Extension;
            var rh = rule.Target.Extension;
            var r = rule.Mmer.Relation;
            Assert.Equal(lh.All(x => rh.All(y => r.Contains(x, y))), rule.Kinds.HasFlag(MatchKinds.Complete));
            Assert.Equal(lh.Any(x => rh.All(y => r.Contains(x, y))), rule.Kinds.HasFlag(MatchKinds.LeftHand));
            Assert.Equal(lh.All(x => rh.Any(y => r.Contains(x, y))), rule.Kinds.HasFlag(MatchKinds.RightHand));
            Assert.Equal(lh.Any(x => rh.Any(y => r.Contains(x, y))), rule.Kinds.HasFlag(MatchKinds.Partial));
            Assert.Equal(rh.Any(y => lh.All(x => r.Contains(x, y))), rule.IsType2RightHandMatch);
            Assert.Equal(rh.All(y => lh.Any(x => r.Contains(x, y))), rule.IsType2LeftHandMatch);
        }
        Assert.Equal(6, RandomRules.Select(rule => rule.Kinds).Distinct().Count());
    }

    [Fact]
    public void SeparatedCounting_RandomRules_CountsTheTargetsReached() => Assert.All(RandomRules, rule =>
        {
            var reached = rule.Source.Extension.SelectMany(x => rule.Mmer.Relation.Neighborhood(x)).ToHashSet();
            double inside = rule.Target.Extension.Count(reached.Contains);
            Assert.Equal(
                (inside / reached.Count, inside / rule.Mmer.Target.Count),
                (rule.SeparatedConfidence, rule.SeparatedSupport)
            );
        });

    [Fact]
    public void SourceConfidence_RandomRules_CountsThoseWhoMeetTc() =>
        ForEachShare(
            (rule, tc) =>
            {
                int[] supporters =
                [
                    .. rule.Source.Extension.Where(x => BruteForce.Meets(Links(rule, x), rule.Target.Size, tc)),
                ];
                Assert.Equal(supporters, rule.Supporters(tc));
                Assert.Equal(rule.Source.Extension.Except(supporters), rule.NonSupporters(tc));
                Assert.Equal((double)supporters.Length / rule.Source.Size, rule.SourceConfidence(tc));
                Assert.Equal(rule.SourceCoverage * rule.SourceConfidence(tc), rule.Support(tc), 1e-12);
            }
        );

    [Fact]
    public void TargetCount_RandomRules_SatisfiesThePapersInequality() =>
        ForEachShare(
            (rule, sc) =>
            {
                bool Enough(int links) =>
                    BruteForce.Meets(rule.Source.Extension.Count(x => Links(rule, x) >= links), rule.Source.Size, sc);
                var k = rule.TargetCount(sc);
                Assert.True(Enough(k) && !Enough(k + 1));
                Assert.Equal((double)k / rule.Target.Size, rule.TargetConfidence(sc));
                Assert.All(Shares, tc =>
                    Assert.Equal(BruteForce.Meets(k, rule.Target.Size, tc), rule.Meets(new(1e-6, 1e-6, sc, tc)))
                );
            }
        );

    [Fact]
    public void TargetCount_FloorAndCeilingDiffer_TakesTheCeiling() => Assert.Equal(1, MenAlcohol.TargetCount(sc: 0.7));

    [Fact]
    public void Sentence_MenLikeAlcohol_RoundsDown() =>
        Assert.Equal(
            "66.6% of customers with Gender=Male (2 of 3) buy at least 100% of products with Category=Alcohol "
                + "(2 of 2).",
            MenAlcohol.Sentence(tc: 0.6)
        );

    [Fact]
    public void Sentence_RandomRules_IsTrueAsRead() =>
        ForEachShare(
            (rule, tc) =>
            {
                var read = SentenceShape()
                    .Match(rule.Sentence(tc))
                    .Groups.Values.Skip(1)
                    .Select(g => decimal.Parse(g.Value, CultureInfo.InvariantCulture))
                    .ToList();
                var sconf = read[0];
                var matched = read[1];
                var sources = read[2];
                var tconf = read[3];
                var links = read[4];
                var targets = read[5];
                Assert.Equal((rule.Source.Size, rule.Target.Size, rule.MatchedCount(tc)), (sources, targets, matched));
                Assert.Equal(matched, rule.Source.Extension.Count(x => Links(rule, x) >= links));
                Assert.InRange((100 * matched / sources) - sconf, 0, 0.1m);
                Assert.InRange((100 * links / targets) - tconf, 0, 0.1m);
            }
        );

    [Fact]
    public void IsFinerThan_EitherOrBothSides_IsAStrictOrder()
    {
        var chinese = Examples.Toy.Rule("Gender=Male & Country=China", "Category=Alcohol");
        var white = Examples.Toy.Rule("Gender=Male", "Category=Alcohol & Color=White");
        Assert.All([chinese, white, Examples.Toy.Rule(chinese.Source, white.Target)], rule =>
            Assert.True(rule.IsFinerThan(MenAlcohol))
        );
        Assert.False(
            MenAlcohol.IsFinerThan(MenAlcohol)
                || MenAlcohol.IsFinerThan(white)
                || chinese.IsFinerThan(white)
                || white.IsFinerThan(chinese)
        );
    }

    private static int Links(GranularRule rule, int x) =>
        rule.Target.Extension.Count(y => rule.Mmer.Relation.Contains(x, y));

    private static void ForEachShare(Action<GranularRule, double> check) =>
        Assert.All(RandomRules, rule => Array.ForEach(Shares, share => check(rule, share)));

    [GeneratedRegex(@"^([\d.]+)% of .* \((\d+) of (\d+)\) .* at least ([\d.]+)% of .* \((\d+) of (\d+)\)\.$")]
    private static partial Regex SentenceShape();
}
