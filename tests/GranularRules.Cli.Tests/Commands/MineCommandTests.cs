using System.CommandLine;
using System.Text.Json;
using GranularRules.Data;

namespace GranularRules.Cli.Tests;

public sealed class MineCommandTests : IDisposable
{
    private const string Partial = "--ms 0.4 --mt 30% --sc 0,6 --tc .5";
    private const string Complete = "--ms 0.4 --mt 0.3 --sc 1 --tc 1";

    private readonly TempFolder folder = new();

    private static RuleSet Rules =>
        Examples.Toy.Mine(0.4, 0.3, 0.6, 0.5, cancellationToken: TestContext.Current.CancellationToken);

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(Partial, "420\n")]
    [InlineData(Partial + " --algorithm sandwich", "420\n")]
    [InlineData(Complete + " --algorithm auto", "16\n")]
    [InlineData(Complete + " --algorithm forward", "16\n")]
    [InlineData(Complete + " --algorithm backward", "16\n")]
    [InlineData("--ms 1 --mt 1 --sc 1 --tc 1", "0\n")]
    public async Task Mine_Count_PrintsOnlyTheNumber(string options, string count) =>
        Assert.Equal((0, count, ""), await ToyAsync($"{options} --count"));

    [Fact]
    public async Task Mine_Csv_IsTheLibrarysRules()
    {
        var (_, output, _) = await ToyAsync($"{Partial} --format csv");
        Assert.StartsWith(
            "source,target,source_size,target_size,matched,scov,tcov,sconf,tconf\n",
            output,
            StringComparison.Ordinal
        );
        Assert.Equal(Csv(Rules), output);
    }

    [Fact]
    public async Task Mine_Table_PairsEachConfidenceWithItsThreshold()
    {
        var lines = (await ToyAsync(Partial)).Output.TrimEnd().Split('\n');
        Assert.StartsWith("420 rules from 34 × 16 granules", lines[0], StringComparison.Ordinal);
        Assert.Equal("sconf is measured at tc = 0.5, and tconf at sc = 0.6.", lines[1]);
        Assert.Equal(4 + 420, lines.Length);
        Assert.Contains(lines, line =>
            line.Split(' ', StringSplitOptions.RemoveEmptyEntries)
                is ["Gender=Male", "Category=Alcohol", "3", "2", "3", "0.6000", "0.3333", "1.0000", "1.0000"]
        );
    }

    [Fact]
    public async Task Mine_JsonOrOut_SavesWhatLoadsBack()
    {
        var printed = folder.Write("printed.json", (await ToyAsync($"{Partial} --format json")).Output);
        foreach (var name in new[] { "rules.json", "rules.CSV", "rules.xlsx", "rules.tex" })
            Assert.Equal(
                (0, ""),
                await ToyAsync($"{Partial} --out", folder.PathOf(name)) is var run ? (run.Code, run.Output) : default
            );

        var toy = MmerLoader
            .Load(
                Toy("customers"),
                Toy("products"),
                Toy("buys"),
                new() { Labels = ["Name"] },
                TestContext.Current.CancellationToken
            )
            .Mmer;
        Assert.Equal(Csv(Rules), Csv(toy.LoadRules(printed)));
        Assert.Equal(Csv(Rules), Csv(toy.LoadRules(folder.PathOf("rules.json"))));
        Assert.Equal(Csv(Rules), File.ReadAllText(folder.PathOf("rules.CSV")));
        Assert.Equal("PK"u8, File.ReadAllBytes(folder.PathOf("rules.xlsx")).AsSpan(0, 2));
        Assert.Contains("\\begin{", File.ReadAllText(folder.PathOf("rules.tex")), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Mine_Stats_WritesOneLineOfJson()
    {
        using var stats = JsonDocument.Parse((await ToyAsync($"{Partial} --count --stats --repeat 3")).Error);
        var values = stats.RootElement.EnumerateObject().ToList();
        Assert.Equal(
            ["source_granules", "target_granules", "rules", "load_ms", "mine_ms"],
            values.Select(value => value.Name)
        );
        Assert.Equal([34, 16, 420], values.Take(3).Select(value => value.Value.GetInt32()));
    }

    [Fact]
    public async Task Mine_ConstraintsFiltersAndTop_AreTheLibrarys()
    {
        var stop = TestContext.Current.CancellationToken;
        async Task Same(IEnumerable<MinedRule> expected, string options)
        {
            Assert.InRange(expected.Count(), 1, 419);
            Assert.Equal(Csv(expected), (await ToyAsync($"{options} --format csv")).Output);
        }
        await Same(
            Rules.Where(rule =>
                rule.Source.Length == 1 && !$"{rule.Target}".Contains("Color=", StringComparison.Ordinal)
            ),
            $"{Partial} --source-max-length 1 --target-exclude color"
        );
        await Same(
            Rules.Where(rule => $"{rule.Source}".Contains("Age=", StringComparison.Ordinal)),
            $"{Partial} --source-require Age"
        );
        await Same(
            Rules.DropUnimproved(stop).DropCommonSense(1.2, stop).MergeEqualExtensions(stop),
            $"{Partial} --drop-unimproved --lift-above 1.2 --merge-equal"
        );
        await Same(Rules.Significant(0.35, Correction.None, stop), $"{Partial} --significant 35% --correction none");
        await Same(Rules.Top(5, RuleMeasure.Lift, stop), $"{Partial} --top 5 --by lift");
        var top = Examples.Toy.Top(7, RuleMeasure.PValue, 0.4, 0.3, 0.5, cancellationToken: stop);
        await Same(top, "--ms .4 --mt .3 --tc .5 --top 7 --by p-value");
        await Same(top, "--ms .4 --mt .3 --tc .5 --top 7 --by p-value --algorithm sandwich");
    }

    [Theory]
    [InlineData("--ms 0.4 --mt 0.3 --tc 1", "--sc")]
    [InlineData("--ms 8 --mt 0.3 --sc 1 --tc 1", "write 0.08")]
    [InlineData("--ms NaN --mt 0.3 --sc 1 --tc 1", "--ms")]
    [InlineData("--ms 0.4 --mt -1 --sc 1 --tc 1", "--mt")]
    [InlineData(Partial + " --algorithm forward", "complete match")]
    [InlineData("--ms 0.4 --mt 0.3 --tc 1 --top 3 --algorithm forward", "'--sc' is required")]
    [InlineData(Partial + " --footer-rows relation=1", "--drop-unknown-keys")]
    [InlineData(Partial + " --header-line 0", "Lines count from 1")]
    [InlineData(Partial + " --columns id,name", "--columns target=")]
    [InlineData(Partial + " --sheet People", "--sheet target=")]
    [InlineData(Partial + " --format xml", "table, csv, json")]
    [InlineData(Partial + " --repeat 0", "--repeat")]
    [InlineData(Partial + " --flags nothing", "'nothing'")]
    [InlineData(Partial + " --cut Age", "--cut age=width:4")]
    [InlineData(Partial + " --cut Age=width:2", "'20..29'")]
    [InlineData(Partial + " --by lift", "--top")]
    [InlineData(Partial + " --out rules.pdf", ".xlsx")]
    [InlineData(Partial + " --decimal-mark comma", "a point or a comma")]
    [InlineData(Partial + " --max-granules 5", "--max-granules")]
    [InlineData(Partial + " --max-rules 5", "--max-rules")]
    [InlineData(Partial + " --max-line-length 5", "--max-line-length")]
    public async Task Mine_Mistake_ExitsWithTwoAndAdvice(string options, string advice)
    {
        var (code, output, error) = await ToyAsync(options);
        Assert.Equal((2, ""), (code, output));
        Assert.Contains(advice, error, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Mine_NoRules_SucceedsAndSaysWhy()
    {
        var (code, _, error) = await ToyAsync("--ms 0.9 --mt 0.3 --sc 0.6 --tc 0.5");
        Assert.Equal(0, code);
        Assert.Contains("ms", error, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Mine_TopThatTheFiltersEmpty_ShowsNoInternalThreshold() =>
        Assert.Contains(
            "sc: 1,",
            (await ToyAsync("--ms .4 --mt .3 --tc .5 --top 3 --lift-above 99")).Output,
            StringComparison.Ordinal
        );

    [Fact]
    public async Task Mine_InterruptedWhileWriting_StopsAtOnce()
    {
        using var stop = new CancellationTokenSource();
        using var output = new StuckWriter(stop);
        var line = new Command("granular") { MineCommand.Create() }.Parse([
            "mine",
            "--source",
            Toy("customers"),
            "--target",
            Toy("products"),
            "--relation",
            Toy("buys"),
            .. Partial.Split(' '),
        ]);
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() =>
            line.InvokeAsync(
                new()
                {
                    EnableDefaultExceptionHandler = false,
                    ProcessTerminationTimeout = null,
                    Output = output,
                },
                stop.Token
            )
        );
    }

    [Fact]
    public async Task Mine_UntidyFiles_AreSettledByOptions()
    {
        string[] files =
        [
            "--source",
            folder.Write("s.txt", "NA!1!1,500!01/02/2024\nDE!2!2,500!02/01/2024\nthe end\n"),
            "--target",
            folder.Write("t.csv", "a,b,c,d\ntags,sku,on,\"v, w\"\nx;y,p1,1,1.1\ny,p2,0,1.10\n"),
            "--relation",
            folder.Write("r.tsv", "to\tfrom\tstars\np1\t1\t5\np2\t1\t1\np9\t2\t5\n"),
        ];
        string[] options =
        [
            .. (
                "--ms .5 --mt .5 --sc 1 --tc 1 --source-max-length 1 --target-max-length 1 --separator source=! "
                + "--separator relation=tab --encoding utf8 "
                + "--columns source=land,id,pay,day --footer-rows source=1 --header-line target=2 --source-key "
                + "id --target-key sku --relation-source from "
                + "--relation-target to --layout pairs --drop-unknown-keys --where stars>=4 --missing ? "
                + "--decimal-mark , --date-order day-first --cut pay=2 "
                + "--multi tags --multi-separator ; --flags on --format csv"
            ).Split(' '),
            "--text",
            "v\\, w",
        ];
        var (code, output, error) = await RunAsync([.. files, .. options]);
        Assert.Equal(0, code);
        Assert.Equal(
            from source in new[] { "land=NA", "pay=<2", "day=2024-02-01" }
            from target in new[] { "tags=x", "on=1", "\"v, w=1.1\"" }
            select $"{source},{target},1,1,1,0.5,0.5,1,1",
            output.TrimEnd().Split('\n').Skip(1)
        );
        Assert.StartsWith("granular: warning: r.tsv, line 4: Dropped 1 pair", error, StringComparison.Ordinal);
        Assert.Contains(
            "would overwrite",
            (await RunAsync([.. files, .. options, "--out", files[3]])).Error,
            StringComparison.Ordinal
        );
    }

    private static string Toy(string table) => Checkout.PathOf("data", "toy", $"{table}.csv");

    private static string Csv(IEnumerable<MinedRule> rules)
    {
        using var text = new StringWriter();
        rules.WriteCsv(text);
        return text.ToString();
    }

    private static Task<(int Code, string Output, string Error)> ToyAsync(string options, params string[] more) =>
        RunAsync([
            "--source",
            Toy("customers"),
            "--target",
            Toy("products"),
            "--relation",
            Toy("buys"),
            "--labels",
            "Name",
            .. options.Split(' '),
            .. more,
        ]);

    private static async Task<(int Code, string Output, string Error)> RunAsync(string[] options)
    {
        using StringWriter output = new(),
            error = new();
        var code = await Exit.CodeOfAsync(
            new Command("granular") { MineCommand.Create() }.Parse(["mine", .. options]),
            output,
            error
        );
        return (code, output.ToString(), error.ToString());
    }

    /// <summary>Presses Ctrl+C at the first write, and then blocks as a full pipe does.</summary>
    private sealed class StuckWriter(CancellationTokenSource stop) : StringWriter
    {
        private readonly TaskCompletionSource closed = new();

        public override void Write(string? value)
        {
            stop.Cancel();
            closed.Task.Wait(TimeSpan.FromSeconds(10));
            throw new IOException("The pipe is closed.");
        }

        protected override void Dispose(bool disposing)
        {
            closed.TrySetResult();
            base.Dispose(disposing);
        }
    }
}
