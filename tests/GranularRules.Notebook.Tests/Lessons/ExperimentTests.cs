namespace GranularRules.Notebook.Tests;

/// <summary>The lessons that repeat the paper's experiments, away from their defaults and their real data.</summary>
public class ExperimentTests
{
    [Fact]
    public async Task Courses_AtALowTcWithoutOulad_DrownTheSecretsButDiscoverStillFindsThem()
    {
        using var folder = new TempFolder();
        var nowhere = $"new() {{ Folders = [], CacheFolder = @\"{folder.Root}\", Offline = true }}";

        var notebook = await Executed.NotebookAsync(
            "03-course-selection",
            ("tc = 0.11;", "tc = 0.04;"),
            ("OuladOrStandInAsync()", $"OuladOrStandInAsync({nowhere})")
        );

        Assert.EndsWith("12,330 424 11,906", notebook.TextOf("rules.Count(Repeats)"));
        Assert.Contains("2 findings", notebook.TextOf("planted.Discover()"));
        Assert.Contains("No finding", notebook.TextOf("control.Discover()"));
        Assert.Contains("Synthetic students stand in for OULAD", notebook.TextOf("var oulad ="));
    }

    [Fact]
    public async Task Subtypes_OnTheStandInWithNoCandidates_GoOnAndReproduceNothing()
    {
        var notebook = await Executed.NotebookAsync(
            "04-subtype-sweeps",
            ("ms = 0.08;", "ms = 0.99;"),
            ("await Datasets.MovieLensOrStandInAsync()", "Datasets.MovieLensStandIn()")
        );

        Assert.Contains("synthetic", notebook.TextOf("MovieLensStandIn"));
        Assert.EndsWith("0 0 0 0", notebook.TextOf("var all ="));
        Assert.DoesNotContain("reproduced", notebook.TextOf("Scorecard.Of"));
    }

    [Fact]
    public async Task Algorithms_AtOtherCoverages_CountAsTheLibraryDoes()
    {
        var notebook = await Lesson.WithAsync("06-algorithms", "ms=0.2", "mt=0.1");

        Assert.Matches(@"Same rules( \w+ \S+ ([\d,]+) \2 [\d,]+ yes){4}$", notebook.TextOf("SameRules ="));
        Assert.Contains("424 yes", notebook.TextOf("var slow ="));
    }
}
