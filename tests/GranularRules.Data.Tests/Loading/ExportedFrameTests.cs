namespace GranularRules.Data.Tests;

/// <summary>Tables as pandas and R write them, where row numbers, ratings and keys are all small numbers.</summary>
public class ExportedFrameTests
{
    private const string Users = "user,x\n1,a\n2,b\n3,c\n",
        Movies = "movie,y\n1,a\n2,b\n3,c\n40,d\n",
        Pairs = "user,movie\n1,2\n2,40\n";
    private const string Clean = "1 x=a; 2 x=b; 3 x=c / 1 y=a; 2 y=b; 3 y=c; 40 y=d / 1>2 2>40";

    [Theory]
    [InlineData(",user,x\n0,1,a\n1,2,b\n2,3,c\n", ",user,movie\n0,1,2\n1,2,40\n")]
    [InlineData(",user,x\n0,1,a\n1,2,b\n2,2,b\n3,3,c\n", Pairs)]
    [InlineData("Unnamed: 0,user,x\n0,1,a\n1,2,b\n2,3,c\n", "Unnamed: 0,user,movie\n0,1,2\n1,2,40\n")]
    [InlineData(",Unnamed: 0,user,x\n0,0,1,a\n1,1,2,b\n2,2,3,c\n", ",Unnamed: 0,user,movie\n0,0,1,2\n1,1,2,40\n")]
    [InlineData("index,user,x\n0,1,a\n1,2,b\n2,3,c\n", "index,user,movie\n0,1,2\n1,2,40\n")]
    [InlineData(Users, "X,Y,rating\n1,2,3\n2,40,1\n")]
    [InlineData(Users, "X,who,what\n2,1,2\n3,2,40\n")]
    [InlineData(Users, ",user,1,2,3,40\n0,1,0,1,0,0\n1,2,0,0,0,1\n")]
    public void Load_RowNumbers_AreNotKeysOrAttributes(string users, string pairs)
    {
        var loaded = Shop.Load(users, Movies, pairs);
        Assert.Equal(Clean, loaded.Content());
        Assert.Empty(loaded.Report.Warnings);
    }

    [Fact]
    public void Load_RowNumbersThatFitTheRatings_AreNotTheKey()
    {
        const string Rated = "who,movie,n\n70,2,1\n80,40,2\n99,1,1\n";
        var loaded = Shop.Load(",card,x\n0,60,a\n1,70,b\n2,80,c\n", Movies, Rated, new() { DropUnknownKeys = true });
        Assert.Equal("70>2 80>40", loaded.Links());
    }

    [Fact]
    public void Load_RowNumbersAsTheOnlyKey_Warns() =>
        Shop.Load(",x\n1,a\n2,b\n3,a\n", Movies, Pairs).Warns("row numbers", "--source-key");

    [Fact]
    public void Load_UnknownKeyBesideRowNumbers_DoesNotChangeTheKey()
    {
        const string Rated = "user,movie,rating\n7,2,1\n8,40,2\n99,1,1\n";
        Assert.Equal(
            "7>2 8>40",
            Shop.Load(",user,x\n0,6,a\n1,7,b\n2,8,c\n", Movies, Rated, new() { DropUnknownKeys = true }).Links()
        );
        Shop.Refuses(
            () => Shop.Load("row,user,x\n1,7,b\n2,8,c\n", Movies, Rated),
            "could be the first column",
            "--source-key"
        );
    }

    [Theory]
    [InlineData(",user,x\n0,1.0,a\n1,2.0,b\n2,3.0,c\n", Pairs, "1.0>2 2.0>40")]
    [InlineData(Users, "who,movie,rating\n1.0,2,3\n2.0,40,1\n", "1>2 2>40")]
    public void Load_FloatKeysInOneFile_AreMatchedWithAWarning(string users, string pairs, string links)
    {
        var loaded = Shop.Load(users, Movies, pairs);
        Assert.Equal(links, loaded.Links());
        loaded.Warns("'1.0'", "another spelling");
    }

    [Theory]
    [InlineData("0,1,0,0\n1,0,0,1\n0,0,1,0\n")]
    [InlineData(",V1,V2,V3,V4\n0,0,1,0,0\n1,1,0,0,1\n")]
    public void Load_MatrixWithoutKeys_IsNotReadAsPairs(string matrix) =>
        Shop.Refuses(() => Shop.Load(Users + "0,d\n", Movies + "0,e\n", matrix), "0/1 matrix", "--layout");

    [Fact]
    public void Load_TurnedMatrixOfNumberedObjects_IsToldByItsFullHeader() =>
        Assert.Equal("3>1", Shop.Load(Users, "movie,y\n1,a\n2,b\n3,c\n4,d\n", ",1,2,3\n1,0,0,1\n2,0,0,0\n").Links());

    [Fact]
    public void Load_RowNamesWithoutAHeading_AreLeftOut() =>
        Assert.Equal(Clean, Shop.Load("user\tx\n2\t1\ta\n3\t2\tb\n5\t3\tc\n", Movies, Pairs).Content());

    [Fact]
    public void Load_ConditionOnAFileWithoutAHeader_SaysHowToNameColumns() =>
        Shop.Refuses(
            () => Shop.Load(Users, Movies, "1::2::5\n", new() { Where = ["rating > 3"] }),
            "'column 3'",
            "--columns"
        );

    [Fact]
    public void Load_NumberedColumns_Warns() =>
        Shop.Load(Users + "0,d\n", Movies, "0,1\n1,2\n").Warns("line 1", "--header-line");

    [Fact]
    public void Load_MissingMarkerWrittenAsAFloat_IsMissing()
    {
        var loaded = Shop.Column("-999.0/1.5/-9990", new() { Missing = ["-999"] });
        Assert.Equal("/1.5/-9990", loaded.Values());
        loaded.Notes("'-999.0' in 'x' is read as missing");
    }
}
