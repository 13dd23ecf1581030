namespace GranularRules.Data.Tests;

public sealed class CancelledExportTests : IDisposable
{
    private readonly TempFolder folder = new();
    private readonly CancellationTokenSource stop = new();
    private readonly RuleSet rules = Examples.Toy.Mine(0.4, 0.3, 0.6, 0.5);

    public void Dispose()
    {
        folder.Dispose();
        stop.Dispose();
    }

    [Theory]
    [InlineData("rules.csv")]
    [InlineData("rules.xlsx")]
    public void Save_CancelledMidway_LeavesTheEarlierFile(string name)
    {
        var path = folder.Write(name, "earlier");
        Action<string, CancellationToken> save =
            name == "rules.csv" ? CancelAtTheTenth().SaveCsv : CancelAtTheTenth().SaveXlsx;

        Assert.ThrowsAny<OperationCanceledException>(() => save(path, stop.Token));
        Assert.Equal([path], Directory.GetFiles(folder.Root));
        Assert.Equal("earlier", File.ReadAllText(path));
    }

    [Fact]
    public void ToDataFrame_CancelledMidway_Stops() =>
        Assert.ThrowsAny<OperationCanceledException>(() => CancelAtTheTenth().ToDataFrame(stop.Token));

    [Fact]
    public void WriteJson_CancelledOnceItHasBegun_WritesNoRule()
    {
        using var writer = new CancellingWriter(stop);

        Assert.ThrowsAny<OperationCanceledException>(() => rules.WriteJson(writer, stop.Token));
        Assert.DoesNotContain("tconf", writer.ToString());
    }

    private IEnumerable<MinedRule> CancelAtTheTenth()
    {
        foreach (var (index, rule) in rules.Index())
        {
            if (index == 10)
                stop.Cancel();
            yield return rule;
        }
    }

    private sealed class CancellingWriter(CancellationTokenSource stop)
        : StringWriter(System.Globalization.CultureInfo.InvariantCulture)
    {
        public override void Write(string? value)
        {
            stop.Cancel();
            base.Write(value);
        }
    }
}
