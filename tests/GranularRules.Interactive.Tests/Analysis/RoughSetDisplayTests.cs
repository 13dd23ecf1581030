using System.Text.Json.Nodes;

namespace GranularRules.Interactive.Tests;

public class RoughSetDisplayTests
{
    private static readonly InformationSystem Customers = Data.Datasets.Toy().Source;
    private static readonly Approximation Married = Customers.Approximate(Customers.Granule("Married=Yes"), ["Age"]);

    [Fact]
    public void Results_AreTables()
    {
        var table = Customers.DecisionTable("Married");

        Assert.Matches(@"boundary +1 +3 +1 +Ron, Michelle, Shun", Show.ToText(Married));
        Assert.Matches(@"5 of 5 +1\.000", Show.ToText(table));
        Assert.Matches(@"\{Age, Gender\} +2", Show.ToText(table.Reducts(100, TestContext.Current.CancellationToken)));
        Assert.Contains("the empty set", Show.ToText(table.Core(TestContext.Current.CancellationToken)));
        Assert.Matches(@"Michelle +Gender, Income", Show.ToText(table.DiscernibilityMatrix()));
        Assert.Matches(@"0\.750 +0\.250", Show.ToText(new DecisionCosts(0, 1, 4, 4, 1, 0)));
    }

    [Fact]
    public void AReduct_OfOneUniqueColumn_IsCalledOut()
    {
        AttributeColumn[] columns =
        [
            AttributeColumn.Ordinary("hours", ["1", "2", "3"]),
            AttributeColumn.Ordinary("pass", ["no", "yes", "no"]),
        ];
        var token = TestContext.Current.CancellationToken;
        var unique = new InformationSystem("pupils", ["a", "b", "c"], columns).DecisionTable("pass");

        Assert.Contains("No two objects agree on hours", Show.ToText(unique.Reducts(100, token)));
        Assert.DoesNotContain("No two", Show.ToText(Customers.DecisionTable("Married").Reducts(100, token)));
    }

    [Fact]
    public void EveryDisplay_TellsOfGapsAndSyntheticData_AndKeepsTextAsText()
    {
        AttributeColumn[] columns =
        [
            AttributeColumn.Ordinary("<i>a", ["<i>v", null]),
            AttributeColumn.Ordinary("d", ["<i>", "no"]),
        ];
        var table = new InformationSystem("<i>rows", ["<i>x", "y"], columns) { IsSynthetic = true };
        var rough = table.Approximate(table.Granule([new("d", "<i>")]), ["<i>a"]);
        var decisions = table.DecisionTable("d");
        var reduct = decisions.GreedyReduct(TestContext.Current.CancellationToken);
        object[] values = [rough, new[] { rough }, decisions, decisions.DiscernibilityMatrix(), reduct];
        var charts = new[] { Plot.Tiles(rough), Plot.Regions(rough) }.Select(chart => new Drawn(chart));

        IEnumerable<string> Texts(JsonNode? node) =>
            node switch
            {
                JsonObject parts => parts.SelectMany(part => Texts(part.Value)),
                JsonArray items => items.SelectMany(Texts),
                _ => [$"{node}"],
            };
        var drawn = charts.Select(chart => string.Concat(Texts(chart.Layout).Concat(Texts(chart.Traces))));
        Assert.All(values.Select(Show.ToHtml).Concat(drawn), shown =>
        {
            Assert.Contains("missing", shown);
            Assert.Contains("synthetic", shown);
            Assert.DoesNotContain("<i>", shown);
        });
    }

    [Fact]
    public void Tiles_PutEachObjectInItsClass_FilledIfItIsInTheConcept()
    {
        var chart = new Drawn(Plot.Tiles(Married));

        string NamesIn(JsonNode? tile, int trace)
        {
            var dots = chart.Traces[trace]!;
            bool IsWithin(string axis, int i) =>
                (double)dots[axis]![i]! > (double)tile![axis + 0]! && (double)dots[axis]![i]! < (double)tile[axis + 1]!;
            return string.Concat(dots["text"]!.AsArray().Where((_, i) => IsWithin("x", i) && IsWithin("y", i)));
        }
        var tiles = chart.Layout["shapes"]!.AsArray().Where(shape => (string?)shape!["type"] == "rect");
        Assert.Equal(
            [(" Yamago Wang", ""), (" Michelle", " Ron Shun")],
            tiles.Select(t => (NamesIn(t, 0), NamesIn(t, 1)))
        );
    }

    [Fact]
    public void Tiles_OfALargeTable_SayWhatTheyLeaveOut()
    {
        var rows = Enumerable.Range(0, 3_000);
        var pairs = AttributeColumn.Ordinary("pair", rows.Select(x => $"{x / 2}"));
        var table = new InformationSystem("rows", rows.Select(x => $"{x}"), [pairs]);

        var chart = new Drawn(Plot.Tiles(table.Approximate([0], ["pair"])));

        Assert.Contains("A dot stands for up to 2.", chart.Title);
        Assert.Contains("Not drawn: 1,379 more tiles.", chart.Layout["annotations"]!.ToJsonString());
        Assert.Single(chart.Traces[0]!["x"]!.AsArray());
    }

    [Fact]
    public void Regions_AtEveryPoint_AreThoseOfApproximate()
    {
        var traces = new Drawn(Plot.Regions(Married)).Traces;

        Assert.Equal(6, traces.Count);
        foreach (var (i, trace) in traces.Index())
        {
            foreach (var (at, height) in Drawn.Numbers(trace!["x"]).Zip(Drawn.Numbers(trace["y"])))
            {
                var rough = Customers.Approximate(
                    Married.Concept,
                    ["Age"],
                    i < 3 ? at!.Value : 1,
                    i < 3 ? 0 : at!.Value
                );
                Assert.Equal(new[] { rough.Lower.Length, rough.Upper.Length, 5 }[i % 3], height);
            }
        }
    }
}
