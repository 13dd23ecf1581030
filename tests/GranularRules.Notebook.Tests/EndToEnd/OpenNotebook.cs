using PuppeteerSharp;

namespace GranularRules.Notebook.Tests;

/// <summary>A notebook in a page of JupyterLab or Notebook 7, with the steps that a user takes.</summary>
internal sealed class OpenNotebook(IPage page, string name)
{
    private static readonly WaitForFunctionOptions Patiently = new() { Timeout = 300_000, PollingInterval = 100 };

    public IPage Page => page;

    /// <summary>Waits until the notebook is open, and its kernel has answered and has nothing to do.</summary>
    public Task ReadyAsync() =>
        UntilAsync("session.isReady && kernel?.connectionStatus === 'connected' && kernel.status === 'idle'");

    public Task<T> EvaluateAsync<T>(string expression) => page.EvaluateExpressionAsync<T>(InScope(expression));

    public Task UntilAsync(string condition) => page.WaitForExpressionAsync(InScope(condition), Patiently);

    public Task CommandAsync(string id, string arguments = "{}") =>
        EvaluateAsync<bool>($"jupyterapp.commands.execute('{id}', {arguments}).then(() => true)");

    /// <summary>Makes a cell the current one, and scrolls to it. Cells out of view are not laid out.</summary>
    public async Task ShowAsync(int index)
    {
        await EvaluateAsync<int>($"(jupyterapp.shell.activateById(panel.id), notebook.activeCellIndex = {index})");
        await EvaluateAsync<bool>($"notebook.scrollToItem({index}).then(() => cell().ready).then(() => true)");
    }

    /// <summary>Puts the cursor in a cell.</summary>
    public async Task EnterAsync(int index)
    {
        await ShowAsync(index);
        await UntilAsync("(notebook.mode = 'edit', cell().editor.focus(), cell().editor.hasFocus())");
    }

    public async Task ReplaceAsync(int index, string code)
    {
        await EnterAsync(index);
        await PressAsync("Control", "a");
        await page.Keyboard.SendCharacterAsync(code);
    }

    /// <summary>Presses Ctrl+Enter in a cell.</summary>
    public async Task StartAsync(int index)
    {
        await EnterAsync(index);
        await EvaluateAsync<bool>("(cell().model.clearExecution(), true)");
        await PressAsync("Control", "Enter");
    }

    /// <summary>Waits for the cell that was started, and returns the text of its output.</summary>
    public async Task<string> OutputAsync()
    {
        await UntilAsync("cell().model.executionCount && kernel.status === 'idle'");
        return await EvaluateAsync<string>(
            "cell().outputArea.future.done.then(() => new "
                + "Promise(requestAnimationFrame)).then(() => cell().outputArea.node.innerText)"
        );
    }

    public async Task<string> RunAsync(params int[] indices)
    {
        var text = "";
        foreach (var index in indices)
        {
            await StartAsync(index);
            text = await OutputAsync();
        }
        return text;
    }

    /// <summary>Waits for the current cell's chart, and returns its title.</summary>
    public async Task<string> ChartTitleAsync()
    {
        await UntilAsync("cell().node.querySelector('.granular-chart:is([data-state=drawn], [data-state=failed])')");
        return await EvaluateAsync<string>("cell().node.querySelector('.gtitle').textContent");
    }

    /// <summary>Scrolls to each chart in turn, and says what is there: "picture", "drawn", or else its text.</summary>
    public async Task<List<string>> ChartsAsync()
    {
        const string Box = "cell().node.querySelector('.granular-chart')";
        var seen = new List<string>();
        foreach (var index in await CellsWithChartsAsync())
        {
            await ShowAsync(index);
            await UntilAsync($"{Box}?.matches('[data-state]:not([data-state=waiting])')");
            seen.Add(
                await EvaluateAsync<string>(
                    $"{Box}.querySelector('img')?.offsetHeight > 100 ? 'picture' "
                        + $": {Box}.querySelector('.main-svg')?.clientHeight > 100 ? 'drawn' : {Box}.innerText"
                )
            );
        }
        return seen;
    }

    public Task<int[]> CellsWithChartsAsync() =>
        CellsAsync("JSON.stringify(model.outputs?.toJSON() ?? '').includes('granular-chart')");

    /// <summary>The places of the cells whose <c>model</c> meets a condition.</summary>
    public Task<int[]> CellsAsync(string condition) =>
        EvaluateAsync<int[]>($"notebook.widgets.flatMap(({{ model }}, index) => {condition} ? [index] : [])");

    public async Task PressAsync(string modifier, string key)
    {
        await page.Keyboard.DownAsync(modifier);
        await page.Keyboard.PressAsync(key);
        await page.Keyboard.UpAsync(modifier);
    }

    /// <remarks>A headless page may have no current widget, so the notebook is found by its name.</remarks>
    private string InScope(string expression) =>
        $$"""
            (() => {
              const open = window.jupyterapp ? [...jupyterapp.shell.widgets('main')] : [];
              const panel = open.find(widget => widget?.context?.path === 'notebooks/{{name}}');
              if (!panel) return false;
              const notebook = panel.content, session = panel.sessionContext, kernel = session.session?.kernel;
              const cell = () => notebook.activeCell;
              return {{expression}};
            })()
            """;
}
