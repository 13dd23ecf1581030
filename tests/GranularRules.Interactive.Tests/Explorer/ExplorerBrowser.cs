namespace GranularRules.Interactive.Tests;

/// <summary>One browser for all the tests of a class, started by the first that needs it.</summary>
public sealed class ExplorerBrowser : IAsyncDisposable
{
    private readonly TempFolder folder = new();
    private HeadlessBrowser? browser;

    public async ValueTask DisposeAsync()
    {
        if (browser is not null)
            await browser.DisposeAsync();
        folder.Dispose();
    }

    internal async Task<ExplorerPage> OpenAsync(params IEnumerable<Explorer> explorers)
    {
        browser ??= await HeadlessBrowser.StartAsync();
        browser.Errors.Clear();
        browser.Blocked.Clear();
        var path = folder.Write(
            $"{Guid.NewGuid()}.html",
            ExplorerHtml.Page("Test", string.Concat(explorers.Select(explorer => explorer.ToHtml())))
        );
        return new(browser, await browser.OpenAsync(path));
    }
}
