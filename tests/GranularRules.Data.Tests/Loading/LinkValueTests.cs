using System.Text.RegularExpressions;

namespace GranularRules.Data.Tests;

public partial class LinkValueTests
{
    private const string Counts = "c1>p1:2.5 c1>p2:1250 c3>p2:1";

    private static readonly LoadOptions ByCount = new() { Weight = "n" };

    [Theory]
    [InlineData("customer,product,n\nc1,p1,2.5\nc1,p2,1250\nc3,p2,1\n", "n")]
    [InlineData("N,product,customer\n1,p2,c3\n1250.0,p2,c1\n2.50,p1,c1\n0,p1,c2\n", "n")]
    [InlineData("customer;product;n\nc1;p2;1.250\nc3;p2;1\nc1;p1;2,5\n", "n")]
    [InlineData("customer,product,n\nc1,p2,\"1,000\"\nc1,p1,2.5\nc3,p2,1\nc1,p2,250\n", "n")]
    [InlineData("customer,p1,p2\nc1,2.5,1250\nc2,0,\nc3,NA,1\n", "value")]
    [InlineData("product,c1,c2,c3\np1,2.5,0,0\np2,1250,0,1\n", "Value")]
    public void Weights_InAnyShape_AreTheSame(string relation, string column) =>
        Assert.Equal(Counts, Valued(Load(relation, new() { Weight = column })));

    [Theory]
    [InlineData("Stars >= 4", true)]
    [InlineData("stars >= 1", false)]
    [InlineData("stars != 2", false)]
    public void Ratings_FilteredByTheirOwnSize_GetAWarning(string condition, bool isWarned)
    {
        const string Stars = "customer,product,stars\nc1,p1,2\nc1,p2,5\nc3,p2,4\nc2,p2,NA\n";

        var loaded = Load(Stars, new() { Rating = "stars", Where = [condition] });

        Assert.Equal(isWarned, $"{loaded.Report}".Contains("hides differences", StringComparison.Ordinal));
    }

    [Fact]
    public void JoinedTable_KeepsTheValuesOffBothSides_AndObjectsWithOnlyZeros()
    {
        const string Table =
            "customer,city,product,kind,n\nc1,Oslo,p1,a,2\nc1,Oslo,p2,b,2\nc2,Rome,p1,a,0\nc3,Rome,p2,b,1\n";

        var loaded = MmerLoader.LoadJoined(Shop.Text(Table), "customer", "product", ByCount);

        Assert.Equal("c1>p1:2 c1>p2:2 c3>p2:1", Valued(loaded));
        Assert.Equal("3 customers described by city", $"{loaded.Mmer.Source}");
        loaded.Notes("Left out 1 row with a weight of 0");
    }

    [Fact]
    public void Report_GivesRepeatsRangeAndCommonestValues()
    {
        const string Stars = "customer,product,n\nc1,p1,4\nc1,p1,5\nc1,p2,99\nc2,p2,99\nc3,p2,0\n";

        var rated = Load(Stars, new() { Rating = "n" });

        Assert.Equal("c1>p1:4.5 c1>p2:99 c2>p2:99 c3>p2:0", Valued(rated));
        rated.Notes("Merged 1 repeated pair, averaging their ratings.");
        rated.Notes("The ratings in 'n' run from 0 to 99. The commonest: 99 (2), 0 (1), 4 (1), 5 (1).");
        Load(Stars, ByCount).Notes("Merged 1 repeated pair, adding their weights.");
    }

    [Theory]
    [InlineData(true, "-3", "cannot be negative")]
    [InlineData(true, "", "is blank")]
    [InlineData(true, "NA", "needs one")]
    [InlineData(false, "?", "needs one")]
    public void UnusableValue_NamesItsLine_AndItsRemedyDropsOnlyThatRow(bool isWeight, string cell, string cause)
    {
        var least = isWeight ? "0.5" : "-1.5";
        var relation = $"customer,product,n\nc1,p1,{least}\nc2,p1,{cell}\nc3,p2,7\n";
        var options = isWeight ? ByCount : new() { Rating = "n" };

        var error = Shop.Refuses(() => Load(relation, options), "buys.csv", "line 3", cause);

        var remedy = WhereOption().Match(error.Message).Groups[1].Value;
        Assert.Equal($"c1>p1:{least} c3>p2:7", Valued(Load(relation, options with { Where = [remedy] })));
    }

    [Theory]
    [InlineData("customer,product,n\nc1,p1,2\nc2,p1,many\n", "line 3", "not a number")]
    [InlineData("customer,product,n\nc1,p1,2\nc2,p1,1e200\n", "line 3", "at most 1e100")]
    [InlineData("customer;product;n\nc1;p1;1.250\nc2;p1;2\n", "line 2", "--decimal-mark")]
    [InlineData("customer,product,count\nc1,p1,2\n", "--weight", "'count'")]
    [InlineData("customer,p1,p2\nc1,2,3\nc2,0,1\n", "matrix", "called value")]
    public void Mistakes_AreRefused(string relation, params string[] parts) =>
        Shop.Refuses(() => Load(relation, ByCount), parts);

    [Fact]
    public void WeightWithRatingOrBaskets_IsRefused()
    {
        Assert.Throws<ArgumentException>(() => Load(Shop.Buys, ByCount with { Rating = "n" }));
        Shop.Refuses(
            () => Load("customer,items,n\nc1,p1|p2,2\nc3,p2,1\n", ByCount with { Layout = RelationLayout.Baskets }),
            "baskets"
        );
        Shop.Refuses(() => Load(Shop.Buys, new() { Weight = "product" }), "read as keys");
    }

    [Fact]
    public void ZerosInAMatrixOfRatings_AreWarnedOf_WithASafeRemedy()
    {
        const string Matrix = "customer,p1,p2\nc1,4,0\nc2,0,0\nc3,,-2\n";
        var options = new LoadOptions { Rating = "value" };

        var remedy = WhereOption().Match(Assert.Single(Load(Matrix, options).Report.Warnings)).Groups[1].Value;

        Assert.Equal("c1>p1:4 c3>p2:-2", Valued(Load(Matrix, options with { Where = [remedy] })));
    }

    [Fact]
    public void ConditionThatWaitsForTheDecimalMark_KeepsEachRowsValue() =>
        Assert.Equal(
            "c1>p1:3 c3>p2:5",
            Valued(
                Load(
                    "customer;product;paid;n\nc1;p1;1.250;3\nc2;p1;1,250;x\nc3;p2;1.000,50;5\n",
                    ByCount with
                    {
                        Where = ["paid > 100"],
                    }
                )
            )
        );

    [Fact]
    public void ManyRows_OnSeveralThreads_KeepTheirOwnValues()
    {
        static string Objects(string name) =>
            $"{name},kind\n{string.Concat(Enumerable.Range(0, 700).Select(i => $"{i},k{i % 3}\n"))}";
        var rows =
            from x in Enumerable.Range(0, 700)
            from y in Enumerable.Range(0, 700)
            select $"{x},{y},{(x + (3 * y)) % 11}\n";

        var relation = MmerLoader
            .Load(Shop.Text(Objects("a")), Shop.Text(Objects("b")), Shop.Text($"a,b,n\n{string.Concat(rows)}"), ByCount)
            .Mmer.Relation;

        Assert.Equal(rows.Count(row => !row.EndsWith(",0\n", StringComparison.Ordinal)), relation.Count);
        Assert.DoesNotContain(relation.Pairs, link =>
            relation.ValueOf(link.Source, link.Target) != (link.Source + (3 * link.Target)) % 11
        );
    }

    [GeneratedRegex("--where \"(.*?)\"")]
    private static partial Regex WhereOption();

    private static LoadResult Load(string relation, LoadOptions options) =>
        MmerLoader.Load(
            Shop.Text(Shop.Customers),
            Shop.Text(Shop.Products, "products.csv"),
            Shop.Text(relation, "buys.csv"),
            options
        );

    private static string Valued(LoadResult loaded)
    {
        var mmer = loaded.Mmer;
        string Link(int x, int y) =>
            FormattableString.Invariant($"{mmer.Source.Keys[x]}>{mmer.Target.Keys[y]}:{mmer.Relation.ValueOf(x, y)}");
        return string.Join(' ', mmer.Relation.Pairs.Select(link => Link(link.Source, link.Target)));
    }
}
