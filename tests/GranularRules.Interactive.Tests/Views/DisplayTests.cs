using System.Text.RegularExpressions;
using GranularRules.Data;

namespace GranularRules.Interactive.Tests;

public partial class DisplayTests
{
    private static readonly Mmer Toy = Examples.Toy;
    private static readonly RuleSet Rules = Toy.RulesAt(0.4, 0.3, 0.6, 0.5);
    private static readonly MinedRule MenLikeAlcohol = Rules.Single(Toy.Rule("Gender=Male", "Category=Alcohol").Equals);

    [GeneratedRegex(" +")]
    private static partial Regex Spaces { get; }

    /// <summary>One value of each kind that has a display.</summary>
    internal static object[] Values(RuleSet rules) =>
        [
            rules,
            rules[0],
            rules.Mmer.Rule(rules[0].Source, rules[0].Target),
            rules.Take(3),
            rules.ToDataFrame(),
            rules.Mmer,
            rules.Mmer.Source,
            rules.Mmer.Source.Attributes[0],
            rules.Mmer.Relation,
            rules[0].Source,
            rules.SourceGranules,
            rules.Thresholds,
            rules[0].TradeOff(),
            rules.Mmer.SweepAt([0.25], [0.25, 1], [0.5], [0.5]),
            rules.Select(rule => new { rule.Source, rule.Sconf }),
        ];

    [Fact]
    public void Mmer_RealOrSynthetic_ShowsItsCreditOrABanner()
    {
        Mmer With(bool synthetic) =>
            new(Toy.Source, Toy.Target, Toy.Relation) { Credit = "By a shop.", IsSynthetic = synthetic };
        Assert.Contains("<p class=\"aside\">By a shop.</p>", Show.ToHtml(With(false)));
        Assert.DoesNotContain("synthetic", Text(With(false)));
        Assert.Contains("<p class=\"banner\">This data is synthetic. By a shop.</p>", Show.ToHtml(With(true)));
    }

    [Fact]
    public void Displays_SyntheticData_SaySo()
    {
        var table = new InformationSystem("customers", Toy.Source.Keys, Toy.Source.Attributes) { IsSynthetic = true };
        var rules = new Mmer(table, Toy.Target, Toy.Relation).RulesAt(0.4, 0.3, 0.6, 0.5);
        object[] ofRules =
        [
            rules,
            rules[0],
            rules.Take(2),
            rules.Mmer.SweepAt([0.4], [0.3], [1], [1]),
            RuleViews.Supporters(rules[0], 1, 5),
        ];
        Assert.All([.. ofRules, table, rules[0].Source, rules.SourceGranules], value =>
            Assert.Contains("synthetic", Text(value), StringComparison.OrdinalIgnoreCase)
        );
    }

    [Fact]
    public void Data_Toy_ReadsAsTable1()
    {
        Assert.Contains("c1 Ron 20..29 Male No USA 60k..69k 0..1", Text(Toy.Source));
        Assert.Contains("Female 2 0.400\nMale 3 0.600", Text(Toy.Source.Attribute("Gender")));
        Assert.Contains("4 1 0 0 1 1 1", Text(Toy.Relation));
        Assert.Equal("Gender=Male\n3 of 5 customers, support 0.600: Ron, Shun, Wang", Text(MenLikeAlcohol.Source));
    }

    [Fact]
    public void MinedRule_EachConfidence_IsReadAtTheOtherThreshold()
    {
        Assert.Contains("sconf at tc = 0.5 1.000 3 of 3 customers buy at least 1 of 2 products", Text(MenLikeAlcohol));
        Assert.Contains(
            "tconf at sc = 0.6 1.000 at least 2 of 3 customers buy at least 2 of 2 products",
            Text(MenLikeAlcohol)
        );
    }

    [Fact]
    public void Rule_WrittenByHand_ShowsItsStepsAndKind() =>
        Assert.EndsWith(
            "100% 0.666 2 of 3 customers buy at least 2 of 2 products\nMatch: left-hand and right-hand partial.",
            Text(Toy.Rule("Gender=Male", "Category=Alcohol"))
        );

    [Fact]
    public void Rules_OneSettingOrSeveral_NameTheThresholdOfEachConfidence()
    {
        Assert.Contains("sconf at tc = 0.5 tconf at sc = 0.6", Text(Rules));
        var mixed = Text(new[] { MenLikeAlcohol, Toy.RulesAt(0.4, 0.3, 0.6, 1).Single(MenLikeAlcohol.Equals) });
        Assert.Contains("sconf at tc tconf at sc = 0.6", mixed);
        Assert.EndsWith("3 of 3 1.000 0.5 1.000\nGender=Male Category=Alcohol 0.600 0.333 2 of 3 0.666 1 1.000", mixed);
    }

    [Fact]
    public void Rules_None_SayWhy()
    {
        var none = Toy.RulesAt(1, 0.3, 1, 1);
        Assert.EndsWith(none.WhyEmpty(TestContext.Current.CancellationToken)!.ToString(), Text(none));
        Assert.Equal("There are no rules.", Text(none.OrderBy(rule => rule.Sconf)));
    }

    [Fact]
    public void Rules_AMillionOrEndless_ShowTwentyAndSaySo()
    {
        var million = Show.ToHtml(Drawn.Million());
        Assert.Contains("Showing the first 20 of 1,043,460 rules.", million);
        Assert.Equal(21, million.AsSpan().Count("<tr>"));
        Assert.Contains(
            "Showing the first 20 of more than 10,000 rules.",
            Text(Enumerable.InfiniteSequence(0, 1).Select(_ => MenLikeAlcohol))
        );
    }

    [Fact]
    public void Supporters_AtTc_AreNamedWithTheirLinks() =>
        Assert.Contains(
            "Supporters: 2\nShun (2) and 1 more\nNon-supporters: 1\nRon (1)",
            Text(RuleViews.Supporters(MenLikeAlcohol, tc: 1, maxObjects: 1))
        );

    [Fact]
    public void Sweep_NoCandidates_ShowsAnUndefinedShare() =>
        Assert.Contains(
            "0.3 34 16 544 16 0.029\n1 34 0 0 0 –",
            Text(Toy.SweepAt(ms: [0.4], mt: [0.3, 1], sc: [1], tc: [1]))
        );

    [Fact]
    public void Table_ObjectsOrDictionaries_GetAColumnForEachName()
    {
        Assert.Equal(
            "Birth year Source granules Is real Ms\n1995 1,995 yes –",
            Text(
                new[]
                {
                    new
                    {
                        BirthYear = 1995,
                        Source_granules = 1995,
                        IsReal = true,
                        Ms = double.NaN,
                    },
                }
            )
        );
        Assert.Equal(
            "a b\n1 –\n– x",
            Text(
                new Dictionary<string, object?>[]
                {
                    new() { ["a"] = 1 },
                    new() { ["b"] = "x" },
                }
            )
        );
    }

    [Theory]
    [InlineData(0.99996, "0.999")]
    [InlineData(0.00042, "0.0004")]
    [InlineData(1.5e-12, "1.5e-12")]
    [InlineData(0, "0.000")]
    [InlineData(1, "1.000")]
    public void Cell_NearlyZeroOrOne_IsNotRoundedToIt(double value, string expected) =>
        Assert.Equal(expected, CellText.Of(value));

    private static string Text(object value) => Spaces.Replace(Show.ToText(value), " ").Replace("\n ", "\n").Trim();
}
