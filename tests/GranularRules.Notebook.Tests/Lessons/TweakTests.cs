namespace GranularRules.Notebook.Tests;

/// <summary>Each lesson still runs, and still shows its point, after a reader changes its parameters.</summary>
public class TweakTests
{
    public static TheoryData<string> Notebooks => [.. Executed.Names];

    [Theory]
    [MemberData(nameof(Notebooks))]
    public void Notebook_HasOneParametersCell_AndEndsWithWhatToRemember(string name)
    {
        var notebook = Executed.Committed(name);

        Assert.Single(notebook.CodeCells, cell => cell.HasTag("parameters"));
        Assert.StartsWith("## What to remember", notebook.Cells[^1].Source);
    }

    [Fact]
    public async Task Toy_AtCoveragesThatLeaveFewGranules_StillBuildsAMinerThatAgrees()
    {
        var notebook = await Lesson.WithAsync("01-toy-mmer", "ms=0.6", "mt=0.5");

        Assert.Equal("True", notebook.TextOf("SetEquals"));
        Assert.Matches(@"^\d rules of Toy", notebook.TextOf("maxRows: 5"));
        Assert.Contains("(2 of 3)", notebook.TextOf("rule.Sentence(tc: 1)"));
    }

    [Fact]
    public async Task MovieLens_OnTheStandInWithNoRule_SaysSoAndChecksNothing()
    {
        var notebook = await Executed.NotebookAsync(
            "02-movielens",
            ("sc = 0.20", "sc = 1.0"),
            ("await Datasets.MovieLensOrStandInAsync()", "Datasets.MovieLensStandIn()")
        );

        Assert.Contains("synthetic", notebook.TextOf("MovieLensStandIn"));
        Assert.Contains("No rules", notebook.TextOf("var rules ="));
        Assert.Contains("not checked", notebook.TextOf("Scorecard.Of"));
    }
}
