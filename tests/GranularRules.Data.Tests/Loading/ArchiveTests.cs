namespace GranularRules.Data.Tests;

public class ArchiveTests
{
    private static readonly string ManyBuys = Shop.Buys + string.Concat(Enumerable.Repeat("c1,p1\nc3,p2\n", 20_000));

    [Fact]
    public void Load_PackedTable_GivesTheCleanResult()
    {
        byte[][] archives =
        [
            Packed.Gzip(Shop.Customers),
            [.. Packed.Gzip(Shop.Customers[..25]), .. Packed.Gzip(Shop.Customers[25..])],
            Packed.Gzip(Books.Write(new Sheet("S", Books.Cells(Shop.Customers)))),
            Packed.Zip(
                ("data/", ""),
                ("data/a.csv", Shop.Customers),
                ("__MACOSX/data/._a.csv", "x"),
                (".DS_Store", "x")
            ),
        ];
        Assert.All(archives, bytes => Assert.Equal(Shop.Clean, Shop.Load(Shop.Bytes(bytes)).Content()));
        Assert.Equal("people", Shop.Load(Shop.Bytes(archives[0], "people.csv.gz")).Mmer.Source.Name);
        Assert.Equal(Shop.Clean, LoadBuys(Packed.Gzip(ManyBuys)).Content());
    }

    [Fact]
    public void Load_GzipCutShortAnywhere_IsRefused()
    {
        var whole = Packed.Gzip(Shop.Buys);
        for (var length = 2; length < whole.Length; length++)
            Shop.Refuses(() => LoadBuys(whole[..length]), "buys.gz", "damaged");
        Shop.Refuses(() => LoadBuys(Packed.Gzip(ManyBuys)[..^100]), "damaged");
    }

    [Fact]
    public void Load_ArchiveThatUnpacksTooFar_IsRefused() =>
        Assert.All([Packed.Gzip(ManyBuys), Packed.Zip(("a.csv", ManyBuys))], bytes =>
        {
            var error = Assert.Throws<LimitExceededException>(() =>
                LoadBuys(bytes, new() { MaxUnpackedBytes = 200_000 })
            );
            Assert.Matches("buys.gz: .* 200,000 bytes.*--max-unpacked-bytes", error.Message);
        });

    [Fact]
    public void Load_ArchiveThatCannotBeRead_IsNamed()
    {
        Shop.Refuses(() => LoadBuys(Packed.Zip(("a.csv", ""), ("b.csv", ""))), "2 files", "'a.csv', 'b.csv'");
        Shop.Refuses(() => LoadBuys(Packed.Zip(("mimetype", ""), ("content.xml", ""))), "OpenDocument");
        Shop.Refuses(() => LoadBuys(Packed.Gzip(Packed.Gzip(Packed.Gzip(Shop.Buys)))), "within archives");
        Shop.Refuses(() => LoadBuys([.. "BZh91AY&SY"u8]), "bzip2");
    }

    private static LoadResult LoadBuys(byte[] bytes, LoadOptions? options = null) =>
        Shop.Load(Shop.Text(Shop.Customers), buys: Shop.Bytes(bytes, "buys.gz"), options: options);
}
