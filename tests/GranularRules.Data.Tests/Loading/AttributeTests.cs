namespace GranularRules.Data.Tests;

public class AttributeTests
{
    [Theory]
    [InlineData("1,5/2,25/3", "1.5/2.25/3")]
    [InlineData("1.234,5/1 000/7", "1234.5/1000/7")]
    [InlineData("1,234.50/12.0/-.5", "1234.5/12/-0.5")]
    [InlineData("1.5E+03/2.5e-01/１２", "1500/0.25/12")]
    [InlineData("1.234/2.345/3", "1.234/2.345/3")]
    [InlineData("007/7/07", "007/7/07")]
    [InlineData("2E3/2000/+44", "2E3/2000/+44")]
    [InlineData(
        "12345678901234567890123456789012/12345678901234567890123456789013",
        "12345678901234567890123456789012/12345678901234567890123456789013"
    )]
    [InlineData("TRUE/False", "true/false")]
    [InlineData(@"31\01\2024/1\2\2024", "2024-01-31/2024-02-01")]
    [InlineData(@"1\31\2024/1\2\2024", "2024-01-31/2024-01-02")]
    [InlineData(
        "31.01.2024/1 Feb 2024/2024年3月5日/2024-01-31T10:30:00+01:00",
        "2024-01-31/2024-02-01/2024-03-05/2024-01-31 09:30:00"
    )]
    [InlineData("a/?/NA//0/No", "a////0/No")]
    public void Load_OrdinaryColumn_HasOneSpellingAValue(string cells, string values) =>
        Assert.Equal(values, Shop.Column(cells).Values());

    [Fact]
    public void Load_Numbers_AreListedInNumericOrder() =>
        Assert.Equal(["-1", "2", "10"], Shop.Column("10/2/-1").Mmer.Source.Attribute("x").Values);

    [Theory]
    [InlineData("Rome/rome/Oslo", "line 3", "letter case")]
    [InlineData("Köln/Koln", "line 2", "look alike")]
    [InlineData("New York/New  York.", "'New  York.'", "look alike")]
    [InlineData("['a', 'b']/c", "line 2", "--multi")]
    [InlineData("1.1/1.10/2", "line 3", "--text")]
    [InlineData("1,234/2,345", "'1,234'", "--decimal-mark")]
    [InlineData(@"1\2\2024/3\4\2024", "'1/2/2024'", "--date-order")]
    [InlineData("950/1.200/12.500", "'1.200'", "--decimal-mark")]
    [InlineData("DE/NA/FR", "Namibia", "--missing")]
    [InlineData("1/#DIV\\0!/3", "line 3", "--missing")]
    [InlineData("1/2/about 3/4", "'about 3'", "--missing")]
    [InlineData("a|b/b", "'a|b'", "--multi")]
    [InlineData("a/b/c/d/e/f/g/h/i/j", "nearly unique", "--labels")]
    [InlineData("/?", "no values", "'x'")]
    public void Load_DoubtfulColumn_Warns(string cells, string what, string remedy) =>
        Shop.Column(cells).Warns(what, remedy);

    [Fact]
    public void Load_ManyDifferentNumbers_SuggestsACut() =>
        Shop.Column(string.Join('/', Enumerable.Range(0, 100).Select(i => i / 2)))
            .Warns("50 different numbers", "--cut");

    [Fact]
    public void Load_OptionsThatWarningsName_SettleThem()
    {
        Assert.Equal("1.1/1.10", Shop.Column("1.1/1.10", new() { Text = ["x"] }).Values());
        Assert.Equal("1.234/2.345", Shop.Column("1,234/2,345", new() { DecimalMark = ',' }).Values());
        Assert.Equal("1234/2345", Shop.Column("1,234/2,345", new() { DecimalMark = '.' }).Values());
        Assert.Equal("2024-01-02", Shop.Column(@"1\2\2024", new() { DateOrder = DateOrder.MonthFirst }).Values());
        Assert.Equal("NA//?", Shop.Column("NA/-/?", new() { Missing = ["-"] }).Values());
        Shop.Column("a/?/?").Notes("'?' in 'x' is read as missing (2 rows)");
    }

    [Fact]
    public void Load_FlagsAndMulti_DescribeOnlyWhatIsSet()
    {
        Assert.Equal("1/1/1/1////", Shop.Column("1/TRUE/yes/x/0/No//?", new() { Flags = ["X"] }).Values());
        Assert.Equal("a+b/b//", Shop.Column("b | a|b/b|//NA", new() { Multi = ["x"] }).Values());
        Assert.Equal("a+b", Shop.Column("b; a", new() { Multi = ["x"], MultiSeparator = ";" }).Values());
        Shop.Refuses(() => Shop.Column("1/2", new() { Flags = ["x"] }), "line 3", "'2'");
    }

    [Fact]
    public void Load_ColumnOptions_ApplyToBothTablesUnlessOneIsNamed()
    {
        static string Names(LoadOptions options)
        {
            static string Side(InformationSystem side) =>
                string.Join(' ', side.Attributes.Select(column => column.Name).Concat(side.Labels));
            var mmer = Shop.Load(
                "id,name,year\nc1,A,1\nc3,,2\n",
                "id,name,year\np1,B,3\np2,C,3\n",
                options: options
            ).Mmer;
            return $"{Side(mmer.Source)} / {Side(mmer.Target)}";
        }
        Assert.Equal("year A c3 / year B C", Names(new() { Labels = ["NAME"] }));
        Assert.Equal("name c1 c3 / name year p1 p2", Names(new() { Ignore = ["source.year"] }));
        Assert.Equal("name year c1 c3 / year p1 p2", Names(new() { Only = ["target.year"] }));
        Shop.Refuses(() => Names(new() { Ignore = ["yaer"] }), "--ignore", "'yaer'", "'year'");
        Shop.Refuses(() => Names(new() { Ignore = ["year"], Flags = ["year"] }), "both");
        Shop.Refuses(() => Names(new() { Labels = ["name", "year"] }), "one label");
        Shop.Refuses(() => Names(new() { Multi = ["id"] }), "is the key");
    }

    [Fact]
    public void Report_UntidyTables_SaysWhatWasDetectedSkippedAndMerged()
    {
        var loaded = Shop.Load(
            "Title\nid;x;\nc1;<b>;\n\nc3;;\nc1;<b>;\n",
            buys: Shop.Buys + "c1,p1\n",
            options: new() { Name = "Shop", IsSynthetic = true }
        );
        Assert.Equal(
            """
            Shop (synthetic): 2 customers, 2 products, 3 links
            customers.csv
              Text separated by semicolons in utf-8.
              Skipped 1 line above the header, from 'Title'.
              Skipped 1 blank row.
              Skipped 1 empty column.
              2 objects, keyed by 'id'.
              Merged 1 repeated row.
              x: <b> (1); missing (1)
            products.csv
              Text separated by commas in utf-8.
              2 objects, keyed by 'product'.
              price: 1.5 (1), 12 (1)
            buys.csv
              Text separated by commas in utf-8.
              Pairs from 'customer' to 'product'.
              3 links.
              Merged 1 repeated pair.
            """,
            loaded.Report.ToString()
        );
        Assert.Contains("<td>&lt;b&gt; (1); missing (1)</td>", loaded.ToHtml(), StringComparison.Ordinal);
    }
}
