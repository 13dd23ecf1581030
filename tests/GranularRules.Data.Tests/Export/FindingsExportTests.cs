using System.IO.Compression;
using System.Text.Json.Nodes;

namespace GranularRules.Data.Tests;

public sealed class FindingsExportTests : IDisposable
{
    private static readonly Mmer World = Worlds.Simulate(seed: 1, strength: 1.8);
    private static readonly Discovery Found = World.Discover();

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void DataFrame_OfRulesAndTheirTest_KeepsTheRulesColumnsAndAddsTheVerdict()
    {
        var rules = World.Mine(0.1, 0.1, 0.2, 0.05);
        var tested = rules.Discover();

        var frame = rules.ToDataFrame(tested);

        Assert.Equal(
            rules.ToDataFrame().Columns.Select(column => column.Name),
            frame.Columns.Take(9).Select(column => column.Name)
        );
        Assert.Equal(rules.Select(rule => tested.Of(rule).Passes), frame["passes"].Cast<bool>());
        Assert.Equal([false, true], frame["passes"].Cast<bool>().Distinct().Order());
    }

    [Fact]
    public void EveryFormat_HoldsTheFindingsAndTheSyntheticLabel()
    {
        Found.SaveCsv(folder.PathOf("f.csv"));
        Found.SaveXlsx(folder.PathOf("f.xlsx"));
        Found.SaveJson(folder.PathOf("f.json"));

        var lines = File.ReadAllLines(folder.PathOf("f.csv"));
        Assert.StartsWith("source,target,links,expected,r,p_source,p_target,role,", lines[0]);
        Assert.StartsWith($"{Found[0].Source},{Found[0].Target},{Found[0].Links},", lines[1]);
        Assert.Equal([true, true, true], Found.ToDataFrame()["synthetic"].Cast<bool>());

        var json = JsonNode.Parse(File.ReadAllText(folder.PathOf("f.json")))!;
        Assert.Equal(Found.Select(pair => pair.R), json["pairs"]!.AsArray().Select(pair => (double)pair!["r"]!));
        Assert.Equal(
            (true, 999, 2),
            (
                (bool)json["data"]!["synthetic"]!,
                (int)json["settings"]!["permutations"]!,
                (int)json["constraints"]!["source"]!["max_length"]!
            )
        );

        using var book = ZipFile.OpenRead(folder.PathOf("f.xlsx"));
        using var about = new StreamReader(book.GetEntry("xl/worksheets/sheet2.xml")!.Open());
        Assert.Contains("(synthetic)", about.ReadToEnd());
        Assert.Contains("(synthetic)", Found.ToLatex());
        Assert.Contains($" & {Found[0].Links} & ", Found.ToLatex());
    }

    [Fact]
    public void RuleCsv_OfSyntheticData_GetsALabelThatGoesWhenRealRulesReplaceIt()
    {
        var path = folder.PathOf("rules.csv");
        var real = Examples.Toy.Mine(0.4, 0.3, 0.6, 0.5);
        var synthetic = World.Mine(0.1, 0.1, 0.2, 0.05);

        synthetic.Take(3).SaveCsv(path);
        Assert.Contains("synthetic", File.ReadAllText(path + ".synthetic.txt"));
        Assert.Equal(4, File.ReadAllLines(path).Length);
        real.SaveCsv(path);
        Assert.Equal([path], Directory.GetFiles(folder.Root));

        Assert.Contains("synthetic", synthetic.ToDataFrame().ToString());
        Assert.DoesNotContain("synthetic", real.ToDataFrame().ToString());
    }
}
