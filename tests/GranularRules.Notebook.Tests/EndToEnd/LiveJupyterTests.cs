using System.Diagnostics;
using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;
using GranularRules.Data;

namespace GranularRules.Notebook.Tests;

/// <summary><c>granular lab</c>, as a user meets it in a browser.</summary>
[Trait("Category", "Slow")]
public sealed class LiveJupyterTests
{
    private const int Threshold = 2;
    private const int Chart = 3;
    private const int Scratch = 4;

    private static readonly string[] Cells =
    [
        "#load \"setup/load.csx\"",
        """
            using GranularRules; using GranularRules.Data; using GranularRules.Interactive; using GranularRules.Paper;
            KernelSetup.Register();
            var toy = Datasets.Toy();
            """,
        "var sc = 0.6;",
        "var rules = toy.Mine(0.4, 0.3, sc, 0.5);\nPlot.Measures(rules)",
        "$\"process {Environment.ProcessId}\"",
    ];

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData("/lab/tree/notebooks/")]
    [InlineData("/notebooks/notebooks/")]
    public async Task EditRerunAndInterrupt_InJupyterLabAndNotebook7(string frontEnd)
    {
        await using var browser = await HeadlessBrowser.StartAsync();
        using var lab = new Lab();
        await lab.StartAsync();
        lab.Write("a.ipynb", Cells);
        var notebook = new OpenNotebook(await browser.OpenAsync(lab.UrlOf(frontEnd + "a.ipynb")), "a.ipynb");
        await notebook.ReadyAsync();

        await notebook.RunAsync(0, 1, Threshold, Chart);
        Assert.Contains("420 rules", await notebook.ChartTitleAsync());
        await notebook.ReplaceAsync(Threshold, "var sc = 1.0;");
        await notebook.RunAsync(Threshold, Chart);
        var fewer = Datasets.Toy().Mine(0.4, 0.3, 1, 0.5, cancellationToken: Token).Count;
        Assert.Contains($"{fewer} rules at ms 0.4, mt 0.3, sc 1,", await notebook.ChartTitleAsync());

        await notebook.CommandAsync("apputils:change-theme", "{ theme: 'JupyterLab Dark' }");
        await notebook.UntilAsync("cell().node.querySelector('.gtitle')?.style.fill === 'rgb(227, 231, 236)'");

        // The paper's algorithm on this data would take hours.
        await notebook.ReplaceAsync(Scratch, "Sandwich.Mine(Datasets.SyntheticCourses(), new(0.01, 0.01, 0.9, 0.5))");
        await notebook.StartAsync(Scratch);
        await notebook.UntilAsync("cell().node.querySelector('progress')");
        await notebook.CommandAsync("notebook:interrupt-kernel");
        Assert.Contains("Interrupted.", await notebook.OutputAsync());
        await notebook.ReplaceAsync(Scratch, "rules.Count + \" kept\"");
        Assert.Contains($"{fewer} kept", await notebook.RunAsync(Scratch));

        await notebook.ReplaceAsync(Scratch, "toy.Min");
        await notebook.Page.Keyboard.PressAsync("Tab");
        await notebook.UntilAsync("document.querySelector('.jp-Completer:not(.lm-mod-hidden) .jp-Completer-item')");
        await notebook.Page.Keyboard.PressAsync("Enter");
        await notebook.UntilAsync("cell().model.sharedModel.getSource() === 'toy.Mine'");
        await notebook.PressAsync("Shift", "Tab");
        await notebook.UntilAsync("document.querySelector('.jp-Tooltip')?.innerText.includes('double ms, double mt')");
        Assert.Empty(browser.Blocked);
    }

    [Fact]
    public async Task TwoNotebooks_RestartOneAndReload_AndShuttingDownLeavesNoProcess()
    {
        await using var browser = await HeadlessBrowser.StartAsync();
        using var lab = new Lab();
        await lab.StartAsync();
        lab.Write("a.ipynb", Cells);
        lab.Write("b.ipynb", Cells);
        var page = await browser.OpenAsync(lab.UrlOf("/lab/tree/notebooks/a.ipynb"));
        var a = new OpenNotebook(page, "a.ipynb");
        var b = new OpenNotebook(page, "b.ipynb");
        await a.UntilAsync("jupyterapp.restored.then(() => true)");
        await a.CommandAsync("docmanager:open", "{ path: 'notebooks/b.ipynb' }");
        await Task.WhenAll(a.ReadyAsync(), b.ReadyAsync());

        var first = ProcessIn(await b.RunAsync(0, 1, Threshold, Scratch));
        var kept = ProcessIn(await a.RunAsync(0, 1, Threshold, Chart, Scratch));
        await b.EvaluateAsync<bool>("session.restartKernel().then(() => true)");
        await b.ReadyAsync();
        Assert.Contains("CS0103", await b.RunAsync(Chart));
        var second = ProcessIn(await b.RunAsync(Scratch));
        Assert.NotEqual(first, second);

        await a.CommandAsync("docmanager:save-all");
        await page.GoToAsync(lab.UrlOf("/lab/tree/notebooks/a.ipynb"));
        await a.ReadyAsync();
        await a.EnterAsync(Chart);
        Assert.Contains("420 rules", await a.ChartTitleAsync());
        await a.ReplaceAsync(Scratch, "rules.Count + \" kept\"");
        Assert.Contains("420 kept", await a.RunAsync(Scratch));
        Assert.Empty(browser.Blocked);

        using var http = new HttpClient(new HttpClientHandler { UseProxy = false });
        using var refusal = await http.GetAsync(new Uri(lab.Address, "/api/contents"), Token);
        Assert.Equal(HttpStatusCode.Forbidden, refusal.StatusCode);
        using var shutdown = await http.PostAsync(lab.UrlOf("/api/shutdown"), null, Token);

        // This also waits for the output to end, which a process that was left behind would hold open.
        await lab.Server.WaitForExitAsync(Token).WaitAsync(TimeSpan.FromMinutes(5), Token);
        Assert.Equal(0, lab.Server.ExitCode);
        Assert.All([first, kept, second], id => Assert.Throws<ArgumentException>(() => Process.GetProcessById(id)));
        Assert.DoesNotMatch("(?i)telemetry|Now listening on", lab.Log);
    }

    [Fact]
    public async Task StockKernel_RunsFSharp_AndEndsWithTheCommand()
    {
        var kill = Child.Require("kill", "it sends the signal that ends `granular lab`");
        await using var browser = await HeadlessBrowser.StartAsync();
        using var lab = new Lab();
        await lab.StartAsync("--stock-kernel");
        lab.Write("f.ipynb", "#!fsharp\nsprintf \"%d from F#\" (List.sum [ 1 .. 4 ])");
        var page = await browser.OpenAsync(lab.UrlOf("/lab/tree/notebooks/f.ipynb"));
        var notebook = new OpenNotebook(page, "f.ipynb");
        await notebook.ReadyAsync();

        Assert.Contains("10 from F#", await notebook.RunAsync(0));

        await new Child(Checkout.Root).RunAsync(kill, lab.Server.Id.ToString(CultureInfo.InvariantCulture));
        await lab.Server.WaitForExitAsync(Token).WaitAsync(TimeSpan.FromMinutes(5), Token);
        Assert.DoesNotMatch("(?i)telemetry|Now listening on", lab.Log);
    }

    private static int ProcessIn(string output) =>
        int.Parse(Regex.Match(output, @"process (\d+)").Groups[1].Value, CultureInfo.InvariantCulture);
}
