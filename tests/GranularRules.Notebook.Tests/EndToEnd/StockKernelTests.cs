namespace GranularRules.Notebook.Tests;

public sealed class StockKernelTests
{
    private static readonly Lazy<Task<Dictionary<string, Executed>>> Converted = new(() =>
        Joined.RunCommittedAsync(path => Jupyter.ConvertAsync(path, KernelKind.Stock))
    );

    public static TheoryData<string> Names => [.. Executed.Names];

    [Theory, MemberData(nameof(Names))]
    public async Task Nbconvert_GivesTheOutputsOfRun(string name)
    {
        var converted = (await Converted.Value)[name];
        var run = await Executed.NotebookAsync(name);

        Outputs.AssertSame(
            run.Notebook,
            converted.Notebook,
            "`granular run` (first) and the stock kernel disagree. Tag a cell that shows times with `timing`."
        );
    }
}
