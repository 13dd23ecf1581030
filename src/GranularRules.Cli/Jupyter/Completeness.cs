using System.Text.Json.Nodes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace GranularRules.Cli;

/// <summary>Tells a console whether Enter should run the code, or start another line.</summary>
internal static class Completeness
{
    public static JsonObject Answer(string code)
    {
        // Magic commands and package references are not C#.
        var lines = code.Split('\n')
            .Where(line => line.TrimStart() is not (['#', '!', ..] or ['#', 'r' or 'i', ' ', ..]));
        var tree = CSharpSyntaxTree.ParseText(string.Join('\n', lines), new(kind: SourceCodeKind.Script));
        if (!SyntaxFactory.IsCompleteSubmission(tree))
            return new() { ["status"] = "incomplete", ["indent"] = "" };
        var isValid = tree.GetDiagnostics().All(diagnostic => diagnostic.Severity != DiagnosticSeverity.Error);
        return new() { ["status"] = isValid ? "complete" : "invalid" };
    }
}
