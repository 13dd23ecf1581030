namespace GranularRules.Notebook.Tests;

public class SlideTests
{
    [Theory]
    [InlineData("01-toy-mmer")]
    [InlineData("05-confidence-tradeoff")]
    public async Task Export_KeepsEveryChartOnASlideOfItsOwn_AndLeavesOutTheSetUp(string name)
    {
        var nbconvert = Jupyter.RequireNbconvert();
        using var home = new TempFolder();
        var user = new Child(home.Root, Jupyter.SettingsIn(home));

        await user.RunAsync(
            nbconvert,
            Checkout.PathOf("notebooks", name + ".ipynb"),
            "--to=slides",
            $"--output-dir={home.Root}"
        );

        var deck = await File.ReadAllTextAsync(
            home.PathOf(name + ".slides.html"),
            TestContext.Current.CancellationToken
        );
        var slides = deck.Split("<section")[1..];
        var charts = slides.Select(slide => slide.Split("data-figure=").Length - 1).ToList();
        Assert.Equal(new Executed(Executed.Committed(name)).Charts, charts.Sum());
        Assert.Equal(1, charts.Max());
        Assert.DoesNotContain("setup/load.csx", Executed.Visible(deck), StringComparison.Ordinal);
        Assert.Contains("What to remember", slides[^1], StringComparison.Ordinal);
    }
}
