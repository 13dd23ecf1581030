using System.IO.Compression;
using System.Text.RegularExpressions;

namespace GranularRules.Data.Tests;

/// <summary>
/// Workbooks that openpyxl and pandas wrote, and the other spellings that the standard allows for them.
/// </summary>
public class WrittenWorkbookTests
{
    private const string Typed =
        "c1 member=true share=0.3 x=2024-01-31; c3 member=false share=12 x=2024-02-01 06:30:00 /";

    [Theory]
    [InlineData("buys", null)]
    [InlineData("pivot", "value >= 4")]
    [InlineData("margins", null)]
    [InlineData("dummies", null)]
    public void Load_SheetsFromPandas_GiveTheCleanResult(string relation, string? where) =>
        Assert.Equal(
            Shop.Clean,
            Shop.Load(
                    Pandas("customers"),
                    Pandas("products"),
                    Pandas(relation),
                    new() { Where = where is null ? [] : [where] }
                )
                .Content()
        );

    [Fact]
    public void LoadJoined_OuterJoinWithMergedKeys_GivesTheCleanResult()
    {
        var loaded = Shop.Joined(Pandas("joined"), new() { Ignore = ["rating"] });
        Assert.Equal(Shop.Clean, loaded.Content());
    }

    [Theory]
    [InlineData("openpyxl")]
    [InlineData("iso-dates")]
    [InlineData("1904")]
    public void Load_TypedCellsFromOpenpyxl_KeepTheirValues(string name) =>
        Assert.StartsWith(Typed, Shop.Load(TableSource.FromFile(PathOf(name))).Content(), StringComparison.Ordinal);

    [Theory]
    [InlineData("1904", "date1904=\"1\"", "date1904=\"true\"")]
    [InlineData("openpyxl", "t=\"b\"><v>1<", "t=\"b\"><v>true<")]
    [InlineData("openpyxl", "<t>share</t>", "<t><![CDATA[share]]></t>")]
    [InlineData("openpyxl", "(r=\"D.\"[^>]*><v>)([^<]*)", "$1<![CDATA[$2]]>")]
    [InlineData("openpyxl", "<c r=\"B", "<c r=\"b")]
    [InlineData(
        "iso-dates",
        "schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006",
        "purl.oclc.org/ooxml/$1"
    )]
    public void Load_OtherSpellingOfTheSameWorkbook_GivesTheSameValues(string name, string pattern, string replacement)
    {
        var original = File.ReadAllBytes(PathOf(name));
        var changes = 0;
        var respelled = Rewrite(original, xml =>
        {
            changes += Regex.Count(xml, pattern);
            return Regex.Replace(xml, pattern, replacement);
        });
        Assert.NotEqual(0, changes);
        Assert.StartsWith(Typed, Shop.Load(Shop.Bytes(respelled)).Content(), StringComparison.Ordinal);
    }

    internal static string PathOf(string name) =>
        Checkout.PathOf("tests", "GranularRules.Data.Tests", "Loading", "Workbooks", $"{name}.xlsx");

    /// <summary>The workbook with the text of each part changed.</summary>
    internal static byte[] Rewrite(byte[] workbook, Func<string, string> change)
    {
        using var zip = new ZipArchive(new MemoryStream(workbook));
        return Packed.Zip([
            .. zip.Entries.Select(part => (part.FullName, change(new StreamReader(part.Open()).ReadToEnd()))),
        ]);
    }

    private static TableSource Pandas(string sheet) => TableSource.FromFile(PathOf("pandas")) with { Sheet = sheet };
}
