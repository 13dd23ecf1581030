namespace GranularRules.Notebook.Tests;

public sealed class NbconvertTests
{
    public static TheoryData<string> Names => [.. Executed.Names];

    [Theory, MemberData(nameof(Names))]
    public async Task Execute_OnTheRealKernel_GivesTheOutputsOfRun(string name)
    {
        var converted = await Jupyter.ConvertAsync(Checkout.PathOf("notebooks", name + ".ipynb"));
        var run = await Executed.NotebookAsync(name);

        Outputs.AssertSame(
            run.Notebook,
            converted.Notebook,
            "`granular run` (first) and Jupyter disagree. Tag a cell that shows times with `timing`."
        );
    }
}
