namespace GranularRules.Data.Tests;

public class KeyTests
{
    [Fact]
    public void Load_KeysThatAreEqualAsNumbers_Differ()
    {
        string[] keys =
        [
            "7",
            "007",
            "7.0",
            "0007",
            "16777216",
            "16777217",
            "9007199254740992",
            "9007199254740993",
            "NA",
            "?",
            "a",
            "A",
        ];
        var loaded = Shop.Load(
            "id,x\n" + string.Concat(keys.Select(key => $"{key},v\n")),
            buys: "id,product\n007,p1\n16777217,p1\n9007199254740993,p2\nNA,p2\nA,p1\n"
        );
        Assert.Equal(keys, loaded.Mmer.Source.Keys);
        Assert.Equal("007>p1 16777217>p1 9007199254740993>p2 NA>p2 A>p1", loaded.Links());
    }

    [Theory]
    [InlineData("", 0, 1)]
    [InlineData("", 9_990, 3)]
    [InlineData("u", 99_999_900, 1)]
    [InlineData("", 1, 1_000_003)]
    [InlineData("00", 5, 1)]
    public void KeyIndex_AnyText_FindsExactlyTheKeys(string prefix, long first, long step)
    {
        var random = new Random(3);
        string[] keys = [.. Enumerable.Range(0, 300).Select(i => $"{prefix}{first + (i * step)}"), "other"];
        var index = new KeyIndex([.. keys]);
        const string Marks = "0123456789/:u İ\u0130\uFFFF\uFFCA";
        foreach (var key in keys)
        {
            var at = random.Next(key.Length);
            var mark = Marks[random.Next(Marks.Length)].ToString();
            foreach (
                var text in new[] { key, key.Insert(at, mark), key.Remove(at, 1), key.Remove(at, 1).Insert(at, mark) }
            )
                Assert.Equal(Array.IndexOf(keys, text), index.Find(text));
        }
    }

    [Fact]
    public void Load_RepeatedKeyWithOtherValues_NamesBothLines()
    {
        var customers = Shop.Customers + "c2,35,Oslo\n";
        Shop.Refuses(() => Shop.Load(customers), "customers.csv, line 5", "'c2'", "line 3", "'Rome'", "'Oslo'");
        Assert.Equal(3, Shop.Load(customers, options: new() { Ignore = ["city"] }).Mmer.Source.Count);
    }

    [Fact]
    public void Load_UnknownKey_IsRefusedOrDroppedWithACount()
    {
        var buys = Shop.Buys + "C2,p1\nc2,p9\n,p1\n";
        Shop.Refuses(() => Shop.Load(buys: buys), "buys.csv, line 5", "'C2'", "It has 'c2'", "--drop-unknown-keys");
        Shop.Refuses(() => Shop.Load(buys: buys + "ragged\n"), "line 5");
        var loaded = Shop.Load(buys: buys, options: new() { DropUnknownKeys = true });
        Assert.Equal(Shop.Clean, loaded.Content());
        loaded.Warns("line 5", "Dropped 3 pairs", "'C2'");
        Shop.Refuses(() => Shop.Load(buys: "a,b\nx,y\n", options: new() { DropUnknownKeys = true }), "No link is left");
    }

    [Fact]
    public void Load_KeyThatASpreadsheetRounded_IsRefused()
    {
        Shop.Refuses(() => Shop.Load(Shop.Customers + "1.23457E+15,1,Oslo\n"), "line 5", "lost digits");
        Shop.Refuses(
            () => Shop.Load(buys: Shop.Buys + "1.23457E+15,p1\n", options: new() { DropUnknownKeys = true }),
            "line 5",
            "lost digits"
        );
    }

    [Theory]
    [InlineData("user,movie\n1,2\n", "1>2")]
    [InlineData("MOVIE,User\n1,2\n", "2>1")]
    [InlineData("rating,movie_id,user_id\n2,1,2\n", "2>1")]
    [InlineData("target,source\n1,2\n", "2>1")]
    [InlineData("movie,who\n1,2\n", "2>1")]
    [InlineData(",a,b\n0,1,2\n1,1,1\n", "1>1 1>2")]
    [InlineData("id,user,movie\n1,2,1\n", "2>1")]
    [InlineData("a,b\n1,2\n", "1>2")]
    [InlineData("1\t2\t5\n2\t2\t5\n", "1>2 2>2")]
    public void Load_KeysThatFitBothTables_AreMatchedByHeader(string pairs, string links) =>
        Assert.Equal(
            links,
            Shop.Load(
                    Shop.Text("id,x\n1,a\n2,b\n", "users.csv"),
                    Shop.Text("id,y\n1,a\n2,b\n", "movies.csv"),
                    Shop.Text(pairs)
                )
                .Links()
        );

    [Fact]
    public void Load_TwoColumnsThatCouldBeTheKey_NeedsItNamed()
    {
        const string Customers = "row,customer,x\n1,2,a\n2,1,b\n";
        const string Buys = "customer,product\n1,p1\n";
        Shop.Refuses(() => Shop.Load(Customers, buys: Buys), "'row'", "'customer'", "--source-key");
        Assert.Equal(
            ["2", "1"],
            Shop.Load(Customers, buys: Buys, options: new() { SourceKey = "Customer" }).Mmer.Source.Keys
        );
        Assert.Equal(
            ["1", "2"],
            Shop.Load("x,y\na,b\na,c\n", buys: Buys, options: new() { SourceKey = "#" }).Mmer.Source.Keys
        );
        Shop.Refuses(() => Shop.Load(options: new() { TargetKey = "sku" }), "products.csv", "'sku'", "'price'");
    }

    [Fact]
    public void Load_AttributeCopiedIntoTheRelation_IsNotTakenForTheKey() =>
        Assert.Equal(
            Shop.Clean,
            Shop.Load(products: "id,price\np1,1.5\np2,12\n", buys: "who,what,price\nc1,p1,1.5\nc1,p2,12\nc3,p2,12\n")
                .Content()
        );

    [Theory]
    [InlineData("id,who,what\n1,2,2\n2,2,1\n")]
    [InlineData("customer,customer_id,product\n1,2,2\n")]
    public void Load_TwoRelationColumnsThatCouldHoldTheKeys_NeedsThemNamed(string buys) =>
        Shop.Refuses(() => Shop.Load("id,x\n1,a\n2,b\n", "id,y\n1,a\n2,b\n", buys), "--relation-source");

    [Fact]
    public void Load_NamedRelationColumns_AreUsed() =>
        Assert.Equal(
            "c2>p2",
            Shop.Load(
                    buys: "customer,product,for,swap\nc1,p1,c2,p2\n",
                    options: new() { RelationSource = "FOR", RelationTarget = "swap" }
                )
                .Links()
        );
}
