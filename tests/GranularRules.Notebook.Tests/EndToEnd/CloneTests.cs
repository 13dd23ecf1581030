namespace GranularRules.Notebook.Tests;

/// <summary>What a new user does with a clone. The tests share one, and leave its sources as they found them.</summary>
public sealed partial class CloneTests(Clone clone) : IClassFixture<Clone>
{
    private const string Load = "#load \"setup/load.csx\"";

    [Fact]
    public async Task Run_WithoutRealData_ReportsEveryNotebookOnTheStandIn()
    {
        await clone.ReadyAsync();

        var log = await clone.User.DotnetAsync(
            "run",
            "-c",
            "Release",
            "--project",
            "src/GranularRules.Cli",
            "--",
            "run"
        );

        Assert.Contains(Path.Combine("granular notebooks", "report", "index.html"), log, StringComparison.Ordinal);
        var front = await File.ReadAllTextAsync(
            clone.PathOf("report", "index.html"),
            TestContext.Current.CancellationToken
        );
        Assert.All(new Cli.Workspace(clone.Root).Notebooks.Select(Path.GetFileNameWithoutExtension), name =>
        {
            Assert.Contains($"href=\"{name}.html\"", front, StringComparison.Ordinal);
            Assert.All(Cli.Notebook.Read(clone.PathOf("report", name + ".ipynb")).CodeCells, cell =>
                Assert.NotNull(cell.ExecutionCount)
            );
        });
        Assert.Contains("data-verdict=\"Reproduced\"", front, StringComparison.Ordinal);
        Assert.Equal("", await clone.User.RunAsync("git", "status", "--porcelain"));

        // Elsewhere the per-user cache cannot be hidden, and may hold the real data.
        if (OperatingSystem.IsLinux())
        {
            Assert.Contains("synthetic stand-in", log, StringComparison.Ordinal);
            Assert.Contains("data-verdict=\"NotChecked\"", front, StringComparison.Ordinal);
            var movies = new Executed(Cli.Notebook.Read(clone.PathOf("report", "02-movielens.ipynb")));
            Assert.Contains("GRANULAR_DATA", movies.Text, StringComparison.Ordinal);
            Assert.Contains("not checked", movies.Text, StringComparison.Ordinal);
        }
    }

    [Fact]
    public async Task SetUp_AsSourcesChange_BuildsOnlyWhenNeededAndNeverRunsStaleCode()
    {
        Jupyter.RequireNbconvert();
        await clone.ReadyAsync();
        var source = clone.PathOf("src", "GranularRules.Interactive", "Probe.cs");
        var notebook = clone.PathOf("notebooks", "probe.ipynb");
        const string Ask =
            "\"answer \" + "
            + "typeof(GranularRules.Interactive.Plot).Assembly.GetType(\"Probe\").GetField(\"Answer\").GetValue(null)";
        const string Optimised = """
            "optimised " + !typeof(GranularRules.Interactive.Plot).Assembly.GetCustomAttributes(false)
                .OfType<System.Diagnostics.DebuggableAttribute>().Any(debug => debug.IsJITOptimizerDisabled)
            """;
        const string Break = "System.IO.File.AppendAllText(\"../src/GranularRules.Interactive/Probe.cs\", \"not C#\");";
        async Task<string[]> KernelAsync(params string[] cells) =>
            [
                .. (
                    await Jupyter.ConvertAsync(Jupyter.Write(notebook, cells), KernelKind.Own, allowErrors: true)
                ).Notebook.CodeCells.Select(cell => Executed.Visible(Executed.RawOutputOf(cell))),
            ];
        try
        {
            await File.WriteAllTextAsync(
                source,
                "internal static class Probe { public const int Answer = 42; }\n",
                TestContext.Current.CancellationToken
            );
            var first = await KernelAsync(Load, Ask, Load, Optimised);
            Assert.EndsWith("Built the library.", first[0], StringComparison.Ordinal);
            Assert.Equal(["answer 42", "", "optimised True"], first[1..]);

            var unchanged = await KernelAsync(Load, Ask, Break, Ask, Load);
            Assert.DoesNotContain("the library", unchanged[0], StringComparison.Ordinal);
            Assert.Equal("answer 42", unchanged[1]);
            Assert.All(unchanged[3..], refusal =>
                Assert.Contains("Restart the kernel", refusal, StringComparison.Ordinal)
            );

            var broken = await KernelAsync(Load, Ask);
            Assert.Matches(@"did not build.*Probe\.cs", broken[0]);
            Assert.Contains("CS0246", broken[1], StringComparison.Ordinal);
        }
        finally
        {
            File.Delete(source);
            File.Delete(notebook);
        }
    }
}
