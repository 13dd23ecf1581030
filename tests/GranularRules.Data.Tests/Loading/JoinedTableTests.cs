namespace GranularRules.Data.Tests;

public class JoinedTableTests
{
    private const string Joined = """
        customer,age,city,product,price,rating
        c1,23,Oslo,p1,1.5,5
        c1,23.0,Oslo,p2,12,2
        c2,35,Rome,,,
        c3,23,Rome,p2,12,4

        """;

    [Fact]
    public void LoadJoined_OuterJoin_GivesTheCleanResultAndReportsTheSplit()
    {
        var loaded = Load(Joined);
        Assert.Equal(Shop.Clean, loaded.Content());
        Assert.Equal(("customers", "products"), (loaded.Mmer.Source.Name, loaded.Mmer.Target.Name));
        loaded.Notes("sources: 'age', 'city'. Of the targets: 'price'. Of neither: 'rating'.");
    }

    [Fact]
    public void LoadJoined_RowNumbersOfPandas_AreNoColumnOfTheSplit()
    {
        var rows = Joined.TrimEnd().Split('\n').Select((row, i) => i == 0 ? $",{row}\n" : $"{i - 1},{row}\n");
        var loaded = Load(string.Concat(rows));
        Assert.Equal(Shop.Clean, loaded.Content());
        loaded.Notes("Of neither: 'rating'.");
    }

    [Fact]
    public void LoadJoined_Condition_DropsLinksAndKeepsObjects()
    {
        var loaded = Load(Joined, new() { Where = ["rating >= 4", "price > 2"] });
        Assert.Equal(("c3>p2", 3, 2), (loaded.Links(), loaded.Mmer.Source.Count, loaded.Mmer.Target.Count));
    }

    [Fact]
    public void LoadJoined_KeyThatRLeftAsNA_IsNoObject()
    {
        var loaded = Load(Joined.Replace(",,,", ",NA,NA,NA", StringComparison.Ordinal));
        Assert.Equal(Shop.Clean, loaded.Content());
        loaded.Warns("line 4", "'NA'", "--missing");
    }

    [Fact]
    public void LoadJoined_OneTypingMistake_DoesNotLoseTheColumnInSilence()
    {
        var typo = Joined + "c3,23,Rom,p1,1.5,1\n";
        Load(typo).Warns("line 6", "'city'", "'Rom'", "line 5", "left out");
        Shop.Refuses(() => Load(typo, new() { SourceColumns = ["city"] }), "line 6", "'Rom'");
    }

    [Fact]
    public void LoadJoined_ListSpreadOverRows_NeedsItsSideNamed()
    {
        const string Spread = "customer,product,x\nc1,p1,a\nc1,p1,b\nc1,p2,a\nc1,p2,b\nc2,p1,c\n";
        Shop.Refuses(() => Load(Spread, new() { Multi = ["x"] }), "'x'", "--source-columns");
        Assert.Equal("a+b/c", Load(Spread, new() { Multi = ["x"], SourceColumns = ["X"] }).Values());
        Assert.Equal("a+b/c", Load(Spread, new() { Multi = ["source.x"] }).Values());
    }

    [Theory]
    [InlineData("customer,product,product_x\nc1,p1,a\nc1,p2,a\nc2,p1,a\nc3,p3,b\n", 0)]
    [InlineData("customer,y,product,x\nc1,u,p1,a\nc1,u,p2,a\nc2,v,p1,a\nc3,u,p3,b\n", 1)]
    [InlineData("customer,product,x\nc1,p1,a\nc2,p1,a\nc3,p3,b\n", 1)]
    public void LoadJoined_ColumnThatBothKeysDetermine_GoesByNameOrElseWithAWarning(string table, int warnings)
    {
        var loaded = Load(table);
        Assert.Single(loaded.Mmer.Target.Attributes);
        Assert.Equal(
            warnings,
            loaded.Report.Warnings.Count(warning => warning.Contains("Both keys", StringComparison.Ordinal))
        );
    }

    [Fact]
    public void LoadJoined_OptionsThatDoNotFit_AreRefused()
    {
        Shop.Refuses(() => Load(Joined, new() { SourceColumns = ["age"], TargetColumns = ["age"] }), "both sides");
        Shop.Refuses(() => Load(Joined, new() { Flags = ["vip"] }), "'vip'", "'rating'");
        Shop.Refuses(() => Load(Joined, new() { Only = ["rating"] }), "'rating'", "cannot be an attribute");
        Shop.Refuses(() => Shop.Load(options: new() { SourceColumns = ["age"] }), "one joined table");
    }

    [Fact]
    public void LoadJoined_Sample_EqualsTheThreeSamplesThatItJoins()
    {
        static string Sample(string name) => Checkout.PathOf("notebooks", "samples", name);
        var options = new LoadOptions
        {
            Missing = ["?"],
            Labels = ["Title"],
            Multi = ["Genre"],
            Where = ["stars >= 4"],
            DropUnknownKeys = true,
        };
        var apart = Shop.Load(
            TableSource.FromFile(Sample("members.csv")),
            Sample("books.xlsx"),
            Sample("ratings.tsv"),
            options
        );
        var joined = MmerLoader.LoadJoined(
            Sample("library.csv"),
            "Card",
            "Book",
            options,
            TestContext.Current.CancellationToken
        );
        Assert.Equal(apart.Mmer.Facts(), joined.Mmer.Facts());
        Assert.Equal(3, joined.ReadSources(Sample("new-members.csv")).Objects.Count);
    }

    private static LoadResult Load(string table, LoadOptions? options = null) =>
        Shop.Joined(Shop.Text(table, "all.csv"), options);
}
