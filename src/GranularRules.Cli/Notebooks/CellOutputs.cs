using System.Text.Json.Nodes;
using Microsoft.DotNet.Interactive.Events;

namespace GranularRules.Cli;

/// <summary>Turns the kernel's events for one cell into Jupyter outputs.</summary>
internal sealed class CellOutputs(int executionCount)
{
    private readonly List<JsonObject> outputs = [];
    private readonly Dictionary<string, JsonObject> displays = [];
    private readonly Lock gate = new();

    public static JsonObject Error(string message) =>
        new()
        {
            ["output_type"] = "error",
            ["ename"] = "Error",
            ["evalue"] = message,
            ["traceback"] = new JsonArray([
                .. message.ReplaceLineEndings("\n").Split('\n').Select(line => (JsonNode)line),
            ]),
        };

    public void Add(KernelEvent happened)
    {
        lock (gate)
        {
            switch (happened)
            {
                case StandardOutputValueProduced text:
                    Append("stdout", text);
                    break;
                case StandardErrorValueProduced text:
                    Append("stderr", text);
                    break;
                case ErrorProduced error:
                    outputs.Add(Error(error.Message));
                    break;
                case DisplayedValueUpdated update when displays.TryGetValue(update.ValueId, out var shown):
                    shown["data"] = DataOf(update);
                    break;
                case DisplayEvent display:
                    Show(display);
                    break;
            }
        }
    }

    /// <summary>The outputs, less those that ended blank, as a finished progress bar does.</summary>
    public JsonArray ToJson()
    {
        lock (gate)
            return [.. outputs.Where(output => !IsBlank(output)).Select(output => output.DeepClone())];
    }

    private static bool IsBlank(JsonObject output) =>
        output["data"] is JsonObject data
        && data.All(form => Notebook.TextOf(form.Value).Trim() is "" or "<span></span>" or "<div></div>");

    private static JsonObject DataOf(DisplayEvent display) =>
        new(
            display
                .FormattedValues.DistinctBy(form => form.MimeType)
                .Select(form =>
                    KeyValuePair.Create(
                        form.MimeType,
                        form.MimeType.EndsWith("json", StringComparison.Ordinal)
                            ? JsonNode.Parse(form.Value)
                            : Notebook.LinesOf(form.Value)
                    )
                )
        );

    private void Show(DisplayEvent display)
    {
        var output = new JsonObject
        {
            ["output_type"] = "display_data",
            ["data"] = DataOf(display),
            ["metadata"] = new JsonObject(),
        };
        if (display is ReturnValueProduced)
        {
            output["output_type"] = "execute_result";
            output["execution_count"] = executionCount;
        }
        if (display.ValueId is not null)
            displays[display.ValueId] = output;
        outputs.Add(output);
    }

    private void Append(string stream, DisplayEvent text)
    {
        if (outputs.LastOrDefault()?["name"]?.ToString() != stream)
            outputs.Add(
                new JsonObject
                {
                    ["output_type"] = "stream",
                    ["name"] = stream,
                    ["text"] = new JsonArray(),
                }
            );
        foreach (var form in text.FormattedValues.Take(1))
            outputs[^1]["text"]!.AsArray().Add((JsonNode)form.Value.Replace("\r\n", "\n", StringComparison.Ordinal));
    }
}
