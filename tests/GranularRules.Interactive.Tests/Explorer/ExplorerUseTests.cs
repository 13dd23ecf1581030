namespace GranularRules.Interactive.Tests;

/// <summary>The explorer in a browser, used by keyboard and mouse.</summary>
[Trait("Category", "Slow")]
public sealed class ExplorerUseTests(ExplorerBrowser browser) : IClassFixture<ExplorerBrowser>
{
    private static readonly Mmer Toy = Examples.Toy;
    private static readonly Thresholds Start = new(0.4, 0.3, 0.6, 0.5);

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public async Task Keyboard_ReachesEveryPartAndStaysOutOfTheNotebook()
    {
        await using var page = await browser.OpenAsync(Explorer.Of(Toy, Start));
        await page.EvaluateAsync<int>(
            "{ document.addEventListener('keydown', () => window.stolen++); "
                + "root.querySelector('[name=ms]').focus(); return window.stolen = 0; }"
        );

        await page.PressAsync(
            "ArrowDown",
            "Tab",
            "ArrowLeft",
            "Tab",
            "Tab",
            "Home",
            "Tab",
            "Tab",
            "ArrowRight",
            "Tab",
            "Tab",
            "End"
        );
        Assert.Equal("var rules = Toy.Mine(ms: 0.36, mt: 0.01, sc: 0.61, tc: 1);", await page.TextAsync("code"));
        Assert.Equal(BruteForce.Rows(Toy.Mine(0.36, 0.01, 0.61, 1, cancellationToken: Token)), await page.RulesAsync());

        await page.PressAsync("Tab", "Tab", "Enter");
        Assert.Equal("420 rules", await page.TextAsync(".gx-count"));

        await page.PressAsync("Tab", "ArrowUp", "ArrowLeft", "ArrowLeft", "ArrowLeft", "ArrowLeft", "ArrowDown");
        Assert.Equal(Toy.Rule("Gender=Male", "Price=1..9").Sentence(0.5), await page.TextAsync(".gx-sentence"));
        Assert.Equal("Not a rule at this setting: sc needs 2 of these customers.", await page.TextAsync(".gx-verdict"));

        // Past the two switches, the search box and the two page buttons, to the fifth of seven headings.
        await page.PressAsync([.. Enumerable.Repeat("Tab", 10), "Space"]);
        await page.PressAsync("Tab", "Tab", "Tab", "PageDown", "ArrowDown");
        Assert.Equal(
            Toy.Mine(Start, cancellationToken: Token).OrderBy(rule => rule.Sconf).ElementAt(9).Sentence(),
            await page.TextAsync(".gx-sentence")
        );
        Assert.Equal("9–16 of 420", await page.TextAsync(".gx-place"));
        Assert.Equal(0, await page.EvaluateAsync<int>("window.stolen"));
        Assert.Empty(
            await page.EvaluateAsync<string[]>(
                "[...root.querySelectorAll('input, button, [role=img], [role=grid]')]"
                    + ".filter(node => !node.ariaLabel && !(node.type === 'button' && "
                    + "/\\w/.test(node.textContent))).map(node => node.outerHTML)"
            )
        );
    }

    [Theory]
    [InlineData("Control")]
    [InlineData("Meta")]
    public async Task Save_FromWithinTheExplorer_IsTheOnlyShortcutThatTheNotebookHears(string modifier)
    {
        // As JupyterLab does, this ignores a key from where shortcuts are off, and takes any other.
        const string Notebook = """
            {
              document.addEventListener('keydown', event => {
                if (event.target.closest('[data-lm-suppress-shortcuts]')) return;
                heard.push(`${event.keyCode} ${event.ctrlKey || event.metaKey}`);
                event.preventDefault();
              }, true);
              root.querySelector('[type=search]').focus();
              return window.heard = [];
            }
            """;
        await using var page = await browser.OpenAsync(Explorer.Of(Toy, Start));
        await page.EvaluateAsync<string[]>(Notebook);

        await page.PressAsync("s");
        await page.Page.Keyboard.DownAsync(modifier);
        await page.PressAsync("a", "s");

        Assert.Equal(["83 true"], await page.EvaluateAsync<string[]>("heard"));
    }

    [Fact]
    public async Task Boxes_TakeSharesAsTypedAndRefuseTheRest()
    {
        await using var page = await browser.OpenAsync(Explorer.Of(Toy, Start, new() { MinMs = 0.4 }));
        foreach (
            var (typed, value) in new[]
            {
                ("28%", "0.28"),
                (" 0,7 ", "0.7"),
                ("2/3", "0.6666666666666666"),
                ("1e-6", "0.000001"),
            }
        )
        {
            await page.TypeAsync("[name=sc]", typed);
            Assert.Contains($"sc: {value},", await page.TextAsync("code"), StringComparison.Ordinal);
        }
        foreach (
            var (typed, problem) in new[]
            {
                ("0", "above 0"),
                ("8", "up to 1"),
                ("15", "such as 0.15 or 15%"),
                ("0.5x", "such as 0.08"),
                ("many", "such as 0.08"),
                ("0/0", "such as 0.08"),
                ("0.1", "covers ms ≥ 0.4"),
            }
        )
        {
            await page.TypeAsync("[name=ms]", typed);
            Assert.Matches($"{problem}.* Still at 0.4.$", await page.TextAsync(".gx-problem"));
            Assert.Contains("ms: 0.4,", await page.TextAsync("code"), StringComparison.Ordinal);
        }
        await page.Page.ClickAsync(".gx-code button:last-child");
        Assert.Equal(
            ("0.4", ""),
            (
                await page.EvaluateAsync<string>("root.querySelector('[name=ms]').value"),
                await page.TextAsync(".gx-problem")
            )
        );
    }

    [Fact]
    public async Task Mouse_SearchesSortsAndSelects()
    {
        await using var page = await browser.OpenAsync(
            Explorer.Of(Toy, Start, new() { Select = Toy.Rule("Gender=Male", "Category=Alcohol") })
        );
        Assert.Equal(
            ["Gender=Male", "Category=Alcohol", "0.600", "0.333", "1.000", "1.000", "1.10"],
            await page.TextsAsync("[aria-selected=true] td")
        );
        var cells = await PaintedAsync(page);
        var curve = await page.EvaluateAsync<string>("root.querySelector('.gx-curve').getAttribute('d')");
        Assert.Equal(420, cells);

        await page.TypeAsync("[type=search]", "FEMALE & meat");
        await page.Page.ClickAsync("th:nth-child(4) button");
        var found = Toy.Mine(Start, cancellationToken: Token)
            .Where(rule =>
                $"{rule}".Contains("Female", StringComparison.Ordinal)
                && $"{rule}".Contains("Meat", StringComparison.Ordinal)
            )
            .ToList();
        Assert.Equal(found.Count, await PaintedAsync(page));
        Assert.Equal(
            found.OrderByDescending(rule => rule.TargetCoverage).Take(8).Select(rule => $"{rule.Target}"),
            await page.TextsAsync(".gx-rows td:nth-child(2)")
        );

        await page.Page.ClickAsync(".gx-rows tbody tr");
        Assert.Equal(found[0].Sentence(), await page.TextAsync(".gx-sentence"));
        Assert.NotEqual(curve, await page.EvaluateAsync<string>("root.querySelector('.gx-curve').getAttribute('d')"));

        var plot = await (await page.Page.QuerySelectorAsync(".gx-plot")).BoundingBoxAsync();
        await page.Page.Mouse.ClickAsync(plot.X + 2, plot.Y + 2);
        Assert.Equal(Toy.Rule("Age=20..29", "Price=1..9").Sentence(0.5), await page.TextAsync(".gx-sentence"));
    }

    [Fact]
    public async Task Page_MarkupInTheData_AppearsAsText()
    {
        const string Markup = "</script><b>x</b><!--<script>";
        static InformationSystem Table(string name) =>
            new(name, ["k"], [AttributeColumn.Ordinary("<b>x</b>", ["</script>"])]);
        var mmer = new Mmer(Table(Markup), Table("items"), [("k", "k")])
        {
            Name = Markup,
            Verb = Markup,
            Credit = Markup,
            IsSynthetic = true,
        };
        await using var page = await browser.OpenAsync(Explorer.Of(mmer));

        foreach (var part in new[] { ".gx-rows td", ".gx-rowlabels", ".gx-columnlabels", ".gx-fallback td" })
            Assert.Equal("<b>x</b>=</script>", await page.TextAsync(part));
        Assert.Equal(
            mmer.Mine(1, 1, 1, 1, cancellationToken: Token)[0].Sentence(),
            await page.TextAsync(".gx-sentence")
        );
        Assert.Equal($"{Markup} (synthetic)", await page.TextAsync(".gx-synthetic"));
        Assert.DoesNotContain("x", await page.TextsAsync("b"));
    }

    [Fact]
    public async Task Page_SeveralExplorersAndARerun_StayApartAndFallBackWithoutScripts()
    {
        var explorer = Explorer.Of(Toy, Start);
        var nothing = Toy.Subset([], []);
        await using var page = await browser.OpenAsync(
            explorer,
            explorer,
            Explorer.Of(nothing),
            Explorer.Of(new Mmer(Toy.Source, Toy.Target, []))
        );
        await page.SetAsync(Start with { Sc = 1, Tc = 1 });
        await page.Page.EvaluateFunctionAsync(
            "html => "
                + "document.querySelectorAll('.granular-explorer')[1]"
                + ".replaceWith(document.createRange().createContextualFragment(html))",
            explorer.ToHtml()
        );

        const string Visible =
            "[...document.querySelectorAll('.gx-count, "
            + ".gx-fallback b')].filter(node => node.offsetParent).map(node => node.textContent)";
        Assert.Equal(["16 rules", "420 rules", "0 rules", "0 rules"], await page.EvaluateAsync<string[]>(Visible));

        await page.Page.SetJavaScriptEnabledAsync(false);
        await page.Page.ReloadAsync();
        Assert.Equal(
            Toy.Mine(Start, cancellationToken: Token).ToString(),
            (await page.EvaluateAsync<string[]>(Visible))[0]
        );
        Assert.Equal(10, (await page.TextsAsync("td:first-child")).Length);
    }

    /// <summary>How many cells of the toy's 34 × 16 heat map are coloured.</summary>
    private static Task<int> PaintedAsync(ExplorerPage page) =>
        page.EvaluateAsync<int>(
            """
            {
              const canvas = root.querySelector('canvas'), { width, height } = canvas;
              const { data } = canvas.getContext('2d').getImageData(0, 0, width, height);
              const pixel = cell => 4 * (Math.floor((Math.floor(cell / 16) + 0.4) * height / 34) * width
                + Math.floor((cell % 16 + 0.4) * width / 16));
              return Array.from({ length: 34 * 16 }, (_, cell) => pixel(cell))
                .filter(at => data[at + 2] > data[at] + 60).length;
            }
            """
        );
}
