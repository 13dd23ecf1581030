using System.Text.Json.Nodes;
using static System.Net.WebUtility;

namespace GranularRules.Cli;

/// <summary>An executed notebook as the body of a page.</summary>
internal sealed class NotebookPage
{
    private readonly string folder;
    private readonly IReadOnlyCollection<string> siblings;
    private readonly Prose prose;

    /// <param name="run">The notebook, and how its run ended.</param>
    /// <param name="folder">The report's folder.</param>
    /// <param name="siblings">The paths of all notebooks in the report.</param>
    public NotebookPage(NotebookRun run, string folder, IReadOnlyCollection<string> siblings)
    {
        Run = run;
        this.folder = folder;
        this.siblings = siblings;
        prose = new Prose(Relink);
        Body = string.Join("\n", run.Notebook.Cells.Select(CellHtml));
    }

    public NotebookRun Run { get; }

    public string Body { get; }

    public string Url => Uri.EscapeDataString(Run.Notebook.Name) + ".html";

    public string Title => prose.Headings.FirstOrDefault(heading => heading.Level == 1)?.Text ?? Run.Notebook.Name;

    /// <summary>
    /// The title after the number that starts the file's name, since the notebooks refer to each other by number.
    /// </summary>
    public string Label =>
        string.Concat(Run.Notebook.Name.TakeWhile(char.IsAsciiDigit)) is [_, ..] number ? $"{number} · {Title}" : Title;

    public string Summary => prose.Summary ?? "";

    public IEnumerable<Heading> Sections => prose.Headings.Where(heading => heading.Level == 2);

    private string CellHtml(Cell cell)
    {
        if (cell.IsMarkdown)
            return $"<div class=\"prose\">{prose.ToHtml(cell.Source)}</div>";
        if (!cell.IsCode)
            return $"<pre>{HtmlEncode(cell.Source)}</pre>";

        var code = Highlighter.ToHtml(cell.Source);
        if (cell.IsSourceHidden)
            code = $"<details><summary>Code</summary>{code}</details>";
        var kind = cell.ExecutionCount is null ? "cell unrun" : "cell";
        var outputs = string.Concat(cell.Outputs.Select(output => $"<div class=\"output\">{OutputHtml(output)}</div>"));
        return $"<div class=\"{kind}\" id=\"cell-{cell.Number}\">{code}{outputs}</div>";
    }

    /// <summary>The richest form of an output that a page can show.</summary>
    private string OutputHtml(JsonObject output)
    {
        string? Form(string type) => output["data"]?[type] is { } content ? Notebook.TextOf(content) : null;

        if (output["evalue"] is { } error)
            return $"<pre class=\"error\">{HtmlEncode(error.ToString())}</pre>";
        if ((Form("text/html") ?? Form("image/svg+xml")) is { } markup)
            return markup;
        if (Form("image/png") is { } png)
            return $"<img alt=\"\" src=\"data:image/png;base64,{HtmlEncode(png)}\">";
        if (Form("text/markdown") is { } markdown)
            return prose.ToHtml(markdown);
        if (Form("text/latex") is { } tex)
            return Tex.ToHtml(tex.Trim().Trim('$'), block: true);
        return $"<pre>{HtmlEncode(Form("text/plain") ?? Notebook.TextOf(output["text"] ?? output["data"]))}</pre>";
    }

    /// <summary>
    /// Links to other notebooks lead to their pages, pictures are embedded, and other files are linked where they lie.
    /// </summary>
    private string? Relink(string url, bool isImage)
    {
        var file = url.Split('#')[0];
        var anchor = url[file.Length..];
        var path = Path.GetFullPath(Uri.UnescapeDataString(file), Run.Notebook.Folder);
        if (siblings.Contains(path))
            return $"{Uri.EscapeDataString(Path.GetFileNameWithoutExtension(path))}.html{anchor.ToLowerInvariant()}";
        if (isImage && File.Exists(path))
        {
            var type = Path.GetExtension(path).TrimStart('.').ToLowerInvariant() switch
            {
                "svg" => "svg+xml",
                "jpg" => "jpeg",
                var other => other,
            };
            return $"data:image/{type};base64,{Convert.ToBase64String(File.ReadAllBytes(path))}";
        }
        return Path.Exists(path) && !Run.Notebook.Folder.StartsWith(Bundle.ScratchPrefix, StringComparison.Ordinal)
            ? Path.GetRelativePath(folder, path).Replace('\\', '/') + anchor
            : null;
    }
}
