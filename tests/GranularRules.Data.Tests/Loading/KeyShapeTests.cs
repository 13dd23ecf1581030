namespace GranularRules.Data.Tests;

/// <summary>Keys of several columns, and rows without a key.</summary>
public class KeyShapeTests
{
    private const string Plots = "site,plot,soil\nA,1,wet\nA,2,dry\nB,1,dry\n";
    private const string Species = "genus,species,roots\nPoa,annua,deep\nPoa,alpina,deep\nCarex,alpina,flat\n";
    private const string Links = "0>0 0>1 2>2";

    private static readonly LoadOptions Both = new() { SourceKey = "site,plot", TargetKey = "Genus, species" };

    [Theory]
    [InlineData("site,plot,genus,species\nA,1,Poa,annua\nA,1,Poa,alpina\nB,1,Carex,alpina\n")]
    [InlineData("species,n,plot,genus,site\nannua,3,1,Poa,A\n\nalpina,1,1,Poa,A\nalpina,2,1,Carex,B\n")]
    [InlineData("site,plot,Poa_annua,Poa_alpina,Carex_alpina\nA,1,1,1,0\nA,2,0,0,0\nB,1,0,0,1\nTotal,,1,1,1\n")]
    [InlineData("genus,species,A_1,A_2,B_1\nPoa,annua,1,0,0\nPoa,alpina,1,0,0\nCarex,alpina,0,0,1\n")]
    [InlineData("site,plot,found\nA,1,Poa_annua|Poa_alpina\nB,1,Carex_alpina\n")]
    [InlineData("site,plot,item1,item2\nA,1,Poa_annua,Poa_alpina\nB,1,Carex_alpina\n")]
    public void KeysOfTwoColumns_InEveryShape_GiveTheSameLinks(string relation)
    {
        var mmer = Load(Plots, Species, relation, Both).Mmer;

        Assert.Equal(Links, Numbered(mmer));
        Assert.Equal(["A_1", "A_2", "B_1"], mmer.Source.Keys);
        Assert.Equal(
            ["soil", "roots"],
            mmer.Source.Attributes.Concat(mmer.Target.Attributes).Select(column => column.Name)
        );
    }

    [Fact]
    public void RelationWithOtherNames_AndNewObjects_UseTheSameKeys()
    {
        var options = Both with { RelationSource = "s,p", RelationTarget = "g,sp" };

        var loaded = Load(Plots, Species, "p,s,g,sp\n1,A,Poa,annua\n1,A,Poa,alpina\n1,B,Carex,alpina\n", options);

        Assert.Equal(Links, Numbered(loaded.Mmer));
        Assert.Equal(["C_4"], loaded.ReadSources(Shop.Text("plot,soil,site\n4,wet,C\n")).Objects.Keys);
    }

    [Fact]
    public void JoinedTable_WhoseKeysShareAColumn_KeepsObjectsWithoutLinks()
    {
        const string Table =
            "school,pupil,year,course,kind\nA,1,old,x,art\nA,2,new,x,art\nB,1,new,x,maths\nB,1,new,y,art\n";

        var mmer = MmerLoader.LoadJoined(Shop.Text(Table), "school,pupil", "school,course").Mmer;
        var outer = MmerLoader
            .LoadJoined(Shop.Text("id,g,a,b,k\n1,u,x,1,p\n1,u,x,2,q\n2,v,NA,NA,NA\n3,v,x,1,p\n"), "id", "a,b")
            .Mmer;

        Assert.Equal(["A_x", "B_x", "B_y"], mmer.Target.Keys);
        Assert.Equal("0>0 1>0 2>1 2>2", Numbered(mmer));
        Assert.Equal((3, 2, 3), (outer.Source.Count, outer.Target.Count, outer.Relation.Count));
    }

    [Fact]
    public void PartsThatHoldUnderscores_NeverMergeTwoKeys()
    {
        const string Twins = "a,b,kind\nx_y,z,one\nx,y_z,two\n";

        var mmer = Load(Shop.Customers, Twins, "customer,a,b\nc1,x,y_z\nc2,x_y,z\n", new() { TargetKey = "a,b" }).Mmer;

        Assert.Equal("0>1 1>0", Numbered(mmer));
    }

    [Theory]
    [InlineData("p1,p2\n1,1\n0,0\n0,1\n")]
    [InlineData("p2,p1\n1,1\n,\n1,\n")]
    [InlineData("p1,p2\n\np2\n")]
    [InlineData("first,second\np1,p2\n,\np2,\n")]
    public void RowsWithoutKeys_FollowTheSourceTable(string relation) =>
        Assert.Equal(
            "0>0 0>1 2>1",
            Numbered(Load(Shop.Customers, Shop.Products, relation, new() { RelationSource = "#" }).Mmer)
        );

    [Fact]
    public void RowsWithoutKeys_MayFollowTheTargets_AndCarryValues()
    {
        var mmer = Load(
            Shop.Customers,
            Shop.Products,
            "c1,c2,c3\n4,0,0\n2,0,7\n",
            new() { RelationTarget = "#", Weight = "value" }
        ).Mmer;

        Assert.Equal(("0>0 0>1 2>1", 7), (Numbered(mmer), mmer.Relation.ValueOf(2, 1)));
    }

    [Theory]
    [InlineData("p1,p2\n1,1\n0,1\n", "has 2 rows")]
    [InlineData("p1,p2\n1,1\n0,1\n0,0\n1,0\n", "has 4 rows")]
    [InlineData("p1\np2\np1,p2\np2\n", "has 4 rows")]
    public void RowsWithoutKeys_TooFewOrTooMany_AreRefused(string relation, string count) =>
        Shop.Refuses(
            () => Load(Shop.Customers, Shop.Products, relation, new() { RelationSource = "#" }),
            "3 objects",
            count
        );

    [Fact]
    public void MatrixWithoutKeys_WhoseZerosAndOnesAreKeysToo_IsRefused() =>
        Shop.Refuses(
            () => Load("id,g\n0,a\n1,a\n2,b\n", Shop.Products, "p1,p2\n1,1\n0,0\n0,1\n", new()),
            "--relation-source \"#\""
        );

    [Theory]
    [InlineData("Poa_annua", "only by underscores for spaces")]
    [InlineData("poa annua", "only in letter case")]
    [InlineData("POA_ANNUA", "letter case and by underscores")]
    public void KeyInAnotherSpelling_IsRefused_WithTheDifference(string key, string difference) =>
        Shop.Refuses(
            () => Load(Shop.Customers, "name,k\nPoa annua,a\nIris,b\n", $"customer,name\nc1,Iris\nc1,{key}\n", new()),
            "line 3",
            difference
        );

    private static string Numbered(Mmer mmer) =>
        string.Join(' ', mmer.Relation.Pairs.Select(link => $"{link.Source}>{link.Target}"));

    private static LoadResult Load(string sources, string targets, string relation, LoadOptions options) =>
        MmerLoader.Load(
            Shop.Text(sources, "sources.csv"),
            Shop.Text(targets, "targets.csv"),
            Shop.Text(relation, "links.csv"),
            options
        );
}
