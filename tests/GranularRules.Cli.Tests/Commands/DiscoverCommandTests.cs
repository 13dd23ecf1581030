using System.Text.Json.Nodes;

namespace GranularRules.Cli.Tests;

public sealed class DiscoverCommandTests : IDisposable
{
    private static readonly Mmer World = Worlds.Simulate(seed: 1, strength: 1.8);

    private readonly TempFolder folder = new();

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
    [InlineData("must end in", "--out", "findings.doc")]
    public async Task Mistake_IsExplained(string words, params string[] options)
    {
        var run = await DiscoverAsync(options);

        Assert.Equal(2, run.Code);
        Assert.Contains(words, run.Error);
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

        var links = World.Relation.Pairs.Select(link => $"s{link.Source},t{link.Target}").Prepend("source,target");
        return Invocation.OfAsync(
            DiscoverCommand.Create(),
            [
                "--source",
                Write("source.csv", World.Source),
                "--target",
                Write("target.csv", World.Target),
                "--relation",
                folder.Write("links.csv", string.Join('\n', links)),
                .. options,
            ]
        );
    }
}
