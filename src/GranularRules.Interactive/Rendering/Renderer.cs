using PuppeteerSharp;

namespace GranularRules.Interactive;

/// <summary>Draws figures as images, all in one browser.</summary>
internal static class Renderer
{
    private const string Draw = """
        async (json, format, width, height, scale) => {
          const figure = JSON.parse(json);
          const size = { width: figure.layout.width ?? width, height: figure.layout.height ?? height };
          const url = await Plotly.toImage(figure, { format, scale, ...size });
          const content = url.slice(url.indexOf(",") + 1);
          return format === "svg" ? decodeURIComponent(content) : content;
        }
        """;

    /// <summary>An image of each figure, at the size in its layout or else the usual size.</summary>
    /// <param name="figures">Figures as JSON.</param>
    /// <param name="format">"svg", "png" or "webp".</param>
    /// <param name="scale">Image pixels to a layout pixel.</param>
    public static Task<List<byte[]>> RenderAsync(IReadOnlyList<string> figures, string format, double scale) =>
        EachAsync(figures, async (page, figure) =>
        {
            var image = await page.EvaluateFunctionAsync<string>(Draw, figure, format, Theme.Width, 450, scale)
                .ConfigureAwait(false);
            return format == "svg" ? System.Text.Encoding.UTF8.GetBytes(image) : Convert.FromBase64String(image);
        });

    /// <summary>What a function makes of each figure, in a page that has plotly.js.</summary>
    public static async Task<List<T>> EachAsync<T>(IReadOnlyList<string> figures, Func<IPage, string, Task<T>> draw)
    {
        var images = new List<T>();
        if (figures.Count == 0)
            return images;
        var browser = await InstalledBrowser
            .StartAsync(InstalledBrowser.Find(Environment.GetEnvironmentVariable))
            .ConfigureAwait(false);
        await using (browser.ConfigureAwait(false))
        {
            var page = await browser.NewPageAsync().ConfigureAwait(false);
            await page.EvaluateExpressionAsync(PlotlyScript.Source).ConfigureAwait(false);
            foreach (var figure in figures)
            {
                try
                {
                    images.Add(await draw(page, figure).ConfigureAwait(false));
                }
                catch (PuppeteerException error)
                {
                    throw new IOException(
                        $"The browser could not draw the chart '{ChartHtml.Title(figure)}'. "
                            + error.Message.Split('\n')[0],
                        error
                    );
                }
            }
        }
        return images;
    }
}
