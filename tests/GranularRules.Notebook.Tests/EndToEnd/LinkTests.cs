using System.Net;
using System.Text.RegularExpressions;
using GranularRules.Cli;

namespace GranularRules.Notebook.Tests;

public sealed partial class LinkTests
{
    [Fact]
    public void Notebooks_EveryLink_ReachesItsFileInACloneAndAfterInit()
    {
        var links = new List<string>();
        var prose = new Prose(
            (url, _) =>
            {
                links.Add(Uri.UnescapeDataString(url.Split('#')[0]));
                return url;
            }
        );
        foreach (var cell in Executed.Names.SelectMany(name => Executed.Committed(name).Cells))
            prose.ToHtml(cell.IsMarkdown ? cell.Source : "");

        Assert.Contains(links, link => link.StartsWith("../docs/", StringComparison.Ordinal));
        foreach (var root in (string[])[Checkout.Root, Bundle.Folder])
            Assert.All(links, link => Assert.True(File.Exists(Path.Combine(root, "notebooks", link)), root));
    }

    [Fact]
    public void Report_EveryLink_ReachesAPageAndHeadingWithinItsFolder()
    {
        using var report = new TempFolder();
        var manual = new Workspace(Checkout.Root).Manual.ToList();
        var runs = Executed.Names.Select(name => new NotebookRun(Executed.Committed(name), null));

        HtmlReport.Write(report.Root, [.. runs], scorecard: "", manual);

        var pages = Directory
            .GetFiles(report.Root, "*.html", SearchOption.AllDirectories)
            .ToDictionary(path => path, path => Script.Replace(File.ReadAllText(path), ""));
        var links = pages
            .SelectMany(page => Address.Matches(page.Value).Select(link => (Page: page.Key, Url: link.Value)))
            .Where(link => !link.Url.StartsWith("https:", StringComparison.Ordinal))
            .Where(link => !link.Url.StartsWith("data:", StringComparison.Ordinal))
            .ToList();
        Assert.InRange(pages.Count, 1 + Executed.Names.Count + manual.Count, int.MaxValue);
        Assert.Contains(links, link => Regex.IsMatch(link.Url, "^manual/.*#"));
        Assert.All(links, link =>
        {
            var parts = WebUtility.HtmlDecode(link.Url).Split('#').Select(Uri.UnescapeDataString).ToList();
            var path = parts[0] == "" ? link.Page : Path.GetFullPath(parts[0], Path.GetDirectoryName(link.Page)!);
            Assert.StartsWith(report.Root + Path.DirectorySeparatorChar, path, StringComparison.Ordinal);
            Assert.True(File.Exists(path));
            Assert.NotEqual(".md", Path.GetExtension(path));
            if (parts is [_, var heading])
                Assert.Contains($" id=\"{heading}\"", pages[path], StringComparison.Ordinal);
        });
    }

    [GeneratedRegex("(?<= (href|src)=\")[^\"]*")]
    private static partial Regex Address { get; }

    [GeneratedRegex("<script.*?</script>", RegexOptions.Singleline)]
    private static partial Regex Script { get; }
}
