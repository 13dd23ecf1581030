namespace GranularRules.Data.Tests;

public class JsonLinesTests
{
    internal const string Customers = """
        {"customer": "c1", "age": 23, "city": "Oslo"}

        {"city": "Rome", "customer": "c2", "age": 35.0, "note": null}
        {"customer": "c3", "age": 23, "city": "\u0052ome"}
        """;

    [Fact]
    public void Load_FieldsInAnyOrder_GivesTheCleanResult() => Assert.Equal(Shop.Clean, Shop.Load(Customers).Content());

    [Fact]
    public void Load_CommentsAndPythonsNaN_AreRead() =>
        Assert.Equal(
            "/a NaN",
            Shop.Load(
                    """
                    # Made up
                    {"customer": "c1", "x": NaN}
                    {"customer": "c3", "x": "a NaN",}
                    """
                )
                .Values()
        );

    [Fact]
    public void Load_Arrays_AreMultiValuedOrBaskets()
    {
        const string Tagged = """
            {"customer": "c1", "x": ["a, b", "say \"c\""]}
            {"customer": "c3", "x": []}
            """;
        const string Baskets = """
            {"customer": "c1", "products": ["p1", "p2"]}
            {"customer": "c3", "products": ["p2"]}
            """;
        var loaded = Shop.Load(Tagged, buys: Baskets);
        Assert.Equal("a, b+say \"c\"/", loaded.Values());
        Assert.Equal("c1>p1 c1>p2 c3>p2", loaded.Links());
    }

    [Theory]
    [InlineData("""[{"customer": "c1"}, {"customer": "c3"}]""")]
    [InlineData("{\n  \"customer\": \"c1\"\n}")]
    [InlineData("""{"customer": {"0": "c1", "1": "c3"}, "age": {"0": 1, "1": 2}}""")]
    public void Load_JsonThatIsNotInLines_SaysHowToSaveIt(string json) =>
        Shop.Refuses(() => Shop.Load(json), "JSON Lines", "lines=True");

    [Fact]
    public void Load_FieldThatFirstComesLate_IsRefusedUntilNamed()
    {
        var json =
            string.Concat(Enumerable.Range(1, 1000).Select(i => $$"""{"id": "c{{i}}"}""" + "\n"))
            + """{"id": "c0", "x": "a"}""";
        Shop.Refuses(() => Shop.Load(json), "line 1001", "'x'", "--columns");
        Assert.EndsWith(
            "//a",
            Shop.Load(Shop.Text(json) with { ColumnNames = ["id", "x"] }).Values(),
            StringComparison.Ordinal
        );
    }
}
