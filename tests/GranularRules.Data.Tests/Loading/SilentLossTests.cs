using System.IO.Compression;

namespace GranularRules.Data.Tests;

/// <summary>Inputs that would give a wrong answer if they were read without a word.</summary>
public class SilentLossTests
{
    [Theory]
    [InlineData("{0},{1},{2}", "0", "7", "n != 0")]
    [InlineData("{2},{0},{1}", "0.0", "2.5", "n != 0")]
    [InlineData("{0},{1},{2}", "no", "yes", "n != no")]
    public void AbsencesFarBelowTheFirstRows_AreAllCounted(string row, string no, string yes, string remedy)
    {
        static string Objects(string name) =>
            $"{name},kind\n{string.Concat(Enumerable.Range(1, 600).Select(i => $"{i},k{i % 3}\n"))}";
        string Line(params object[] cells) => string.Format(null, row, cells) + "\n";
        var rows = Enumerable
            .Range(0, 300_000)
            .Select(i => Line(1 + (i / 600), 1 + (i % 600), i > 299_000 && i % 2 == 0 ? no : yes));
        var relation = Line("a", "b", "n") + string.Concat(rows);
        LoadResult Load(LoadOptions options) =>
            MmerLoader.Load(Shop.Text(Objects("a")), Shop.Text(Objects("b")), Shop.Text(relation), options);

        Load(new()).Warns("line 299004", "in 499 rows", $"\"{remedy}\"");

        var mended = Load(new() { Where = [remedy] });
        Assert.Equal(300_000 - 499, mended.Mmer.Relation.Count);
        Assert.Empty(mended.Report.Warnings);
    }

    [Fact]
    public void JoinedTable_ThatListsEveryPair_IsRefused_WithASafeRemedy()
    {
        var table = Shop.Text("id,g,item,k,count\n1,a,x,p,2\n1,a,y,q,0\n2,b,x,p,0\n2,b,y,q,-1\n");

        Shop.Refuses(
            () => MmerLoader.LoadJoined(table, "id", "item"),
            "Every pair of objects is listed",
            "\"count != 0\""
        );

        Assert.Equal(
            [(0, 0), (1, 1)],
            MmerLoader.LoadJoined(table, "id", "item", new() { Where = ["count != 0"] }).Mmer.Relation.Pairs
        );
    }

    [Theory]
    [InlineData("xl/worksheets/sheet1.xml")]
    [InlineData("xl/workbook.xml")]
    public void Workbook_WithAWrongChecksum_IsRefused(string part)
    {
        var bytes = File.ReadAllBytes(
            Checkout.PathOf("tests", "GranularRules.Data.Tests", "Loading", "Workbooks", "pandas.xlsx")
        );
        using var zip = new ZipArchive(new MemoryStream(bytes));
        var checksum = BitConverter.GetBytes(zip.GetEntry(part)!.Crc32);
        bytes[bytes.AsSpan().LastIndexOf(checksum)] ^= 1;

        Shop.Refuses(
            () => MmerLoader.LoadJoined(Shop.Bytes(bytes, "book.xlsx"), "a", "b"),
            "book.xlsx",
            "damaged",
            part
        );
    }

    [Fact]
    public void KeysThatStartWithAHash_AreNoRowOfTypes() =>
        Assert.Equal(
            3,
            MmerLoader
                .Load(
                    Shop.Text("tag,kind\n#art,a\n#food,b\n#pets,c\n"),
                    Shop.Text(Shop.Products),
                    Shop.Text("tag,product\n#art,p1\n")
                )
                .Mmer.Source.Count
        );

    [Fact]
    public void ListsJoinedBySpaces_AreWarnedOf_UntilTheyAreSplit()
    {
        Shop.Column("red blue/green/pink grey", new() { Multi = ["x"] })
            .Warns("not split at ' '", "--multi-separator space");

        Assert.Equal(
            5,
            Shop.Column("red blue/green/pink grey", new() { Multi = ["x"], MultiSeparator = " " })
                .Mmer.Source.Attribute("x")
                .Values.Length
        );
    }

    [Fact]
    public void DateThatCannotBeRead_IsShown_WithTheFormsThatCan()
    {
        var cuts = new Dictionary<string, Cut> { ["x"] = Cut.EqualWidth(2) };
        var relation = Shop.Text("customer,product,day\nc1,p1,31-Jan-24\n");

        Shop.Refuses(() => Shop.Column("31-Jan-24/1-Feb-24", new() { Cuts = cuts }), "'31-Jan-24'", "31 Jan 2024");
        Shop.Refuses(
            () =>
                MmerLoader.Load(
                    Shop.Text(Shop.Customers),
                    Shop.Text(Shop.Products),
                    relation,
                    new() { Where = ["day < 2024-06-01"] }
                ),
            "'31-Jan-24'",
            "31 Jan 2024"
        );
    }
}
