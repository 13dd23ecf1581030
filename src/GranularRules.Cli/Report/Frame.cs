using static System.Net.WebUtility;

namespace GranularRules.Cli;

/// <summary>What every page of a report has around its body: the head, and a menu of all pages.</summary>
internal sealed class Frame(IReadOnlyList<NotebookPage> notebooks, IReadOnlyList<ManualPage> manual)
{
    public const string Name = "Granular Notebooks";

    public static string Link(string url, string text, string attributes = "") =>
        $"<a href=\"{HtmlEncode(url)}\"{attributes}>{HtmlEncode(text)}</a>";

    /// <summary>The whole page at an address. The front page has no title of its own.</summary>
    public string Around(string body, string url, string? title)
    {
        var top = url.Contains('/', StringComparison.Ordinal) ? ManualPage.Top : "";
        string Entry(string target, string label, IEnumerable<Heading> sections) =>
            target != url
                ? $"<li>{Link(top + target, label)}</li>"
                : $"<li>{Link(top + target, label, " aria-current=\"page\"")}<ul>"
                    + string.Concat(sections.Select(section => $"<li>{Link("#" + section.Id, section.Text)}</li>"))
                    + "</ul></li>";

        var lessons = string.Concat(notebooks.Select(page => Entry(page.Url, page.Label, page.Sections)));
        var reference = string.Concat(manual.Select(page => Entry(page.Url, page.Title, page.Sections)));
        return $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{HtmlEncode(title is null ? Name : $"{title} · {Name}")}</title>
            <link rel="icon" href="data:,">
            <link rel="stylesheet" href="{top}report.css">
            </head>
            <body>
            <nav aria-label="Pages">{Link(top + "index.html", Name, " class=\"home\"")}<ol>{lessons}</ol>
            {(manual is [] ? "" : $"<p>Manual</p><ol>{reference}</ol>")}</nav>
            <main>
            {body}
            </main>
            </body>
            </html>

            """;
    }
}
