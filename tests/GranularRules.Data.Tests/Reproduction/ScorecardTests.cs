using System.Globalization;
using System.Xml.Linq;

namespace GranularRules.Data.Tests;

public sealed class ScorecardTests
{
    private const string Start = "<!-- generated: start -->\n",
        End = "<!-- generated: end -->";

    private static readonly string Page = Checkout.PathOf("docs", "scorecard.md");

    [Fact]
    public async Task Of_RealMovieLens_FindsTheKnownDifferencesAndMisprints()
    {
        var claims = Scorecard.Of(await Real.MoviesAsync()).Claims.ToLookup(claim => claim.Verdict);
        Assert.Empty(claims[Verdict.NotChecked]);
        Assert.Equal(
            ["Rule 2", "Rule 10"],
            claims[Verdict.ReproducedAfterMisprint].Select(claim => claim.Statement.Split(':')[0])
        );
        Assert.Equal(
            ["641", "some; none", "98%", "equal to the K of the inequality", "18,160", "Forward"],
            claims[Verdict.Differs].Select(claim => claim.Published)
        );
        Assert.Equal(
            ["655", "0 of 273; 0 of 273", "95.8%, 137 of 143"],
            claims[Verdict.Differs].Take(3).Select(claim => claim.Computed)
        );
    }

    [Fact]
    public async Task Of_MovieLensLessOneUser_ChangesAVerdict()
    {
        var movies = await Real.MoviesAsync();
        var fan = Published.Rule(1).On(movies).Supporters(0.2)[0];
        Assert.Equal(Verdict.Reproduced, VerdictOf("Rule 1:", Scorecard.Of(movies, ClaimTopic.MovieLens)));
        Assert.Equal(
            Verdict.Differs,
            VerdictOf(
                "Rule 1:",
                Scorecard.Of(movies.Subset(Enumerable.Range(0, 943).Except([fan])), ClaimTopic.MovieLens)
            )
        );
    }

    [Fact]
    public void Of_ToyWithOneMorePurchase_ChangesAVerdict()
    {
        var toy = Examples.Toy;
        var altered = new Mmer(toy.Source, toy.Target, new Relation(5, 6, toy.Relation.Pairs.Append((0, 5))));
        Assert.Equal(
            Verdict.Reproduced,
            VerdictOf("Men who like all", Scorecard.Of(null, () => toy, [ClaimTopic.Toy]))
        );
        Assert.Equal(
            Verdict.Differs,
            VerdictOf("Men who like all", Scorecard.Of(null, () => altered, [ClaimTopic.Toy]))
        );
    }

    [Fact]
    public void Of_DataWithoutThePapersGranules_DiffersAndSaysWhy()
    {
        var claim = Scorecard
            .Of(Examples.Toy)
            .Claims.First(claim => claim.Statement.StartsWith("Rule 1:", StringComparison.Ordinal));
        Assert.Equal(Verdict.Differs, claim.Verdict);
        Assert.Contains("no ", claim.Computed);
    }

    [Fact]
    public void Of_StandIn_ChecksNothingOnMovieLens()
    {
        var card = Scorecard.Of(Datasets.MovieLensStandIn(), ClaimTopic.MovieLens);
        Assert.Equal(
            [(ClaimTopic.MovieLens, Verdict.NotChecked, "")],
            card.Claims.Select(claim => (claim.Topic, claim.Verdict, claim.Computed)).Distinct()
        );
        Assert.StartsWith("Of 8 claims: 8 not checked.", card.Summary);
    }

    [Fact]
    public void ToHtml_AllTopics_HasOneEscapedRowAClaim()
    {
        var card = Scorecard.Of(null);
        var rows = XElement
            .Parse($"<div>{card.ToHtml().Replace("<br>", "")}</div>")
            .Descendants("tr")
            .Where(row => row.Elements("td").Any())
            .ToList();
        Assert.Equal(
            card.Claims.Select(claim => $"{claim.Statement} {claim.Note}".Trim()),
            rows.Select(row => row.Elements().First().Value)
        );
        Assert.Equal(
            card.Claims.Select(claim => claim.Verdict.ToString()),
            rows.Select(row => row.Elements().Last().Attribute("data-verdict")?.Value)
        );
    }

    [Fact]
    public void ToMarkdown_WithoutRealDataInAnotherCulture_AgreesWithTheDocs()
    {
        CultureInfo.CurrentCulture = new CultureInfo("")
        {
            NumberFormat = { NumberDecimalSeparator = ",", NumberGroupSeparator = "." },
        };
        var lines = Scorecard
            .Of(null)
            .ToMarkdown()
            .Split('\n')
            .Skip(1)
            .Select(line => line.Split(" – | not checked")[0]);
        Assert.All(lines, line => Assert.Contains(line, File.ReadAllText(Page), StringComparison.Ordinal));
    }

    [Fact]
    public async Task ToMarkdown_RealMovieLens_IsTheDocsPage()
    {
        var page = File.ReadAllText(Page);
        var fresh =
            $"{page.Split(Start)[0]}{Start}\n{Scorecard.Of(await Real.MoviesAsync()).ToMarkdown()}\n{End}{page.Split(End)[1]}";
        if (Environment.GetEnvironmentVariable("GRANULAR_UPDATE_DOCS") == "1")
            File.WriteAllText(Page, fresh);
        Assert.True(
            fresh == File.ReadAllText(Page),
            "docs/scorecard.md is stale. Its last section says how to regenerate it."
        );
    }

    [Fact]
    public void Table3_GeneralCheck_FactorsIntoSumsOfGranuleSizes()
    {
        int[] sources = [1_083_606, 1_162_884, 1_259_858, 1_657_508, 2_394_426, 4_055_741];
        int[] targets = [1350, 1430, 1655, 1765, 2018, 2194];
        Assert.Equal(
            sources.Zip(targets, (s, t) => (long)s * t),
            Published.Table3.Chunk(4).Select(rows => rows[3].BasicOperations)
        );
    }

    [Fact]
    public void Rule_NumberOutsideThePaper_IsRefused() =>
        Assert.Contains("1 to 12", Assert.Throws<ArgumentOutOfRangeException>(() => Published.Rule(13)).Message);

    private static Verdict VerdictOf(string start, Scorecard card) =>
        card.Claims.Single(claim => claim.Statement.StartsWith(start, StringComparison.Ordinal)).Verdict;
}
