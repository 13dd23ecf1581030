namespace GranularRules.Cli.Tests;

public sealed class RuleTableTests
{
    [Theory]
    [InlineData(29_999, "0.9999", "0.9999")]
    [InlineData(1, "0.00003", "3.333E-05")]
    [InlineData(16_970, "0.5656", "0.5656")]
    [InlineData(30_000, "1.0000", "1")]
    public void Write_AShare_IsRoundedDownAndIsZeroOnlyForNone(int matched, string sconf, string support)
    {
        var rules = OneRule.Matching(matched, of: 30_000);
        var ranking = rules.Top(1, RuleMeasure.Support, TestContext.Current.CancellationToken);
        using var output = new StringWriter();

        RuleTable.Write(new(rules, ranking, rules.Count), output);

        var cells = output.ToString().TrimEnd().Split('\n')[^1].Split(' ', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal([sconf, "1.0000", support], cells[^3..]);
    }
}
