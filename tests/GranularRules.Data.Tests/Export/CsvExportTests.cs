using System.Globalization;
using System.Text;
using Microsoft.VisualBasic.FileIO;

namespace GranularRules.Data.Tests;

public sealed class CsvExportTests
{
    private const string Header = "source,target,source_size,target_size,matched,scov,tcov,sconf,tconf\n";

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void WriteCsv_MenLikeAlcohol_HasTheDocumentedColumns() =>
        Assert.Equal(
            Header + "Gender=Male,Category=Alcohol,3,2,3,0.6,0.3333333333333333,1,1\n",
            Csv(AwkwardRules.ToyRules.Where(rule => rule.ToString() == "Gender=Male ⇒ Category=Alcohol"))
        );

    [Fact]
    public void WriteCsv_AwkwardText_ParsesBackAndNeverStartsAFormula()
    {
        foreach (var rules in AwkwardRules.RuleSets(40))
        {
            using var parser = new TextFieldParser(new StringReader(Csv(rules)))
            {
                Delimiters = [","],
                TrimWhiteSpace = false,
            };
            parser.ReadFields();
            foreach (var rule in rules)
            {
                var fields = parser.ReadFields()!;
                AwkwardRules.AssertRow(rule, fields);
                Assert.DoesNotContain(fields, field => "=+-@\t\r".Contains(field[0], StringComparison.Ordinal));
            }
            Assert.True(parser.EndOfData);
        }
    }

    [Fact]
    public void WriteCsv_ManyBuffersOfSmallAndLargeGranules_HoldsEveryRule()
    {
        var random = new Random(1);
        InformationSystem Table(int count, int kinds)
        {
            var rows = Enumerable.Range(0, count);
            var names = rows.Select(_ => new string('é', 1 + random.Next(kinds)));
            AttributeColumn[] columns =
            [
                AttributeColumn.Flag("most", rows.Select(i => i > 0)),
                AttributeColumn.Ordinary("name", names),
            ];
            return new("objects", rows.Select(i => $"{i}"), columns);
        }

        // One source has nearly every target, and one target has every source, so both counts pass 4,096.
        var links = Enumerable.Range(0, 5_000).SelectMany(i => new[] { (1, i), (i, 1), (i, random.Next(5_000)) });
        var mmer = new Mmer(Table(5_000, 40), Table(5_000, 40), new Relation(5_000, 5_000, links));
        var rules = mmer.Mine(1e-9, 1e-9, 1e-9, 1e-9, null, Token);

        var lines = Csv(rules).Split('\n')[1..^1];
        Assert.InRange(lines.Length, 5_000, 10_000);
        Assert.Equal(rules.Count, lines.Length);
        foreach (var (rule, line) in rules.Zip(lines))
            AwkwardRules.AssertRow(rule, line.Split(','));
    }

    [Fact]
    public void WriteCsv_StreamedRules_EqualTheRuleSet() =>
        Assert.Equal(
            Csv(AwkwardRules.ToyRules),
            Csv(Examples.Toy.StreamRules(AwkwardRules.ToyRules.Thresholds, cancellationToken: Token))
        );

    [Fact]
    public void WriteCsv_NoRules_WritesTheHeader() => Assert.Equal(Header, Csv(AwkwardRules.NoRules));

    [Fact]
    public void WriteCsv_Records_GuardsTextButNotNegativeNumbers() =>
        Assert.Equal(
            "note,gain,share\n'=1+1,-2,\n\"'@a,\"\"b\"\"\",3,0.5\n",
            Csv([
                new
                {
                    Note = "=1+1",
                    Gain = -2,
                    Share = (double?)null,
                },
                new
                {
                    Note = "@a,\"b\"",
                    Gain = 3,
                    Share = (double?)0.5,
                },
            ])
        );

    [Fact]
    public void SaveCsv_AddsTheByteOrderMarkThatAStreamLacks()
    {
        using var folder = new TempFolder();
        using var stream = new MemoryStream();
        var rules = AwkwardRules.OneRule("性别", "男");
        rules.SaveCsv(folder.PathOf("rules.csv"));
        rules.WriteCsv(stream);

        Assert.Equal(Encoding.UTF8.GetBytes(Csv(rules)), stream.ToArray());
        Assert.Equal([0xEF, 0xBB, 0xBF, .. stream.ToArray()], File.ReadAllBytes(folder.PathOf("rules.csv")));
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("zh-CN")]
    public void TextFormats_AnyCulture_AreTheSame(string culture)
    {
        static string All(string culture)
        {
            CultureInfo.CurrentCulture = new(culture);
            using var writer = new StringWriter(CultureInfo.CurrentCulture);
            AwkwardRules.ToyRules.WriteJson(writer);
            return writer
                + Csv(AwkwardRules.ToyRules)
                + AwkwardRules.ToyRules.ToLatex()
                + Csv([new { Id = -1.5, When = new DateOnly(2020, 1, 2) }]);
        }

        Assert.Equal(All(""), All(culture));
    }

    private static string Csv<T>(IEnumerable<T> rows)
    {
        using var writer = new StringWriter();
        rows.WriteCsv(writer);
        return writer.ToString();
    }
}
