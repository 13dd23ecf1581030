namespace GranularRules.Cli;

/// <summary>A Markdown file as the body of a page.</summary>
internal sealed record ManualPage(string Url, string Title, string Body, IReadOnlyList<Heading> Sections)
{
    /// <summary>The way from such a page up to the report's folder.</summary>
    public const string Top = "../";

    /// <summary>A page for each Markdown file that has a place in the site, and for each that those link to.</summary>
    public static List<ManualPage> AllOf(Site site)
    {
        var pages = new List<ManualPage>();
        while (site.Unwritten.TryDequeue(out var path))
        {
            var folder = Path.GetDirectoryName(path)!;
            var prose = new Prose((url, isImage) => site.Relink(folder, Top, url, isImage));
            var markdown = ApiReference.Expand(File.ReadAllText(path));
            var body = $"<div class=\"prose\">{prose.ToHtml(markdown)}</div>";
            var title = prose.Title ?? Path.GetFileNameWithoutExtension(path);
            pages.Add(new(site.UrlOf(path), title, body, [.. prose.Sections]));
        }
        return [.. pages.OrderBy(page => page.Title, StringComparer.OrdinalIgnoreCase)];
    }
}
