using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;

namespace GranularRules.Cli;

/// <summary>
/// Something that a cell shows, in the form that Jupyter's messages and notebook files have in common.
/// </summary>
/// <param name="Type">Jupyter's name for it, such as <c>stream</c> or <c>display_data</c>.</param>
/// <param name="Content">Its fields.</param>
/// <param name="DisplayId">What a later update knows it by.</param>
internal sealed record KernelOutput(string Type, JsonObject Content, string? DisplayId = null)
{
    public const string Update = "update_display_data";

    /// <summary>The output that an event stands for, or null if it shows nothing.</summary>
    public static KernelOutput? Of(KernelEvent happened, int executionCount) =>
        happened switch
        {
            StandardOutputValueProduced text => Stream("stdout", TextOf(text)),
            StandardErrorValueProduced text => Stream("stderr", TextOf(text)),
            ErrorProduced error => Error(error.Message),
            DisplayedValueUpdated update => new(Update, ContentOf(update), update.ValueId),

            // A cell that ends in display(x) has shown x already.
            ReturnValueProduced { Value: DisplayedValue } => null,
            ReturnValueProduced result => Result(result, executionCount),
            DisplayEvent display => new("display_data", ContentOf(display), display.ValueId),
            _ => null,
        };

    public static KernelOutput Stream(string name, string text) =>
        new("stream", new() { ["name"] = name, ["text"] = text });

    public static KernelOutput Error(string message, string? stackTrace = null)
    {
        var lines = $"{message}\n{stackTrace}".TrimEnd().ReplaceLineEndings("\n").Split('\n');
        var traceback = new JsonArray([.. lines.Select(line => (JsonNode)line)]);
        return new(
            "error",
            new()
            {
                ["ename"] = "Error",
                ["evalue"] = message,
                ["traceback"] = traceback,
            }
        );
    }

    private static KernelOutput Result(DisplayEvent result, int executionCount)
    {
        var content = ContentOf(result);
        content["execution_count"] = executionCount;
        return new("execute_result", content);
    }

    private static string TextOf(DisplayEvent text) =>
        text.FormattedValues.FirstOrDefault()?.Value.Replace("\r\n", "\n", StringComparison.Ordinal) ?? "";

    private static JsonObject ContentOf(DisplayEvent display)
    {
        var data = new JsonObject();
        foreach (var form in display.FormattedValues)
            data.TryAdd(form.MimeType, ValueOf(form));
        return new() { ["data"] = data, ["metadata"] = new JsonObject() };
    }

    private static JsonNode? ValueOf(FormattedValue form)
    {
        try
        {
            return form.MimeType.EndsWith("json", StringComparison.Ordinal) ? JsonNode.Parse(form.Value) : form.Value;
        }
        catch (JsonException)
        {
            return form.Value;
        }
    }
}
