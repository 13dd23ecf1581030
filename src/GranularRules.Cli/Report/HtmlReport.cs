using GranularRules.Interactive;
using static System.Net.WebUtility;

namespace GranularRules.Cli;

/// <summary>
/// Writes the report: a front page, and a page and an executed copy for each notebook. It needs no network to read.
/// </summary>
internal static class HtmlReport
{
    private const string Name = "Granular Notebooks";

    /// <summary>Returns the path of the front page.</summary>
    public static string Write(string folder, IReadOnlyList<NotebookRun> runs, string? scorecard)
    {
        var paths = runs.Select(run => run.Notebook.FilePath).ToHashSet();
        var pages = runs.Select(run => new NotebookPage(run, folder, paths)).ToList();
        PlotlyScript.WriteTo(folder);
        File.WriteAllText(Path.Combine(folder, "report.css"), Resources.Text("report.css"));
        foreach (var (index, page) in pages.Index())
        {
            var notebook = page.Run.Notebook;
            notebook.Save(Path.Combine(folder, notebook.Name + ".ipynb"));
            var body =
                Failure(page)
                + page.Body
                + Footer(pages.ElementAtOrDefault(index - 1), page, pages.ElementAtOrDefault(index + 1));
            File.WriteAllText(
                Path.Combine(folder, notebook.Name + ".html"),
                Document($"{page.Title} · {Name}", Menu(pages, page), body)
            );
        }
        var front = Path.Combine(folder, "index.html");
        File.WriteAllText(front, Document(Name, Menu(pages, null), FrontPage(pages, scorecard)));
        return front;
    }

    private static string Link(string url, string text, string attributes = "") =>
        $"<a href=\"{HtmlEncode(url)}\"{attributes}>{HtmlEncode(text)}</a>";

    private static string Failure(NotebookPage page) =>
        page.Run.Failure is not { Cell.Number: var number }
            ? ""
            : "<p class=\"failure\">This notebook stopped at "
                + $"{Link($"{page.Url}#cell-{number}", $"cell {number}")}. Later cells did not run.</p>";

    private static string Menu(List<NotebookPage> pages, NotebookPage? current) =>
        string.Concat(
            pages.Select(page =>
                page != current
                    ? $"<li>{Link(page.Url, page.Label)}</li>"
                    : $"<li>{Link(page.Url, page.Label, " aria-current=\"page\"")}<ul>"
                        + string.Concat(
                            page.Sections.Select(section => $"<li>{Link("#" + section.Id, section.Text)}</li>")
                        )
                        + "</ul></li>"
            )
        );

    private static string Footer(NotebookPage? previous, NotebookPage page, NotebookPage? next) =>
        $"<footer>{(previous is null ? Link("index.html", "← Front page") : Link(previous.Url, "← " + previous.Title))}"
        + Link(Path.ChangeExtension(page.Url, ".ipynb"), "This page as a notebook", " download")
        + $"{(next is null ? Link("index.html", "Front page →") : Link(next.Url, next.Title + " →"))}</footer>";

    private static string FrontPage(List<NotebookPage> pages, string? scorecard)
    {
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
            {(scorecard is null ? "" : $"<h2 id=\"scorecard\">Scorecard</h2><div class=\"output\">{scorecard}</div>")}
            """;
    }

    private static string Card(NotebookPage page) =>
        $"<li><small>{HtmlEncode(page.Run.Notebook.Name)}</small>"
        + $"<h2>{Link(page.Url, page.Title)}</h2>{Failure(page)}{page.Summary}</li>";

    private static string Document(string title, string menu, string body) =>
        $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{HtmlEncode(title)}</title>
            <link rel="icon" href="data:,">
            <link rel="stylesheet" href="report.css">
            </head>
            <body>
            <nav aria-label="Notebooks">{Link("index.html", Name, " class=\"home\"")}<ol>{menu}</ol></nav>
            <main>
            {body}
            </main>
            </body>
            </html>

            """;
}
