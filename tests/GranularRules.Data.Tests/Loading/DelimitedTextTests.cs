namespace GranularRules.Data.Tests;

public class DelimitedTextTests
{
    [Theory]
    [InlineData(Shop.Customers)]
    [InlineData("customer;age;city\nc1;23;Oslo\nc2;35;Rome\nc3;23;Rome")]
    [InlineData("customer\tage\tcity\r\nc1\t23\tOslo\r\nc2\t35\tRome\r\nc3\t23\tRome\r\n")]
    [InlineData("customer|age|city\rc1|23|Oslo\rc2|35|Rome\rc3|23|Rome\r")]
    [InlineData("customer::age::city\nc1::23::Oslo\r\nc2::35::Rome\rc3::23::Rome\n")]
    [InlineData(
        "\"customer\",\"age\",\"city\"\n\"c1\",\"23\",\"Oslo\"\n\"c2\", \"35\" ,\"Rome\"\n\"c3\",\"23\",\" Rome\"\n"
    )]
    [InlineData("\n\ncustomer,age,city\n\nc1,23,Oslo\n  \nc2,35,Rome\n,,\nc3,23,Rome\n,,\n\n")]
    [InlineData("customer,age,city,,\nc1,23,Oslo,,\nc2,35,Rome\nc3,23,Rome,,,,\n")]
    [InlineData(",customer,age,city\n,c1,23,Oslo\n,c2,35,Rome\n,c3,23,Rome\n")]
    [InlineData("Our customers\n" + Shop.Customers)]
    [InlineData("Our customers,,\n,,\n" + Shop.Customers)]
    [InlineData("Customers, March; all shops\nExported:,2024-03-01\n\n" + Shop.Customers)]
    [InlineData("sep=;\ncustomer;age;city\nc1;23;Oslo\nc2;35;Rome\nc3;23;Rome\n")]
    [InlineData("\"sep=!\"\r\ncustomer!age!city\nc1!23!Oslo\nc2!35!Rome\nc3!23!Rome\n")]
    [InlineData(" CUSTOMER , Age ,City\u00A0\n c1 , 23,Oslo\0\nc2,35 ,\tRome\nc3,23,Rome\n\u001A")]
    [InlineData("city,age,customer\nOslo,23,c1\nRome,35,c2\nRome,23,c3\n")]
    [InlineData(",customer,age,city\n0,c1,23,Oslo\n1,c2,35,Rome\n2,c3,23,Rome\n")]
    [InlineData(",age,city\n\nc1,23,Oslo\nc2,35,Rome\nc3,23,Rome\n")]
    [InlineData(
        "customer,age,city\nc1,23,Oslo\n\uFEFFcustomer,age,city\nc2,35,Rome\nc3,23,Rome\nc1,23.0,Oslo\n",
        "are both read as 23"
    )]
    [InlineData("customer,age,city\n=\"c1\",23,Oslo\nc2,35,Rome\nc3,23,Rome\n")]
    [InlineData(Shop.Customers + "Total,81,\n", "--footer-rows")]
    public void Load_OrdinaryFile_GivesTheCleanResult(string customers, string? warning = null)
    {
        var loaded = Shop.Load(customers);
        Assert.Equal(Shop.Clean, loaded.Content());
        Assert.Equal(warning is null ? 0 : 1, loaded.Report.Warnings.Length);
        Assert.All(loaded.Report.Warnings, text => Assert.Contains(warning!, text, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("\"a,b\"", "a,b")]
    [InlineData("\"a\r\nb\"", "a\nb")]
    [InlineData("\"say \"\"hi\"\"\"", "say \"hi\"")]
    [InlineData("5\" disk", "5\" disk")]
    [InlineData("\"Odd\" one \"out\"", "\"Odd\" one \"out\"")]
    [InlineData("a;b|c::d", "a;b|c::d")]
    public void Load_QuotesAndSeparatorsInCells_KeepsEachRow(string cell, string value) =>
        Assert.Equal($"{value}/{value}/z", Shop.Column($"{cell}/{cell}/z", separator: ',').Values());

    [Fact]
    public void Load_DoubleColons_KeepsSingleColonsAndCommas() =>
        Assert.Equal(
            "Part 2: the end, again/a::b/z",
            Shop.Load("id::x\nc1::Part 2: the end, again\nc2::\"a::b\"\nc3::z\n").Values()
        );

    [Theory]
    [InlineData("customer,age,city\nc1,23,Oslo\nc2,35\nc3,23,Rome\n", 3, "'c2,35'")]
    [InlineData("customer,age,city\nc1,23,Oslo\nc2,35,Rome,Italy\nc3,23,Rome\n", 3, "'Italy'")]
    [InlineData("customer,age\nc1,23,a,b\nc2,35\nc3,23\n", 2, "'a'")]
    [InlineData("customer,age,city\r\nc1,23,\"Os\r\nlo\"\r\n\r\nc2,35\r\n", 5, "too few")]
    [InlineData("customer,age,AGE\nc1,23,24\n", 1, "Two columns are called 'AGE'")]
    [InlineData("customer,age,city\nc1,23,Oslo\nc2,35,\"Rome\nc3,23,Rome\n", 3, "never closes")]
    [InlineData("customer,age,city\nc1,23,\"Oslo\nc2,35,\"Rome\nc3,23,Rome\n", 2, "closing quote")]
    [InlineData("customer,age,city\nc1,23,Oslo\n,35,Rome\n", 3, "blank")]
    [InlineData("customer,age,city\n", 1, "no rows")]
    [InlineData("c1,23,Rome\nc2,35,Rome\nc3,23,Oslo\n", 1, "--columns")]
    [InlineData("ann,23,Rome\nbo,35,Rome\ncy,23,Oslo\n", 1, "--columns")]
    [InlineData("1,a,b\n2,c,d\n", 1, "--columns")]
    [InlineData("", null, "empty")]
    [InlineData("customer;price, euro\nc1;1,5\nc3;2,5\n", null, "--separator")]
    public void Load_FaultyFile_NamesFileLineAndCause(string customers, int? line, string cause)
    {
        var error = Shop.Refuses(() => Shop.Load(customers), "customers.csv", cause);
        Assert.Equal(("customers.csv", line), (error.Table, error.Line));
    }

    [Fact]
    public void Load_LayoutGiven_SettlesWhatCannotBeDetected()
    {
        var rows = "c1,23,Oslo\nc2,35,Rome\nc3,23,Rome\n";
        Assert.Equal(Shop.Clean, Shop.Load(Shop.Text(rows) with { ColumnNames = ["id", "age", "city"] }).Content());
        Assert.Equal(
            Shop.Clean,
            Shop.Load(Shop.Text("a,b,c\n" + rows) with { ColumnNames = ["id", "age", "city"], HeaderLine = 1 })
                .Content()
        );
        Assert.Equal(
            Shop.Clean,
            Shop.Load(Shop.Text("who,what,where\n" + Shop.Customers) with { HeaderLine = 2 }).Content()
        );
        Assert.Equal(
            Shop.Clean,
            Shop.Load(Shop.Text(Shop.Customers + "Source: made up\n\nEnd\n") with { FooterRows = 2 }).Content()
        );
        Assert.Equal(
            "1.5/2.5",
            Shop.Load(Shop.Text("id;x;y, z\nc1;1,5;\nc3;2,5;\n") with { Separator = ";" }).Values()
        );
        Assert.Equal(4, Shop.Load(Shop.Text(Shop.Customers + "Total,81,\n") with { FooterRows = 0 }).Mmer.Source.Count);
        Shop.Refuses(
            () => Shop.Load(Shop.Text(Shop.Customers + "Source: made up\nEnd\n") with { FooterRows = 1 }),
            "line 5"
        );
        Shop.Refuses(() => Shop.Load(Shop.Text(Shop.Customers) with { Separator = "ab" }), "--separator");
    }

    [Fact]
    public void Load_NamesGivenForAFileWithAHeader_Warns() =>
        Shop.Load(Shop.Text($"the {Shop.Customers}") with { ColumnNames = ["id", "age", "town"] })
            .Warns("line 1", "--header-line");

    [Fact]
    public void Load_MissingFileOrFolder_SaysSo()
    {
        using var folder = new TempFolder();
        Shop.Refuses(() => Shop.Load(TableSource.FromFile(folder.PathOf("none.csv"))), "none.csv", "no such file");
        Shop.Refuses(() => Shop.Load(TableSource.FromFile(folder.Root)), "folder");
    }

    [Theory]
    [InlineData("", 100)]
    [InlineData("", 300_000)]
    [InlineData("\"", 300_000)]
    public void Load_LongLine_IsRefusedUntilTheLimitIsRaised(string quote, int length)
    {
        var cell = string.Concat(Enumerable.Repeat(quote == "" ? "ab" : "a\n", length / 2)) + "z";
        var customers = $"id,x\nc1,a\nc3,{quote}{cell}{quote}\n";
        var error = Assert.Throws<LimitExceededException>(() =>
            Shop.Load(customers, options: new() { MaxLineLength = 50 })
        );
        Assert.Matches("customers.csv, line 3: .* 50 characters.*--max-line-length", error.Message);
        Assert.Equal($"a/{cell}", Shop.Load(customers).Values());
    }
}
