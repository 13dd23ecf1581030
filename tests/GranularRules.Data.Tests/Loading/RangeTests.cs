using System.Globalization;

namespace GranularRules.Data.Tests;

/// <summary>How numbers and dates become ranges, and how their breaks are found and printed.</summary>
public class RangeTests
{
    [Theory]
    [InlineData("25,40", "<40|25+|<25|[25, 40)|40+")]
    [InlineData("5,25,40,90", "<40|25+|<25|[25, 40)|40+")]
    [InlineData("25,27,29,40", "<40|25+|<27|29+|[25, 40)|<25|[25, 27)|[29, 40)|40+")]
    public void Values_AreTheRunsThatStartAndEndOnABandWithObjects(string breaks, string values) =>
        Assert.Equal(
            values.Split('|').Order(),
            Ranged(["18", "25", "30", "39.5", "40", "", "70"], breaks).Mmer.Source.Attribute("x").Values.Order()
        );

    [Fact]
    public void Granules_HoldTheirObjects_AndHaveOneRangeOfAColumn()
    {
        var loaded = Ranged(["18", "25", "39.5", "40", ""], "25,40");
        var table = loaded.Mmer.Source;

        Assert.Equal([0, 1, 2], table.Granule("x<40").Extension);
        Assert.Equal([1, 2, 3], table.Granule("x=25+").Extension);
        Assert.Equal(table.Granule("x=[25, 40)"), table.Granule("x=25+").With("x=[25, 40)"));
        Assert.Contains(
            "only one range",
            Assert.Throws<ArgumentException>(() => table.Granule("x<40 & x=25+")).Message
        );
        Assert.Contains("x: 5 ranges of the bands <25 (1), [25, 40) (2), 40+ (1); missing (1)", $"{loaded.Report}");
        Assert.Equal(["<25", "[25, 40)", "[25, 40)", "40+", null], table.ToDataFrame()["x"].Cast<string?>());
    }

    [Theory]
    [InlineData(15, 1, 60, "20,30,40,45,50,60,70")]
    [InlineData(-0.4, 0.001, 800, "-0.3,-0.2,-0.1,0,0.1,0.2,0.3")]
    [InlineData(1e6, 1e4, 800, "2000000,3000000,4000000,5000000,6000000,7000000,8000000")]
    public void Round_FindsRoundBreaks(double first, double step, int count, string breaks) =>
        Assert.Equal(
            breaks,
            $"{Ranged(Enumerable.Range(0, count).Select(i => Text(first + (i * step))), "round:8").Ranges["x"]}"
        );

    [Fact]
    public void Round_OnDates_FindsTheStartsOfYears()
    {
        var days = Enumerable
            .Range(0, 1460)
            .Select(i => new DateTime(2020, 1, 9).AddDays(i).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture));

        Assert.Equal("2021-01-01,2022-01-01,2023-01-01", $"{Ranged(days, "round:4").Ranges["x"]}");
    }

    [Theory]
    [InlineData("round:8")]
    [InlineData("frequency:5")]
    [InlineData("width:5")]
    public void FoundBreaks_OnAnyScale_ArePrintedShort_AndTruly(string how)
    {
        for (var seed = 0; seed < 40; seed++)
        {
            var random = new Random(seed);
            var scale = Math.Pow(10, random.Next(-9, 6));
            double[] values =
            [
                .. Enumerable
                    .Range(0, 60)
                    .Select(_ => random.Next(4) == 0 ? 0 : scale * Math.Tan((random.NextDouble() * 2.5) - 1)),
            ];
            var cuts = new Dictionary<string, Cut> { ["x"] = Cut.Parse(how) };

            var column = Load(values.Select(Text), seed % 2 == 0 ? new() { Cuts = cuts } : new() { Ranges = cuts })
                .Mmer.Source.Attribute("x");

            foreach (var name in column.Values)
            {
                string[] ends = name.Trim('<', '+', '[', ')').Split(", ");
                Assert.All(ends, end =>
                    Assert.InRange(
                        end.Split('E')[0].Replace(".", "", StringComparison.Ordinal).Trim('-', '0').Length,
                        0,
                        9
                    )
                );
                var low = name[0] == '<' ? double.MinValue : double.Parse(ends[0], CultureInfo.InvariantCulture);
                var high = name[^1] == '+' ? double.MaxValue : double.Parse(ends[^1], CultureInfo.InvariantCulture);
                Assert.Equal(
                    values.Select(value => low <= value && value < high),
                    values.Select((_, x) => column.ValuesOf(x).Contains(name))
                );
            }
        }
    }

    [Fact]
    public void RulesSavedWithLongBreaks_StillOpen()
    {
        var cuts = new Dictionary<string, Cut> { ["x"] = Cut.EqualFrequency(2) };
        var mmer = Load(["0.1", "0.25", "0.333333333333333", "0.9"], new() { Cuts = cuts }).Mmer;

        var rules = mmer.LoadRules(
            Checkout.PathOf("tests", "GranularRules.Data.Tests", "Export", "rules-with-long-breaks.json")
        );

        Assert.Equal(["x=<0.333333"], rules.Select(rule => $"{rule.Source}"));
        Assert.Equal(rules[0].Source, mmer.Source.Granule("x<0.333333333333333"));
    }

    [Theory]
    [InlineData("{0}")]
    [InlineData("{0}.5")]
    [InlineData("{0},5")]
    [InlineData("2024-01-{0}")]
    public void UncutNumbers_AreWarnedOf_EvenBesideAWord(string format)
    {
        var cells = Enumerable
            .Range(0, 48)
            .Select(i => string.Format(CultureInfo.InvariantCulture, format, 10 + (i % 12)))
            .ToList();

        Load(cells, new()).Warns("'x' has 12 different", "--ranges");
        Load([.. cells, "unknown", "unknown"], new()).Warns("--ranges");
        Assert.Empty(Load(cells, new() { Text = ["x"] }).Report.Warnings);
        Assert.Empty(Ranged(cells, "round:8").Report.Warnings);
    }

    [Fact]
    public void Mistakes_AreRefusedOrWarnedOf()
    {
        string[] numbers = [.. Enumerable.Range(0, 100).Select(i => $"{i}")];
        var cuts = new Dictionary<string, Cut> { ["x"] = Cut.Round() };

        Shop.Refuses(() => Ranged(["1", "old", "3"], "2"), "line 3", "'old' is not a number");
        Shop.Refuses(() => Ranged(numbers, "width:50"), "50 bands", "limit is 32");
        Shop.Refuses(() => Load(numbers, new() { Cuts = cuts, Ranges = cuts }), "Keep it in one");
        Ranged(numbers, "500").Warns("one band");
        Ranged(["", ""], "round:8").Warns("one band");
    }

    private static string Text(double value) => value.ToString("G15", CultureInfo.InvariantCulture);

    private static LoadResult Ranged(IEnumerable<string> cells, string how) =>
        Load(cells, new() { Ranges = new Dictionary<string, Cut> { ["x"] = Cut.Parse(how) } });

    private static LoadResult Load(IEnumerable<string> cells, LoadOptions options) =>
        MmerLoader.Load(
            Shop.Text($"id\tx\n{string.Concat(cells.Select((cell, i) => $"s{i}\t{cell}\n"))}"),
            Shop.Text("id,kind\nt0,a\n", "products.csv"),
            Shop.Text("source,target\ns0,t0\n", "buys.csv"),
            options
        );
}
