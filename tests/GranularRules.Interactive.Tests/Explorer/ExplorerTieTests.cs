namespace GranularRules.Interactive.Tests;

/// <summary>A tie passes in every part of the explorer's search, as it does in the library.</summary>
[Trait("Category", "Slow")]
public sealed class ExplorerTieTests(ExplorerBrowser browser) : IClassFixture<ExplorerBrowser>
{
    [Fact]
    public async Task Outlines_OfARuleThatTiesOnEveryThreshold_EndAtTheTie()
    {
        // 75 of 250 users and 10 of 20 items are in a granule. 21 of the 75 are linked to 3 of the 10.
        var links = from x in Enumerable.Range(0, 21) from y in Enumerable.Range(0, 3) select (x, y);
        var mmer = new Mmer(Table("users", 75, of: 250), Table("items", 10, of: 20), new Relation(250, 20, links));

        // 0.1 * 3 is a little more than 75 / 250.
        var tie = new Thresholds(0.1 * 3, 0.5, 0.28, 0.1 * 3);
        await using var page = await browser.OpenAsync(
            Explorer.Of(mmer, tie, new() { MinMs = tie.Ms, MinMt = tie.Mt })
        );

        // An outline has a point for each stop of its slider, at the top where the one rule holds.
        var outlines = await page.EvaluateAsync<string[]>(
            "[...root.querySelectorAll('.gx-control .gx-area')].map(path => path.getAttribute('d'))"
        );
        Assert.Equal([1, 1, 1 + 28, 1 + 30], outlines.Select(outline => outline.AsSpan().Count(",0.0")));
        Assert.Equal("1 rule", await page.TextAsync(".gx-count"));
        Assert.DoesNotContain("below", await page.TextAsync(".gx-detail"));
    }

    private static InformationSystem Table(string name, int size, int of)
    {
        var objects = Enumerable.Range(0, of);
        return new(name, objects.Select(i => $"{i}"), [AttributeColumn.Flag("a", objects.Select(i => i < size))]);
    }
}
