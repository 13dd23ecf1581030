using System.Data;

namespace GranularRules.Data.Tests;

/// <summary>Columns with several values a cell.</summary>
public class ListTests
{
    private static readonly LoadOptions Multi = new() { Multi = ["x"] };

    [Theory]
    [InlineData("a;b/b/", "a+b/b/")]
    [InlineData("a, b/b, c/", "a+b/b+c/")]
    [InlineData("a (x, y), b/b/", "a (x, y)+b/b/")]
    [InlineData("a, b|c/c/", "a, b+c/c/")]
    [InlineData("['a', \"it's, b\"]/['a']/[]", "a+it's, b/a/")]
    [InlineData("['a' 'b']/[1 2]/[3, 4]", "a+b/1+2/3+4")]
    [InlineData("{a,\"b c\"}/{a}/{}", "a+b c/a/")]
    [InlineData("c(\"a\", \"b\")/a/character(0)", "a+b/a/")]
    [InlineData("('a', 'b')/('a',)/set()", "a+b/a/")]
    [InlineData("(1, 2)/(3,)/()", "1+2/3/")]
    public void Load_UsualLists_AreSplit(string cells, string values)
    {
        var loaded = Shop.Column(cells, Multi);
        Assert.Equal(values, loaded.Values());
        Assert.Empty(loaded.Report.Warnings);
    }

    [Theory]
    [InlineData("Lee, Ann/Lee, Bo", null, ",", "Ann+Lee/Bo+Lee")]
    [InlineData("a b/b", null, " ", "a+b/b")]
    [InlineData(@"a\b/b", null, "/", "a+b/b")]
    [InlineData("a;b/b", ",", ";", "a+b/b")]
    public void Load_ListsLeftUnsplit_NameTheOption(string cells, string? given, string needed, string values)
    {
        Shop.Column(cells, given is null ? Multi : Multi with { MultiSeparator = given })
            .Warns("line 2", $"'{needed}'", "--multi-separator");
        Assert.Equal(values, Shop.Column(cells, Multi with { MultiSeparator = needed }).Values());
    }

    [Theory]
    [InlineData("{a,b}/{a}")]
    [InlineData("c(\"a\", \"b\")/a")]
    [InlineData("[1, 2, 3]/[2]")]
    [InlineData("a;b/b/a")]
    public void Load_ListsInAnOrdinaryColumn_NameTheOption(string cells)
    {
        Shop.Column(cells).Warns("line 2", "(--multi)");
        Assert.Contains('+', Shop.Column(cells, Multi).Values());
    }

    [Theory]
    [InlineData("[18, 25]/[26, 40]")]
    [InlineData("(59.9, 10.7)/(41.9, 12.5)")]
    [InlineData("[none]/{unknown}")]
    public void Load_IntervalsPointsAndWordsInBrackets_AreNoLists(string cells)
    {
        var loaded = Shop.Column(cells);
        Assert.Equal(cells, loaded.Values());
        Assert.DoesNotContain(loaded.Report.Warnings, warning => warning.Contains("--multi", StringComparison.Ordinal));
    }

    [Fact]
    public void ReadSources_NewObjects_AreSplitAsTheFirstWere() =>
        Assert.Equal(
            "a+c",
            Shop.Column("a, b/b", Multi).ReadSources(Shop.Text("customer\tx\nc9\ta, c\n")).Objects.Values()
        );

    [Fact]
    public void Load_ArrayColumnOfADatabase_IsMultiValued()
    {
        using var table = new DataTable();
        table.Columns.Add("customer");
        table.Columns.Add("x", typeof(string[]));
        table.Rows.Add("c1", new[] { "a|b", "c\\\"d" });
        table.Rows.Add("c2", DBNull.Value);
        table.Rows.Add("c3", Array.Empty<string>());
        Assert.Equal("a|b+c\\\"d//", Shop.Load(TableSource.FromReader(table.CreateDataReader)).Values());
    }
}
