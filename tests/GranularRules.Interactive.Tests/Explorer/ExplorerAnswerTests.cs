using GranularRules.Data;

namespace GranularRules.Interactive.Tests;

/// <summary>The explorer's answers in a browser, held to the library's.</summary>
[Trait("Category", "Slow")]
public sealed class ExplorerAnswerTests(ExplorerBrowser browser) : IClassFixture<ExplorerBrowser>
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public async Task Rules_RandomMmersAtSeededSettings_EqualTheLibrary()
    {
        // Few objects are packed by class, and many objects by granule.
        var random = new Random(4);
        (int Sources, int Targets, int Attributes)[] sizes = [(10, 10, 3), (25, 25, 3), (60, 20, 3), (3000, 300, 2)];
        Mmer[] mmers =
        [
            .. sizes.Select(size => Examples.RandomMmer(random, size.Sources, size.Targets, size.Attributes)),
        ];
        await using var page = await browser.OpenAsync(mmers.Select(mmer => Explorer.Of(mmer, 1e-6, 1e-6, 0.5, 0.5)));
        var ties = 0;
        foreach (var mmer in mmers)
        {
            for (var i = 0; i < 20; i++)
                ties += await AssertEqualAsync(page, mmer, Examples.RandomThresholds(random, mmer));
            page.Index++;
        }
        Assert.True(ties > 100, "The settings must include ties.");
    }

    [Fact]
    public async Task Rules_MovieLensAtSeededSettings_EqualTheLibrary()
    {
        Checkout.RealData("ml-100k");
        var movies = await Datasets.MovieLensAsync(cancellationToken: Token);
        var random = new Random(20);
        var explorer = Explorer.Of(movies, 0.08, 0.01, 0.2, 0.2);
        Assert.Equal((0.02, 0.01), (explorer.MinMs, explorer.MinMt));
        Assert.InRange(explorer.ToHtml().Length, 1, 250_000);

        await using var page = await browser.OpenAsync(explorer);
        Assert.Equal("655 rules", await page.TextAsync(".gx-count"));
        var pool = movies.Mine(0.02, 0.01, 0.05, 0.05, cancellationToken: Token);
        for (var i = 0; i < 20; i++)
        {
            // One rule's own measures make a tie on all four thresholds.
            var rule = pool[random.Next(pool.Count)];
            var tc = (double)rule.TargetCount(0.05 * random.NextDouble()) / rule.Target.Size;
            Assert.NotEqual(
                0,
                await AssertEqualAsync(
                    page,
                    movies,
                    new(rule.SourceCoverage, rule.TargetCoverage, rule.SourceConfidence(tc), tc)
                )
            );
            await AssertEqualAsync(
                page,
                movies,
                new(
                    random.Next(20, 100) / 1000.0,
                    random.Next(10, 30) / 1000.0,
                    random.Next(1, 50) / 100.0,
                    random.Next(1, 30) / 100.0
                )
            );
        }
    }

    [Fact]
    public async Task Rules_ThresholdsWithRoundingError_StillTie()
    {
        static InformationSystem Table(string name, int count) =>
            new(
                name,
                Enumerable.Range(0, count).Select(i => $"{i}"),
                [AttributeColumn.Flag("a", Enumerable.Repeat(true, count))]
            );
        var mmer = new Mmer(
            Table("users", 25),
            Table("items", 10),
            new Relation(25, 10, from x in Enumerable.Range(0, 7) from y in Enumerable.Range(0, 3) select (x, y))
        );
        await using var page = await browser.OpenAsync(Explorer.Of(mmer));

        foreach (
            var (sc, tc, rules) in new[]
            {
                (0.28, 0.1 * 3, 1),
                (0.28f, 0.3f, 1),
                (0.28 + 1e-9, 0.3, 0),
                (0.28, 0.3 + 1e-9, 0),
            }
        )
        {
            await page.SetAsync(new(1, 1, sc, tc));
            Assert.Equal(
                (rules, rules),
                (mmer.Mine(1, 1, sc, tc, cancellationToken: Token).Count, (await page.RulesAsync()).Count)
            );
        }
    }

    [Fact]
    public async Task EmptyResult_NamesTheCauseAndNearestValuesAsTheLibraryDoes()
    {
        var movies = Datasets.MovieLensStandIn();
        var random = new Random(7);
        var seen = new HashSet<string>();
        await using var page = await browser.OpenAsync(Explorer.Of(movies, 0.02, 0.01, 0.5, 0.5));
        Thresholds[] settings =
        [
            new(0.9, 0.01, 0.2, 0.2),
            new(0.08, 0.95, 0.5, 0.01),
            new(1, 1, 1, 1),
            new(0.08, 0.01, 0.9, 0.7),
            new(0.5, 0.1, 0.3, 0.3),
        ];
        var strict = Enumerable
            .Range(0, 5)
            .Select(_ => new Thresholds(0.3, 0.02, random.Next(60, 100) / 100.0, random.Next(40, 100) / 100.0));
        foreach (var setting in settings.Concat(strict))
        {
            await page.SetAsync(setting);
            var why = movies.Mine(setting, cancellationToken: Token).WhyEmpty(Token)!;
            var changes = why.Changes.Where(change => change.Thresholds is { Ms: >= 0.02, Mt: >= 0.01 }).ToList();
            Assert.Equal(why.Cause, await page.TextAsync(".gx-empty b"));
            Assert.Equal(
                why.Changes.IsEmpty ? [$"{why.Nearest}"] : changes.Select(change => $"{change}"),
                await page.TextsAsync(".gx-remedy")
            );
            seen.UnionWith(changes.Select(change => change.Name).DefaultIfEmpty("several"));

            await page.Page.ClickAsync(".gx-remedy");
            Assert.Equal(
                BruteForce.Rows(
                    movies.Mine(changes.FirstOrDefault()?.Thresholds ?? why.Nearest!, cancellationToken: Token)
                ),
                await page.RulesAsync()
            );
        }
        Assert.Equal(["ms", "mt", "sc", "several", "tc"], seen.Order(StringComparer.Ordinal));
    }

    /// <summary>
    /// Compares every rule, the count and the first rule's sentence. Returns the number of rules whose sconf ties with
    /// sc.
    /// </summary>
    private static async Task<int> AssertEqualAsync(ExplorerPage page, Mmer mmer, Thresholds setting)
    {
        await page.SetAsync(setting);
        var rules = mmer.Mine(setting);
        Assert.Equal(BruteForce.Rows(rules), await page.RulesAsync(), EqualityComparer<BruteForce.Row>.Default);
        Assert.StartsWith(await page.TextAsync(".gx-count") + " from", rules.ToString(), StringComparison.Ordinal);
        Assert.Equal(
            rules.MaxBy(rule => rule.Sconf)?.Sentence() ?? "No rule is selected.",
            await page.TextAsync(".gx-sentence")
        );
        return rules.Count(rule => rule.Sconf == setting.Sc);
    }
}
