namespace GranularRules.Interactive.Tests;

/// <summary>A share reads the same in a table, in a chart and in the explorer.</summary>
[Trait("Category", "Slow")]
public sealed class ShareTests(ExplorerBrowser browser) : IClassFixture<ExplorerBrowser>
{
    public static TheoryData<int, string> Shown =>
        new()
        {
            { 16_970, "0.565" },
            { 29_999, "0.999" },
            { 1, "0.00003" },
        };

    [Theory]
    [MemberData(nameof(Shown))]
    public void Displays_RoundDown(int matched, string shown)
    {
        var rules = OneRule.Matching(matched, of: 30_000);
        object[] values = [rules, rules[0], rules.Select(rule => new { rule.Sconf })];
        Assert.All(values, value => Assert.Contains($">{shown}<", Show.ToHtml(value)));
    }

    [Theory]
    [MemberData(nameof(Shown))]
    public void Charts_RoundDown(int matched, string shown)
    {
        var rules = OneRule.Matching(matched, of: 30_000);
        Assert.Contains($"sconf {shown} at", new Drawn(Plot.Measures(rules)).Traces[0]!["hovertext"]![0]!.ToString());
        Assert.Contains($"sconf is {shown}.", new Drawn(Plot.Block(rules[0])).Title);

        var height = new Drawn(Plot.Lift(rules)).Traces.SelectMany(trace => Drawn.Numbers(trace!["y"])).Last();
        Assert.InRange(height!.Value, double.Epsilon, rules[0].Sconf);
    }

    [Fact]
    public void HeatMap_OfShares_RoundsItsLabelsDown()
    {
        double[] shares = [16_970 / 30_000.0, 29_999 / 30_000.0, 1];
        var options = new PlotOptions("shares", "x", "y") { PercentValue = true };
        var map = new Drawn(Plot.HeatMap(shares.Index(), row => row.Index, _ => 0, row => row.Item, options));
        Assert.Equal(["56.5%", "99.9%", "100%"], map.Traces[1]!["text"]!.AsArray().Select(text => text!.ToString()));
    }

    [Fact]
    public void Tables_OfOtherNumbers_RoundToTheNearest()
    {
        var html = Show.ToHtml(new[] { new { Lift = 1.5656, PValue = 0.0509 }, new { Lift = 0.5656, PValue = 3e-40 } });
        Assert.All(["1.566", "0.566", "0.051", "3e-40"], shown => Assert.Contains($">{shown}<", html));
    }

    [Theory]
    [MemberData(nameof(Shown))]
    public async Task Explorer_ShowsWhatATableShows(int matched, string shown)
    {
        var rules = OneRule.Matching(matched, of: 30_000);
        var explorer = Explorer.Of(rules.Mmer, rules.Thresholds);
        Assert.Contains($"<td>{shown}</td>", explorer.ToHtml());

        await using var page = await browser.OpenAsync(explorer);
        var sconf = Assert.Single(await page.TextsAsync(".gx-rows td"), cell =>
            cell.StartsWith("0.", StringComparison.Ordinal)
        );
        Assert.Contains($">{sconf}<", Show.ToHtml(rules));
        Assert.Equal(rules[0].Sentence(), await page.TextAsync(".gx-sentence"));
    }
}
