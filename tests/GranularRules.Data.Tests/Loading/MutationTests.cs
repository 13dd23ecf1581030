using System.Text;

namespace GranularRules.Data.Tests;

/// <summary>A damaged file of any format gives a result or the loader's own error, and takes little memory.</summary>
public class MutationTests
{
    private const int Rounds = 300;
    private const long MostBytesAllocated = 100_000_000;

    private static readonly byte[] Marks = "\"',;:|\t\r\n {}[]()%@\\?#=-.e019\0"u8.ToArray();

    private static readonly LoadOptions[] Options =
    [
        new(),
        new()
        {
            DropUnknownKeys = true,
            Cuts = new Dictionary<string, Cut> { ["age"] = Cut.EqualWidth(2) },
        },
        new() { Multi = ["age"] },
        new() { Where = ["value > 0"], Layout = RelationLayout.Matrix },
        new() { Layout = RelationLayout.Baskets },
    ];

    [Theory]
    [InlineData("Title\r\nsep;age;\"ci;ty\"\r\nc1;2,5;\"Köln\r\n\"\"x\"\"\"\r\nc2;31.01.2024;北京\r\nc3;?;a|b\r\n")]
    [InlineData("id::age\nc1::1.5e3\nc2::2\nc3::-3\n")]
    [InlineData("# Made up\n# id  age\n c1  \"a \\\"b\"\n c2  2\n c3  3\n")]
    [InlineData("id\tage\nc1\t\"a\nc2\t['b', \"c\"]\nc3\tc (d, e), f\"\n")]
    [InlineData("id,p1,p2\nc1,1,0\nc3,0,1\n")]
    [InlineData("c1,p1,p2\nc3,p2\nc2,\"[p1, p2]\"\n")]
    [InlineData("customer,age,product,value\nc1,1,p1,1.250\nc1,1,p2,2,\nc3,2,p2,\n")]
    [InlineData(
        "@relation r\n@attribute id string\n@attribute age date \"d MMM "
            + "yy 'at' h:mm a z\"\n@data\nc1 '1 May 24 at 1:30 PM GMT'\nc3 ?\n"
    )]
    [InlineData(Shop.Buys)]
    [InlineData(ArffTests.Customers)]
    [InlineData(JsonLinesTests.Customers)]
    public void Load_MutatedText_GivesAResultOrOurOwnError(string sample)
    {
        var random = new Random(sample.Length);
        Check(() => Mutate(Encoding.UTF8.GetBytes(sample), random, keepsLength: false));
    }

    [Theory]
    [InlineData("gzip")]
    [InlineData("zip")]
    [InlineData("xlsx")]
    [InlineData("parquet")]
    public void Load_MutatedArchive_GivesAResultOrOurOwnError(string format)
    {
        var random = new Random(format.Length);
        var original = format switch
        {
            "gzip" => Packed.Gzip(Shop.Customers),
            "zip" => Packed.Zip(("a.csv", Shop.Customers)),
            "parquet" => File.ReadAllBytes(ParquetTests.PathOf("pandas")),
            _ => File.ReadAllBytes(WrittenWorkbookTests.PathOf("openpyxl")),
        };
        Check(() => Mutate(original, random, keepsLength: true));
    }

    [Fact]
    public void Load_WorkbookWithMutatedCells_GivesAResultOrOurOwnError()
    {
        var random = new Random(5);
        var original = File.ReadAllBytes(WrittenWorkbookTests.PathOf("iso-dates"));

        // A change to the markup only makes faulty XML, so this changes what stands between the quotes and the tags.
        string[] values = ["", "0", "-1", "true", "d", "s", "e", "b2", "XFD9", "A1048576", "99999999999", "1e400"];
        string Change(string xml) =>
            !xml.Contains("<sheetData", StringComparison.Ordinal)
                ? xml
                : System.Text.RegularExpressions.Regex.Replace(xml, "(?<= [rst]=\"|<v>)[^\"<]*", found =>
                    random.Next(30) == 0 ? values[random.Next(values.Length)] : found.Value
                );
        Check(() => WrittenWorkbookTests.Rewrite(original, Change));
    }

    private static byte[] Mutate(byte[] original, Random random, bool keepsLength)
    {
        var bytes = original.ToList();
        for (var edits = random.Next(1, keepsLength ? 3 : 5); edits > 0 && bytes.Count > 0; edits--)
        {
            var at = random.Next(bytes.Count);
            var removed =
                keepsLength ? 1
                : random.Next(20) == 0 ? 40
                : random.Next(3);
            bytes.RemoveRange(at, Math.Min(bytes.Count - at, removed));
            if (keepsLength || random.Next(4) > 0)
                bytes.Insert(at, random.Next(6) == 0 ? (byte)random.Next(256) : Marks[random.Next(Marks.Length)]);
        }
        return [.. bytes];
    }

    private static void Check(Func<byte[]> mutant)
    {
        var loaded = 0;
        for (var round = 0; round < Rounds; round++)
        {
            var table = Shop.Bytes(mutant());
            var options = Options[round % Options.Length];
            var before = GC.GetAllocatedBytesForCurrentThread();
            try
            {
                var result = (round % 3) switch
                {
                    0 => Shop.Load(table, options: options),
                    1 => Shop.Load(Shop.Text(Shop.Customers), buys: table, options: options),
                    _ => Shop.Joined(table, options),
                };
                loaded += result.ToHtml().Length > 0 ? 1 : 0;
            }
            catch (Exception error) when (error is LoadException or LimitExceededException)
            {
                Assert.Matches(@"^(customers|buys)\.csv", error.Message);
            }
            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, MostBytesAllocated);
        }
        Assert.InRange(loaded, 1, Rounds - 1);
    }
}
