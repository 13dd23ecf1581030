using GranularRules.Interactive;
using static System.Net.WebUtility;
using static GranularRules.Cli.Frame;

namespace GranularRules.Cli;

/// <summary>
/// Writes the report: a front page, a page and an executed copy for each notebook, and the manual. It needs no network
/// to read, and no file outside its folder.
/// </summary>
internal static class HtmlReport
{
    /// <summary>Returns the path of the front page.</summary>
    /// <param name="folder">Where to write.</param>
    /// <param name="runs">The executed notebooks.</param>
    /// <param name="scorecard">HTML for the end of the front page.</param>
    /// <param name="manual">Markdown files to include even if no notebook links to them.</param>
    public static string Write(
        string folder,
        IReadOnlyList<NotebookRun> runs,
        string? scorecard,
        IEnumerable<string>? manual = null
    )
    {
        var site = new Site(folder, runs.Select(run => run.Notebook.FilePath).ToHashSet());
        foreach (var path in manual ?? [])
            site.UrlOf(path);
        var pages = runs.Select(run => new NotebookPage(run, site)).ToList();
        var reference = ManualPage.AllOf(site);
        var frame = new Frame(pages, reference);
        void Save(string url, string? title, string body) =>
            File.WriteAllText(site.PathOf(url), frame.Around(body, url, title));

        PlotlyScript.WriteTo(folder);
        File.WriteAllText(site.PathOf("report.css"), Resources.Text("report.css") + PageAssets.Scrolling);
        foreach (var (index, page) in pages.Index())
        {
            var notebook = page.Run.Notebook;
            notebook.Save(Path.Combine(folder, notebook.Name + ".ipynb"));
            var footer = Footer(pages.ElementAtOrDefault(index - 1), page, pages.ElementAtOrDefault(index + 1));
            Save(page.Url, page.Title, Failure(page) + page.Body + footer);
        }
        foreach (var page in reference)
            Save(page.Url, page.Title, page.Body);
        Save("index.html", null, FrontPage(pages, reference, scorecard));
        return Path.Combine(folder, "index.html");
    }

    private static string Failure(NotebookPage page) =>
        page.Run.Failure is not { Cell.Number: var number }
            ? ""
            : "<p class=\"failure\">This notebook stopped at "
                + $"{Link($"{page.Url}#cell-{number}", $"cell {number}")}. Later cells did not run.</p>";

    private static string Footer(NotebookPage? previous, NotebookPage page, NotebookPage? next) =>
        $"<footer>{(previous is null ? Link("index.html", "← Front page") : Link(previous.Url, "← " + previous.Title))}"
        + Link(Path.ChangeExtension(page.Url, ".ipynb"), "This page as a notebook", " download")
        + $"{(next is null ? Link("index.html", "Front page →") : Link(next.Url, next.Title + " →"))}</footer>";

    private static string FrontPage(List<NotebookPage> pages, List<ManualPage> manual, string? scorecard)
    {
        var contents = string.Concat(manual.Select(page => $"<li>{Link(page.Url, page.Title)}</li>"));
        var pointer = $"The {Link("#scorecard", "scorecard")} says which of the paper's claims reproduce.";
        return $"""
            <div class="prose">
            <h1>{Name}</h1>
            <p>Experiments with granular association rules, after Fan Min's
            <cite>Granular association rules on two universes with four measures</cite>
            (arXiv 1209.5598). {(scorecard is null ? "" : pointer)}</p>
            <p>A rule reads: <em>all men buy at least half of the alcohol</em>. Rules are mined from two tables of
            objects and the links between them, which together are a many-to-many entity-relationship system, or MMER.
            A rule must reach four thresholds. <b>ms</b> and <b>mt</b> are the least shares of each table that it speaks
            of. <b>sc</b> is the least share of its sources that are each linked to at least <b>tc</b> of its
            targets.</p>
            <p class="picture">{Resources.Text("rule.svg")}</p>
            </div>
            <ul class="cards">
            {string.Join("\n", pages.Select(Card))}
            </ul>
            {(manual is [] ? "" : $"<h2 id=\"manual\">Manual</h2><ul class=\"contents\">{contents}</ul>")}
            {(scorecard is null ? "" : $"<h2 id=\"scorecard\">Scorecard</h2><div class=\"output\">{scorecard}</div>")}
            """;
    }

    private static string Card(NotebookPage page) =>
        $"<li><small>{HtmlEncode(page.Run.Notebook.Name)}</small>"
        + $"<h2>{Link(page.Url, page.Title)}</h2>{Failure(page)}{page.Summary}</li>";
}
