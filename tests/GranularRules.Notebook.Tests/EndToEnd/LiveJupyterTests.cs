using System.Net;
using GranularRules.Cli;
using GranularRules.Data;
using PuppeteerSharp;

namespace GranularRules.Notebook.Tests;

public sealed class LiveJupyterTests
{
    private static readonly WaitForFunctionOptions Patiently = new()
    {
        Timeout = (int)Child.Patience.TotalMilliseconds,
        PollingInterval = 250,
    };

    [Fact]
    public async Task Lab_EditAThresholdAndRerun_ChangesTheCountAndDrawsTheChart()
    {
        await using var browser = await HeadlessBrowser.StartAsync();
        using var lab = new Lab();
        await lab.StartAsync();
        using var stranger = new HttpClient(new HttpClientHandler { UseProxy = false });
        using var refusal = await stranger.GetAsync(
            new Uri(lab.Address, "/api/contents"),
            TestContext.Current.CancellationToken
        );
        Assert.Equal(HttpStatusCode.Forbidden, refusal.StatusCode);

        var cells = Executed.Committed("02-movielens").CodeCells.ToList();
        var thresholds = cells[2];
        var mining = cells.First(cell => cell.Source.Contains(".Mine(", StringComparison.Ordinal));
        var chart = cells.First(cell => cell.Source.Contains("Plot.Measures(", StringComparison.Ordinal));
        var sameData = new Workspace(lab.Root).DataOptions with { Offline = true };
        var movies = await Datasets.MovieLensOrStandInAsync(sameData, TestContext.Current.CancellationToken);
        int Count(double ms) => movies.Mine(ms, 0.01, 0.2, 0.2).Count;
        var before = Count(0.08);
        var after = Count(0.15);
        Assert.NotEqual(before, after);

        var page = await browser.OpenAsync(
            new Uri(lab.Address, "/notebooks/02-movielens.ipynb" + lab.Address.Query).AbsoluteUri
        );
        await page.WaitForFunctionAsync("() => window.Jupyter?.notebook?.kernel?.info_reply?.language_info", Patiently);
        foreach (var cell in cells.TakeWhile(cell => cell != mining))
            await RunAsync(page, cell);
        Assert.Contains($"{before} rules", await RunAsync(page, mining), StringComparison.Ordinal);

        await page.EvaluateFunctionAsync(
            "(index, code) => Jupyter.notebook.get_cell(index).set_text(code)",
            thresholds.Number - 1,
            thresholds.Source.Replace("0.08", "0.15", StringComparison.Ordinal)
        );
        await RunAsync(page, thresholds);
        Assert.Contains($"{after} rules", await RunAsync(page, mining), StringComparison.Ordinal);
        await RunAsync(page, chart);

        var drawn = await page.WaitForFunctionAsync(
            "index => "
                + "Jupyter.notebook.get_cell(index).element[0].querySelector('.granular-chart[data-state=drawn], .granular-chart[data-state=failed]')",
            Patiently,
            chart.Number - 1
        );
        Assert.Equal("drawn", await drawn.EvaluateFunctionAsync<string>("box => box.dataset.state"));
        Assert.Contains(
            $"{after} rules",
            await drawn.EvaluateFunctionAsync<string>("box => box.querySelector('.gtitle').textContent"),
            StringComparison.Ordinal
        );
        Assert.Empty(browser.Blocked);
    }

    /// <summary>Presses Ctrl+Enter in a cell, and returns the text of its new output.</summary>
    private static async Task<string> RunAsync(IPage page, Cell cell)
    {
        await page.EvaluateFunctionAsync(
            "index => { window.cell = Jupyter.notebook.select(index).get_selected_cell(); cell.clear_output(); "
                + "cell.set_input_prompt(); cell.focus_editor(); }",
            cell.Number - 1
        );
        await page.Keyboard.DownAsync("Control");
        await page.Keyboard.PressAsync("Enter");
        await page.Keyboard.UpAsync("Control");
        await page.WaitForFunctionAsync(
            "() => Number.isInteger(cell.input_prompt_number) && !Jupyter.notebook.kernel_busy",
            Patiently
        );
        Assert.Empty(
            await page.EvaluateExpressionAsync<string[]>(
                "cell.output_area.outputs.filter(o => o.output_type == 'error').map(o => o.evalue)"
            )
        );
        return await page.EvaluateExpressionAsync<string>("cell.output_area.element[0].innerText");
    }
}
