using Microsoft.Data.Analysis;

namespace GranularRules.Data.Tests;

public sealed class DataFrameExportTests
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void ToDataFrame_RuleSet_HoldsEveryRule()
    {
        foreach (var rules in AwkwardRules.RuleSets(20))
        {
            var frame = rules.ToDataFrame();
            Assert.Equal(rules.Count, frame.Rows.Count);
            foreach (var (rule, row) in rules.Zip(frame.Rows))
                AwkwardRules.AssertRow(rule, [.. row]);
        }
    }

    [Fact]
    public void ToDataFrame_SortedRules_KeepsTheirOrder()
    {
        var sorted = AwkwardRules.ToyRules.OrderBy(rule => rule.Sconf).Take(5).ToList();
        Assert.Equal(sorted.Select(rule => rule.Target.ToString()), sorted.ToDataFrame()["target"].Cast<string>());
    }

    [Fact]
    public void ToDataFrame_NoRules_KeepsTypedColumnsAndSorts()
    {
        var frame = AwkwardRules.NoRules.ToDataFrame().OrderByDescending("sconf");
        Assert.Equal(0, frame.Rows.Count);
        Assert.Equal("source target source_size target_size matched scov tcov sconf tconf", Names(frame));
        Assert.Equal(
            [typeof(string), typeof(int), typeof(double)],
            [frame["source"].DataType, frame["matched"].DataType, frame["tconf"].DataType]
        );
    }

    [Fact]
    public void ToDataFrame_InformationSystem_ShowsEveryKindOfAttribute()
    {
        AttributeColumn[] columns =
        [
            AttributeColumn.Ordinary("key", ["C", null]),
            AttributeColumn.Flag("Is New", [true, false]),
            AttributeColumn.MultiValued(
                "tags",
                [
                    ["a", "b"],
                    [],
                ]
            ),
        ];
        var frame = new InformationSystem("songs", ["007", "7"], columns, ["First", "Second"]).ToDataFrame();

        Assert.Equal("key_ label key Is New tags", Names(frame));
        Assert.Equal(["007", "First", "C", true, "a|b"], frame.Rows[0]);
        Assert.Equal<object?>(["7", "Second", null, false, null], frame.Rows[1]);
    }

    [Fact]
    public void ToDataFrame_Sweep_SpreadsTheThresholds()
    {
        var frame = Examples
            .Toy.Sweep(ms: [0.4, 1], mt: [0.3], sc: [0.6], tc: [0.5], cancellationToken: Token)
            .ToDataFrame();
        Assert.StartsWith(
            "ms mt sc tc source_granules target_granules candidates rules share",
            Names(frame),
            StringComparison.Ordinal
        );
        Assert.Equal([420L, 0L], frame["rules"].Cast<long>());
        Assert.Null(frame["share"][1]);
    }

    [Fact]
    public void ToDataFrame_RecordWithARule_SpreadsItAndKeepsEveryColumn()
    {
        var frame = AwkwardRules
            .ToyRules.Take(1)
            .Select(rule => new
            {
                Rule = rule,
                Sconf = 2m,
                rule.Kinds,
            })
            .ToDataFrame();
        Assert.EndsWith("sconf tconf sconf_ kinds", Names(frame), StringComparison.Ordinal);
        Assert.Equal([2.0, AwkwardRules.ToyRules[0].Kinds.ToString()], frame.Rows[0].TakeLast(2));
    }

    [Fact]
    public void ToDataFrame_GranulesHandWrittenRulesAndPlainValues_GetFittingColumns()
    {
        Assert.Equal(
            ["Gender=Male", 3, 0.6],
            new[] { Examples.Toy.Source.Granule("Gender=Male") }.ToDataFrame().Rows[0]
        );
        Assert.Equal(
            "source target source_size target_size scov tcov",
            Names(new[] { Examples.Toy.Rule("Gender=Male", "Color=Red") }.ToDataFrame())
        );
        Assert.Equal(
            [1, null],
            new int?[] { 1, null }
                .ToDataFrame()["value"]
                .Cast<int?>()
        );
        Assert.Equal(["a", 1], new[] { ("a", 1) }.ToDataFrame().Rows[0]);
    }

    private static string Names(DataFrame frame) => string.Join(' ', frame.Columns.Select(column => column.Name));
}
