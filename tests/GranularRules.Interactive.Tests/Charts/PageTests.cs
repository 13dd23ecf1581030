namespace GranularRules.Interactive.Tests;

[Trait("Category", "Slow")]
public class PageTests
{
    private static readonly string[] Awkward = ["</script>", "<b>x</b>", "&lt;'\"", "%{y} $a$"];

    [Fact]
    public async Task Page_MarkupInTheData_ShowsItAsTextInEveryChartAndDisplay()
    {
        var table = new InformationSystem("<b>x</b>", Awkward, [AttributeColumn.Ordinary("<b>x</b>", Awkward)]);
        var mmer = new Mmer(table, table, Examples.Matrix("1100", "0110", "0011", "1001"))
        {
            Name = "</script>",
            Verb = "<b>x</b>",
            Credit = "<b>x</b>",
        };
        var rules = mmer.RulesAt(0.25, 0.25, 1, 1);
        var options = new PlotOptions("</script>", "<b>x</b>", "<b>x</b>")
        {
            ValueTitle = "<b>x</b>",
            Subtitle = "<b>x</b>",
        };
        Plotly.NET.GenericChart[] charts =
        [
            .. Drawn.Gallery(rules),
            Plot.Lines(Awkward, text => 1, text => text.Length, options, series: text => text, hover: text => text),
            Plot.Bars(Awkward, text => text, text => text.Length, options, series: text => text),
            Plot.HeatMap(Awkward, text => text, text => text, text => text.Length, options),
        ];
        string[] views =
        [
            .. DisplayTests.Values(rules).Append(RuleViews.Supporters(rules[0], 1, 10)).Select(Show.ToHtml),
        ];

        using var folder = new TempFolder();
        PlotlyScript.WriteTo(folder.Root);
        await using var browser = await HeadlessBrowser.StartAsync();
        // A page with require.js, as Jupyter's is, must not capture plotly.js.
        var page = await browser.OpenAsync(
            folder.Write(
                "page.html",
                "<!DOCTYPE html><meta charset=utf-8><script>window.define = Object.assign(() => {}, { amd: "
                    + "{} });</script><body>"
                    + string.Concat(charts.Select(ChartHtml.Fragment).Concat(views))
            )
        );

        Assert.Equal(charts.Length, await HeadlessBrowser.WaitForChartsAsync(page));
        Task<string[]> Texts(string selector) =>
            page.EvaluateFunctionAsync<string[]>(
                "s => [...document.querySelectorAll(s)].map(e => e.textContent)",
                selector
            );
        Assert.All(await Texts(".granular-chart"), text => Assert.Matches("</script>|<b>x</b>", text));
        var matrix = (await Texts(".granular-chart"))[1];
        var relation = (await Texts(".granular-chart"))[5];
        var rulesTable = (await Texts(".granular"))[0];
        Assert.All(Awkward, value => Assert.All([matrix, relation, rulesTable], text => Assert.Contains(value, text)));
        Assert.DoesNotContain("x", await Texts("b, tspan"));

        await page.EvaluateExpressionAsync(
            "Plotly.Fx.hover(document.querySelector('.js-plotly-plot'), [{ curveNumber: 0, pointNumber: 0 }])"
        );
        Assert.Contains("<b>x</b>=", Assert.Single(await Texts(".hovertext")));
        Assert.Empty(browser.Errors.Concat(browser.Blocked));
    }

    [Fact]
    public async Task Page_NoScriptBesideIt_KeepsAStillOrOffersAnotherCopy()
    {
        // The button is pointed at a local copy, so that pressing it needs no network.
        using var folder = new TempFolder();
        folder.Write($"copy-plotly-{PlotlyScript.Version}.min.js", PlotlyScript.Source);
        var chart = ChartHtml.Fragment(Plot.Relation(Examples.Toy)).Replace("https://cdn.plot.ly/", "copy-");
        Assert.DoesNotContain("https:", chart);
        await using var browser = await HeadlessBrowser.StartAsync();
        var page = await browser.OpenAsync(
            folder.Write(
                "page.html",
                $"<!DOCTYPE html><body>{chart}{ChartHtml.Box.Replace(chart, "${open}<img alt=still></div>")}"
            )
        );

        var button = await page.WaitForSelectorAsync("button");
        Assert.Contains(PlotlyScript.FileName, await page.EvaluateExpressionAsync<string>("document.body.innerText"));
        Assert.Single(await page.QuerySelectorAllAsync("[data-state=failed] img"));
        Assert.Empty(browser.Blocked);

        await button.ClickAsync();
        Assert.Equal(2, await HeadlessBrowser.WaitForChartsAsync(page));
        Assert.Empty(await page.QuerySelectorAllAsync("img"));
    }

    [Fact]
    public async Task Page_BoxesThatCannotBeDrawn_KeepTheirPictureOrSayWhy()
    {
        using var folder = new TempFolder();
        PlotlyScript.WriteTo(folder.Root);
        const string Boxes = """
            <div class="granular-chart"><img alt="untrusted"></div>
            <div class="granular-chart" data-figure="{"><img alt="damaged"></div>
            <div class="granular-chart" data-figure="{"></div>
            """;
        var chart = ChartHtml.Fragment(Plot.Relation(Examples.Toy));
        await using var browser = await HeadlessBrowser.StartAsync();

        var page = await browser.OpenAsync(folder.Write("page.html", $"<!DOCTYPE html><body>{Boxes}{chart}"));

        await page.WaitForSelectorAsync("[data-state=drawn]");
        Assert.Equal(2, (await page.QuerySelectorAllAsync(".granular-chart > img")).Length);
        Assert.Contains("cannot be drawn", await page.EvaluateExpressionAsync<string>("document.body.innerText"));
        Assert.Empty(browser.Errors);
    }

    [Fact]
    public async Task Loader_InJupyter_AsksForTheNotebooksFolderUnderFiles()
    {
        const string AskedFor = """
            (loader, pathname, baseUrl) => {
              const window = {}, added = [], config = { textContent: JSON.stringify({ baseUrl }) };
              const document = { getElementById: () => config, createElement: () => ({}),
                head: { append: (script) => added.push(script) } };
              new Function("window", "document", "location", loader)(window, document, { pathname });
              window.granularPlotly();
              return added[0].src;
            }
            """;
        await using var browser = await HeadlessBrowser.StartAsync();
        var page = await browser.OpenAsync("about:blank");
        foreach (
            var (path, baseUrl, folder) in ((string, string, string)[])
                [
                    ("/lab/tree/a.ipynb", "/", "/files/"),
                    ("/lab/workspaces/auto-x/tree/notebooks/my%20work/a.ipynb", "/", "/files/notebooks/my%20work/"),
                    ("/user/tree/notebooks/notebooks/a.ipynb", "/user/tree/", "/user/tree/files/notebooks/"),
                    ("/lab", "/", "/files/"),
                ]
        )
        {
            Assert.Equal(
                folder + PlotlyScript.FileName,
                await page.EvaluateFunctionAsync<string>(AskedFor, PlotlyScript.Loader, path, baseUrl)
            );
        }
    }

    [Fact]
    public void WriteTo_ACutOffCopy_IsReplaced()
    {
        using var folder = new TempFolder();
        var path = folder.Write(PlotlyScript.FileName, "(function");
        PlotlyScript.WriteTo(folder.Root);
        Assert.Equal(PlotlyScript.Source, File.ReadAllText(path));
    }

    [Theory]
    [InlineData("http://127.0.0.1:8888/tree", true)]
    [InlineData("file:///report/index.html", true)]
    [InlineData("https://example.invalid/plotly.js", false)]
    [InlineData("http://localhost.example.invalid/", false)]
    public void IsLocal_AnAddress_IsTrueOnlyForThisMachine(string url, bool expected) =>
        Assert.Equal(expected, HeadlessBrowser.IsLocal(url));
}
