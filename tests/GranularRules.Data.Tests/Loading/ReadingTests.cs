using System.Text.RegularExpressions;

namespace GranularRules.Data.Tests;

/// <summary>Relations between numbered objects, where ratings and row numbers are keys too.</summary>
public class ReadingTests
{
    private const string Links = "1>2 1>3 2>3 4>1";

    [Theory]
    [InlineData("stars,film_id,member_id\n4,2,1\n1,3,1\n2,3,2\n4,1,4\n")]
    [InlineData("who,score,what\n1,4,2\n1,1,3\n2,2,3\n4,4,1\n")]
    [InlineData("loan_no,mem_no,fid\n1,1,2\n2,1,3\n3,2,3\n4,4,1\n")]
    [InlineData("Film ID,n,Member ID\n2,1,1\n3,1,1\n3,2,2\n1,3,4\n")]
    [InlineData("member,film1,film2\n1,2,3\n2,3,\n3,,\n4,1,\n")]
    [InlineData("member,0,1\n1,2.0,3.0\n2,3.0,\n4,1.0,\n")]
    [InlineData("film2,film1,member\n3,2,1\n,3,2\n,1,4\n")]
    [InlineData("member,day,film 1,film 2\n1,2,2,3\n2,4,3,NA\n4,1,1,NA\n")]
    [InlineData("member,films\n1,2,3\n2,3\n3\n4,1\n")]
    [InlineData("film,member_1,member_2\n1,4,\n2,1,\n3,1,2\n")]
    [InlineData("member,films,n\n1,2|3,2\n2,3,1\n3,,0\n4,1,1\n")]
    [InlineData("member,films\n1,\"[2, 3]\"\n2,[3]\n3,[]\n4,[1]\n")]
    [InlineData("members\tfilm\n4\t1\n1\t2\n1 2\t3\n")]
    [InlineData("member,X1,X2,X3\n1,0,1,1\n2,0,0,1\n4,1,0,0\n")]
    [InlineData("member,film_1,film_2,film_3\n1,0,1,1\n2,0,0,1\n4,1,0,0\n")]
    [InlineData("member,1.0,2.0,3.0,Total,note\n1,0,1,1,2,a\n2,0,0,1,1,\n4,1,0,0,1,b\nTotal,1,1,2,4,\n")]
    [InlineData(",n,n,n\nfilm,1,2,3\nmember,,,\n1,0,1,1\n2,0,0,1\n4,1,0,0\n")]
    [InlineData("member,film,n\n1,2,1\n1,3,1\n2,3,1\n4,1,1\nTotal,,4\n")]
    [InlineData("\"\",X,X1,X2,X3\n1,1,0,1,1\n2,2,0,0,1\n3,4,1,0,0\n")]
    public void Load_ClearWinner_IsTaken(string relation) => Assert.Equal(Links, Load(relation).Links());

    [Theory]
    [InlineData("a,b,c\n1,4,2\n1,1,3\n2,2,3\n4,4,1\n", "\"a\" --relation-target \"c\"")]
    [InlineData("1,1,2\n2,1,3\n3,2,3\n4,4,1\n", "\"column 2\" --relation-target \"column 3\"")]
    [InlineData("who,first,second\n1,2,3\n2,3,\n4,1,\n", "baskets --relation-source \"who\"")]
    [InlineData("\"\",V1,V2\n1,2,3\n2,3,NA\n4,1,NA\n", "baskets --relation-source \"column 1\"")]
    public void Load_CloseReadings_AreNamedWithOptionsThatPickEach(string relation, string meant)
    {
        // A tie with the first two columns is read that way, with a warning. Any other is refused.
        var message = relation.StartsWith('"')
            ? Shop.Refuses(() => Load(relation), "more than one reading").Message
            : Assert.Single(Load(relation).Report.Warnings);
        var remedies = Regex.Matches(message, @"\((--[^)]*)\)").Select(remedy => remedy.Groups[1].Value).ToList();
        Assert.True(remedies.Count > 1, message);
        var remedy = Assert.Single(remedies, remedy => remedy.Contains(meant, StringComparison.Ordinal));

        string? Column(string side) =>
            Regex.Match(remedy, $"--relation-{side} \"(.*?)\"") is { Success: true } found
                ? found.Groups[1].Value
                : null;
        var options = new LoadOptions
        {
            RelationSource = Column("source"),
            RelationTarget = Column("target"),
            Layout = remedy.Contains("baskets", StringComparison.Ordinal) ? RelationLayout.Baskets : default,
        };
        var loaded = Load(relation, options);
        Assert.Equal(Links, loaded.Links());
        Assert.Empty(loaded.Report.Warnings);
    }

    [Theory]
    [InlineData("a,b\n1,2\n1,3\n2,3\n4,1\n")]
    [InlineData("0,1\n1,2\n1,3\n2,3\n4,1\n")]
    [InlineData("1,2,3\n2,3\n4,1\n")]
    [InlineData("1,2,4\n1,3,1\n2,3,2\n4,1,4\n")]
    [InlineData(",1,2,3,4\n1,0,1,1,0\n2,0,0,1,0\n3,0,0,0,0\n4,1,0,0,0\n")]
    public void Load_TieThatOnlyCustomDecides_Warns(string relation)
    {
        var loaded = Load(relation);
        Assert.Equal(Links, loaded.Links());
        loaded.Warns("also fit", "--relation-");
    }

    [Theory]
    [InlineData("a,b,c\n6,8,2\n6,3,5\n2,3,4\n7,1,4\n", "2>3 6>3 6>8 7>1")]
    [InlineData("a,b,c\n1,4,2\n1,1,3\n2,2,3\n4,4,1\n", "1>1 1>4 2>2 4>4")]
    [InlineData("1,1,2\n2,1,3\n3,2,\n4,4,1\n", "1>1 2>1 3>2 4>4")]
    [InlineData("a,b,c\n3,4,1\n3,2,1\n2,2,1\n4,1,1\n", "2>2 3>2 3>4 4>1")]
    public void Load_ThirdColumnThatFitsAsWell_LeavesTheFirstTwoAsKeys(string relation, string links)
    {
        var loaded = Shop.Load(Numbered("members", 8), Numbered("films", 8), Shop.Text(relation, "loans.csv"));
        Assert.Equal(links, loaded.Links());
    }

    [Fact]
    public void Load_NumberedPairsWithFurtherNumbers_AreNeverRefused_NorMisreadInSilence()
    {
        for (var seed = 0; seed < 400; seed++)
        {
            var random = new Random(seed);
            var (members, films, top, further) = (
                random.Next(2, 40),
                random.Next(2, 40),
                random.Next(3, 30),
                random.Next(1, 3)
            );
            var pairs = Enumerable
                .Range(0, random.Next(2, 30))
                .Select(_ => (random.Next(members), random.Next(films)))
                .Distinct()
                .ToList();
            string Rest() => string.Concat(Enumerable.Range(0, further).Select(_ => $",{random.Next(1, top)}"));
            var header = random.GetItems<string>(
                ["", "a,b,c,d"[..(3 + (2 * further))] + "\n", "V1,V2,V3,V4"[..(5 + (3 * further))] + "\n"],
                1
            )[0];
            var rows = string.Concat(pairs.Select(pair => $"{pair.Item1 + 1},{pair.Item2 + 1}{Rest()}\n"));

            var loaded = Shop.Load(Numbered("members", members), Numbered("films", films), Shop.Text(header + rows));

            if (!loaded.Mmer.Relation.Pairs.SequenceEqual(pairs.Order()))
                loaded.Warns("the keys also fit");
        }
    }

    [Fact]
    public void Load_RatingsAmongManyKeys_AreToldByTheirRange()
    {
        var random = new Random(1);
        var pairs = Enumerable
            .Range(1, 60)
            .Select(_ => (Member: random.Next(1, 500), Film: random.Next(1, 40)))
            .ToList();
        var rows = string.Concat(pairs.Select(pair => $"{pair.Member},{random.Next(1, 6)},{pair.Film}\n"));
        var mmer = Shop.Load(Numbered("members", 500), Numbered("films", 40), Shop.Text(rows)).Mmer;
        Assert.Equal(pairs.Select(pair => (pair.Member - 1, pair.Film - 1)).Distinct().Order(), mmer.Relation.Pairs);
    }

    [Theory]
    [InlineData("member,V1,V2,V3\n1,4,4,1\n2,1,2,2\n3,3,1,3\n")]
    [InlineData("member,q1,q2,q3\n1,4,4,1\n2,1,2,2\n3,3,1,3\n")]
    [InlineData("1,0,1,1\n2,0,0,1\n4,1,0,0\n")]
    public void Load_MatrixWithoutKeysInItsHeader_IsNeverReadAsPairs(string relation) =>
        Shop.Refuses(() => Load(relation), "matrix");

    [Theory]
    [InlineData("c2\nc3,p2\nc1,p1,p2\n")]
    [InlineData("c3 p2\nc1 p1 p2\n")]
    [InlineData("V1,V2,V3\nc1,p1,p2\nc3,p2,\n")]
    [InlineData("who,what\nc1,p1; p2\nc3,p2\n")]
    [InlineData("\"x\"\n\"c1\" \"p1|p2\"\n\"c3\" \"p2\"\n")]
    public void Load_BasketsOfTextKeys_GiveTheCleanResult(string buys) =>
        Assert.Equal(Shop.Clean, Shop.Load(buys: buys).Content());

    [Fact]
    public void Load_UnusedColumnWithoutAName_IsNotedByItsPlace() =>
        Shop.Load(buys: ",customer,product,day\n0,c1,p1,Mon\n1,c3,p2,Tue\n").Notes("Did not use 'column 1', 'day'.");

    [Fact]
    public void Load_EmptyBasketAmongSingleItems_IsRefusedUntilNamed()
    {
        const string Buys = "c2\nc3 p2\nc1 p1\n";
        Shop.Refuses(() => Shop.Load(buys: Buys), "line 1", "--layout baskets");
        Assert.Equal("c1>p1 c3>p2", Shop.Load(buys: Buys, options: new() { Layout = RelationLayout.Baskets }).Links());
    }

    [Fact]
    public void Load_BasketsThatStartBelowTheSample_AreRefusedUntilNamed()
    {
        var singles = Shop.Buys + string.Concat(Enumerable.Repeat("c1,p1\n", 200));
        Assert.All([singles + "c2,p1,p2\n", singles + "c2,p1|p2\n"], buys =>
        {
            Shop.Refuses(() => Shop.Load(buys: buys), "line 205", "--layout baskets");
            Assert.Equal(
                "c1>p1 c1>p2 c2>p1 c2>p2 c3>p2",
                Shop.Load(buys: buys, options: new() { Layout = RelationLayout.Baskets }).Links()
            );
        });
    }

    [Fact]
    public void Load_BasketsWithAConditionOrAnUnknownKey_AreCheckedAsPairsAre()
    {
        const string Buys = "customer,paid,item1,item2\nc1,9,p1,p2\nc2,1,p1,\nc3,9,p2,p9\n";
        Shop.Refuses(() => Shop.Load(buys: Buys), "line 4", "'p9'");
        Assert.Equal(
            Shop.Clean,
            Shop.Load(buys: Buys, options: new() { Where = ["paid > 5"], DropUnknownKeys = true }).Content()
        );
    }

    private static TableSource Numbered(string noun, int count) =>
        Shop.Text("id,x\n" + string.Concat(Enumerable.Range(1, count).Select(key => $"{key},v\n")), $"{noun}.csv");

    private static LoadResult Load(string relation, LoadOptions? options = null) =>
        Shop.Load(Numbered("members", 4), Numbered("films", 4), Shop.Text(relation, "loans.csv"), options);
}
