namespace GranularRules;

/// <summary>The one place where text is escaped for a page, and where an HTML table is built.</summary>
[Microsoft.CodeAnalysis.Embedded]
internal static class Html
{
    public static string Escape(string text) =>
        text.Replace("&", "&amp;", StringComparison.Ordinal)
            .Replace("<", "&lt;", StringComparison.Ordinal)
            .Replace(">", "&gt;", StringComparison.Ordinal)
            .Replace("\"", "&quot;", StringComparison.Ordinal)
            .Replace("'", "&#39;", StringComparison.Ordinal);

    /// <summary>A table of text. Whatever follows a line break in a header is set small.</summary>
    /// <param name="headers">The names of the columns.</param>
    /// <param name="rows">The cells, as text that is not yet escaped.</param>
    /// <param name="classes">The CSS class of each column, or null for one that has none.</param>
    /// <param name="caption">A title above the table.</param>
    public static string Table(
        IEnumerable<string> headers,
        IEnumerable<IEnumerable<string>> rows,
        IReadOnlyList<string?>? classes = null,
        string? caption = null
    )
    {
        string Class(int column) => classes?[column] is { } name ? $" class=\"{name}\"" : "";
        string Cells(string tag, IEnumerable<string> cells) =>
            Row(cells.Select((cell, column) => Element(tag, cell, Class(column))));

        var title = caption is null ? "" : Element("caption", Escape(caption));
        var head = Element("thead", Cells("th", headers.Select(Header)));
        var body = Element("tbody", string.Concat(rows.Select(row => Cells("td", row.Select(Escape)))));
        return Element("table", title + head + body);
    }

    /// <summary>A part of a table that needs markup of its own. The content must be escaped already.</summary>
    public static string Element(string tag, string content, string attributes = "") =>
        $"<{tag}{attributes}>{content}</{tag}>";

    public static string Row(params IEnumerable<string> cells) => Element("tr", string.Concat(cells));

    private static string Header(string text) =>
        Escape(text).Split('\n', 2) is [var name, var small] ? $"{name}<br><small>{small}</small>" : Escape(text);
}
