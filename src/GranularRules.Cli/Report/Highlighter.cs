using System.Net;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GranularRules.Cli;

/// <summary>Colours C# with the parser that runs it.</summary>
internal static class Highlighter
{
    public static string ToHtml(string code)
    {
        var html = new StringBuilder("<pre class=\"code\"><code>");
        void Write(string text, string? style) =>
            html.Append(
                style is null || string.IsNullOrWhiteSpace(text)
                    ? WebUtility.HtmlEncode(text)
                    : $"<span class=\"{style}\">{WebUtility.HtmlEncode(text)}</span>"
            );
        void WriteTrivia(SyntaxTriviaList list)
        {
            foreach (var trivia in list)
                Write(trivia.ToFullString(), trivia.IsDirective ? "keyword" : "comment");
        }

        var tree = CSharpSyntaxTree.ParseText(code, new CSharpParseOptions(kind: SourceCodeKind.Script));
        foreach (var token in tree.GetRoot().DescendantTokens())
        {
            WriteTrivia(token.LeadingTrivia);
            Write(token.Text, StyleOf(token));
            WriteTrivia(token.TrailingTrivia);
        }
        return html.Append("</code></pre>").ToString();
    }

    private static string? StyleOf(SyntaxToken token) =>
        token switch
        {
            _ when token.IsKeyword() || token.Parent is IdentifierNameSyntax { IsVar: true } => "keyword",
            _ when token.IsKind(SyntaxKind.NumericLiteralToken) => "number",
            { Parent: LiteralExpressionSyntax or InterpolatedStringTextSyntax or InterpolatedStringExpressionSyntax } =>
                "string",
            { Parent: IdentifierNameSyntax { Parent: InvocationExpressionSyntax } } => "call",
            {
                Parent: SimpleNameSyntax
                {
                    Parent: MemberAccessExpressionSyntax { Parent: InvocationExpressionSyntax } access
                } name
            } when access.Name == name => "call",
            _ => null,
        };
}
