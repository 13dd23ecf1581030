using System.Text.RegularExpressions;
using GranularRules.Cli;

namespace GranularRules.Notebook.Tests;

public sealed partial class ManualTests
{
    private const string Usings =
        "using GranularRules; using GranularRules.Data; using GranularRules.Interactive; using "
        + "GranularRules.Paper; KernelSetup.Register();";

    [Fact]
    public async Task Readme_Examples_RunAndSayWhatIsQuoted()
    {
        using var folder = new TempFolder();
        var readme = await RunExamplesAsync(folder, "README.md");

        Assert.Equal(
            File.ReadLines(Checkout.PathOf("README.md"))
                .Single(line => line.StartsWith("> ", StringComparison.Ordinal))[2..],
            readme.TextOf("Sentence")
        );
        Assert.Contains("granular-explorer", readme.HtmlOf("Explorer.Of"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Concepts_Examples_Run()
    {
        using var folder = new TempFolder();
        Assert.Matches("420.*420", (await RunExamplesAsync(folder, "docs", "concepts.md")).TextOf("Sandwich"));
    }

    [Fact]
    public async Task ApiReference_Examples_RunAndShowItsTraps()
    {
        using var folder = new TempFolder();
        var page = await RunExamplesAsync(folder, "docs", "api.md");

        Assert.Matches("(?s)True.*True", page.TextOf("wider"));
        Assert.Matches("(?s)420.*True", page.TextOf("pruned"));
        Assert.Contains("420", page.TextOf("LoadRules"), StringComparison.Ordinal);
        Assert.True(File.Exists(folder.PathOf("notebooks", "explorer.html")));
    }

    [Fact]
    public void Links_BetweenPages_LeadToAFileAndAHeading()
    {
        string[] pages =
        [
            .. Directory.GetFiles(Checkout.Root, "*.md"),
            .. Directory.GetFiles(Checkout.PathOf("docs"), "*.md"),
            Checkout.PathOf("data", "README.md"),
        ];
        var links = pages
            .SelectMany(page =>
                Link()
                    .Matches(File.ReadAllText(page))
                    .Select(link =>
                        (
                            Target: Path.GetFullPath(
                                link.Groups[1].Value is { Length: > 0 } file ? file : page,
                                Path.GetDirectoryName(page)!
                            ),
                            Heading: link.Groups[2].Value
                        )
                    )
            )
            .ToList();

        Assert.NotEmpty(links);
        Assert.All(links, link =>
            Assert.True(
                Path.Exists(link.Target)
                    && (
                        link.Heading == ""
                        || File.ReadLines(link.Target).Any(line => line.StartsWith('#') && Anchor(line) == link.Heading)
                    ),
                $"{link.Target}#{link.Heading} does not exist."
            )
        );
    }

    private static string Anchor(string heading) =>
        string.Concat(
            heading
                .TrimStart('#', ' ')
                .Replace(' ', '-')
                .Where(c => char.IsLetterOrDigit(c) || c == '-')
                .Select(char.ToLowerInvariant)
        );

    private static async Task<Executed> RunExamplesAsync(TempFolder folder, params string[] page)
    {
        var toy = Directory.CreateDirectory(folder.PathOf("data", "toy"));
        foreach (var file in Directory.GetFiles(Checkout.PathOf("data", "toy")))
            File.Copy(file, Path.Combine(toy.FullName, Path.GetFileName(file)));
        Directory.CreateDirectory(folder.PathOf("notebooks"));
        var examples = Example()
            .Matches(File.ReadAllText(Checkout.PathOf(page)))
            .Select(match => match.Groups[1].Value);
        var load = $"#load \"{Checkout.PathOf("notebooks", "setup", "load.csx")}\"";
        var notebook = Cli.Notebook.Read(
            Jupyter.Write(folder.PathOf("notebooks", "examples.ipynb"), [load, Usings, .. examples])
        );
        Assert.Null(await Worker.ExecuteAsync(notebook, null, TestContext.Current.CancellationToken));
        return new(notebook);
    }

    [GeneratedRegex("```csharp\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Example();

    [GeneratedRegex(@"\]\((?!https?:)([^)#]*)#?([^)]*)\)")]
    private static partial Regex Link();
}
