using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace GranularRules.Data.Tests;

public sealed class XlsxExportTests : IDisposable
{
    private readonly TempFolder folder = new();

    private string Book => folder.PathOf("rules.xlsx");

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    public void Dispose() => folder.Dispose();

    [Fact]
    public void SaveXlsx_AwkwardText_ReadsBack()
    {
        foreach (var rules in AwkwardRules.RuleSets(20).Append(AwkwardRules.NoRules))
        {
            rules.SaveXlsx(Book);
            var rows = Read()["Rules"];
            Assert.Equal(rules.Count + 1, rows.Count);
            foreach (var (rule, row) in rules.Zip(rows.Skip(1)))
                AwkwardRules.AssertRow(rule, row);
        }
    }

    [Fact]
    public void SaveXlsx_TextLikeAFormula_StaysText()
    {
        string[] texts = ["=1+1", "+1", "-1", "@SUM(A1)"];
        texts.SaveXlsx(Book);
        Assert.Equal(texts, Read()["Rows"].Skip(1).Select(row => row[0]));

        using var zip = ZipFile.OpenRead(Book);
        using var sheet = new StreamReader(zip.GetEntry("xl/worksheets/sheet1.xml")!.Open());
        Assert.DoesNotContain("<f", sheet.ReadToEnd(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(211, new[] { 211, 211 })]
    [InlineData(210, new[] { 210, 210, 3 })]
    public void SaveXlsx_PastTheRowLimit_GoesOnToMoreSheets(int limit, int[] rows)
    {
        XlsxExport.Save(AwkwardRules.ToyRules, Book, limit);
        var sheets = Read().Where(sheet => sheet.Key != "About").Select(sheet => sheet.Value).ToList();

        Assert.Equal(rows, sheets.Select(sheet => sheet.Count));
        Assert.All(sheets, sheet => Assert.Equal("source", sheet[0][0]));
        AwkwardRules.AssertRow(AwkwardRules.ToyRules[^1], sheets[^1][^1]);
    }

    [Fact]
    public void SaveXlsx_OverlongCell_IsRefusedAndKeepsTheEarlierFile()
    {
        AwkwardRules.OneRule("a", new('x', 32_765)).SaveXlsx(Book);
        var error = Assert.Throws<LimitExceededException>(() =>
            AwkwardRules.OneRule("a", new('y', 32_766)).SaveXlsx(Book)
        );

        Assert.Matches("'source'.*32,767.*CSV", error.Message);
        Assert.Equal("a=" + new string('x', 32_765), Read()["Rules"][1][0]);
    }

    [Fact]
    public void SaveXlsx_SyntheticRulesInAnySequence_AreLabelled()
    {
        var mmer = new Mmer(Examples.Toy.Source, Examples.Toy.Target, Examples.Toy.Relation) { IsSynthetic = true };
        mmer.StreamRules(new(0.4, 0.3, 0.6, 0.5), cancellationToken: Token).Take(3).SaveXlsx(Book);
        var about = Read()["About"].ToDictionary(row => row[0]!, row => row[1]);
        Assert.Equal(["yes", "ms: 0.4, mt: 0.3, sc: 0.6, tc: 0.5"], [about["synthetic"], about["thresholds"]]);
    }

    [Fact]
    public void SaveXlsx_NumbersThatExcelCannotHold_BecomeText()
    {
        new[] { new { Ratio = double.NaN, Count = long.MaxValue } }.SaveXlsx(Book);
        Assert.Equal(["NaN", "9223372036854775807"], Read()["Rows"][1]);
    }

    private OrderedDictionary<string, List<object?[]>> Read()
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var reader = ExcelReaderFactory.CreateOpenXmlReader(File.OpenRead(Book));
        var sheets = new OrderedDictionary<string, List<object?[]>>();
        do
        {
            var rows = sheets[reader.Name] = [];
            while (reader.Read())
                rows.Add([.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetValue)]);
        } while (reader.NextResult());
        return sheets;
    }
}
