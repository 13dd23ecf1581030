using System.Text.RegularExpressions;

namespace GranularRules.Cli.Tests;

public partial class ApiReferenceTests
{
    [Fact]
    public void TheManual_GivesEveryPublicType_OneEntry()
    {
        var page = ApiReference.Expand(File.ReadAllText(Checkout.PathOf("docs", "api.md")));

        var entries = Entry().Matches(page).Select(entry => entry.Groups[1].Value);
        Assert.Equal(ApiReference.Types.Select(type => type.Name).Order(), entries.Order());
        Assert.DoesNotContain("<code></code>", page);
    }

    [Theory]
    [InlineData("MiningOptions", "<dt><code>int MaxRules</code></dt><dd>The most rules to keep.")]
    [InlineData("Discoveries", "<b>.Discover()</b>")]
    [InlineData("Discoveries", "DiscoveryOptions? options = null")]
    [InlineData("PaperOptions", "<code>Trace</code>")]
    [InlineData("CsvExport", "IEnumerable&lt;T&gt;")]
    public void AnEntry_HasItsSignaturesAndComments(string type, string part) =>
        Assert.Contains(part, ApiReference.Expand($"Reference: `{type}`\r\n"));

    [Fact]
    public void ALineOfOtherNames_StaysAsItIs() =>
        Assert.Equal("Reference: `Mine`", ApiReference.Expand("Reference: `Mine`"));

    [GeneratedRegex("id=\"api-(\\w+)\"")]
    private static partial Regex Entry();
}
