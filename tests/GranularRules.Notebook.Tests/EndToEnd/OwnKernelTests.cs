namespace GranularRules.Notebook.Tests;

public sealed class OwnKernelTests
{
    private static readonly Lazy<Task<Dictionary<string, Executed>>> Milled = new(() =>
        Joined.RunCommittedAsync(path => Jupyter.MillAsync(path))
    );

    public static TheoryData<string> Names => [.. Executed.Names];

    [Theory, MemberData(nameof(Names))]
    public async Task Papermill_GivesTheOutputsOfRun(string name)
    {
        var milled = (await Milled.Value)[name];
        var run = await Executed.NotebookAsync(name);

        Outputs.AssertSame(run.Notebook, milled.Notebook, "`granular run` (first) and `granular kernel` disagree.");
    }

    [Fact]
    public async Task Papermill_AwayFromTheKit_SetsAParameterAndFindsTheLibrary()
    {
        using var folder = new TempFolder();
        var path = Jupyter.Write(
            folder.PathOf("n.ipynb"),
            "#load \"setup/load.csx\"",
            "// parameters\nvar sc = 1.0;",
            "GranularRules.Data.Datasets.Toy().Mine(0.4, 0.3, sc, 0.5).Count + \" rules\""
        );

        Assert.Equal("420 rules", (await Jupyter.MillAsync(path, "-p", "sc", "0.6")).Text);
    }

    /// <summary>These are in Python, since they drive the kernel through Jupyter's own client.</summary>
    [Theory]
    [InlineData("conformance.Conformance")]
    [InlineData("features.Features")]
    [InlineData("guards.Guards")]
    public async Task Protocol_Tests_Pass(string tests)
    {
        var python = Jupyter.Require("python");
        using var home = new TempFolder();
        var user = await Jupyter.UserAsync(home);
        var (missing, _) = await user.TryAsync(python, "-c", "import jupyter_kernel_test, psutil");
        Assert.SkipUnless(
            missing == 0,
            "Needs jupyter_kernel_test and psutil: activate the environment of environment.yml."
        );
        var folder = Checkout.PathOf("tests", "GranularRules.Notebook.Tests", "EndToEnd", "protocol");

        var log = await user.With(("PYTHONPATH", folder)).RunAsync(python, "-B", "-m", "unittest", "-v", tests);

        // A skip would be named after the OK.
        Assert.Matches(@"Ran [1-9]\d* tests in .*\s+OK\s*$", log);
    }
}
