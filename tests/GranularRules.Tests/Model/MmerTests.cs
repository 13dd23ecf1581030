using System.Globalization;

namespace GranularRules.Tests;

public class MmerTests
{
    private static readonly Mmer Toy = Examples.Toy;

    private static RuleSet Mine(Mmer mmer) =>
        mmer.Mine(0.4, 0.3, 0.6, 0.5, null, TestContext.Current.CancellationToken);

    private static IEnumerable<(string, string)> Links(Mmer mmer) =>
        mmer.Relation.Pairs.Select(pair => (mmer.Source.Keys[pair.Source], mmer.Target.Keys[pair.Target]));

    [Fact]
    public void Mmer_PairsOfKeys_CountsARepeatOnceAndNamesAnUnknownKey()
    {
        Assert.Equal(
            [("c1", "p2"), ("c5", "p1")],
            Links(new(Toy.Source, Toy.Target, [("c5", "p1"), ("c1", "p2"), ("c5", "p1")]))
        );
        Assert.Contains(
            "'p9'",
            Assert.Throws<ArgumentException>(() => new Mmer(Toy.Source, Toy.Target, [("c1", "p9")])).Message
        );
        Assert.Contains(
            "6 × 5",
            Assert.Throws<ArgumentException>(() => new Mmer(Toy.Source, Toy.Target, Toy.Relation.Inverse)).Message
        );
    }

    [Fact]
    public void Rule_EmptyOrForeignGranule_IsRefused()
    {
        Assert.Contains(
            "None of the customers",
            Assert.Throws<ArgumentException>(() => Toy.Rule("Gender=Male & Country=Japan", "Color=Red")).Message
        );
        Assert.Throws<ArgumentException>(() =>
            Toy.Rule(Toy.Target.Granule("Color=Red"), Toy.Source.Granule("Gender=Male"))
        );
    }

    [Fact]
    public void Reverse_Toy_TurnsType2RulesIntoOrdinaryOnes()
    {
        var reversed = Toy.Reverse();
        Assert.Equal(Links(Toy).Select(link => (link.Item2, link.Item1)).Order(), Links(reversed));
        Assert.All(Mine(Toy), rule =>
        {
            var kinds = reversed.Rule(rule.Target, rule.Source).Kinds;
            Assert.Equal(
                (kinds.HasFlag(MatchKinds.LeftHand), kinds.HasFlag(MatchKinds.RightHand)),
                (rule.IsType2RightHandMatch, rule.IsType2LeftHandMatch)
            );
        });
    }

    [Fact]
    public void Subset_RandomObjects_KeepsTheirOrderValuesAndLinks()
    {
        for (var seed = 0; seed < 40; seed++)
        {
            var random = new Random(seed);
            var mmer = Examples.RandomMmer(random, 12, 8);
            int[] xs = [.. random.GetItems([.. Enumerable.Range(0, 12)], seed % 10).Distinct()];
            int[] ys = [7, 2, 3];
            var part = mmer.Subset(xs, ys);
            Assert.Equal(xs.Select(x => mmer.Source.Keys[x]), part.Source.Keys);
            Assert.All(xs, (x, i) => Assert.Equal(mmer.Source.Describe(x).ToArray(), part.Source.Describe(i)));
            Assert.Equal(
                Links(mmer)
                    .Where(link => part.Source.Keys.Contains(link.Item1) && part.Target.Keys.Contains(link.Item2))
                    .Order(),
                Links(part).Order()
            );
            Assert.Equal(BruteForce.Rules(part, new(0.4, 0.3, 0.6, 0.5)), BruteForce.Rows(Mine(part)));
            Assert.Contains("synthetic", part.Reverse().ToString());
        }
    }

    [Fact]
    public void Subset_UnknownOrRepeatedObject_IsRefused()
    {
        Assert.Contains("numbered from 0", Assert.Throws<ArgumentException>(() => Toy.Subset([5])).Message);
        Assert.Contains(
            "numbered from 0",
            Assert.Throws<ArgumentOutOfRangeException>(() => Toy.Source.Describe(5)).Message
        );
        Assert.Contains("twice", Assert.Throws<ArgumentException>(() => Toy.Subset(targets: [1, 1])).Message);
    }

    [Fact]
    public void RuleSet_IndexedOrFiltered_AgreesWithEnumeration()
    {
        var rules = Mine(Toy);
        Assert.Equal(BruteForce.Rows(rules), BruteForce.Rows(Enumerable.Range(0, 420).Select(i => rules[i])));
        Assert.Equal(
            BruteForce.Rows(rules.Where(rule => rule.Sconf < 1 && rule.Source.Length > 1)),
            BruteForce.Rows(rules.Filter(rule => rule.Sconf < 1).Filter(rule => rule.Source.Length > 1))
        );
        Assert.All(rules, rule =>
            Assert.Equal((rule.Sentence(tc: 0.5), rule.TargetConfidence(sc: 0.6)), (rule.Sentence(), rule.Tconf))
        );
        Assert.Throws<ArgumentOutOfRangeException>(() => rules[420]);
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("zh-CN")]
    public void Text_AnyCulture_IsTheInvariantText(string culture) => Assert.Equal(TextUnder(""), TextUnder(culture));

    private static List<string> TextUnder(string culture)
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new(culture);
        try
        {
            string[] titles = ["ilk", "Irmak", "İz", "ırk", "Ärger", "zoo", "中", "啊"];
            var table = new InformationSystem(
                "items",
                Enumerable.Range(0, 1200).Select(i => $"i{i}"),
                [AttributeColumn.Ordinary("title", Enumerable.Range(0, 1200).Select(i => titles[i % 8]))]
            );
            var rules = Mine(Toy.Subset());
            return
            [
                table.ToString(),
                table.Granule("TITLE=ILK").ToString(),
                .. table.Granules(0.1).Select(g => g.ToString()),
                rules.ToString(),
                .. rules.Select(rule => rule.Sentence()),
                new Thresholds(Thresholds.ParseValue("0.08"), Thresholds.ParseValue("1,5%"), 1, 1e-6).ToString(),
                Assert.Throws<ArgumentOutOfRangeException>(() => new Thresholds(8.5, 1, 1, 1)).Message,
                Assert.Throws<ArgumentException>(() => Algorithms.Run("Forward", Toy, rules.Thresholds)).Message,
                Algorithms.Run(Toy, rules.Thresholds).ToString(),
            ];
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
