namespace GranularRules.Data.Tests;

/// <summary>Rows above and below the objects, and tables with several rows for each.</summary>
public class EdgeRowTests
{
    private const string Header = "customer,age,city\n",
        Body = "c1,23,Oslo\nc2,35,Rome\nc3,23,Rome\n";

    [Theory]
    [InlineData("-,years,\n", "")]
    [InlineData(",years,\n", "")]
    [InlineData("(text),(years),(text)\n", "")]
    [InlineData("Customer,Age,Where do you live?\n", "")]
    [InlineData(",Open-Ended Response,Response\n", "")]
    [InlineData("Who?,How old?,Where?\n\"{\"\"ImportId\"\":\"\"QID1\"\"}\",x,y\n", "")]
    [InlineData("", "Mean,27,\n")]
    [InlineData("", "Total,81,3\nMax,35,-\nCount,3,100%\n")]
    public void Load_WellKnownRows_AreLeftOutWithAWarning(string above, string below)
    {
        var loaded = Shop.Load(Header + above + Body + below);
        Assert.Equal(Shop.Clean, loaded.Content());
        loaded.Warns("Left out", above == "" ? "line 5" : "line 2");
    }

    [Theory]
    [InlineData("客户,年龄,城市\n")]
    [InlineData("Card number,Age in years,Home\nstring,integer,string\n")]
    public void Load_UnknownRowsAtTheTop_AreAskedAbout(string above)
    {
        var table = Shop.Text(Header + above + Body);
        var last = 1 + above.Count('\n'.Equals);
        Shop.Refuses(
            () => Shop.Load(table),
            "line 2",
            "no links",
            $"--header-line source={last}",
            "--header-line source=1"
        );
        Assert.Equal(
            Shop.Clean,
            Shop.Load(table with { HeaderLine = last, ColumnNames = ["customer", "age", "city"] }).Content()
        );
        Assert.Equal(2 + last, Shop.Load(table with { HeaderLine = 1 }).Mmer.Source.Count);
    }

    [Theory]
    [InlineData("Source: made up,,\n", 1)]
    [InlineData("Exported 2024-03-01,,\n", 1)]
    [InlineData("Everyone,about 27,both\nTotal,81,\n", 2)]
    public void Load_UnknownRowsAtTheEnd_AreAskedAbout(string below, int count)
    {
        var table = Shop.Text(Header + Body + below);
        Shop.Refuses(
            () => Shop.Load(table),
            "line 5",
            $"--footer-rows source={count}",
            $"--footer-rows source={count - 1}"
        );
        Assert.Equal(Shop.Clean, Shop.Load(table with { FooterRows = count }).Content());
        Assert.Equal(4, Shop.Load(table with { FooterRows = count - 1 }).Mmer.Source.Count);
    }

    [Theory]
    [InlineData("c4,,\n", "", 0)]
    [InlineData("guest,23,Rome\n", "", 1)]
    [InlineData("guest,,\n", "guest,p1\n", 0)]
    public void Load_OddObject_IsKept(string row, string link, int warnings)
    {
        var loaded = Shop.Load(Header + Body + row, buys: Shop.Buys + link);
        Assert.Equal((4, warnings), (loaded.Mmer.Source.Count, loaded.Report.Warnings.Length));
    }

    [Fact]
    public void Load_PersonCalledMax_IsNoSummary() =>
        Assert.Equal("1/2/3", Shop.Load("name,x\nAnn,1\nBo,2\nMax,3\n", buys: "name,product\nMax,p1\n").Values());

    [Fact]
    public void Load_MissingHeaderOfWordsOnly_NamesTheOption()
    {
        const string People = "Ann,Oslo\nBo,Rome\nCy,Bern\n";
        Shop.Load(People, buys: "who,product\nBo,p1\n").Warns("line 1", "--columns");
        Shop.Refuses(() => Shop.Load(People, buys: "who,product\nAnn,p1\nBo,p1\n"), "'Ann'", "--columns");
        Assert.Empty(Shop.Load("person,home\n" + People, buys: "who,product\nBo,p1\n").Report.Warnings);
    }

    [Fact]
    public void Load_SeveralRowsForEachObject_DescribesTheShape()
    {
        const string Long = "customer,x\nc1,a\nc1,b\nc3,b\nc3,c|d\n";
        Shop.Refuses(() => Shop.Load(Long), "several rows for each object", "--multi");
        Assert.Equal("a+b/b+c+d", Shop.Load(Long, options: new() { Multi = ["x"] }).Values());
        Shop.Refuses(
            () => Shop.Load("customer,answer,q\nc1,a,pet\nc1,a,job\nc3,b,pet\nc3,c,job\n"),
            "a column for each question",
            "'q'"
        );
        Shop.Refuses(() => Shop.Load("customer,item_id,x\nc1,p1,a\nc1,p2,b\nc3,p1,a\nc3,p2,b\n"), "--table");
    }
}
