namespace GranularRules.Notebook.Tests;

/// <summary>What is left of a notebook where no HTML is shown, or no script is run.</summary>
[Trait("Category", "Slow")]
public sealed class ExportTests
{
    public static TheoryData<string> Names => [.. Executed.Names];

    [Theory, MemberData(nameof(Names))]
    public async Task EveryResult_HasAPlainForm(string name)
    {
        var executed = await Executed.NotebookAsync(name);

        var results = executed.Notebook.CodeCells.SelectMany(cell => cell.Outputs).Select(output => output["data"]);

        Assert.NotEmpty(results);
        Assert.All(results.Where(data => data is not null), data =>
            Assert.NotEqual("", Cli.Notebook.TextOf(data!["text/plain"]).Trim())
        );
    }

    [Theory]
    [InlineData("latex", "tex")]
    [InlineData("markdown", "md")]
    public async Task Nbconvert_LeavesALineForEveryChart(string format, string extension)
    {
        var nbconvert = Jupyter.RequireNbconvert();
        var executed = await Executed.NotebookAsync(Executed.Names[0]);
        using var home = new TempFolder();
        var path = home.PathOf("n.ipynb");
        executed.Notebook.Save(path);

        // Prose would need pandoc.
        await new Child(home.Root, Jupyter.SettingsIn(home)).RunAsync(
            nbconvert,
            path,
            $"--to={format}",
            "--TemplateExporter.exclude_markdown=True"
        );

        var text = await File.ReadAllTextAsync(home.PathOf("n." + extension), TestContext.Current.CancellationToken);
        var read = format == "markdown" ? Executed.Visible(text) : text;
        Assert.NotEqual(0, executed.Charts);
        Assert.Equal(executed.Charts, read.AsSpan().Count("Chart: "));
    }
}
