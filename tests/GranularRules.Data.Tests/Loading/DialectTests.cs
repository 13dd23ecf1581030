namespace GranularRules.Data.Tests;

/// <summary>Spaces, and the ways of quoting that the CSV standard does not have.</summary>
public class DialectTests
{
    [Theory]
    [InlineData("customer age city\nc1 23 Oslo\nc2 35 Rome\nc3 23 Rome\n")]
    [InlineData("customer  age  city\r\n      c1   23  Oslo \r\n      c2   35  Rome\r\n      c3   23  Rome\r\n")]
    [InlineData(" customer age city\n0 c1 23 Oslo\n1 c2 35 Rome\n2 c3 23 Rome\n")]
    [InlineData("\"age\" \"city\"\n\"c1\" 23 \"Oslo\"\n\"c2\" 35 \"Rome\"\n\"c3\" 23 \"Rome\"\n")]
    [InlineData(
        "# Made up, for a test\n# customer age city\nc1 2.300000000000000000e+01 Oslo\nc2 35 Rome\nc3 23 Rome\n"
    )]
    [InlineData(
        " customer | age | city\n----------+-----+-----\n c1 | 23 | Oslo\n c2 | 35 | Rome\n c3 | 23 | Rome\n(3 rows)\n"
    )]
    [InlineData(
        "| customer | age | city |\n|---|--:|---|\n| c1 | 23 | Oslo |\n| c2 | 35 | Rome |\n| c3 | 23 | Rome |\n"
    )]
    [InlineData("```csv\n" + Shop.Customers + "```\n")]
    [InlineData("customer,age,city\n,-,\nc1,23,Oslo\nc2,35,Rome\nc3,23,Rome\n")]
    [InlineData("sep=#\ncustomer#age#city\nc1#23#Oslo\nc2#35#Rome\nc3#23#Rome\n")]
    public void Load_Dialect_GivesTheCleanResult(string customers) =>
        Assert.Equal(Shop.Clean, Shop.Load(customers).Content());

    [Fact]
    public void Load_NamedVectorOfR_HasKeysAndOneColumn()
    {
        const string Vector = "\"x\"\n\"ann\" \"Oslo\"\n\"bo\" \"Rome\"\n";
        Assert.Equal("Oslo/Rome", Shop.Load(Vector, buys: "customer,product\nann,p1\n").Values());
    }

    [Fact]
    public void Load_SeparatorsThatTheParserLacks_LeaveOtherTextAlone()
    {
        Assert.Equal("a:b/c#d", Shop.Load(Shop.Text("id#x\nc1#a:b\nc3#\"c#d\"\n") with { Separator = "#" }).Values());
        Assert.Equal(
            "a, b: c/d,e",
            Shop.Load("\"id\" \"x\"\n\"1\" \"c1\" \"a, b: c\"\n\"2\" \"c3\" \"d,e\"\n").Values()
        );
        Assert.Equal("/b", Shop.Load("id x y\nc1  a\nc3 b c\n").Values());
    }

    [Theory]
    [InlineData(@"""7\"" disc""", "7\" disc")]
    [InlineData(@"""\""Odd\""""", "\"Odd\"")]
    [InlineData(@"""7\"", round""", "7\", round")]
    [InlineData(@"""C:\dir\""", @"C:\dir\")]
    [InlineData(@"""{""""a"""": """"\""""b\""""""""}""", @"{""a"": ""\""b\""""}")]
    public void Load_BackslashBeforeAQuote_IsAnEscapeOnlyWhereItMustBe(string cell, string value) =>
        Assert.Equal(
            $"{value}/{value}",
            Shop.Load($"\"id\",\"x\",\"y\"\n\"c1\",{cell},\"a\"\n\"c3\",{cell},\"\"\n").Values()
        );

    [Fact]
    public void Load_OddQuotesFarBelowTheSample_AreReadToo()
    {
        static string Table(char separator, string cell) =>
            $"id{separator}x\n"
            + string.Concat(
                Enumerable.Range(1, 40_000).Select(i => $"c{i}{separator}{(i % 13_000 == 0 ? cell : "plain")}\n")
            );
        Assert.Equal(["7\" disc", "plain"], Shop.Load(Table(',', "\"7\\\" disc\"")).Mmer.Source.Attribute("x").Values);
        Assert.Equal(["\"Open", "plain"], Shop.Load(Table('\t', "\"Open")).Mmer.Source.Attribute("x").Values);
    }

    [Fact]
    public void Load_TwoStrayQuotes_NeverSwallowRowsInSilence()
    {
        const string Stray = "id,x,y\nc1,\"Open,a\nc2,Plain,a\nc3,Inch 7\",b\n";
        var tabs = Shop.Load(Stray.Replace(',', '\t'));
        Assert.Equal("\"Open/Plain/Inch 7\"", tabs.Values());
        tabs.Warns("line 2", "quote");

        Shop.Refuses(() => Shop.Load(Stray), "line 2", "quote", "\"\"");
        var asAdvised = "id,x,y\nc1,\"\"\"Open\",a\nc2,Plain,a\nc3,\"Inch 7\"\"\",b\n";
        Assert.Equal(tabs.Values(), Shop.Load(asAdvised).Values());
    }

    [Fact]
    public void Load_CellOfTwoLinesThatCouldBeRows_IsKeptWithAWarning()
    {
        var loaded = Shop.Load("id,x\nc1,\"Main St\nLeeds, UK\"\nc3,b\n");
        Assert.Equal("Main St\nLeeds, UK/b", loaded.Values());
        loaded.Warns("line 2", "one cell");
    }
}
