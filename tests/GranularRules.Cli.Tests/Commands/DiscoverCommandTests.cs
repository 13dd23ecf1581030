using System.Globalization;
using System.Text.Json.Nodes;

namespace GranularRules.Cli.Tests;

public sealed class DiscoverCommandTests : IDisposable
{
    private static readonly Mmer Usual = Worlds.Simulate(seed: 1, strength: 1.8);

    private readonly TempFolder folder = new();
    private Mmer world = Usual;

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Csv_ListsTheFindingsOnly_UnlessAllAreAskedFor()
    {
        var findings = Rows(await DiscoverAsync("--format", "csv"));
        var all = Rows(await DiscoverAsync("--format", "csv", "--all"));

        Assert.Equal("source,target,links,expected,r,p_source,p_target,role".Split(','), findings[0][..8]);
        Assert.Equal(Worlds.Planted.Order(), findings.Skip(1).Select(row => (row[0], row[1])).Order());
        Assert.Equal(1 + (36 * 36), all.Count);
        Assert.Equal(["", "echo", "finding"], all.Skip(1).Select(row => row[7]).Distinct().Order());
    }

    [Theory]
    [InlineData(36, "--ms", "1%")]
    [InlineData(63, "--ms", "1%", "--mt", "1%")]
    [InlineData(9, "--ms", "1%", "--mt", "1%", "--source-max-length", "1")]
    public async Task Length_IsLimitedUnlessBothCoveragesAreGiven(int sourceGranules, params string[] options)
    {
        var run = await DiscoverAsync([.. options, "--stats", "--repeat", "2", "--permutations", "19"]);

        var stats = JsonNode.Parse(run.Error)!;
        Assert.Equal(sourceGranules, (int)stats["source_granules"]!);
        Assert.True((double)stats["test_ms"]! > 0);
    }

    [Fact]
    public async Task Table_SaysWhatWasTested()
    {
        var run = await DiscoverAsync("--seed", "7", "--alpha", "1%");

        Assert.StartsWith("3 findings", run.Output);
        Assert.Contains("alpha 0.01, seed 7", run.Output);
    }

    [Theory]
    [InlineData("Use at least 99", "--permutations", "50", "--alpha", "0.01")]
    [InlineData("--max-candidates", "--max-candidates", "100")]
    [InlineData("more, less, both", "--direction", "fewer")]
    [InlineData("no attribute 'site'", "--source-within", "site")]
    [InlineData("'v0' is not a number", "--ranges", "s0=1,2", "--missing", "v1,v2")]
    [InlineData("must end in", "--out", "findings.doc")]
    public async Task Mistake_IsExplained(string words, params string[] options)
    {
        var run = await DiscoverAsync(options);

        Assert.Equal(2, run.Code);
        Assert.Contains(words, run.Error);
    }

    [Fact]
    public async Task DirectionAndBlocks_AreNamedInTheTableAndTheJson()
    {
        world = new TasteWorld { Planted = [0.3] }.Make(1);
        string[] options = ["--direction", "less", "--source-within", "s1,s2", "--target-within", "t1", "--each-side"];

        var table = (await DiscoverAsync(options)).Output;
        var settings = JsonNode.Parse((await DiscoverAsync([.. options, "--format", "json"])).Output)!["settings"]!;

        Assert.Matches(@"\ns0=v0 +t0=v0 .* finding, fewer, ", table);
        Assert.Contains("within 9 blocks of s1 and s2", table);
        Assert.Contains("judged by its own spread", table);
        Assert.Equal(
            ("less", "t1", true),
            ((string)settings["direction"]!, (string)settings["target_within"]![0]!, (bool)settings["each_side"]!)
        );
    }

    [Theory]
    [InlineData(LinkValueKind.Weight, "--weight")]
    [InlineData(LinkValueKind.Rating, "--rating")]
    public async Task Values_AddALastColumn_AndAreMentionedOnceWhereUnused(LinkValueKind kind, string option)
    {
        world = new TasteWorld { Planted = [3], Carries = kind }.Make(1);

        var plain = await DiscoverAsync("--format", "csv", "--repeat", "2");
        var valued = await DiscoverAsync("--format", "csv", option, "n");

        Assert.Equal([.. Rows(plain)[0], "observed"], Rows(valued)[0]);
        Assert.Equal(world.Discover()[0].Observed, double.Parse(Rows(valued)[1][^1], CultureInfo.InvariantCulture));
        Assert.Single(plain.Error.Split('\n'), line => line.Contains("whatever its 'n'", StringComparison.Ordinal));
        Assert.DoesNotContain("--weight", valued.Error);
    }

    [Fact]
    public async Task PairsWithNoRating_AreBlankInEveryFormat()
    {
        world = new TasteWorld
        {
            Sources = 60,
            Targets = 50,
            Carries = LinkValueKind.Rating,
        }.Make(1);
        string[] options = ["--rating", "n", "--all"];

        var pairs = JsonNode.Parse((await DiscoverAsync([.. options, "--format", "json"])).Output)!["pairs"]!.AsArray();

        Assert.Contains(pairs, pair =>
            (int)pair!["links"]! == 0 && pair["observed"] is null && pair["expected"] is null
        );
        Assert.DoesNotContain("NaN", (await DiscoverAsync([.. options, "--format", "csv"])).Output);
        Assert.DoesNotContain("NaN", (await DiscoverAsync(options)).Output);
        Assert.Equal(0, (await DiscoverAsync([.. options, "--out", folder.PathOf("all.xlsx")])).Code);
    }

    private static List<string[]> Rows(Invocation run) =>
        [.. run.Output.TrimEnd().Split('\n').Select(line => line.Split(','))];

    private Task<Invocation> DiscoverAsync(params string[] options)
    {
        string Write(string name, InformationSystem table)
        {
            var header = $"id,{string.Join(',', table.Attributes.Select(column => column.Name))}";
            var rows = table.Keys.Select(
                (key, x) => $"{name[0]}{key},{string.Join(',', table.Describe(x).Select(pair => pair.Value))}"
            );
            return folder.Write(name, string.Join('\n', rows.Prepend(header)));
        }

        var hasValues = world.Relation.ValueKind != LinkValueKind.None;
        string Link(int x, int y) =>
            $"s{x},t{y}" + (hasValues ? FormattableString.Invariant($",{world.Relation.ValueOf(x, y)}") : "");
        var links = world
            .Relation.Pairs.Select(link => Link(link.Source, link.Target))
            .Prepend(hasValues ? "source,target,n" : "source,target");
        return Invocation.OfAsync(
            DiscoverCommand.Create(),
            [
                "--source",
                Write("source.csv", world.Source),
                "--target",
                Write("target.csv", world.Target),
                "--relation",
                folder.Write("links.csv", string.Join('\n', links)),
                .. options,
            ]
        );
    }
}
