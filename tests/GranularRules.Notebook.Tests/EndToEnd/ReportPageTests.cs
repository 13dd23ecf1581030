using GranularRules.Cli;

namespace GranularRules.Notebook.Tests;

public sealed class ReportPageTests
{
    public static TheoryData<string> Names => [.. Executed.Names];

    [Theory, MemberData(nameof(Names))]
    public async Task Page_Offline_DrawsEveryChartAndFormulaWithoutAnError(string name)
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
        Assert.Empty(browser.Errors);
        Assert.Empty(browser.Blocked);
    }
}
