using System.Xml.Linq;
using Microsoft.CodeAnalysis;

namespace GranularRules.Cli;

/// <summary>An XML documentation comment as HTML, on one line, so that Markdown leaves it whole.</summary>
internal sealed class DocComment
{
    private readonly XElement comment;
    private readonly Compilation library;

    private DocComment(XElement comment, Compilation library) => (this.comment, this.library) = (comment, library);

    public string Summary => string.Concat(comment.Elements("summary").Take(1).Select(Inside));

    public string Details => string.Concat(comment.Elements().Select(Section));

    public static DocComment Of(ISymbol symbol, Compilation library)
    {
        var comment = XElement.Parse(
            symbol.GetDocumentationCommentXml() is [_, ..] xml ? xml : "<doc/>",
            LoadOptions.PreserveWhitespace
        );
        var own = new DocComment(comment, library);

        // What the comment does not say itself comes from the member that it names.
        if (comment.Element("inheritdoc") is { } link && own.Target(link) is { } other)
        {
            var parameters = (symbol as IMethodSymbol)?.Parameters.Select(parameter => parameter.Name) ?? [];
            var inherited = Of(other, library).comment.Elements();
            comment.Add(
                inherited.Where(part =>
                    part.Name == "param" ? parameters.Contains(NameOf(part)) : link.Attribute("path") is null
                )
            );
        }
        return own;
    }

    private static string? NameOf(XElement part) => (string?)part.Attribute("name");

    private ISymbol? Target(XElement part) =>
        DocumentationCommentId.GetFirstSymbolForDeclarationId((string?)part.Attribute("cref") ?? "", library);

    private string Section(XElement part) =>
        part.Name.LocalName switch
        {
            "remarks" or "example" => $"<div>{Inside(part)}</div>",
            "param" => $"<div><code>{NameOf(part)}</code>: {Inside(part)}</div>",
            "returns" => $"<div>Returns: {Inside(part)}</div>",
            "exception" => $"<div>Throws <code>{Target(part)?.Name}</code>: {Inside(part)}</div>",
            _ => "",
        };

    private string Inside(XElement part) => string.Concat(part.Nodes().Select(Inline)).Trim();

    private string Inline(XNode node) =>
        node switch
        {
            XText text => Html.Escape(text.Value).ReplaceLineEndings(" "),
            XElement { Name.LocalName: "code" } code => Highlighter
                .ToHtml(Unindented(code.Value))
                .ReplaceLineEndings("&#10;"),
            XElement { IsEmpty: true } link =>
                $"<code>{Target(link)?.Name ?? NameOf(link) ?? (string?)link.Attribute("langword")}</code>",
            XElement { Name.LocalName: "c" } code => $"<code>{Inside(code)}</code>",
            XElement other => Inside(other),
            _ => "",
        };

    private static string Unindented(string code)
    {
        var lines = code.ReplaceLineEndings("\n").Trim('\n').TrimEnd().Split('\n');
        var indent = lines[0].Length - lines[0].TrimStart().Length;
        return string.Join('\n', lines.Select(line => line[Math.Min(indent, line.Length)..]));
    }
}
