namespace GranularRules.Data.Tests;

public class LoadTableTests
{
    private const string Weather = "outlook,wind,play\nsun,weak,yes\nsun,weak,yes\nrain,strong,no\n";

    [Fact]
    public void OneTable_IsReadAsItIsInAnMmer()
    {
        var table = Load(Checkout.PathOf("data", "toy", "customers.csv"), new() { Labels = ["Name"] }, out var report);

        var expected = Datasets.Toy().Source;
        Assert.Equal("customers", table.Name);
        Assert.Equal<string>(expected.Labels, table.Labels);
        Assert.Equal(
            Enumerable.Range(0, 5).SelectMany(x => expected.Describe(x)),
            table.Keys.SelectMany((_, x) => table.Describe(x))
        );
        Assert.Empty(report.Warnings);
    }

    [Fact]
    public void AKey_MaySpanColumns()
    {
        var table = Load(
            Text("site,plot,soil\nA,1,clay\nA,2,sand\nB,1,clay\n"),
            new() { SourceKey = "site,plot" },
            out _
        );

        Assert.Equal(3, table.Count);
        Assert.Equal("soil", Assert.Single(table.Attributes).Name);
    }

    [Fact]
    public void RowsWithNoKey_AreNeverMerged()
    {
        var refusal = Assert.Throws<LoadException>(() => Load(Text(Weather), new(), out _));
        var table = Load(Text(Weather), new() { SourceKey = "#" }, out _);

        Assert.Contains("SourceKey = \"#\"", refusal.Message);
        Assert.Equal("3 objects described by outlook, wind, play", table.ToString());
    }

    [Theory]
    [InlineData("id,town\n1,Leeds\n2,leeds\n", "letter case")]
    [InlineData("ann,cat\nbob,dog\neve,fish\n", "could as well be an object")]
    [InlineData("length,kind\n5.1,a\n4.9,b\n", "looks like a measurement")]
    [InlineData("Temp,Wind,Play\n21,weak,yes\n30,strong,no\n17,weak,yes\n", "looks like a measurement")]
    public void ADoubt_IsInTheReport(string text, string says)
    {
        Load(Text(text), new(), out var report);

        Assert.Contains(report.Warnings, warning => warning.Contains(says, StringComparison.Ordinal));
    }

    [Fact]
    public void WithoutTheReport_AWarning_GoesToStandardError()
    {
        var before = Console.Error;
        using var heard = new StringWriter();
        Console.SetError(heard);
        try
        {
            MmerLoader.LoadTable(Text("id,town\n1,Leeds\n2,leeds\n"), null, TestContext.Current.CancellationToken);
        }
        finally
        {
            Console.SetError(before);
        }

        Assert.Contains("'Leeds' and 'leeds'", heard.ToString());
    }

    [Theory]
    [InlineData("c1,20,a\nc2,30,b\nc3,30,a\n", "look like data")]
    [InlineData("id\n1\n2\n", "no attribute")]
    [InlineData("id,age\n1,20\n2,30\n3,30\n4,20\nFrom the survey,see notes\n", "FooterRows")]
    public void AFaultyTable_IsRefused(string text, string says) =>
        Assert.Contains(says, Assert.Throws<LoadException>(() => Load(Text(text), new(), out _)).Message);

    [Fact]
    public void AnOptionThatWouldDoNothing_IsRefused()
    {
        string Refusal(LoadOptions options) =>
            Assert.Throws<LoadException>(() => Load(Text(Weather), options with { SourceKey = "#" }, out _)).Message;

        Assert.Contains("leave out Where", Refusal(new() { Where = ["wind = weak"] }));
        Assert.Contains("'Nmae'", Refusal(new() { Labels = ["Nmae"] }));
    }

    private static TableSource Text(string text) => TableSource.FromText(text);

    private static InformationSystem Load(TableSource source, LoadOptions options, out LoadReport report) =>
        MmerLoader.LoadTable(source, options, out report, TestContext.Current.CancellationToken);
}
