namespace GranularRules.Data.Tests;

public class RewrittenKeyTests
{
    [Theory]
    [InlineData("7", "7.0")]
    [InlineData("7", "7,0")]
    [InlineData("7.0", "7")]
    [InlineData("007", "7")]
    [InlineData("007", "'007")]
    [InlineData("100000", "1e+05")]
    [InlineData("12", "1.200000000000000000e+01")]
    [InlineData("1.200000000000000000e+01", "12")]
    [InlineData("1234", "1,234")]
    [InlineData("ab", "b'ab'")]
    [InlineData("2024-01-31", "2024-01-31 00:00:00")]
    public void Load_KeyThatAToolRewrote_IsMatchedWithAWarning(string key, string written)
    {
        var loaded = Load([key, "5"], [written]);
        Assert.Equal($"{key}>p1", loaded.Links());
        loaded.Warns("line 2", $"'{written}' is read as the key '{key}'");
    }

    [Theory]
    [InlineData("7 007", "7.0")]
    [InlineData("07 007", "7")]
    [InlineData("7 8", "7 007")]
    [InlineData("7 8", "7.0 7.00")]
    [InlineData("007 013", "013 7")]
    [InlineData("2000 8", "2E3")]
    public void Load_MatchThatIsNotOneToOne_IsRefused(string keys, string written) =>
        Shop.Refuses(() => Load(keys.Split(' '), written.Split(' ')), "buys.csv, line", "is not in");

    [Fact]
    public void Load_ExactText_AlwaysWins()
    {
        var loaded = Load(["007", "7", "7.0"], ["7", "7.0"]);
        Assert.Equal("7>p1 7.0>p1", loaded.Links());
        Assert.Empty(loaded.Report.Warnings);
    }

    [Fact]
    public void Load_OtherSpellingBelowTheSample_IsMatchedButNeverMerged()
    {
        var many = Enumerable.Repeat("500", 300);
        Assert.Equal("500>p1 100000>p1", Load(["500", "100000"], [.. many, "1e+05"]).Links());
        Assert.Equal("007>p1 500>p1", Load(["007", "500"], [.. many, "7"]).Links());
        Shop.Refuses(() => Load(["007", "500"], [.. many, "7", "007"]), "line 302", "never merged");
        Shop.Refuses(() => Load(["7", "500"], [.. many, "007"]), "line 302", "never merged");
    }

    [Fact]
    public void Load_ColumnNamesThatRRewrote_AreMatched()
    {
        var loaded = Shop.Load(
            products: "product,x\nSci-Fi,a\n3 men,b\n",
            buys: "customer,Sci.Fi,X3.men\nc1,1,0\nc3,0,1\n"
        );
        Assert.Equal("c1>Sci-Fi c3>3 men", loaded.Links());
        loaded.Warns("'Sci.Fi' is read as the key 'Sci-Fi'");
        Shop.Refuses(
            () => Shop.Load(products: "product,x\na-b,a\na b,b\nc,b\nd,b\n", buys: "customer,a.b,c,d\nc1,1,0,1\n"),
            "'a.b'"
        );
    }

    [Fact]
    public void Load_RoundNumberThatRMadeAColumnName_IsMatched() =>
        Assert.Equal(
            "c1>100000 c3>7",
            Shop.Load(products: "product,x\n100000,a\n7,b\n", buys: "customer,X1e.05,X7\nc1,1,0\nc3,0,1\n").Links()
        );

    [Fact]
    public void Load_BasketsWithFloatsOnlyInColumnsWithGaps_HoldOneKeyInTwoSpellings()
    {
        const string Buys = "customer,0,1\nc1,57,58.0\nc2,58,57.0\nc3,57,\n";
        var loaded = Shop.Load(products: "product,x\n57,a\n58,b\n", buys: Buys);
        Assert.Equal("c1>57 c1>58 c2>57 c2>58 c3>57", loaded.Links());
        loaded.Warns("line 2", "'58.0' is read as the key '58'");

        var exact = Shop.Load(products: "product,x\n57,a\n58,b\n57.0,c\n58.0,d\n", buys: Buys);
        Assert.Equal("c1>57 c1>58.0 c2>58 c2>57.0 c3>57", exact.Links());
    }

    private static LoadResult Load(string[] keys, string[] written) =>
        Shop.Load(
            "customer\tx\n" + string.Concat(keys.Select(key => $"{key}\tv\n")),
            buys: "customer\tproduct\n" + string.Concat(written.Select(key => $"{key}\tp1\n"))
        );
}
