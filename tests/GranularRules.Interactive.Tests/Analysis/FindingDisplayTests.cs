namespace GranularRules.Interactive.Tests;

[Trait("Category", "Slow")]
public sealed class FindingDisplayTests(ExplorerBrowser browser) : IClassFixture<ExplorerBrowser>
{
    private static readonly Mmer World = Worlds.Simulate(seed: 1, strength: 1.8);
    private static readonly Discovery Found = World.Discover();

    [Fact]
    public void Discovery_ShowsItsFindingsAndFoldsTheEchoes()
    {
        var html = Show.ToHtml(Found);

        var open = html[..html.IndexOf("<details>", StringComparison.Ordinal)];
        Assert.Equal(1 + Found.Count, open.AsSpan().Count("<tr>"));
        Assert.Contains("(synthetic)", open);
        Assert.Contains(System.Net.WebUtility.HtmlEncode($"{Found[0].Echoes[0].Source}"), html[open.Length..]);
        Assert.Contains("too small", Show.ToText(Examples.Toy.Discover()));
    }

    [Fact]
    public void Finding_LeadsBackToTheRule()
    {
        var text = Show.ToText(Found[0]);

        Assert.All([Found[0].Sentence(), "It is a finding", "scov", "tcov", "sconf", "at tc"], words =>
            Assert.Contains(words, text)
        );
    }

    [Fact]
    public void Significant_SaysWhatItDoesNotTest()
    {
        var rules = World.Mine(0.1, 0.1, 0.2, 0.05);

        Assert.DoesNotContain("source side only", Show.ToText(rules));
        Assert.Contains("source side only", Show.ToText(rules.Significant().DropUnimproved()));
    }

    [Fact]
    public void Map_PutsAStarOnEachFindingsOwnCell()
    {
        var chart = new Drawn(Plot.Findings(Found));

        var stars = chart.Traces[2]!;
        var cells = Drawn
            .Numbers(stars["y"])
            .Zip(Drawn.Numbers(stars["x"]), (y, x) => (Row: (int)y!, Column: (int)x!))
            .ToList();
        Assert.Equal(
            Worlds.Planted.Order(),
            cells.Select(cell => (chart.Ticks("yaxis")[cell.Row], chart.Ticks("xaxis")[cell.Column])).Order()
        );
        Assert.Equal(
            Found.Select(pair => Math.Round(Math.Log2(pair.Ratio), 3)).Order(),
            cells.Select(cell => chart.Cells()[cell.Row][cell.Column]!.Value).Order()
        );
    }

    [Fact]
    public void Draws_HoldsEveryDrawOfBothSides_AndTheData()
    {
        var traces = new Drawn(Plot.Draws(Found[0])).Traces.ToLookup(trace => (string)trace!["name"]!);

        Assert.Equal([999, 999], traces["random draws"].Select(trace => Drawn.Numbers(trace!["y"]).Sum()));
        Assert.All(traces["the data"], line => Assert.Equal(Found[0].R, (double)line!["x"]![0]!, 1e-6));
        Assert.All(traces["the bar to pass"], line => Assert.InRange((double)line!["x"]![0]!, 0, Found[0].R));
    }

    [Fact]
    public void Explorer_TestsItsOwnCandidates_UnlessThatWouldTakeLong()
    {
        var crowd = Examples.RandomMmer(new(1), sources: 60_000, targets: 60, attributes: 5);

        Assert.Contains("999 draws a side", Explorer.Of(World).ToHtml());
        Assert.Contains("Not tested, as that would take long", Explorer.Of(crowd).ToHtml());
    }

    [Fact]
    public async Task Explorer_ListsThePairsThatPass_WithTheLibrarysRatios()
    {
        var options = new ExplorerOptions { Discovery = Found };
        await using var page = await browser.OpenAsync(Explorer.Of(World, 0.2, 0.2, 0.99, 0.99, options));
        var passing = Found
            .Candidates.Where(pair => pair.Passes && pair.Source.Support >= 0.2 && pair.Target.Support >= 0.2)
            .ToList();

        await page.Page.ClickAsync("[name=passing]");
        await page.Page.ClickAsync("[name=ratio]");

        string Cell(Association pair) =>
            FormattableString.Invariant($"{(pair.Role == AssociationRole.Echo ? '•' : '★')} {pair.Ratio:0.00}");
        Assert.InRange(passing.Count, 3, 8);
        Assert.Equal(passing.Select(Cell).Order(), (await page.TextsAsync("tbody td:nth-child(7)")).Order());
        Assert.Contains("links / expected", await page.TextAsync(".gx-legend"));
    }
}
