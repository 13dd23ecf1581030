namespace GranularRules.Data.Tests;

public class ObjectListTests
{
    private enum Town
    {
        Oslo,
        Rome,
    }

    [Fact]
    public void RecordsAnonymousTypesAndTuples_AreTheCleanTables()
    {
        Member[] members = [new("c1", 23, Town.Oslo), new("c2", 35, Town.Rome), new("c3", 23, Town.Rome)];
        var products = new[] { new { product = "p1", price = 1.5m }, new { product = "p2", price = 12m } };
        (string, string)[] buys = [("c1", "p1"), ("c1", "p2"), ("c3", "p2")];

        var loaded = MmerLoader.Load(
            TableSource.FromObjects(members, "members"),
            TableSource.FromObjects(products, "products"),
            TableSource.FromObjects(buys, "buys")
        );

        Assert.Equal(Shop.Clean, loaded.Content(), ignoreCase: true);
        Assert.Equal("3 members described by Age, City", $"{loaded.Mmer.Source}");
    }

    [Fact]
    public void JoinedList_WithListsAndNulls_IsTakenApart()
    {
        var rows = new[]
        {
            new
            {
                User = 1,
                Age = (int?)30,
                Film = "f1",
                Genres = new[] { "Crime", "War" },
                Stars = 4.5,
            },
            new
            {
                User = 1,
                Age = (int?)30,
                Film = "f2",
                Genres = new[] { "War" },
                Stars = 2.0,
            },
            new
            {
                User = 2,
                Age = (int?)null,
                Film = "f1",
                Genres = new[] { "Crime", "War" },
                Stars = 3.0,
            },
        };

        var mmer = MmerLoader
            .LoadJoined(TableSource.FromObjects(rows, "ratings"), "User", "Film", new() { Rating = "Stars" })
            .Mmer;

        Assert.Equal(["Crime", "War"], mmer.Target.Attribute("Genres").ValuesOf(0));
        Assert.Empty(mmer.Source.Describe(1));
        Assert.Equal(4.5, mmer.Relation.ValueOf(0, 0));
    }

    [Fact]
    public void ListWithoutColumnsOrWithANull_IsRefused_AndSoIsAMissingSide()
    {
        static LoadResult Load<T>(T[] rows) => MmerLoader.LoadJoined(TableSource.FromObjects(rows, "rows"), "a", "b");

        Shop.Refuses(() => Load(["c1"]), "no columns");
        Shop.Refuses(() => Load([new Dictionary<string, int>()]), "no columns");
        Shop.Refuses(() => Load([new Member("c1", 1, Town.Oslo), null]), "Item 1", "null");
        Assert.Contains(
            "both sides need",
            Assert.Throws<ArgumentNullException>(() => MmerLoader.Load("a.csv", null!, "b.csv")).Message
        );
    }

    private record Person(string Customer, int Age);

    private sealed record Member(string Customer, int Age, Town City) : Person(Customer, Age);
}
