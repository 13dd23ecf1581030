namespace GranularRules.Interactive.Tests;

public class BenchDisplayTests
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void Race_ShowsEachMinersMedianAndSpread_AsATableAndAChart()
    {
        Racer[] miners = [new("<b>one</b>", (mmer, at) => mmer.Mine(at)), new("two", (mmer, at) => mmer.Mine(at))];
        var race = Examples.Toy.Shuffle(1).Race([new(0.4, 0.4, 1, 1), new(0.2, 0.2, 1, 1)], miners, 3, Token);

        var chart = new Drawn(Plot.Race(race));

        var second = race.Where(row => row.Miner == "two").ToList();
        Assert.Equal(second.Select(row => (double?)row.MedianMs), Drawn.Numbers(chart.Traces[1]!["y"]));
        Assert.Equal(
            second.Select(row => (double?)(row.SlowestMs - row.MedianMs)),
            Drawn.Numbers(chart.Traces[1]!["error_y"]!["array"])
        );
        Assert.Equal(["0.4", "0.2"], chart.Ticks("xaxis"));
        Assert.Matches("synthetic.*At sc = 1, tc = 1", chart.Title);
        Assert.Matches("(?s)synthetic.*&lt;b&gt;one.*3 timed runs", Show.ToHtml(race));
    }

    [Fact]
    public void CarriedRules_CountWhatHoldsAndWhatMatchesNothing()
    {
        var rules = Examples.Toy.Mine(0.4, 0.3, 0.6, 0.5, cancellationToken: Token);
        var carried = rules.On(Examples.Toy.Subset([1, 3]), Token);

        Assert.StartsWith(
            $"Of 420 rules from Toy, {carried.Count(row => row.Holds)} hold on Toy. "
                + $"{carried.Count(row => row.Other is null)} match nothing there.",
            Show.ToText(carried),
            StringComparison.Ordinal
        );
        Assert.Contains(
            "matches nothing",
            Show.ToText(carried.Where(row => row.MatchesNothing)),
            StringComparison.Ordinal
        );
    }
}
