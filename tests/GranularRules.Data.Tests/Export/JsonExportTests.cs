using System.Text.Json.Nodes;

namespace GranularRules.Data.Tests;

public sealed class JsonExportTests : IDisposable
{
    // Users keep files like this one for years. It must open in every release, so it is never regenerated.
    private static readonly string Version1 = Checkout.PathOf(
        "tests",
        "GranularRules.Data.Tests",
        "Export",
        "rules-version-1.json"
    );

    private readonly TempFolder folder = new();

    /// <summary>The data of the version 1 file, with every kind of attribute.</summary>
    private static Mmer Shop(string country = "中国", string bought = "p2", bool reversed = false)
    {
        T[] Rows<T>(params T[] rows) => reversed ? [.. Enumerable.Reverse(rows)] : rows;
        return new(
            new(
                "customers",
                Rows("c1", "c2", "c10"),
                [
                    AttributeColumn.Ordinary("country", Rows(country, country, null)),
                    AttributeColumn.Flag("member", Rows(true, false, true)),
                ]
            ),
            new(
                "products",
                Rows("p1", "p2"),
                [AttributeColumn.MultiValued("tag", Rows<string[]>(["R&D", "a=b"], ["R&D"]))]
            ),
            [("c1", "p1"), ("c1", "p2"), ("c2", bought)]
        )
        {
            Name = "Shop",
            IsSynthetic = true,
        };
    }

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    public void Dispose() => folder.Dispose();

    [Fact]
    public void LoadRules_Version1File_AlwaysOpens()
    {
        var shop = Shop();
        AssertSame(shop.Mine(0.5, 0.5, 0.5, 2.0 / 3, cancellationToken: Token), shop.LoadRules(Version1));
    }

    [Fact]
    public void LoadRules_SavedSets_AreEqual()
    {
        var constrained = Examples
            .Toy.Mine(0.4, 0.3, 0.6, 0.5, new() { Source = new() { MaxLength = 1 } }, cancellationToken: Token)
            .Filter(rule => rule.Sconf < 1);
        foreach (var rules in AwkwardRules.RuleSets(30).Append(AwkwardRules.NoRules).Append(constrained))
        {
            rules.SaveJson(folder.PathOf("rules.json"));
            AssertSame(rules, rules.Mmer.LoadRules(folder.PathOf("rules.json")));
        }
    }

    [Fact]
    public void WriteJson_CarriesVersionThresholdsFingerprintAndTheSyntheticLabel()
    {
        using var stream = new MemoryStream();
        var rules = Shop().Mine(0.5, 0.5, 0.5, 0.25, cancellationToken: Token);
        rules.WriteJson(stream);
        var json = JsonNode.Parse(stream.ToArray())!;

        Assert.Equal(
            (1, 0.25, true),
            ((int)json["version"]!, (double)json["thresholds"]!["tc"]!, (bool)json["data"]!["synthetic"]!)
        );
        Assert.Matches("^sha256:[0-9a-f]{64}$", (string)json["data"]!["fingerprint"]!);
        AwkwardRules.AssertRow(rules[0], [.. json["rules"]![0]!.AsObject().Select(member => member.Value!.ToString())]);
    }

    [Fact]
    public void LoadRules_RowsInAnotherOrder_IsTheSameData() =>
        Assert.Equal(
            BruteForce.Rows(Shop().LoadRules(Version1)),
            BruteForce.Rows(Shop(reversed: true).LoadRules(Version1))
        );

    [Fact]
    public void LoadRules_OtherData_NamesBoth()
    {
        foreach (var other in new[] { Shop(country: "Peru"), Shop(bought: "p1"), Examples.Toy })
            Assert.Matches(
                $"other data: Shop .* This is {other.Name} ",
                Assert.Throws<InvalidDataException>(() => other.LoadRules(Version1)).Message
            );
    }

    [Theory]
    [InlineData("\"version\": 1", "\"version\": 2, \"rules\": 7", "version 2, and this release reads up to 1")]
    [InlineData("granular-rules", "other", "not a saved rule set")]
    [InlineData("\"matched\":1", "\"matched\":2", "checksum")]
    [InlineData("\"sc\":0.5", "\"sc\":0.4", "checksum")]
    [InlineData("\"sc\":0.5", "\"sc\":5", "damaged")]
    [InlineData("\"source\":\"member=1\"", "\"source\":\"member=2\"", "'member=2'")]
    [InlineData("\"matched\":1", "\"matched\":null", "line 17")]
    [InlineData("\"rules\": [", "\"rules\": [null,", "damaged")]
    [InlineData("\"source_granules\": [", "\"source_granules\": [null,", "damaged")]
    public void LoadRules_EditedFile_NamesTheFileAndCause(string from, string to, string cause)
    {
        var path = folder.Write("edited.json", File.ReadAllText(Version1).Replace(from, to, StringComparison.Ordinal));
        var message = Assert.Throws<InvalidDataException>(() => Shop().LoadRules(path)).Message;
        Assert.Contains(path, message, StringComparison.Ordinal);
        Assert.Contains(cause, message, StringComparison.Ordinal);
    }

    [Fact]
    public void LoadRules_SeededDamage_FailsClearlyOrLoadsEqual()
    {
        var random = new Random(3);
        var shop = Shop();
        var refused = 0;
        for (var i = 0; i < 400; i++)
        {
            var bytes = File.ReadAllBytes(Version1);
            bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
            File.WriteAllBytes(folder.PathOf("damaged.json"), i % 4 == 0 ? bytes[..random.Next(bytes.Length)] : bytes);
            try
            {
                AssertSame(shop.LoadRules(Version1), shop.LoadRules(folder.PathOf("damaged.json")));
            }
            catch (InvalidDataException)
            {
                refused++;
            }
        }
        Assert.InRange(refused, 300, 400);
    }

    private static void AssertSame(RuleSet expected, RuleSet actual)
    {
        Assert.Equal(expected.Thresholds, actual.Thresholds);
        Assert.True(
            expected.SourceGranules.SequenceEqual(actual.SourceGranules)
                && expected.TargetGranules.SequenceEqual(actual.TargetGranules)
        );
        Assert.True(expected.SequenceEqual(actual));
        Assert.Equal(BruteForce.Rows(expected), BruteForce.Rows(actual));
    }
}
