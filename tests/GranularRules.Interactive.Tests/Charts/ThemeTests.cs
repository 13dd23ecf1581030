using PuppeteerSharp;
using PuppeteerSharp.Media;

namespace GranularRules.Interactive.Tests;

[Trait("Category", "Slow")]
public sealed class ThemeTests
{
    private const string Paper = "document.querySelector('.js-plotly-plot').layout.template.layout.paper_bgcolor";

    [Fact]
    public async Task Chart_FollowsThePagesTheme_AndIsSavedLight()
    {
        await using var browser = await HeadlessBrowser.StartAsync();
        using var folder = new TempFolder();
        string[] colours = ["white", Theme.Ink];
        var chart = Plot.Bars(colours, name => name, name => name.Length, new("Words", "word", "letters"));
        PlotlyScript.WriteTo(folder.Root);
        var html = "<!DOCTYPE html><style>:root { color-scheme: light dark; background: Canvas }</style><body>";
        var page = await browser.OpenAsync(folder.Write("page.html", html + ChartHtml.Fragment(chart)), dark: true);
        await HeadlessBrowser.WaitForChartsAsync(page);

        var background = await page.EvaluateExpressionAsync<string>(
            "getComputedStyle(document.documentElement).backgroundColor"
        );
        Assert.Equal(background, await page.EvaluateExpressionAsync<string>(Paper));
        Assert.Equal(
            colours,
            await page.EvaluateExpressionAsync<string[]>(
                "[...document.querySelectorAll('.xtick text')].map(tick => tick.textContent)"
            )
        );
        Assert.Equal("white", await PaperOfDownloadAsync(page));

        await page.EmulateMediaFeaturesAsync([
            new() { MediaFeature = MediaFeature.PrefersColorScheme, Value = "light" },
        ]);
        await page.WaitForExpressionAsync($"{Paper} === 'white'");

        chart.Save(folder.PathOf("saved.html"));
        var saved = await browser.OpenAsync(folder.PathOf("saved.html"), dark: true);
        await HeadlessBrowser.WaitForChartsAsync(saved);
        Assert.Equal("white", await saved.EvaluateExpressionAsync<string>(Paper));
        Assert.Empty(browser.Errors);
    }

    private static Task<string> PaperOfDownloadAsync(IPage page) =>
        page.EvaluateExpressionAsync<string>(
            """
            new Promise(resolve => {
              const download = Plotly.downloadImage;
              Plotly.downloadImage = (figure, options) =>
                download(figure, options).then(() => resolve(figure.layout.template.layout.paper_bgcolor));
              HTMLAnchorElement.prototype.click = () => {};
              document.querySelector('.modebar-btn[data-title^=Download]').dispatchEvent(new MouseEvent('click'));
            })
            """
        );
}
