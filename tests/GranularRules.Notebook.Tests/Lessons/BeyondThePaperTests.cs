using GranularRules.Cli;

namespace GranularRules.Notebook.Tests;

/// <summary>What notebooks 07, 09 and 10 claim that no figure in their prose holds.</summary>
public class BeyondThePaperTests
{
    [Fact]
    public void YourOwnData_AsSaved_ShowsTheMessagesAndFindingsThatItDiscusses()
    {
        var saved = new Executed(Executed.Committed("07-your-own-data"));

        Assert.All(["Namibia", "nearly unique", "--multi"], part => Assert.Contains(part, saved.TextOf("var named")));
        Assert.Contains("ratings.tsv, line 214: The source key '7'", saved.TextOf("void ShowRefusal"));
        Assert.Contains("Dropped 2 pairs", saved.TextOf("DropUnknownKeys"));
        Assert.Contains("--date-order", saved.TextOf("var dated"));
        Assert.Equal("True", saved.TextOf("SaveJson"));
        Assert.Matches(@"1 finding.* Genre=History .* Echoes.* Genre=Travel", saved.TextOf("var found"));
    }

    [Fact]
    public async Task YourOwnData_AtThresholdsThatGiveNoRule_StillDiscovers()
    {
        var notebook = await Executed.NotebookAsync(
            "07-your-own-data",
            ("sc = 0.60", "sc = 1.0"),
            ("tc = 0.30", "tc = 1.0"),
            ("output/club-", "output/no-")
        );

        Assert.Contains("no rules", notebook.HtmlOf("Plot.Matrix"), StringComparison.OrdinalIgnoreCase);
        Assert.Contains("Genre=History", notebook.TextOf("var found"));
    }

    // The paired differences mix the cells' figures with the library's, so the two must agree split by split.
    [Fact]
    public async Task ColdStart_OnTheStandIn_MeasuresTheOneListAsTheLibraryDoes()
    {
        const string Comparison = """
            var nobody = sizes with { Source = new() { Exclude = ["age", "gender", "occupation"] } };
            dealt.EvaluateColdStart(byLibrary with { Methods = [ColdStartMethod.Rules("blind", nobody)] }).Scores
                .Zip(results["one list"]).Count(pair => Math.Abs(pair.First.Precision - pair.Second) < 1e-9)
            """;

        var notebook = await Lesson.ChangedAsync("09-cold-start", lesson =>
        {
            var load = lesson.CodeCells.Single(cell => cell.Source.Contains("MovieLensOrStandInAsync"));
            load.Source = "var movies = Datasets.MovieLensStandIn();\nmovies";
            Parameters.Inject([lesson], ["k=5", "repeats=1"]);
            lesson.AddCodeAfter(lesson.CodeCells.Last(), Comparison, "comparison");
        });

        Assert.Contains("synthetic", notebook.TextOf("MovieLensStandIn"));
        Assert.Equal("5", notebook.TextOf("var nobody"));
    }

    [Fact]
    public async Task ThreeUniverses_AtOtherThresholds_StillComposesAndKeepsItsGuarantee()
    {
        var notebook = await Lesson.WithAsync("10-three-universes", "ms=0.2", "sc=0.9", "tc=0.3");

        Assert.Equal("True", notebook.TextOf("SetEquals"));
        Assert.Matches(@"yes ([1-9]\d*) \1\b", notebook.TextOf("bool Guaranteed"));
    }
}
