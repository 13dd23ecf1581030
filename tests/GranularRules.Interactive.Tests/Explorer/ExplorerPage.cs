using System.Globalization;
using System.Text.Json;
using PuppeteerSharp;

namespace GranularRules.Interactive.Tests;

/// <summary>A page of explorers in a browser, with the steps that a user takes.</summary>
internal sealed class ExplorerPage(HeadlessBrowser browser, IPage page) : IAsyncDisposable
{
    public IPage Page => page;

    /// <summary>Which of the page's explorers the steps act on.</summary>
    public int Index { get; set; }

    /// <summary>The value of a JavaScript expression in which <c>root</c> is the explorer.</summary>
    public Task<T> EvaluateAsync<T>(string expression) =>
        page.EvaluateExpressionAsync<T>(
            $"(root => {expression})(document.querySelectorAll('.granular-explorer')[{Index}])"
        );

    public Task<string[]> TextsAsync(string selector) =>
        EvaluateAsync<string[]>($"[...root.querySelectorAll('{selector}')].map(node => node.textContent)");

    public async Task<string> TextAsync(string selector) => (await TextsAsync(selector))[0];

    public async Task<List<BruteForce.Row>> RulesAsync() =>
        JsonSerializer.Deserialize<List<BruteForce.Row>>(
            // The page writes year=<1970 as year<1970.
            await EvaluateAsync<string>("JSON.stringify(root.rules()).replaceAll(/(?<=year|age)</g, '=<')"),
            JsonSerializerOptions.Web
        )!;

    /// <summary>Replaces the text of a box a key at a time, and presses Enter.</summary>
    public async Task TypeAsync(string selector, string text)
    {
        await EvaluateAsync<bool>(
            $"{{ const box = root.querySelector('{selector}'); box.focus(); box.select(); return true; }}"
        );
        await page.Keyboard.TypeAsync(text);
        await page.Keyboard.PressAsync("Enter");
    }

    public Task SetAsync(Thresholds setting) =>
        EvaluateAsync<bool>(
            string.Create(
                CultureInfo.InvariantCulture,
                $$"""
                Object.entries({ ms: '{{setting.Ms}}', mt: '{{setting.Mt}}',
                                 sc: '{{setting.Sc}}', tc: '{{setting.Tc}}' })
                  .every(([name, value]) => Object.assign(root.querySelector(`[name=${name}]`), { value })
                    .dispatchEvent(new Event('change')))
                """
            )
        );

    public async Task PressAsync(params string[] keys)
    {
        foreach (var key in keys)
            await page.Keyboard.PressAsync(key);
    }

    /// <summary>Also checks that the page logged no error and asked for nothing outside.</summary>
    public async ValueTask DisposeAsync()
    {
        await page.CloseAsync();
        Assert.Empty(browser.Errors);
        Assert.Empty(browser.Blocked);
    }
}
