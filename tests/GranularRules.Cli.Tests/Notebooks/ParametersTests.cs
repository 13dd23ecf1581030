using System.Text.Json.Nodes;

namespace GranularRules.Cli.Tests;

[Trait("Category", "Slow")]
public sealed class ParametersTests : IDisposable
{
    private const string Declarations = """
        var sc = 0.20; // a share
        double tc = 1;
        var top = -3;
        var genre = "Drama";
        const bool quick = false;
        var sizes = new[] { 1, 2 };
        """;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Run_WithParameters_InjectsACellAndKeepsAllMetadata()
    {
        const string Text = "a\"; throw new Exception(); //=\n#!time";
        var path = Write("n", Declarations, "Console.Write($\"{sc} {tc / 2} {top} {quick} {genre}\");");
        var before = File.ReadAllText(path);
        string[] settings = ["sc=0.27", "tc=3", "top=5", "quick=true", $"genre={Text}"];

        var result = await Invocation.OfAsync(
            RunCommand.Create(),
            [.. settings.SelectMany(setting => new[] { "-p", setting }), path, "--out", folder.PathOf("out")]
        );

        Assert.True(result.Code == 0, result.Error);
        Assert.Equal(before, File.ReadAllText(path));
        var executed = Notebook.Read(folder.PathOf("out", "n.ipynb"));
        Assert.Equal($"0.27 1.5 5 True {Text}", Notebook.TextOf(executed.Cells[2].Outputs.Single()["text"]));
        Assert.True(executed.Cells[1].HasTag("injected-parameters"));
        var saved = JsonNode.Parse(executed.ToJson())!["cells"]!;
        Assert.True(JsonNode.DeepEquals(Metadata(), saved[0]!["metadata"]));
        Assert.Contains("<details><summary>Code</summary>", File.ReadAllText(folder.PathOf("out", "n.html")));
    }

    [Fact]
    public void Inject_Again_ReplacesItsCellAndSparesOtherNotebooks()
    {
        Notebook[] notebooks = [Notebook.Read(Write("a", Declarations)), Notebook.Read(Write("b", "var ms = 0.1;"))];

        Parameters.Inject(notebooks, ["sc=0.27"]);
        Parameters.Inject(notebooks, ["sc=1"]);

        Assert.Equal([Declarations, "// Parameters\ndouble sc = 1.0;"], notebooks[0].Cells.Select(cell => cell.Source));
        Assert.Single(notebooks[1].Cells);
    }

    [Theory]
    [InlineData("no parameter 'SC'. Choose from: sc, tc, top", "SC=0.3")]
    [InlineData("must be a number", "sc=0.1 + 0.1")]
    [InlineData("must be a number", "sc=0,27")]
    [InlineData("must be a number", "sc=NaN")]
    [InlineData("must be a number", "sc=")]
    [InlineData("must be a whole number", "top=0.5")]
    [InlineData("must be true or false", "quick=1")]
    [InlineData("cannot set sizes", "sizes=1")]
    [InlineData("as in -p sc=0.27", "sc")]
    [InlineData("Name each parameter once", "sc=1", "-p", "sc=0.5")]
    public async Task Run_BadParameter_IsRefusedBeforeAnythingIsWritten(string reason, params string[] settings)
    {
        var path = Write("n", Declarations);

        var result = await Invocation.OfAsync(
            RunCommand.Create(),
            [path, "--out", folder.PathOf("out"), "-p", .. settings]
        );

        Assert.Equal(2, result.Code);
        Assert.Contains(reason, result.Error);
        Assert.False(Directory.Exists(folder.PathOf("out")));
    }

    private static JsonNode Metadata() =>
        JsonNode.Parse(
            """
            { "tags": ["parameters", "timing"], "slideshow": { "slide_type": "skip" },
              "jupyter": { "source_hidden": true } }
            """
        )!;

    /// <summary>A notebook whose first cell holds the parameters.</summary>
    private string Write(string name, params string[] cells)
    {
        var path = Invocation.Notebook(folder.PathOf(name + ".ipynb"), cells);
        var json = JsonNode.Parse(File.ReadAllText(path))!;
        json["cells"]![0]!["metadata"] = Metadata();
        File.WriteAllText(path, json.ToJsonString());
        return path;
    }
}
