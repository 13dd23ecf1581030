using System.Text.Json.Nodes;
using GranularRules.Data;
using GranularRules.Paper;
using Plotly.NET;

namespace GranularRules.Interactive.Tests;

public class PaperChartTests
{
    private static readonly GranularRule MenAlcohol = Examples.Toy.Rule("Gender=Male", "Category=Alcohol");

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void Readings_MenLikeAlcohol_MarksTheOneMissingLink()
    {
        var figure = Read(Plot.Readings(MenAlcohol));
        Assert.Equal(
            ["Ron and Wine<br>needed, but missing"],
            Values<string>(figure["data"]![2]!["hovertext"]).Distinct()
        );
        Assert.Equal(
            [true, false, false, false],
            figure["layout"]!["annotations"]!.AsArray().Select(panel => ((string)panel!["text"]!).Contains("fails"))
        );
    }

    [Fact]
    public void Readings_EveryToyRule_MissesALinkExactlyWhereTheReadingFails() =>
        Assert.All(
            from source in Examples.Toy.Source.Granules(0.4)
            from target in Examples.Toy.Target.Granules(0.1)
            select Examples.Toy.Rule(source, target),
            rule =>
                Assert.All(ReadingPanel.AllOf(rule), panel =>
                    Assert.Equal(
                        panel.Heading.Contains("fails"),
                        panel.Links().Any(link => link.Needed && !link.Present)
                    )
                )
        );

    [Fact]
    public void Readings_LargeGranule_PointsToAnotherChart() =>
        Assert.Contains("Plot.Block", ChartHtml.Json(Plot.Readings(Uniform(13, "x"))));

    [Fact]
    public void PaperCharts_MarkupInTheData_StaysText()
    {
        var rule = Uniform(2, "<i>x</i>");
        var run = Sandwich.Mine(rule.Mmer, new(1, 1, 1, 1), null, Token);
        Assert.All(
            [
                Plot.Readings(rule),
                Plot.SampledTradeOff(rule, [0.5]),
                Plot.TargetCount(rule, 0.5),
                Plot.Operations([run]),
            ],
            chart =>
            {
                var text = System.Text.RegularExpressions.Regex.Unescape(ChartHtml.Json(chart));
                Assert.Contains("&lt;i&gt;x", text);
                Assert.DoesNotContain("<i>", text);
            }
        );
    }

    [Fact]
    public void SampledTradeOff_MenLikeAlcohol_DrawsStepsAndSamples()
    {
        var traces = Read(Plot.SampledTradeOff(MenAlcohol, [0.6, 0.5]))["data"]!;
        Assert.Equal([(0, 1), (0.5, 1), (1, 2 / 3.0)], Points(traces[0]));
        Assert.Equal("vh", (string?)traces[0]!["line"]!["shape"]);
        Assert.Equal([(0.5, 1), (0.6, 2 / 3.0)], Points(traces[1]));
    }

    [Fact]
    public void TargetCount_MenLikeAlcohol_MarksTheCeiling()
    {
        var traces = Read(Plot.TargetCount(MenAlcohol, sc: 0.7))["data"]!;
        Assert.Equal([(1.5, 2), (3, 1)], Points(traces[0]));
        Assert.Equal([(3, 1)], Points(traces[1]));
    }

    [Fact]
    public void Operations_RunsAndPublishedRows_GetALineEach()
    {
        var complete = new Thresholds(0.4, 0.3, 1, 1);
        PaperRun sandwich = Sandwich.Mine(Examples.Toy, complete, null, Token);
        PaperRun forward = Forward.Mine(Examples.Toy, complete, null, Token);
        Assert.Equal(
            [
                ("sandwich, complete", sandwich.BasicOperations),
                ("sandwich, complete (published)", 30_214),
                ("forward", forward.BasicOperations),
                ("forward + comparisons", forward.BasicOperations + forward.Comparisons),
            ],
            Read(Plot.Operations([sandwich, forward], Published.Table3.Take(1)))["data"]!
                .AsArray()
                .Select(line => ((string)line!["name"]!, (long)line["y"]![0]!))
        );
        Assert.Throws<ArgumentException>(() =>
            Plot.Operations([sandwich, Sandwich.Mine(Examples.Toy.Reverse(), complete, null, Token)])
        );
        Assert.Contains("nothing to draw", ChartHtml.Json(Plot.Operations([])));
    }

    private static GranularRule Uniform(int count, string text)
    {
        var keys = Enumerable.Range(0, count).Select(i => $"{text}{i}").ToList();
        var table = new InformationSystem(text, keys, [AttributeColumn.Ordinary("a", keys.Select(_ => text))]);
        return new Mmer(table, table, new Relation(count, count, [(0, 0)])) { Name = text, Verb = text }.Rule(
            $"a={text}",
            $"a={text}"
        );
    }

    private static JsonNode Read(GenericChart chart) => JsonNode.Parse(ChartHtml.Json(chart))!;

    private static IEnumerable<T> Values<T>(JsonNode? array) => array!.AsArray().Select(value => value!.GetValue<T>());

    private static IEnumerable<(double, double)> Points(JsonNode? trace) =>
        Values<double>(trace!["x"]).Zip(Values<double>(trace["y"]));
}
