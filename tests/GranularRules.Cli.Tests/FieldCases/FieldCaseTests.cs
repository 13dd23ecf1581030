using System.Text.RegularExpressions;

namespace GranularRules.Cli.Tests;

/// <summary>Small made-up inputs, modelled on files that people bring. Each folder of Files holds one case.</summary>
/// <remarks>
/// Most share one clean twin: sources 1 and 2 have group a, and 3 and 4 group b; targets 11 and 12 have kind x, and 13
/// and 14 kind y; the links are 1-11, 1-12, 2-11, 2-12, 3-13, 4-13 and 4-14. Options are written with | between words.
/// </remarks>
public sealed class FieldCaseTests
{
    private const string Twin = "group=a > kind=x; group=b > kind=y";

    [Theory]
    [InlineData("absent-rows", "--where|status != absent")]
    [InlineData("backslash-quote-unpaired", "--labels|title")]
    [InlineData("cover-codes", "--where|value != 0", "takes '+', 'r' for links")]
    [InlineData("two-column-key", "--target-key|subject,number")]
    [InlineData("types-row", "", "Left out 1 row below the header")]
    [InlineData("zero-count-rows", "--where|count > 0")]
    [InlineData("basket-columns", "")]
    [InlineData("basket-columns", "--layout|baskets")]
    [InlineData("basket-ragged", "")]
    [InlineData("basket-ragged", "--layout|baskets")]
    [InlineData("float-keys", "", "'1.0' is read as the key '1'")]
    [InlineData("gzip", "")]
    [InlineData("jsonl", "")]
    [InlineData("matrix-text-column", "", "Left out 'taxonomy'")]
    [InlineData("pandas-pivot-header", "", "pivot table")]
    [InlineData("r-write-table", "")]
    [InlineData("rating-matrix-x-headers", "--where|value >= 4", "'X1' is read as the key '1'")]
    [InlineData("space-separated", "")]
    [InlineData("tsv-literal-quote", "--ignore|primaryTitle,originalTitle")]
    public async Task Mine_UntidyTwin_GivesTheTwinsRulesAndMeasures(string name, string options, string warning = "")
    {
        var run = await MineAsync(name, options);
        Assert.Equal(Twin, Rules(run));
        Assert.All(Lines(run), cells => Assert.Equal([0.5, 0.5, 1, 1], cells[^4..].Select(Number)));
        Assert.Equal(warning == "", run.Error == "");
        Assert.Contains(warning, run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("backslash-quote", "", "group=a > kind=7 disc; group=b > kind=12 disc")]
    [InlineData("qualtrics-header-rows", "--only|Q1", "Q1=a > kind=x; Q1=b > kind=y")]
    [InlineData("rating-before-key", "", "group=a > kind=y")]
    [InlineData("row-number-before-keys", "", "group=a > kind=y")]
    [InlineData("tsv-two-stray-quotes", "--labels|title", Twin)]
    [InlineData(
        "no-header",
        "--columns|source=user,region",
        "region=east > kind=y; region=south > kind=x; region=south > kind=y"
    )]
    [InlineData(
        "lookalike-values",
        "",
        "city=Leeds > kind=x; city=York > kind=y; city=York. > kind=y; city=Ｌｅｅｄｓ > kind=x"
    )]
    [InlineData(
        "flags-checked",
        "--flags|Pets (choice=Cat),Pets (choice=Dog)",
        "Pets (choice=Cat)=1 & Pets (choice=Dog)=1 > kind=x; Pets (choice=Cat)=1 > kind=x; "
            + "Pets (choice=Dog)=1 > kind=x; Pets (choice=Dog)=1 > kind=y"
    )]
    [InlineData(
        "long-form-multi",
        "--multi|genre",
        "group=a > genre=Crime; group=a > genre=Crime & genre=Drama; group=a > genre=Drama; "
            + "group=b > genre=Drama; group=b > genre=War"
    )]
    [InlineData(
        "multi-comma-in-option",
        "--multi|hobby|--multi-separator|,",
        "hobby=Games (chess, go) & hobby=Rowing > kind=x; hobby=Games (chess, go) > kind=x; hobby=Rowing > kind=y"
    )]
    [InlineData(
        "multi-comma-list",
        "--multi|hobby",
        "hobby=Baking & hobby=Rowing > kind=y; hobby=Baking > kind=y; hobby=Chess & hobby=Rowing > kind=x; "
            + "hobby=Chess > kind=x; hobby=Rowing > kind=y"
    )]
    [InlineData(
        "multi-python-list",
        "--multi|genre",
        "group=a > genre=Crime; group=a > genre=Crime & genre=Drama; group=a > genre=Drama"
    )]
    public async Task Mine_Case_GivesItsRules(string name, string options, string rules) =>
        Assert.Equal(rules, Rules(await MineAsync(name, options)));

    [Theory]
    [InlineData("backslash-quote", "", "12\" disc (2), 7\" disc (2)")]
    [InlineData("lookalike-values", "", "'Leeds' and 'Ｌｅｅｄｓ'", "'York' and 'York.'")]
    [InlineData("no-header", "", "Warning: source.csv, line 1", "--columns")]
    [InlineData("no-header", "--columns|source=user,region", "4 sources")]
    [InlineData("qualtrics-header-rows", "--only|Q1", "4 sources", "Left out 2 rows")]
    [InlineData("rating-before-key", "", "Pairs from 'user_id' to 'movie_id'")]
    [InlineData("row-number-before-keys", "", "Pairs from 'uid' to 'iid'")]
    [InlineData("tsv-two-stray-quotes", "--labels|title", "4 targets", "line 2: A quote opens")]
    public async Task Mine_Case_ReportsHowItWasRead(string name, string options, params string[] parts)
    {
        var run = await MineAsync(name, $"{options}|--report");
        Assert.Equal(0, run.Code);
        Assert.All(parts, part => Assert.Contains(part, run.Error, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("blank-header", "", "source.csv", "column 2 has no name", "Give it a name")]
    [InlineData("damaged-zip", "", "relation.zip", "damaged")]
    [InlineData("long-column-names", "--only|age", "source.csv", "the reading room", "the computer room")]
    [InlineData("one-row-per-answer", "", "source.csv", "several rows for each object", "a column for each question")]
    [InlineData("rating-matrix-x-headers", "", "relation.csv", "matrix", "--where")]
    [InlineData("repeated-header", "", "source.csv", "Two columns are called 'group'")]
    public async Task Mine_Case_IsRefusedForItsCause(string name, string options, params string[] parts)
    {
        var run = await MineAsync(name, options);
        Assert.Equal((2, ""), (run.Code, run.Output));
        Assert.All(parts, part => Assert.Contains(part, run.Error, StringComparison.Ordinal));
        Assert.DoesNotMatch("(?i)separator|correct one row|the row has", run.Error);
    }

    [Theory]
    [InlineData("absent-rows", "", 0, "'absent' in 4 rows")]
    [InlineData("cover-codes", "", 2, "matrix")]
    [InlineData("fractional-cover", "", 2, "matrix")]
    [InlineData("keyless-matrix", "", 2, "no column holds the rows' keys")]
    [InlineData("two-column-key", "", 2, "'subject' and 'number' together")]
    [InlineData("two-column-key", "--target-key|number", 2, "'subject' and 'number' together")]
    [InlineData("zero-count-rows", "", 2, "Every pair of objects is listed")]
    public async Task Mine_FirstRemedyOfAMessage_GivesTheTwin(string name, string options, int code, string cause)
    {
        var first = await MineAsync(name, options);
        var remedy = Regex.Match(first.Error, "\\((--[a-z-]+) [\"'](.*?)[\"']\\)").Groups;

        var second = await MineAsync(name, $"{remedy[1]}|{remedy[2]}|--report");

        Assert.Equal(code, first.Code);
        Assert.Contains(cause, first.Error, StringComparison.Ordinal);
        Assert.Equal(Twin, Rules(second));
        Assert.Contains("4 sources, 4 targets, 7 links", second.Error, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Mine_JoinedTableWithAKeyOfTwoColumns_GivesTheTwin() =>
        Assert.Equal(
            Twin,
            Rules(
                await RunAsync(
                    "--table",
                    PathOf("two-column-key", "all.csv"),
                    "--source-key",
                    "id",
                    "--target-key",
                    "subject,number"
                )
            )
        );

    [Fact]
    public async Task Mine_BlankHeaderNamedAsAdvised_IsRead() =>
        Assert.Equal(
            Twin,
            Rules(await MineAsync("blank-header", "--columns|source=user_id,x,group|--header-line|source=1|--ignore|x"))
        );

    [Fact]
    public async Task Mine_LongColumnNames_AreKeptInFull()
    {
        var names = File.ReadLines(PathOf("long-column-names", "source.csv")).First().Split(',')[1..];
        var run = await MineAsync("long-column-names", "");
        Assert.Equal(6, Lines(run).Length);
        Assert.All(names, name => Assert.Contains($"{name}=often", run.Output, StringComparison.Ordinal));
    }

    [Fact]
    public async Task Mine_OneTable_SplitsItsColumns()
    {
        var run = await RunAsync(
            "--table",
            PathOf("one-table", "all.csv"),
            "--source-key",
            "user_id",
            "--target-key",
            "item_id",
            "--report"
        );
        Assert.Equal("group=a > kind=x; group=a > kind=y; group=b > kind=x; group=b > kind=y", Rules(run));
        Assert.Equal([1, 0.5, 1, 1], Lines(run).Select(cells => Number(cells[^2])));
        Assert.Contains("3 users, 2 items, 5 links", run.Error, StringComparison.Ordinal);
        Assert.Contains(
            "sources: 'group'. Of the targets: 'kind'. Of neither: 'rating'.",
            run.Error,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("--where|day < 2024-06-01")]
    [InlineData("--where|day < 01/06/2024|--date-order|day-first")]
    public async Task Mine_DayFirstDates_AreSettledByTheirColumn(string options)
    {
        var run = await MineAsync("where-date-order", $"--only|city,genre|--report|{options}");
        Assert.Equal(
            "city=Hull > genre=Travel; city=Leeds > genre=Crime; city=Leeds > genre=Poetry; city=York > genre=Poetry",
            Rules(run)
        );
        Assert.Contains("6 links", run.Error, StringComparison.Ordinal);
    }

    private static string PathOf(params string[] parts) =>
        Checkout.PathOf(["tests", "GranularRules.Cli.Tests", "FieldCases", "Files", .. parts]);

    private static Task<Invocation> MineAsync(string name, string options)
    {
        string File(params string[] stems) =>
            Directory.GetFiles(PathOf(name)).Single(path => stems.Contains(Path.GetFileName(path).Split('.')[0]));
        string[] files =
        [
            "--source",
            File("source", "users"),
            "--target",
            File("target", "items"),
            "--relation",
            File("relation"),
        ];
        return RunAsync([.. files, .. options.Split('|', StringSplitOptions.RemoveEmptyEntries)]);
    }

    private static Task<Invocation> RunAsync(params string[] arguments) =>
        Invocation.OfAsync(
            MineCommand.Create(),
            [.. arguments, .. "--ms .25 --mt .25 --sc .5 --tc .5 --format csv".Split(' ')]
        );

    private static string[][] Lines(Invocation run)
    {
        Assert.True(run.Code == 0, run.Error);
        using var csv = new Microsoft.VisualBasic.FileIO.TextFieldParser(new StringReader(run.Output))
        {
            Delimiters = [","],
        };
        var lines = new List<string[]>();
        while (csv.ReadFields() is { } cells)
            lines.Add(cells);
        return [.. lines.Skip(1)];
    }

    /// <summary>The rules in ordinal order, without the quotes and escapes of their descriptions.</summary>
    private static string Rules(Invocation run) =>
        string.Join(
            "; ",
            Lines(run)
                .Select(cells => string.Concat($"{cells[0]} > {cells[1]}".Where(c => c is not ('"' or '\\'))))
                .Order(StringComparer.Ordinal)
        );

    private static double Number(string text) => double.Parse(text, System.Globalization.CultureInfo.InvariantCulture);
}
