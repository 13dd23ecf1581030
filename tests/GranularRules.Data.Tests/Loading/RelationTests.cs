using System.Text;

namespace GranularRules.Data.Tests;

public class RelationTests
{
    private const string Ratings =
        "customer;product;rating;day;result\nc1;p1;4,5;31.01.2024;Pass\n"
        + "c1;p2;10;01.02.2024;Fail\nc2;p1;3;01.03.2024;pass\nc3;p2;;;NA\n";

    [Theory]
    [InlineData("product,customer\np1,c1\np2,c1\np2,c3\np2,c1\n")]
    [InlineData("when,what,who\n1,p1,c1\n2,p2,c1\n3,p2,c3\n")]
    [InlineData("c1,p1\nc1,p2\nc3,p2\n")]
    [InlineData("CID\\PID,p1,p2\nc1,1,1\nc2,0,0\nc3,0,1\n")]
    [InlineData(",p2,p1\nc3,x,\n\nc1,X,TRUE\n")]
    [InlineData("p2,p1,customer\n1,1,c1\n1,0,c3\n")]
    [InlineData("product,c1,c2,c3\np1,1,0,0\np2,1.0,0,1\n")]
    public void Load_PairsOrMatrix_GivesTheSameLinks(string buys) =>
        Assert.Equal(Shop.Clean, Shop.Load(buys: buys).Content());

    [Fact]
    public void Load_MatrixOfNumberedObjects_HasSourcesInRows()
    {
        const string Objects = "id,x\n1,a\n2,b\n";
        Assert.Equal("1>2", Shop.Load(Objects, Objects, ",1,2\n1,0,1\n2,0,0\n").Links());
        Assert.Equal("2>1", Shop.Load(Objects, Objects, "product,1,2\n1,0,1\n2,0,0\n").Links());
    }

    [Fact]
    public void Load_FaultyMatrix_IsRefused()
    {
        Shop.Refuses(() => Shop.Load(buys: "id,p1,p2\nc1,1,0\nc2,5,3\n"), "line 3", "'5'", "--where");
        Shop.Refuses(() => Shop.Load(buys: "id,p1,p2,p9\nc1,1,0,1\n"), "line 1", "'p9'");
        Shop.Refuses(() => Shop.Load(buys: "id,p1,p1\nc1,1,0\n"), "Two columns");
        Shop.Refuses(
            () => Shop.Load(buys: "id,p1,p2\nc1,1,0\n", options: new() { Where = ["rating > 1"] }),
            "value >= 4"
        );
        Assert.Equal(
            "c2>p1",
            Shop.Load(buys: "id,p1,p2\nc1,1,\nc2,5,3\n", options: new() { Where = ["value >= 4"] }).Links()
        );
        Shop.Load(
                buys: "id,p1,p8,p9\nc1,1,0,1\n",
                options: new() { Layout = RelationLayout.Matrix, DropUnknownKeys = true }
            )
            .Warns("Dropped 1 pair", "'p9'");
    }

    [Theory]
    [InlineData("c1>p1 c1>p2", "rating >= 4.5")]
    [InlineData("c1>p2", "RATING>4,5")]
    [InlineData("c2>p1", "rating = 3.0")]
    [InlineData("c1>p1 c1>p2", "rating != 3")]
    [InlineData("c1>p1", "day < 2024-02-01")]
    [InlineData("c1>p1 c2>p1", "result == 'Pass'")]
    [InlineData("c1>p2", "result <> Pass")]
    [InlineData("c1>p1", "rating > 3", "rating <= 9")]
    public void Load_Conditions_KeepTheLinksThatMeetThemAll(string links, params string[] where) =>
        Assert.Equal(links, Shop.Load(buys: Ratings, options: new() { Where = [.. where] }).Links());

    [Theory]
    [InlineData("rating", "not a condition")]
    [InlineData("rating => 4", "not a condition")]
    [InlineData("rating > high", "not a condition")]
    [InlineData("result = Pass and rating > 3", "one comparison at a time")]
    [InlineData("score > 3", "'rating'")]
    [InlineData("result > 3", "line 2")]
    public void Load_BadCondition_IsRefused(string where, string cause) =>
        Shop.Refuses(() => Shop.Load(buys: Ratings, options: new() { Where = [where] }), cause);

    [Fact]
    public void Load_AmbiguousCellInACondition_NamesTheOption()
    {
        const string Buys = "customer;product;paid;day\nc1;p1;1.500;01/02/2024\n";
        Shop.Refuses(() => Shop.Load(buys: Buys, options: new() { Where = ["paid > 2"] }), "line 2", "--decimal-mark");
        Shop.Refuses(
            () => Shop.Load(buys: Buys, options: new() { Where = ["day > 2024-01-15"] }),
            "line 2",
            "--date-order"
        );
        Assert.Equal(
            "c1>p1",
            Shop.Load(
                    buys: Buys,
                    options: new()
                    {
                        Where = ["paid > 2", "day > 2024-01-15"],
                        DecimalMark = ',',
                        DateOrder = DateOrder.DayFirst,
                    }
                )
                .Links()
        );
    }

    [Fact]
    public void Load_ConditionOnAValueThatNoRowHas_Warns()
    {
        Shop.Load(buys: Ratings, options: new() { Where = ["result != Fial"] }).Warns("'Fial'", "none of the cells");
        Assert.Empty(Shop.Load(buys: Ratings, options: new() { Where = ["result != Fail"] }).Report.Warnings);
    }

    [Fact]
    public void Load_PairsMarkedNoOrNoPairs_Warns()
    {
        Shop.Load(buys: "customer,product,bought\nc1,p1,1\nc2,p1,0\n").Warns("line 3", "--where");
        Shop.Load(buys: "customer,product\n").Warns("no links");
    }

    [Theory]
    [InlineData("\n", ",", 3000, 700)]
    [InlineData("\r\n", "::", 70_000, 3)]
    [InlineData("\r", "\t", 2, 70_000)]
    public void Load_ManyBlocksOnManyThreads_KeepsEveryLinkAndLineNumber(
        string end,
        string separator,
        int sources,
        int targets
    )
    {
        var random = new Random(sources);
        var pairs = Enumerable.Range(0, 110_000).Select(_ => (random.Next(sources), random.Next(targets))).ToList();
        var text = new StringBuilder($"s{separator}t{separator}note{end}");
        foreach (var (i, (x, y)) in pairs.Index())
            text.Append(x)
                .Append(separator)
                .Append('p')
                .Append(y)
                .Append(separator)
                .Append(i % 10 == 0 ? $"\"a{end}{separator}b\"" : "")
                .Append(end);
        static string Objects(string prefix, int count) =>
            "id,x\n" + string.Concat(Enumerable.Range(0, count).Select(i => $"{prefix}{i},v\n"));
        LoadResult Load(string buys) => Shop.Load(Objects("", sources), Objects("p", targets), buys);

        Assert.True(pairs.Distinct().Order().SequenceEqual(Load(text.ToString()).Mmer.Relation.Pairs));
        var faults = string.Concat(Enumerable.Repeat($"0{separator}none{separator}{end}", 40_000));
        Assert.Equal(1 + 121_000 + 1, Shop.Refuses(() => Load(text + faults), "'none'").Line);
    }

    [Fact]
    public void Load_Cancelled_Stops() =>
        Assert.ThrowsAny<OperationCanceledException>(() =>
            MmerLoader.Load(
                Shop.Text(Shop.Customers),
                Shop.Text(Shop.Products),
                Shop.Text(Shop.Buys),
                null,
                new CancellationToken(canceled: true)
            )
        );
}
