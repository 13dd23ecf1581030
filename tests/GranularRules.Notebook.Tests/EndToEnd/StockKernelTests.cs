namespace GranularRules.Notebook.Tests;

public sealed class StockKernelTests
{
    public static TheoryData<string> Names => [.. Executed.Names];

    [Theory, MemberData(nameof(Names))]
    public async Task Nbconvert_GivesTheOutputsOfRun(string name)
    {
        var converted = await Jupyter.ConvertAsync(Checkout.PathOf("notebooks", name + ".ipynb"), KernelKind.Stock);
        var run = await Executed.NotebookAsync(name);

        Outputs.AssertSame(
            run.Notebook,
            converted.Notebook,
            "`granular run` (first) and the stock kernel disagree. Tag a cell that shows times with `timing`."
        );
    }
}
