using System.Text.Json.Nodes;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Events;

namespace GranularRules.Cli;

/// <summary>Tab: the names that could stand at the cursor.</summary>
internal static class Completion
{
    // Every object or record has these, so they are offered only once their first letter is typed.
    private static readonly string[] Plumbing =
    [
        "Deconstruct",
        "Equals",
        "GetEnumerator",
        "GetHashCode",
        "ReferenceEquals",
    ];

    public static async Task<JsonObject> AnswerAsync(KernelHost host, Cursor cursor)
    {
        var found = await host.AskAsync<CompletionsProduced>(new RequestCompletions(cursor.Code, cursor.Position));
        var isMagic = cursor.Code[..cursor.Offset].Split('\n')[^1].TrimStart().StartsWith('#');
        var start = isMagic
            ? cursor with
            {
                Offset = cursor.Code.AsSpan(0, cursor.Offset).LastIndexOfAny(' ', '\n') + 1,
            }
            : cursor.WordStart;
        var typed = cursor.Code[start.Offset..cursor.Offset];
        var matches = (found?.Completions ?? [])
            .Where(item => TextOf(item).StartsWith(typed, StringComparison.OrdinalIgnoreCase))
            .Where(item => TextOf(item) != Positions.Class)
            .Where(item => typed != "" || !Plumbing.Contains(TextOf(item)))
            .DistinctBy(TextOf)
            .ToList();

        // JupyterLab shows a match's kind beside it.
        var kinds = matches.Select(item => new JsonObject
        {
            ["text"] = TextOf(item),
            ["type"] = item.Kind?.ToLowerInvariant(),
        });
        return new()
        {
            ["matches"] = new JsonArray([.. matches.Select(item => (JsonNode)TextOf(item))]),
            ["cursor_start"] = start.CodePoints,
            ["cursor_end"] = cursor.CodePoints,
            ["metadata"] = new JsonObject { ["_jupyter_types_experimental"] = new JsonArray([.. kinds]) },
        };
    }

    /// <summary>
    /// The bare name. For a method the kernel offers <c>Mine($1)</c>, which only VS Code can fill in.
    /// </summary>
    private static string TextOf(CompletionItem item) =>
        item.InsertTextFormat == InsertTextFormat.Snippet ? item.FilterText : item.InsertText ?? item.DisplayText;
}
