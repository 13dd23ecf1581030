using System.Diagnostics;

namespace GranularRules.Cli.Tests;

[Trait("Category", "Slow")]
public sealed class RunCommandTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Run_FailedCellAndCrash_AreNamedAndReachNoOtherNotebook()
    {
        var crash = Invocation.Notebook(
            folder.PathOf("a", "crash.ipynb"),
            "AppContext.SetData(\"left\", \"behind\"); Environment.CurrentDirectory = \"..\";",
            "Environment.Exit(7);"
        );
        var fails = Invocation.Notebook(
            folder.PathOf("b", "fails.ipynb"),
            "# Title",
            """
            Console.Write($"{AppContext.GetData("left") ?? "clean"} in ");
            Console.Write(System.IO.Path.GetFileName(Environment.CurrentDirectory));
            """,
            "throw new FormatException(\"<b>no</b>\");",
            "\"never\""
        );

        var result = await Invocation.OfAsync(RunCommand.Create(), crash, fails, "--out", folder.PathOf("out"));

        Assert.Equal((1, $"Report: {folder.PathOf("out", "index.html")}"), (result.Code, result.Output.Trim()));
        Assert.Matches(
            @"(?s)crash failed at cell 2:.*exit code 7.*"
                + @"fails failed at cell 3:.*FormatException: <b>no</b>\s+at line 1",
            result.Error
        );
        var executed = Notebook.Read(folder.PathOf("out", "fails.ipynb"));
        Assert.Equal("clean in b", Notebook.TextOf(Assert.Single(executed.Cells[1].Outputs)["text"]));
        Assert.Equal([1, 2, null], executed.CodeCells.Select(cell => cell.ExecutionCount));
        Assert.DoesNotContain("<b>no", File.ReadAllText(folder.PathOf("out", "fails.html")), StringComparison.Ordinal);
        Assert.Contains(
            "fails.html#cell-3",
            File.ReadAllText(folder.PathOf("out", "index.html")),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task Execute_TagsLanguagesUpdatesAndChildren_AreAsInJupyter()
    {
        static object Cell(string source, object? metadata = null) =>
            new
            {
                cell_type = "code",
                source,
                metadata,
            };
        static object Language(string kernelName) => new { polyglot_notebook = new { kernelName } };
        object[] cells =
        [
            Cell(
                "using Microsoft.DotNet.Interactive; var label = "
                    + "KernelInvocationContext.Current.Display(\"a\", \"text/plain\");"
            ),
            Cell("Environment.Exit(3);", new { tags = new[] { "skip-execution" } }),
            Cell("throw new Exception(\"meant\");", new { tags = new[] { "raises-exception" } }),
            Cell(
                "label.Update(\"b\"); Console.Write(1); Console.Error.Write(2); Console.Write(3); Console.WriteLine();"
            ),
            Cell("<b>bold</b>", Language("html")),
            Cell(
                """
                var reader = System.Diagnostics.Process.Start("sort");
                reader.WaitForExit(60_000)
                """
            ),
            Cell("let x = 1", Language("fsharp")),
        ];
        var notebook = Notebook.Read(
            folder.Write("tags.ipynb", System.Text.Json.JsonSerializer.Serialize(new { cells }))
        );
        string Shown(int cell) =>
            string.Join(
                '|',
                notebook
                    .Cells[cell]
                    .Outputs.Select(output =>
                        Notebook.TextOf(output["text"] ?? output["evalue"] ?? output["data"]!.AsObject().First().Value)
                    )
            );

        var failure = await Worker.ExecuteAsync(notebook, null, TestContext.Current.CancellationToken);

        Assert.Equal(("b", "", "1|2|3\n"), (Shown(0), Shown(1), Shown(3)));
        Assert.Contains("meant", Shown(2));
        Assert.Contains("<b>bold</b>", Shown(4));
        Assert.Contains("True", Shown(5));
        Assert.Equal(7, failure!.Cell.Number);
        Assert.Contains("no #!fsharp", failure.Message);
    }

    [Fact]
    public async Task Execute_AwayFromTheSetUpScript_LoadsTheBundledOneAndEndsWhenCancelled()
    {
        var notebook = Notebook.Read(
            Invocation.Notebook(
                folder.PathOf("endless.ipynb"),
                "#load \"setup/load.csx\"",
                "Console.Write(Environment.ProcessId);",
                "while (true) { }"
            )
        );
        using var stop = new CancellationTokenSource();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() =>
            Worker.ExecuteAsync(
                notebook,
                cell => stop.CancelAfter(cell.Number == 3 ? 200 : Timeout.Infinite),
                stop.Token
            )
        );

        var id = int.Parse(Notebook.TextOf(notebook.Cells[1].Outputs.Single()["text"]), null);
        Assert.Throws<ArgumentException>(() => Process.GetProcessById(id));
    }

    [Theory]
    [InlineData("{ not json")]
    [InlineData("[]")]
    [InlineData("{\"cells\": [1]}")]
    public async Task Run_NotANotebook_IsRefusedByName(string text) =>
        await AssertRefusedAsync(
            "odd.ipynb is not a Jupyter notebook",
            folder.Write("odd.ipynb", text),
            "--out",
            folder.PathOf("out")
        );

    [Fact]
    public Task Run_UnknownName_IsRefused() =>
        AssertRefusedAsync("There is no notebook 'nonesuch'", "nonesuch", "--out", folder.PathOf("out"));

    [Fact]
    public Task Run_IntoTheNotebooksOwnFolder_IsRefused() =>
        AssertRefusedAsync(
            "would overwrite",
            Invocation.Notebook(folder.PathOf("n.ipynb"), "1"),
            "--out",
            folder.Root + Path.DirectorySeparatorChar
        );

    [Fact]
    public Task Run_TwoNotebooksOfOneName_IsRefused() =>
        AssertRefusedAsync(
            "named n.html",
            Invocation.Notebook(folder.PathOf("a", "n.ipynb"), "1"),
            Invocation.Notebook(folder.PathOf("b", "n.ipynb"), "2"),
            "--out",
            folder.PathOf("out")
        );

    [Fact]
    public void Read_StartOfAName_FindsOneNotebookOrSaysWhichItCouldMean()
    {
        foreach (var name in (string[])["01-toy", "01-toy-copy", "02-movies"])
            Invocation.Notebook(folder.PathOf("notebooks", name + ".ipynb"));
        var workspace = new Workspace(folder.Root);

        Assert.Equal(
            ["02-movies", "01-toy"],
            workspace.Choose(["02", "01-toy", "02-movies.ipynb"]).Select(Path.GetFileNameWithoutExtension)
        );
        Assert.Contains(
            "01-toy-copy, 01-toy",
            Assert.Throws<FileNotFoundException>(() => workspace.Choose(["01"])).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task Init_Again_KeepsEditsAndRestoresWhatIsMissing()
    {
        await Invocation.OfAsync(InitCommand.Create(), folder.Root);
        var edited = folder.Write(Path.Combine("data", "toy", "buys.csv"), "mine");
        File.Delete(folder.PathOf(".config", "dotnet-tools.json"));

        var result = await Invocation.OfAsync(InitCommand.Create(), folder.Root);

        Assert.Equal((0, "mine"), (result.Code, File.ReadAllText(edited)));
        Assert.Equal(
            File.ReadAllText(Checkout.PathOf(".config", "dotnet-tools.json")),
            File.ReadAllText(folder.PathOf(".config", "dotnet-tools.json"))
        );
    }

    [Fact]
    public void Faults_PathOrExcessSize_AreNamed()
    {
        var notebook = Notebook.Read(Invocation.Notebook(folder.PathOf("n.ipynb"), "1", "2"));
        Assert.Empty(RefreshCommand.Faults(notebook, new Workspace(folder.Root)));

        notebook
            .Cells[0]
            .SetOutputs(1, [new System.Text.Json.Nodes.JsonObject { ["text"] = new string('x', 1_000_000) }]);
        notebook
            .Cells[1]
            .SetOutputs(
                2,
                [new System.Text.Json.Nodes.JsonObject { ["text"] = $"Saved {folder.PathOf("rules.csv")}" }]
            );

        Assert.Collection(
            RefreshCommand.Faults(notebook, new Workspace(folder.Root)),
            fault => Assert.Contains("must stay under", fault, StringComparison.Ordinal),
            fault => Assert.StartsWith("Cell 2 of n shows a path", fault, StringComparison.Ordinal)
        );
    }

    private static async Task AssertRefusedAsync(string reason, params string[] arguments)
    {
        var result = await Invocation.OfAsync(RunCommand.Create(), arguments);
        Assert.Equal(2, result.Code);
        Assert.Contains(reason, result.Error, StringComparison.Ordinal);
    }
}
