namespace GranularRules.Interactive;

/// <summary>Paragraphs and tables, built once and read as HTML or as plain text. All text is escaped.</summary>
internal sealed class View
{
    private readonly List<(string Html, string Text)> blocks = [];

    public View Heading(string text) => Raw($"<p><b>{Html.Escape(text)}</b></p>", text);

    public View Note(string text) => Paragraph("note", text);

    /// <summary>Fine print. Null or empty adds nothing.</summary>
    public View Aside(string? text) => string.IsNullOrEmpty(text) ? this : Paragraph("aside", text);

    public View Banner(string text) => Paragraph("banner", text);

    /// <summary>Says so if the data is synthetic.</summary>
    public View Origin(bool isSynthetic) => isSynthetic ? Aside("This data is synthetic.") : this;

    /// <summary>A table. Whatever follows a line break in a header is set small.</summary>
    public View Table(IReadOnlyList<string> headers, IEnumerable<object?[]> rows)
    {
        var values = rows.ToList();
        var columns = headers.Select((header, c) => new Column(header, [.. values.Select(row => row[c])])).ToList();
        var cells = values.Select((_, r) => columns.Select(column => column.Cells[r]));
        var html = Html.Table(headers, cells, [.. columns.Select(column => column.Class)]);

        var padded = columns.ConvertAll(column => column.Padded());
        string Line(int r) => string.Join("  ", padded.Select(column => column[r])).TrimEnd();
        return Raw(Scrolling(html), string.Join('\n', Enumerable.Range(0, values.Count + 1).Select(Line)));
    }

    /// <summary>Escaped HTML, with each of its tables in a box that scrolls where the table is too wide.</summary>
    /// <remarks>HTML with a script, as the explorer's is, lays itself out.</remarks>
    public static string Scrolling(string html) =>
        html.Contains("<script", StringComparison.Ordinal)
            ? html
            : html.Replace("<table", "<div class=\"granular-scroll\"><table", StringComparison.Ordinal)
                .Replace("</table>", "</table></div>", StringComparison.Ordinal);

    /// <summary>Another view, hidden until the reader opens it. Plain text has only the summary.</summary>
    public View Folded(string summary, View inside)
    {
        var body = string.Concat(inside.blocks.Select(block => block.Html));
        return Raw($"<details><summary>{Html.Escape(summary)}</summary>{body}</details>", $"[{summary}]");
    }

    /// <summary>HTML that its maker has already escaped, and its plain reading.</summary>
    public View Raw(string html, string text)
    {
        blocks.Add((html, text));
        return this;
    }

    /// <remarks>The two ignore classes stop Jupyter from typesetting text between dollar signs.</remarks>
    public string ToHtml() =>
        $"<div class=\"granular tex2jax_ignore mathjax_ignore\"><style>{PageAssets.Styles}</style>"
        + string.Concat(blocks.Select(block => block.Html))
        + "</div>";

    public override string ToString() => string.Join('\n', blocks.Select(block => block.Text));

    private View Paragraph(string kind, string text) =>
        Raw($"<p class=\"{kind}\">{Html.Escape(text).ReplaceLineEndings("<br>")}</p>", text);

    private sealed class Column(string header, IReadOnlyList<object?> values)
    {
        private readonly bool isNumeric =
            values.Any(CellText.IsNumber) && values.All(value => value is null || CellText.IsNumber(value));

        public string[] Cells { get; } = CellText.Column(header, values);

        /// <summary>Numbers and short columns do not wrap, which leaves the wrapping to long descriptions.</summary>
        /// <remarks>A verdict stays in view when its table scrolls.</remarks>
        public string? Class =>
            header.Split('\n')[0].Equals("verdict", StringComparison.OrdinalIgnoreCase) ? "verdict"
            : isNumeric ? "n"
            : Cells.All(cell => cell.Length <= 22) ? "s"
            : null;

        /// <summary>The header and the cells as plain text of one width.</summary>
        public string[] Padded()
        {
            string[] flat = [.. Cells.Prepend(header).Select(cell => cell.ReplaceLineEndings(" "))];
            var width = flat.Max(cell => cell.Length);
            return [.. flat.Select(cell => isNumeric ? cell.PadLeft(width) : cell.PadRight(width))];
        }
    }
}
