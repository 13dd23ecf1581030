using GranularRules.Cli;
using GranularRules.Interactive;

namespace GranularRules.Notebook.Tests;

public sealed class CommittedNotebookTests
{
    public static TheoryData<string> Names => [.. Executed.Names];

    [Theory, MemberData(nameof(Names))]
    public void Layout_IsTitleThenSetUpAndEndsWithExercises(string name)
    {
        var notebook = Executed.Committed(name);

        Assert.StartsWith("# ", notebook.Cells[0].Source, StringComparison.Ordinal);
        Assert.Equal("#load \"setup/load.csx\"", notebook.CodeCells.First().Source);
        Assert.EndsWith("KernelSetup.Register();", notebook.CodeCells.ElementAt(1).Source, StringComparison.Ordinal);
        Assert.Contains(notebook.Cells, cell =>
            cell.IsMarkdown && cell.Source.Contains("## Exercises", StringComparison.Ordinal)
        );
        Assert.Contains("\"name\": \".net-csharp\"", notebook.ToJson(), StringComparison.Ordinal);
        Assert.Contains("\"defaultKernelName\": \"csharp\"", notebook.ToJson(), StringComparison.Ordinal);
    }

    [Theory, MemberData(nameof(Names))]
    public void Outputs_ReadWithoutAKernel(string name)
    {
        var saved = new Executed(Executed.Committed(name));

        Assert.True(
            saved.Notebook.CodeCells.All(cell => cell.ExecutionCount is not null),
            $"{name} lacks outputs. Run `granular refresh {name}`."
        );
        Assert.NotEqual(0, saved.Charts);
        Assert.All(ChartHtml.Box.Matches(saved.Html), chart =>
            Assert.Contains("<img alt=", chart.Value, StringComparison.Ordinal)
        );
        Assert.Empty(RefreshCommand.Faults(saved.Notebook, new Workspace(Checkout.Root)));
    }

    [Theory, MemberData(nameof(Names))]
    public async Task Outputs_AreThoseOfTodaysCodeOnTheRealData(string name)
    {
        Checkout.RealData("ml-100k");
        Checkout.RealData("oulad");

        var fresh = await Executed.NotebookAsync(name);

        Outputs.AssertSame(
            Executed.Committed(name),
            fresh.Notebook,
            $"The saved outputs (first) are stale. Run `granular refresh {name}`."
        );
    }

    [Theory]
    [InlineData("655 rules", "641 rules", 1)]
    [InlineData("0.3000001", "0.3000002", 1)]
    [InlineData("0.30000000000000004", "0.29999999999999999", 0)]
    [InlineData("id 0b5e1c2a-1111-4222-8333-0123456789ab", "id 7c5e1c2a-1111-4222-8333-0123456789ac", 0)]
    public void Differences_SeeNumbersButNotNoise(string before, string after, int expected)
    {
        using var folder = new TempFolder();
        Cli.Notebook Showing(string text)
        {
            var notebook = Cli.Notebook.Read(Jupyter.Write(folder.PathOf("n.ipynb"), "load", "show"));
            notebook.Cells[1].SetOutputs(2, [new System.Text.Json.Nodes.JsonObject { ["text"] = text }]);
            return notebook;
        }

        Assert.Equal(expected, Outputs.Differences(Showing(before), Showing(after)).Count());
    }

    [Fact]
    public async Task Refresh_WithoutTheRealData_RefusesAndChangesNothing()
    {
        Assert.SkipUnless(
            OperatingSystem.IsLinux(),
            "Only Linux lets a test hide the per-user cache, which may hold the real data."
        );
        using var folder = new TempFolder();
        var user = new Child(folder.Root, ("GRANULAR_DATA", null), ("XDG_DATA_HOME", folder.Root));
        await user.DotnetAsync(Child.Granular, "init", ".");
        var path = Jupyter.Write(folder.PathOf("notebooks", "mine.ipynb"), "1 + 1");
        var before = await File.ReadAllTextAsync(path, TestContext.Current.CancellationToken);

        var (code, log) = await user.TryAsync(Programs.Dotnet, Child.Granular, "refresh", "mine");

        Assert.Equal(2, code);
        Assert.Contains("never a stand-in", log, StringComparison.Ordinal);
        Assert.Equal(before, await File.ReadAllTextAsync(path, TestContext.Current.CancellationToken));
    }
}
