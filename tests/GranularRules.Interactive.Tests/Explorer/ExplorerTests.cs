using System.Globalization;

namespace GranularRules.Interactive.Tests;

public sealed class ExplorerTests
{
    private static readonly Thresholds Start = new(0.4, 0.3, 0.6, 0.5);

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void Of_StartBelowTheUsualRange_WidensIt()
    {
        var explorer = Explorer.Of(Examples.Toy, Start with { Ms = 0.001 });
        Assert.Equal((0.001, 0.01), (explorer.MinMs, explorer.MinMt));
    }

    [Fact]
    public void Of_UsualRangeTooLarge_NarrowsItAndSaysSo()
    {
        var explorer = Explorer.Of(Examples.Toy, Start, new() { MaxCandidates = 34 * 16 });
        Assert.InRange(explorer.MinMs, 0.201, 0.4);
        Assert.InRange(explorer.MinMt, 0.167, 0.3);
        Assert.Contains(
            FormattableString.Invariant($"ms >= {explorer.MinMs} and mt >= {explorer.MinMt}"),
            explorer.ToString(),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Of_TooLargeForAPage_NamesTheLimitAndRemedy()
    {
        static string Refusal(ExplorerOptions options) =>
            Assert.Throws<LimitExceededException>(() => Explorer.Of(Examples.Toy, Start, options)).Message;

        Assert.Matches(
            "543 candidate rules .MaxCandidates., from 34 source and 16 target granules.*higher ms or mt",
            Refusal(new() { MaxCandidates = 543 })
        );
        Assert.Matches("ms >= 0.1 .*MaxCandidates", Refusal(new() { MaxCandidates = 544, MinMs = 0.1 }));
        Assert.Contains("5 candidate rules", Refusal(new() { MaxCandidates = 5 }), StringComparison.Ordinal);
        Assert.Contains("1,000 bytes (MaxBytes)", Refusal(new() { MaxBytes = 1000 }), StringComparison.Ordinal);
    }

    [Fact]
    public void Of_ContradictoryOptions_AreRefused()
    {
        static string Refusal(ExplorerOptions options) =>
            Assert.Throws<ArgumentException>(() => Explorer.Of(Examples.Toy, Start, options)).Message;

        Assert.Contains("would open at", Refusal(new() { MinMs = 0.5 }), StringComparison.Ordinal);
        Assert.Contains(
            "another MMER",
            Refusal(new() { Select = Examples.Toy.Subset().Rule("Gender=Male", "Color=Red") }),
            StringComparison.Ordinal
        );
        Assert.Contains(
            "below MinMs",
            Refusal(new() { MinMs = 0.4, Select = Examples.Toy.Rule("Country=Japan", "Color=Red") }),
            StringComparison.Ordinal
        );
        Assert.Throws<ArgumentOutOfRangeException>(() => new ExplorerOptions { MinMt = 0 });
        Assert.Throws<ArgumentOutOfRangeException>(() => new ExplorerOptions { MaxBytes = 0 });
    }

    [Fact]
    public void ToHtml_AnyCulture_IsTheSame()
    {
        static string Html(string culture)
        {
            CultureInfo.CurrentCulture = new(culture);
            return Explorer.Of(Examples.Toy.Subset(), Start).ToHtml();
        }

        Assert.All(["de-DE", "tr-TR", "zh-CN"], culture => Assert.Equal(Html(""), Html(culture)));
    }

    [Fact]
    public void ToHtml_NoRules_ExplainsInTheStillView() =>
        Assert.Contains(
            Examples.Toy.Mine(1, 0.3, 0.6, 0.5, cancellationToken: Token).WhyEmpty(Token)!.ToString(),
            Explorer.Of(Examples.Toy, 1, 0.3, 0.6, 0.5).ToHtml(),
            StringComparison.Ordinal
        );

    [Fact]
    public void Save_WritesAWholePage()
    {
        using var folder = new TempFolder();
        var explorer = Explorer.Of(Examples.Toy);
        explorer.Save(folder.PathOf("explorer.html"));
        var page = File.ReadAllText(folder.PathOf("explorer.html"));

        Assert.StartsWith("<!DOCTYPE html>", page, StringComparison.Ordinal);
        Assert.Contains(explorer.ToHtml(), page, StringComparison.Ordinal);
    }
}
