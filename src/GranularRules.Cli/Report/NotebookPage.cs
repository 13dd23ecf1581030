using System.Text.Json.Nodes;
using static System.Net.WebUtility;

namespace GranularRules.Cli;

/// <summary>An executed notebook as the body of a page.</summary>
internal sealed class NotebookPage
{
    private readonly Prose prose;

    public NotebookPage(NotebookRun run, Site site)
    {
        Run = run;
        prose = new Prose((url, isImage) => site.Relink(run.Notebook.Folder, top: "", url, isImage));
        Body = string.Join("\n", run.Notebook.Cells.Select(CellHtml));
    }

    public NotebookRun Run { get; }

    public string Body { get; }

    public string Url => Uri.EscapeDataString(Run.Notebook.Name) + ".html";

    public string Title => prose.Title ?? Run.Notebook.Name;

    /// <summary>
    /// The title after the number that starts the file's name, since the notebooks refer to each other by number.
    /// </summary>
    public string Label =>
        string.Concat(Run.Notebook.Name.TakeWhile(char.IsAsciiDigit)) is [_, ..] number ? $"{number} · {Title}" : Title;

    public string Summary => prose.Summary ?? "";

    public IEnumerable<Heading> Sections => prose.Sections;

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

    /// <summary>Whether it is one of the kernel's own tables. Ours bring their box that scrolls.</summary>
    private static bool IsBareTable(string markup) => markup.StartsWith("<table", StringComparison.Ordinal);

    /// <summary>The richest form of an output that a page can show.</summary>
    private string OutputHtml(JsonObject output)
    {
        string? Form(string type) => output["data"]?[type] is { } content ? Notebook.TextOf(content) : null;

        if (output["evalue"] is { } error)
            return $"<pre class=\"error\">{HtmlEncode(error.ToString())}</pre>";
        if ((Form("text/html") ?? Form("image/svg+xml")) is { } markup)
            return IsBareTable(markup) ? $"<div class=\"granular-scroll\">{markup}</div>" : markup;
        if (Form("image/png") is { } png)
            return $"<img alt=\"\" src=\"data:image/png;base64,{HtmlEncode(png)}\">";
        if (Form("text/markdown") is { } markdown)
            return prose.ToHtml(markdown);
        if (Form("text/latex") is { } tex)
            return Tex.ToHtml(tex.Trim().Trim('$'), block: true);
        return $"<pre>{HtmlEncode(Form("text/plain") ?? Notebook.TextOf(output["text"] ?? output["data"]))}</pre>";
    }
}
