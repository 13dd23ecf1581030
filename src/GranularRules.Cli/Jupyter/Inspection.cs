using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Markdig;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Events;

namespace GranularRules.Cli;

/// <summary>
/// Shift+Tab: the signature and documentation of the name at the cursor, or else of the call around it.
/// </summary>
internal static class Inspection
{
    public static async Task<JsonObject> AnswerAsync(KernelHost host, Cursor cursor)
    {
        var parts = new List<string>();
        if (Subject(cursor) is { } name)
        {
            var onName = cursor with { Offset = name.SpanStart };
            var hover = await host.AskAsync<HoverTextProduced>(new RequestHoverText(cursor.Code, onName.Position));
            parts.AddRange(hover?.Content.Select(form => PlainText(form.Value)) ?? []);

            // Overloads are listed only inside a call, so one is opened where there is none yet.
            var inCall = name.GetNextToken() is { Parent: ArgumentListSyntax } bracket
                ? cursor with
                {
                    Offset = bracket.Span.End,
                }
                : new Cursor(cursor.Code[..name.Span.End] + "(", name.Span.End + 1);
            parts.AddRange(await OverloadsAsync(host, inCall));
        }

        var text = string.Join("\n\n", parts).Trim();
        var data = text == "" ? [] : new JsonObject { ["text/plain"] = text };
        return new()
        {
            ["found"] = text != "",
            ["data"] = data,
            ["metadata"] = new JsonObject(),
        };
    }

    private static SyntaxToken? Subject(Cursor cursor)
    {
        var root = CSharpSyntaxTree.ParseText(cursor.Code, new(kind: SourceCodeKind.Script)).GetRoot();
        var before = root.FindToken(Math.Max(0, cursor.Offset - 1));
        foreach (var token in (SyntaxToken[])[root.FindToken(cursor.Offset), before])
        {
            if (token.IsKind(SyntaxKind.IdentifierToken) && token.Span.IntersectsWith(cursor.Offset))
                return token;
        }
        return before.Parent?.FirstAncestorOrSelf<ArgumentListSyntax>()?.OpenParenToken.GetPreviousToken();
    }

    /// <summary>The parameters of the overload that fits the call best, and the signatures of the others.</summary>
    private static async Task<IEnumerable<string>> OverloadsAsync(KernelHost host, Cursor inCall)
    {
        var help = await host.AskAsync<SignatureHelpProduced>(new RequestSignatureHelp(inCall.Code, inCall.Position));
        if (help?.Signatures is not [_, ..] all)
            return [];

        // The parameters' own documentation is always empty. The method's has a line for each.
        var best = all[help.ActiveSignatureIndex];
        var text = best.Documentation.Value.ReplaceLineEndings("\n");
        var names = string.Join('|', best.Parameters.Select(parameter => Regex.Escape(parameter.Label)));
        var parameters = Regex
            .Matches(text, $"^({names}): .*", RegexOptions.Multiline)
            .Select(line => line.Value.Trim());
        var overloads = all.Count == 1 ? [] : all.Select(signature => signature.Label);
        return [.. Section("Parameters", parameters), .. Section("Overloads", overloads)];
    }

    private static string[] Section(string title, IEnumerable<string> lines) =>
        string.Concat(lines.Select(line => $"\n  {line}")) is [_, ..] body ? [$"{title}:{body}"] : [];

    /// <remarks>With HTML on, the type arguments of a signature would be taken for tags.</remarks>
    private static string PlainText(string markdown) =>
        Markdown.ToPlainText(markdown, new MarkdownPipelineBuilder().DisableHtml().Build()).Trim();
}
