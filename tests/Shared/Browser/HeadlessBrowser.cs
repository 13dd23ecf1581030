using System.Collections.Concurrent;
using GranularRules.Interactive;
using PuppeteerSharp;
using PuppeteerSharp.Media;

namespace GranularRules.Testing;

/// <summary>
/// Headless Chromium that reaches nothing beyond this machine, and remembers what its pages complained of.
/// </summary>
internal sealed class HeadlessBrowser(IBrowser browser) : IAsyncDisposable
{
    /// <summary>Console errors and uncaught exceptions, from all pages.</summary>
    public ConcurrentQueue<string> Errors { get; } = [];

    /// <summary>The outside addresses that pages asked for. No such request is sent.</summary>
    public ConcurrentQueue<string> Blocked { get; } = [];

    /// <summary>Skips the test where no browser is installed.</summary>
    public static string Require()
    {
        var program = InstalledBrowser.Find(Environment.GetEnvironmentVariable);
        Assert.SkipWhen(
            program is null,
            $"Needs Chrome, Chromium or Edge: install one, or point {InstalledBrowser.Setting} at it."
        );
        return program;
    }

    public static async Task<HeadlessBrowser> StartAsync() => new(await InstalledBrowser.StartAsync(Require()));

    public static bool IsLocal(string url) =>
        url.Split(':')[0] is "file" or "data" or "blob" or "about"
        || (Uri.TryCreate(url, UriKind.Absolute, out var address) && address.IsLoopback);

    /// <summary>Waits for every chart of a page, fails if one cannot draw, and returns their number.</summary>
    public static async Task<int> WaitForChartsAsync(IPage page)
    {
        await page.WaitForExpressionAsync(
            "!document.querySelector('.granular-chart:not([data-state=drawn], [data-state=failed])')",
            new() { PollingInterval = 100 }
        );
        Assert.Equal(
            0,
            await page.EvaluateExpressionAsync<int>(
                "document.querySelectorAll('.granular-chart[data-state=failed]').length"
            )
        );
        return await page.EvaluateExpressionAsync<int>(
            "document.querySelectorAll('.granular-chart .js-plotly-plot').length"
        );
    }

    /// <summary>Opens a file or a loopback address in a new page, and waits for it to load.</summary>
    public async Task<IPage> OpenAsync(string pathOrUrl, bool dark = false)
    {
        var page = await browser.NewPageAsync();
        page.DefaultTimeout = page.DefaultNavigationTimeout = 120_000;
        page.PageError += (_, error) => Errors.Enqueue(error.Message);
        page.Console += (_, entry) =>
        {
            if (entry.Message.Type == ConsoleType.Error)
                Errors.Enqueue($"{entry.Message.Text} {entry.Message.Location?.URL}".Trim());
        };
        await page.SetRequestInterceptionAsync(true);
        page.AddRequestInterceptor(request =>
        {
            if (IsLocal(request.Url))
                return request.ContinueAsync();
            Blocked.Enqueue(request.Url);
            return request.AbortAsync();
        });
        await page.SetViewportAsync(new() { Width = 1100, Height = 800 });
        await page.EmulateMediaFeaturesAsync([
            new() { MediaFeature = MediaFeature.PrefersColorScheme, Value = dark ? "dark" : "light" },
        ]);
        await page.GoToAsync(File.Exists(pathOrUrl) ? new Uri(Path.GetFullPath(pathOrUrl)).AbsoluteUri : pathOrUrl);
        return page;
    }

    public ValueTask DisposeAsync() => browser.DisposeAsync();
}
