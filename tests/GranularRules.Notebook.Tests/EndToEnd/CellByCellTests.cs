using System.Text.Json.Nodes;
using GranularRules.Cli;
using GranularRules.Interactive;

namespace GranularRules.Notebook.Tests;

/// <summary>A student's first hour: notebooks that Jupyter does not trust, run a cell at a time.</summary>
[Trait("Category", "Slow")]
public sealed class CellByCellTests
{
    private const string IsTrusted = "notebook.widgets.every(({ model }) => model.type !== 'code' || model.trusted)";

    [Fact]
    public async Task RunAPart_SaveAndReload_EveryChartStaysVisible_AndTheManualOpens()
    {
        var names = Executed.Names.Where(name => new Executed(Executed.Committed(name)).Charts > 1).ToList();
        await using var browser = await HeadlessBrowser.StartAsync();
        using var lab = new Lab();
        await lab.StartAsync();
        var address = lab.UrlOf($"/lab/tree/notebooks/{names[0]}.ipynb");
        var page = await browser.OpenAsync(address);
        var lesson = new OpenNotebook(page, names[0] + ".ipynb");
        await lesson.ReadyAsync();
        var other = await OpenAsync(lesson, names[1] + ".ipynb");
        await AssertPicturesAsync(other);
        await AssertPicturesAsync(lesson);

        var charts = await lesson.CellsWithChartsAsync();
        await lesson.RunAsync(await lesson.CellsAsync($"model.type === 'code' && index <= {charts[0]}"));
        string[] expected = ["drawn", .. charts.Skip(1).Select(_ => "picture")];
        Assert.Equal(expected, await lesson.ChartsAsync());
        await AssertPicturesAsync(other);

        await lesson.EvaluateAsync<bool>("panel.context.save().then(() => true)");
        await page.GoToAsync(address);
        await lesson.ReadyAsync();
        Assert.False(await lesson.EvaluateAsync<bool>(IsTrusted));
        Assert.Equal(expected, await lesson.ChartsAsync());
        await AssertPicturesAsync(await OpenAsync(lesson, names[1] + ".ipynb"));

        await AssertStrangersNotebookAsync(lab, lesson);
        Assert.Empty(browser.Blocked);
    }

    private static async Task<OpenNotebook> OpenAsync(OpenNotebook beside, string name)
    {
        await beside.UntilAsync("jupyterapp.restored.then(() => true)");
        await beside.CommandAsync(
            "docmanager:open",
            $"{{ path: 'notebooks/{name}', kernelPreference: {{ shouldStart: false }} }}"
        );
        var opened = new OpenNotebook(beside.Page, name);
        await opened.UntilAsync("panel.context.isReady && panel.isRevealed");
        return opened;
    }

    private static async Task AssertPicturesAsync(OpenNotebook notebook) =>
        Assert.Equal(["picture"], (await notebook.ChartsAsync()).Distinct());

    /// <summary>Its plain chart is drawn, its script is not run, and its link opens the manual at a heading.</summary>
    private static async Task AssertStrangersNotebookAsync(Lab lab, OpenNotebook beside)
    {
        var chart = ChartHtml.Fragment(Plot.Relation(Data.Datasets.Toy()));
        string[] outputs =
        [
            chart + "<script>window.strangerRan = true</script>",
            chart.Replace("\"heatmap\"", "\"densitymapbox\"", StringComparison.Ordinal),
        ];
        const string Link = "[how](../docs/charts.md#drawing-with-no-network)";
        var path = lab.Write("stranger.ipynb", "// a chart", "// a map", Link);
        var file = JsonNode.Parse(await File.ReadAllTextAsync(path))!;
        foreach (var (index, html) in outputs.Index())
        {
            var data = new JsonObject { ["text/html"] = html };
            var shown = new JsonObject { ["data"] = data, ["metadata"] = new JsonObject() };
            file["cells"]![index]!["outputs"] = new JsonArray(CellOutputs.Stored(new("display_data", shown)));
        }
        var prose = file["cells"]![2]!.AsObject();
        prose["cell_type"] = "markdown";
        prose.Remove("outputs");
        prose.Remove("execution_count");
        await File.WriteAllTextAsync(path, file.ToJsonString());

        var stranger = await OpenAsync(beside, "stranger.ipynb");
        var seen = await stranger.ChartsAsync();
        Assert.Equal("drawn", seen[0]);
        Assert.EndsWith("run its cell in Jupyter.", seen[1], StringComparison.Ordinal);
        Assert.False(await stranger.EvaluateAsync<bool>("'strangerRan' in window"));

        await stranger.ShowAsync(2);
        await stranger.UntilAsync("cell().node.querySelector('a[href*=\"/files/docs/\"]')");
        await stranger.EvaluateAsync<bool>("(cell().node.querySelector('a').click(), true)");
        await stranger.UntilAsync(
            """
            [...document.querySelectorAll('.jp-MarkdownViewer h2')].some(heading =>
              heading.textContent.startsWith('Drawing with no network') &&
              heading.offsetHeight > 0 && heading.getBoundingClientRect().top < innerHeight)
            """
        );
    }
}
