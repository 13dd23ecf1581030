using System.Globalization;
using GranularRules.Data;

namespace GranularRules.Interactive.Tests;

public class RuleChartTests
{
    private static readonly Mmer Toy = Examples.Toy;
    private static readonly GranularRule MenLikeAlcohol = Toy.Rule("Gender=Male", "Category=Alcohol");
    private static readonly Func<IEnumerable<MinedRule>, Plotly.NET.GenericChart>[] OfRules =
    [
        rules => Plot.Measures(rules),
        rules => Plot.Matrix(rules),
        rules => Plot.Flow(rules),
        rules => Plot.TradeOff(rules),
    ];

    [Fact]
    public void Measures_Toy_PlacesEveryRuleAndPairsEachConfidence()
    {
        var rules = Toy.RulesAt(0.4, 0.3, 0.6, 0.5);
        var chart = new Drawn(Plot.Measures(rules));
        var dots = Drawn
            .Numbers(chart.Traces[0]!["x"])
            .Zip(Drawn.Numbers(chart.Traces[0]!["y"]), Drawn.Numbers(chart.Traces[0]!["marker"]!["color"]));
        Assert.Equal(
            rules
                .Select(rule =>
                    (
                        rule.SourceCoverage,
                        Math.Round(rule.Sconf, 5, MidpointRounding.ToZero),
                        Math.Round(rule.Tconf, 5, MidpointRounding.ToZero)
                    )
                )
                .Order(),
            dots.Select(dot => (dot.First!.Value, dot.Second!.Value, dot.Third!.Value)).Order()
        );
        Assert.Equal("sconf at tc = 0.5", (string?)chart.Layout["yaxis"]!["title"]!["text"]);
        Assert.Equal("tconf at sc = 0.6", (string?)chart.Traces[0]!["marker"]!["colorbar"]!["title"]!["text"]);
    }

    [Fact]
    public void Matrix_Toy_HasACellExactlyWhereThereIsARule()
    {
        var rules = Toy.RulesAt(0.6, 0.3, 0.6, 0.5);
        var chart = new Drawn(Plot.Matrix(rules));
        var cells = chart
            .Cells()
            .SelectMany(
                (row, r) => row.Select((sconf, c) => ($"{chart.Ticks("yaxis")[r]} ⇒ {chart.Ticks("xaxis")[c]}", sconf))
            );
        Assert.Equal(
            rules
                .Select(rule => (rule.ToString(), (double?)Math.Round(rule.Sconf, 5, MidpointRounding.ToZero)))
                .Order(),
            cells.Where(cell => cell.sconf is not null).Order()
        );
    }

    [Fact]
    public void Matrix_MoreSourcesThanFit_KeepsEveryTarget()
    {
        InformationSystem Table(string name, int count) =>
            new(
                name,
                Enumerable.Range(0, count).Select(i => $"{i}"),
                [AttributeColumn.Ordinary("id", Enumerable.Range(0, count).Select(i => $"{i:00}"))]
            );
        var mmer = new Mmer(
            Table("sources", 40),
            Table("targets", 2),
            new Relation(40, 2, Enumerable.Range(0, 40).Select(x => (x, x / 38)))
        );
        var chart = new Drawn(Plot.Matrix(mmer.RulesAt(0.01, 0.01, 1, 1)));
        Assert.Equal(["id=00", "id=01"], chart.Ticks("xaxis"));
        Assert.Contains("40 rules at ms 0.01, mt 0.01, sc 1, tc 1. Showing 24,", chart.Title);
    }

    [Fact]
    public void Flow_Toy_JoinsTheLabelsOfEachRule()
    {
        var rules = Toy.RulesAt(0.4, 0.3, 1, 1);
        var chart = new Drawn(Plot.Flow(rules));
        var left = chart.Ticks("yaxis");
        var right = chart.Ticks("yaxis2");
        var bands = chart
            .Traces.SkipLast(2)
            .Select(band => Drawn.Numbers(band!["y"]))
            .Select(y => $"{left[(int)y[0]!]} ⇒ {right[(int)((y[^1]! + 0.5) * right.Length / left.Length)]}");
        Assert.Equal(rules.Select(rule => rule.ToString()).Order(), bands.Order());
    }

    [Fact]
    public void Lattice_AChain_JoinsOnlyNeighbours()
    {
        var male = Toy.Source.Granule("Gender=Male");
        var chart = new Drawn(
            Plot.Lattice([
                male.With("Married=No & Country=USA"),
                male,
                male.With("Married=No"),
                Toy.Source.Granule("Gender=Female"),
            ])
        );
        Assert.Equal(
            [(0, 1), (1, 2)],
            Drawn
                .Numbers(chart.Traces[0]!["x"])
                .Chunk(3)
                .Select(x => (Math.Round(x[0]!.Value), Math.Round(x[1]!.Value)))
                .Order()
        );
        Assert.Equal(4, chart.Traces[1]!["text"]!.AsArray().Count);
        Assert.Throws<ArgumentException>(() => Plot.Lattice([male, MenLikeAlcohol.Target]));
    }

    [Fact]
    public void Lattice_NarrowerRanges_StandRightOfWiderOnes()
    {
        var table = TableSource.FromText("who,age,what\na,20,x\nb,30,x\nc,50,y");
        var people = MmerLoader.LoadJoined(
            table,
            "who",
            "what",
            new() { Ranges = new Dictionary<string, Cut> { ["age"] = Cut.At(25, 40) } }
        );

        var chart = new Drawn(Plot.Lattice(people.Mmer.Source.Granules(0.1)));

        // <40 and 25+ each lead to two of the three bands.
        var edges = Drawn.Numbers(chart.Traces[0]!["x"]).Chunk(3);
        Assert.Equal(
            Enumerable.Repeat((0.0, 1.0), 4),
            edges.Select(x => (Math.Round(x[0]!.Value), Math.Round(x[1]!.Value)))
        );
    }

    [Fact]
    public void Block_AtTc_SetsNonSupportersApart()
    {
        var chart = new Drawn(Plot.Block(MenLikeAlcohol, tc: 1));
        Assert.Equal(["Shun", "Wang", "Ron"], chart.Traces[0]!["y"]!.AsArray().Select(name => (string?)name));
        Assert.Equal(
            [
                [1, 1],
                [1, 1],
                [2, 0],
            ],
            chart.Cells()
        );
    }

    [Fact]
    public void Block_TooManyRowsToName_HoldsNoKeys()
    {
        var keys = Enumerable.Range(0, 31).Select(i => $"key{i}").ToList();
        var users = new InformationSystem("users", keys, [AttributeColumn.Ordinary("kind", keys.Select(_ => "a"))]);
        var rule = new Mmer(users, Toy.Target, [("key7", "p5")]).Rule("kind=a", "Category=Alcohol");
        Assert.Equal("row 1, with 1 link", (string?)new Drawn(Plot.Block(rule)).Traces[0]!["y"]![0]);
        Assert.DoesNotContain("key7", ChartHtml.Json(Plot.Block(rule)));
    }

    [Fact]
    public void Relation_Toy_IsTable1() =>
        Assert.Equal(
            ["110110", "100101", "010011", "010110", "100111"],
            new Drawn(Plot.Relation(Toy)).Cells().Select(row => string.Concat(row))
        );

    [Fact]
    public void Relation_RepeatedLabels_KeepTheirOwnRows()
    {
        var twins = new InformationSystem("twins", ["1", "2", "3"], [], ["a", "a", "a [2]"]);
        var chart = new Drawn(Plot.Relation(new(twins, twins, Examples.Matrix("100", "010", "001"))));
        Assert.Equal(3, chart.Traces[0]!["y"]!.AsArray().Select(name => (string?)name).Distinct().Count());
    }

    [Fact]
    public void TradeOff_RandomRules_ReadsAsSconfAtEveryTc()
    {
        var random = new Random(3);
        var rules = Examples.RandomMmer(random, 40, 30).RulesAt(0.1, 0.1, 1e-6, 1e-6);
        Assert.NotEmpty(rules);
        foreach (var rule in rules.Take(30))
        {
            var curve = new Drawn(Plot.TradeOff(rule)).Traces[0]!;
            var corners = Drawn.Numbers(curve["x"]).Zip(Drawn.Numbers(curve["y"])).ToList();
            Assert.Equal("vh", (string?)curve["line"]!["shape"]);
            foreach (var tc in Enumerable.Range(1, 2 * rule.Target.Size).Select(half => half / 2.0 / rule.Target.Size))
                Assert.Equal(rule.SourceConfidence(tc), corners.First(corner => corner.First >= tc).Second);
        }
    }

    [Fact]
    public void TradeOff_Thresholds_MarksTcAcrossAndScUp()
    {
        var mark = new Drawn(Plot.TradeOff(new Thresholds(0.1, 0.1, sc: 0.6, tc: 0.5), MenLikeAlcohol)).Traces[^1]!;
        Assert.Equal((0.5, 0.6), (Drawn.Numbers(mark["x"])[1], Drawn.Numbers(mark["y"])[1]));
    }

    [Fact]
    public void Sweep_NoCandidates_IsAGapAndNotZero()
    {
        var sweep = Toy.SweepAt(ms: [0.4], mt: [0.3, 1], sc: [1], tc: [1]);
        Assert.Equal([16.0 / (34 * 16), null], Drawn.Numbers(new Drawn(Plot.Sweep(sweep, Toy)).Traces[0]!["y"]));
        Assert.Equal(
            [
                [16.0 / (34 * 16)],
                [null],
            ],
            new Drawn(Plot.SweepMap(sweep, Toy)).Cells()
        );
        Assert.Throws<ArgumentException>(() => Plot.Sweep(sweep, Toy, along: "support"));
        Assert.Throws<ArgumentException>(() =>
            Plot.SweepMap(Toy.SweepAt(ms: [0.4, 1], mt: [0.3, 1], sc: [0.5, 1], tc: [1]))
        );
    }

    [Fact]
    public void Values_MissingAndMultiValued_AreCounted()
    {
        var table = new InformationSystem(
            "films",
            ["1", "2", "3"],
            [
                AttributeColumn.MultiValued(
                    "genre",
                    [
                        ["a", "b"],
                        ["a"],
                        null,
                    ]
                ),
            ]
        );
        var chart = new Drawn(
            Plot.Values(new(table, table, Examples.Matrix("100", "010", "001")), table.Attributes[0])
        );
        Assert.Equal(
            [("a", 2), ("b", 1), ("(missing)", 1)],
            chart.Ticks("yaxis").Zip(Drawn.Numbers(chart.Traces[0]!["x"]))
        );
        Assert.Throws<ArgumentException>(() => Plot.Values(Toy, table.Attributes[0]));
    }

    [Fact]
    public void Charts_NoRules_SayWhy()
    {
        var none = Toy.RulesAt(1, 0.3, 1, 1);
        var reason = none.WhyEmpty(TestContext.Current.CancellationToken)!.ToString();
        Assert.All(OfRules, chart =>
            Assert.Equal(
                reason,
                new Drawn(chart(none)).Layout["annotations"]![0]!["text"]!.ToString().Replace("<br>", " ")
            )
        );
        Assert.All(OfRules, chart =>
            Assert.Contains(
                "no rules",
                new Drawn(chart(none.OrderBy(rule => rule.Sconf))).Layout["annotations"]!.ToString()
            )
        );
    }

    [Fact]
    public void Charts_AMillionRules_StaySmallAndSayWhatIsShown()
    {
        var rules = Drawn.Million();
        Assert.All(OfRules.Select(chart => chart(rules)), chart =>
        {
            Assert.Contains("Showing", new Drawn(chart).Title);
            Assert.Contains("1,043,460 rules", new Drawn(chart).Title);
            Assert.InRange(ChartHtml.Fragment(chart).Length, 0, 400_000);
        });
    }

    [Fact]
    public void Charts_SyntheticData_SaySoAndNameTheirAxes()
    {
        var customers = new InformationSystem("customers", Toy.Source.Keys, Toy.Source.Attributes)
        {
            IsSynthetic = true,
        };
        var madeUp = new Mmer(customers, Toy.Target, Toy.Relation) { Name = "Shop" };
        var charts = Drawn.Gallery(madeUp.RulesAt(0.4, 0.3, 1, 1)).Select(chart => new Drawn(chart)).ToList();
        Assert.All(charts, chart => Assert.Contains("(synthetic)", chart.Title));

        // An axis without labels only lays out a diagram, so a title there would be filler.
        var axes = charts.SelectMany(chart => new[] { chart.Layout["xaxis"], chart.Layout["yaxis"] });
        Assert.All(axes.Where(axis => (bool?)axis!["showticklabels"] != false), axis =>
            Assert.NotEmpty((string)axis!["title"]!["text"]!)
        );
        Assert.Contains("(synthetic)", new Drawn(Plot.Sweep(madeUp.SweepAt([0.4], [0.3], [1], [1]))).Title);
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    public void Charts_AnotherCulture_AreTheSame(string culture)
    {
        static string[] In(CultureInfo culture)
        {
            CultureInfo.CurrentCulture = culture;
            var rules = Toy.RulesAt(0.4, 0.3, 0.6, 0.5);
            return
            [
                .. Drawn.Gallery(rules).Select(ChartHtml.Fragment),
                .. DisplayTests.Values(rules).Select(Show.ToHtml),
            ];
        }
        Assert.Equal(In(new(culture)), In(CultureInfo.InvariantCulture));
    }
}
