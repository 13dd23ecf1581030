namespace GranularRules.Data.Tests;

/// <summary>A condition reads its column by one convention, wherever the cell that shows it stands.</summary>
public class ConditionTests
{
    [Theory]
    [InlineData("1.250", "1.250,50", "paid > 1000", "c1>p1 c3>p2")]
    [InlineData("1.250", "0.5", "paid > 1", "c1>p1")]
    [InlineData("1,250", "1,250.50", "paid > 1000", "c1>p1 c3>p2")]
    [InlineData("1,250", "0,5", "paid < 2", "c1>p1 c3>p2")]
    [InlineData("03/02/2024", "15/01/2024", "paid < 2024-02-10", "c1>p1 c3>p2")]
    [InlineData("03/02/2024", "01/15/2024", "paid < 2024-02-10", "c3>p2")]
    [InlineData("9007199254740993", "9007199254740992", "paid > 9007199254740992", "c1>p1")]
    [InlineData(
        "12345678901234567890123456789012",
        "12345678901234567890123456789013",
        "paid = 12345678901234567890123456789013",
        "c3>p2"
    )]
    public void Load_CellThatSettlesTheColumn_CountsFromAnywhere(string first, string last, string where, string links)
    {
        Assert.Equal(links, Load(first, 0, last, where).Links());
        Assert.Equal(links, Load(first, 40_000, last, where).Links());
    }

    [Fact]
    public void Load_SettlingCellInARowThatFailsAnotherCondition_StillCounts() =>
        Assert.Equal("c1>p1", Load("1.250", 0, "1.250,50", "product = p1", "paid > 1000").Links());

    [Theory]
    [InlineData("1.250", "950", "paid > 1000", "--decimal-mark")]
    [InlineData("03/02/2024", "04/02/2024", "paid < 2024-02-10", "--date-order")]
    [InlineData("15/02/2024", "16/02/2024", "paid < 01/06/2024", "--date-order")]
    public void Load_ColumnThatNothingSettles_IsRefused(string first, string last, string where, string option) =>
        Shop.Refuses(() => Load(first, 0, last, where), option);

    [Fact]
    public void Load_ColumnOfTwoConventions_IsRefusedWhereItMatters()
    {
        const string Buys = "customer\tproduct\tpaid\nc1\tp1\t0.5\nc1\tp2\t1.250\nc3\tp2\t2,5\n";
        Shop.Refuses(() => Shop.Load(buys: Buys, options: new() { Where = ["paid > 2"] }), "line 3", "mixes");
        Assert.Equal("c1>p2 c3>p2", Shop.Load(buys: Buys, options: new() { Where = ["paid > 1"] }).Links());
    }

    private static LoadResult Load(string first, int between, string last, params string[] where)
    {
        var blanks = string.Concat(Enumerable.Repeat("c2\tp1\t\n", between));
        return Shop.Load(
            buys: $"customer\tproduct\tpaid\nc1\tp1\t{first}\n{blanks}c3\tp2\t{last}\n",
            options: new() { Where = [.. where] }
        );
    }
}
