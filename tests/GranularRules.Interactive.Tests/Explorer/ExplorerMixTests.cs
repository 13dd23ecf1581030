namespace GranularRules.Interactive.Tests;

/// <summary>The explorer's controls in combination, on a synthetic world with planted preferences.</summary>
[Trait("Category", "Slow")]
public sealed class ExplorerMixTests(ExplorerBrowser browser) : IClassFixture<ExplorerBrowser>
{
    private static readonly Mmer World = Worlds.Simulate(seed: 1, strength: 1.8);
    private static readonly Discovery Found = World.Discover();
    private static readonly Thresholds Start = new(0.2, 0.2, 0.4, 0.03);

    // Each coloured cell of the heat map, by its labels. A rule fills its cell, and another pair only the middle.
    private const string Cells = """
        {
          const canvas = root.querySelector('canvas'), pen = canvas.getContext('2d');
          const [rows, columns] = ['row', 'column']
            .map(side => [...root.querySelectorAll(`.gx-${side}labels > span`)].map(label => label.title));
          const isColoured = (y, x) => pen.getImageData(
            x * canvas.width / columns.length, y * canvas.height / rows.length, 1, 1).data[3] > 50;
          return rows.flatMap((s, y) => columns.flatMap((t, x) =>
            isColoured(y + 0.5, x + 0.5) ? [`${s} ${t} ${isColoured(y + 0.1, x + 0.1)}`] : []));
        }
        """;

    private const string Rows = """
        {
          const rows = [], next = root.querySelector('[aria-label="Next page"]');
          for (;; next.click()) {
            for (const { cells, dataset } of root.querySelectorAll('.gx-rows tbody tr'))
              rows.push(`${cells[0].textContent} ${cells[1].textContent} ${dataset.rule}`);
            if (next.ariaDisabled === 'true') return rows;
          }
        }
        """;

    [Fact]
    public async Task HeadingLegendColoursAndTable_InEveryMixOfControls_Agree()
    {
        await using var page = await OpenAsync();
        HashSet<string> kinds = [];
        foreach (var setting in new[] { Start, Start with { Sc = 0.99 }, Start with { Sc = 0.01 } })
        {
            await page.SetAsync(setting);
            foreach (var search in new[] { "s0", "nowhere", " " })
            {
                await page.TypeAsync("[type=search]", search);
                foreach (var name in new[] { "ratio", "passing", "ratio", "passing" })
                {
                    await page.Page.ClickAsync($"[name={name}]");
                    kinds.Add(await AssertAgreeAsync(page, setting, search.Trim()));
                }
            }
        }
        Assert.Equal(["", "False", "False True", "True"], kinds.Order());
    }

    [Fact]
    public async Task Reset_AfterEveryControlWasUsed_GivesTheFirstPage()
    {
        const string State = """
            [root.innerText, root.querySelector('canvas').toDataURL(),
              ...[...root.querySelectorAll('input')].map(box => box.value + box.checked)]
            """;
        await using var page = await OpenAsync();
        var first = await page.EvaluateAsync<string[]>(State);
        await page.TypeAsync("[name=sc]", "0.9");
        await page.TypeAsync("[name=tc]", "15");
        await page.TypeAsync("[type=search]", "s0");
        foreach (var part in new[] { "[name=ratio]", "[name=passing]", "th button", ".gx-rows tbody tr" })
            await page.Page.ClickAsync(part);

        await page.Page.ClickAsync(".gx-code button:last-child");

        Assert.Equal(first, await page.EvaluateAsync<string[]>(State));
    }

    private Task<ExplorerPage> OpenAsync() => browser.OpenAsync(Explorer.Of(World, Start, new() { Discovery = Found }));

    /// <summary>Holds the page to the library, and returns whether its pairs are rules, are not, or both.</summary>
    private static async Task<string> AssertAgreeAsync(ExplorerPage page, Thresholds setting, string search)
    {
        var byRatio = await page.EvaluateAsync<bool>("root.querySelector('[name=ratio]').checked");
        var onlyPassing = await page.EvaluateAsync<bool>("root.querySelector('[name=passing]').checked");
        var listed = Found
            .Candidates.Where(pair => pair.Source.Support >= setting.Ms && pair.Target.Support >= setting.Mt)
            .Select(pair => (pair.Passes, Rule: World.Rule($"{pair.Source}", $"{pair.Target}")))
            .Where(pair => onlyPassing ? pair.Passes : byRatio || pair.Rule.Meets(setting))
            .Select(pair => (Text: $"{pair.Rule.Source} {pair.Rule.Target}", IsRule: pair.Rule.Meets(setting)))
            .ToList();
        var shown = listed.Where(pair => pair.Text.Contains(search, StringComparison.Ordinal)).ToList();
        var expected = shown.Select(pair => $"{pair.Text} {(pair.IsRule ? "true" : "false")}").Order();
        var rules = shown.Count(pair => pair.IsRule);

        Assert.Equal(expected, (await page.EvaluateAsync<string[]>(Rows)).Order());
        Assert.Equal(expected, (await page.EvaluateAsync<string[]>(Cells)).Order());

        var kept = shown.Count < listed.Count ? $"The search keeps {shown.Count} of " : "";
        var noun =
            onlyPassing ? "passing pair"
            : byRatio ? "candidate"
            : "rule";
        var among = noun != "rule" && shown.Count > 0 ? $", with {rules} rules? among them" : "";
        Assert.Matches($"^{kept}{listed.Count} {noun}s?{among}$", await page.TextAsync(".gx-heat b"));

        var sconfScale = rules > 0 ? FormattableString.Invariant($"sconf {setting.Sc} [.0-9]+") : "";
        var scale = byRatio && shown.Count > 0 ? "links / expected ½ 2" : sconfScale;
        var small = rules < shown.Count ? "small: not a rule" : "";
        Assert.Matches($"^{scale}{small}$", await page.TextAsync(".gx-legend"));
        return string.Join(' ', shown.Select(pair => pair.IsRule).Distinct().Order());
    }
}
