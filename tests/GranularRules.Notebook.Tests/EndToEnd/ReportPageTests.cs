using GranularRules.Cli;
using GranularRules.Data;
using GranularRules.Interactive;
using PuppeteerSharp;

namespace GranularRules.Notebook.Tests;

[Trait("Category", "Slow")]
public sealed class ReportPageTests
{
    public static TheoryData<string> Names => [.. Executed.Names];

    [Theory, MemberData(nameof(Names))]
    public async Task Page_Offline_DrawsEveryChartAndFormula_AndReadsOnAPhone(string name)
    {
        var executed = await Executed.NotebookAsync(name);
        using var report = new TempFolder();
        HtmlReport.Write(report.Root, [new NotebookRun(executed.Notebook, null)], scorecard: null);
        await using var browser = await HeadlessBrowser.StartAsync();

        var page = await browser.OpenAsync(report.PathOf(name + ".html"));

        Assert.NotEqual(0, executed.Charts);
        Assert.Equal(executed.Charts, await HeadlessBrowser.WaitForChartsAsync(page));
        Assert.Empty(
            await page.EvaluateExpressionAsync<string[]>(
                "[...document.querySelectorAll('code.tex')].map(code => code.textContent)"
            )
        );
        Assert.Equal(
            0,
            await page.EvaluateExpressionAsync<int>(
                "document.querySelectorAll('.granular-explorer:not([data-state=ready])').length"
            )
        );
        await AssertReadableAsync(page);
        Assert.Empty(browser.Errors);
        Assert.Empty(browser.Blocked);
    }

    [Fact]
    public async Task FrontPageAndManual_ReadOnAPhone()
    {
        using var report = new TempFolder();
        var scorecard = Show.ToHtml(Scorecard.Of(null, ClaimTopic.Toy, ClaimTopic.MovieLens));
        var front = HtmlReport.Write(report.Root, [], scorecard, new Workspace(Checkout.Root).Manual);
        await using var browser = await HeadlessBrowser.StartAsync();
        var page = await browser.OpenAsync(front);

        foreach (var path in Directory.GetFiles(report.PathOf("manual")).Append(front))
        {
            await page.GoToAsync(new Uri(path).AbsoluteUri);
            await AssertReadableAsync(page);
        }

        await page.AddStyleTagAsync(new AddTagOptions { Content = "td, th { position: static !important }" });
        Assert.Contains(await FaultsAsync(page), fault => fault.EndsWith("out of view.", StringComparison.Ordinal));
    }

    private static async Task AssertReadableAsync(IPage page)
    {
        foreach (var width in (int[])[1280, 390])
        {
            await page.SetViewportAsync(new() { Width = width, Height = 800 });
            await page.WaitForExpressionAsync(
                "[...document.querySelectorAll('.js-plotly-plot')].every(plot => "
                    + "plot.layout.width || Math.abs(plot._fullLayout.width - plot.offsetWidth) < 2)"
            );
            var faults = await FaultsAsync(page);
            Assert.True(faults is [], $"{page.Url} at {width} px:\n{string.Join('\n', faults)}");
        }
    }

    private static Task<string[]> FaultsAsync(IPage page) =>
        page.EvaluateExpressionAsync<string[]>(
            File.ReadAllText(Checkout.PathOf("tests", "GranularRules.Notebook.Tests", "EndToEnd", "layout-faults.js"))
        );
}
