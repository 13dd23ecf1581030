namespace GranularRules.Cli.Tests;

public sealed class InputOptionsTests : IDisposable
{
    // Each key determines both of the other columns.
    private const string Joined = "user,item,group,kind\n1,11,a,x\n1,12,a,x\n2,11,a,x\n3,13,b,y\n";
    private const string Keys = "--source-key user --target-key item";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Table_ColumnsThatFitEitherSide_NeedTheirSideNamed()
    {
        Assert.Contains("--source-columns", (await MineAsync(Joined, Keys)).Error, StringComparison.Ordinal);
        var run = await MineAsync(Joined, $"{Keys} --source-columns group --target-columns kind");
        Assert.Equal((0, ""), (run.Code, run.Error));
        Assert.Contains("\ngroup=a,kind=x,", run.Output, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Table_LayoutOptions_ApplyToTheOneFile()
    {
        var rows = Joined[Joined.IndexOf('1', StringComparison.Ordinal)..].Replace(',', ' ');
        var run = await MineAsync(rows, $"{Keys} --separator space --columns user,item,user_group,item_kind");
        Assert.Contains("\nuser_group=b,item_kind=y,", run.Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--source-key user", "--target-key")]
    [InlineData(Keys + " --source a.csv", "takes the place")]
    [InlineData(Keys + " --layout baskets", "one link a row")]
    [InlineData(Keys + " --separator source=;", "one file")]
    [InlineData("--source-key user --target-key sku", "'sku'")]
    public async Task Table_WithOptionsThatDoNotFit_IsRefused(string options, string cause)
    {
        var run = await MineAsync(Joined, options);
        Assert.Equal(2, run.Code);
        Assert.Contains(cause, run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Mine_WithoutAllThreeFiles_NamesTheOneThatIsMissing()
    {
        var run = await Invocation.OfAsync(
            MineCommand.Create(),
            "--source a --relation b --ms 1 --mt 1 --sc 1 --tc 1".Split(' ')
        );
        Assert.Equal(2, run.Code);
        Assert.Contains("--target is required", run.Error, StringComparison.Ordinal);
    }

    private Task<Invocation> MineAsync(string table, string options) =>
        Invocation.OfAsync(
            MineCommand.Create(),
            [
                "--table",
                folder.Write("all.csv", table),
                .. $"{options} --ms .25 --mt .25 --sc .5 --tc .5 --format csv".Split(' '),
            ]
        );
}
