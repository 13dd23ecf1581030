using System.Globalization;

namespace GranularRules.Data.Tests;

/// <summary>Rule sets whose names and values hold every character that a format treats specially.</summary>
internal static class AwkwardRules
{
    private static readonly string[] Pieces =
    [
        "=",
        "+",
        "-",
        "@",
        "&",
        ",",
        ";",
        "\"",
        "'",
        "\\",
        "n",
        " ",
        "\t",
        "\n",
        "\r",
        "\u0001",
        "_x0041_",
        "<b>",
        "男",
        "é",
        "😀",
        "%",
        "{",
        "1",
    ];

    public static RuleSet ToyRules { get; } = Examples.Toy.Mine(0.4, 0.3, 0.6, 0.5);

    public static RuleSet NoRules { get; } = Examples.Toy.Mine(1, 1, 1, 1);

    public static IEnumerable<RuleSet> RuleSets(int count)
    {
        var random = new Random(5);
        var total = 0;
        for (var i = 0; i < count; i++)
        {
            var plain = Examples.RandomMmer(random, random.Next(1, 30), random.Next(1, 20));
            var mmer = new Mmer(Rename(random, plain.Source), Rename(random, plain.Target), plain.Relation)
            {
                Name = Text(random),
                IsSynthetic = true,
            };
            var rules = mmer.Mine(Examples.RandomThresholds(random, mmer));
            total += rules.Count;
            yield return rules;
        }
        Assert.True(total > 10 * count, "The generator must give rules to test.");
    }

    /// <summary>One rule, <c>attribute=value ⇒ b=w</c>.</summary>
    public static RuleSet OneRule(string attribute, string value) =>
        new Mmer(
            new("users", ["u"], [AttributeColumn.Ordinary(attribute, [value])]),
            new("items", ["i"], [AttributeColumn.Ordinary("b", ["w"])]),
            [("u", "i")]
        ).Mine(1, 1, 1, 1);

    /// <summary>
    /// Checks that fields read back from a file describe a rule, by parsing its granules and comparing every number
    /// exactly.
    /// </summary>
    public static void AssertRow(MinedRule rule, IReadOnlyList<object?> fields)
    {
        Assert.Equal(rule, rule.Mmer.Rule((string)fields[0]!, (string)fields[1]!));
        Assert.Equal(
            [
                rule.Source.Size,
                rule.Target.Size,
                rule.Matched,
                rule.SourceCoverage,
                rule.TargetCoverage,
                rule.Sconf,
                rule.TargetConfidence(rule.Thresholds.Sc),
            ],
            fields.Skip(2).Select(field => Convert.ToDouble(field, CultureInfo.InvariantCulture))
        );
    }

    private static string Text(Random random) => string.Concat(random.GetItems(Pieces, random.Next(1, 4)));

    private static InformationSystem Rename(Random random, InformationSystem table) =>
        new(
            table.Name,
            table.Keys,
            table.Attributes.Select(column =>
            {
                var names = column.Values.ToDictionary(value => value, value => Text(random) + value + Text(random));
                return AttributeColumn.MultiValued(
                    Text(random) + column.Name,
                    Enumerable.Range(0, table.Count).Select(x => column.ValuesOf(x).Select(value => names[value]))
                );
            })
        );
}
