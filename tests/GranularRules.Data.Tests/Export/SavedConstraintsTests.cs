using System.Text.Json.Nodes;

namespace GranularRules.Data.Tests;

public sealed class SavedConstraintsTests : IDisposable
{
    private static readonly MiningOptions ByIncome = new()
    {
        Source = new() { Require = ["Income"], MaxLength = 2 },
        Target = new() { Exclude = ["Color"] },
    };

    private readonly TempFolder folder = new();

    private string File => folder.PathOf("rules.json");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void LoadRules_EmptyUnderConstraints_GivesTheSameReason()
    {
        var rules = Examples.Toy.Mine(0.6, 0.3, 0.6, 0.5, ByIncome);
        rules.SaveJson(File);

        var why = Examples.Toy.LoadRules(File).WhyEmpty()!;

        Assert.StartsWith("No rules: under these constraints, ms = 0.6 leaves no granule", why.Cause);
        Assert.Equal(rules.WhyEmpty()!.ToString(), why.ToString());
    }

    [Fact]
    public void LoadRules_EmptyFileThatStatesNoConstraints_DoesNotBlameAFilter()
    {
        Examples.Toy.Mine(0.6, 0.3, 0.6, 0.5, ByIncome).SaveJson(File);
        Edit(saved => saved.Remove("constraints"));

        Assert.StartsWith(
            "No rules: under these constraints, ms = 0.6",
            Examples.Toy.LoadRules(File).WhyEmpty()!.Cause
        );
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void LoadRules_FileThatStatesNoConstraints_IsTestedOverTheSameCandidates(bool constrained)
    {
        var rules = Examples.Toy.Mine(0.2, 0.3, 0.6, 0.5, constrained ? ByIncome : null);
        rules.SaveJson(File);
        Edit(saved => saved.Remove("constraints"));

        var loaded = Examples.Toy.LoadRules(File);

        Assert.Equal(rules, loaded);
        Assert.Equal(rules.PValueCutoff(), loaded.PValueCutoff());
        Assert.Equal(rules.DropUnimproved(), loaded.DropUnimproved());
    }

    [Fact]
    public void LoadRules_ConstraintsEditedAgainstTheGranules_IsRefused()
    {
        Examples.Toy.Mine(0.2, 0.3, 0.6, 0.5, ByIncome).SaveJson(File);
        Edit(saved => saved["constraints"]!["source"]!["max_length"] = 1);

        Assert.Contains(
            "constraints do not allow",
            Assert.Throws<InvalidDataException>(() => Examples.Toy.LoadRules(File)).Message
        );
    }

    private void Edit(Action<JsonObject> change)
    {
        var saved = JsonNode.Parse(System.IO.File.ReadAllText(File))!.AsObject();
        change(saved);
        System.IO.File.WriteAllText(File, saved.ToJsonString());
    }
}
