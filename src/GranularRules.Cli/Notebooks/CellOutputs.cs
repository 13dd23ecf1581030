using System.Text.Json.Nodes;

namespace GranularRules.Cli;

/// <summary>Gathers what one cell shows, as a notebook file stores it.</summary>
internal sealed class CellOutputs
{
    private readonly List<JsonObject> outputs = [];
    private readonly Dictionary<string, JsonObject> displays = [];
    private readonly Lock gate = new();

    /// <summary>An output with its type as a field, and its text as a list of lines.</summary>
    public static JsonObject Stored(KernelOutput output)
    {
        var stored = output.Content.DeepClone().AsObject();
        stored.Insert(0, "output_type", output.Type);
        if (stored["text"] is { } text)
            stored["text"] = new JsonArray(text.ToString());
        if (stored["data"] is JsonObject data)
        {
            foreach (
                var (type, form) in data.Where(form => !form.Key.EndsWith("json", StringComparison.Ordinal)).ToList()
            )
                data[type] = Notebook.LinesOf(Notebook.TextOf(form));
        }
        return stored;
    }

    public void Add(KernelOutput output)
    {
        var stored = Stored(output);
        lock (gate)
        {
            if (output.Type == KernelOutput.Update)
            {
                displays.GetValueOrDefault(output.DisplayId!)?["data"] = stored["data"]!.DeepClone();
            }
            else if (output.Type == "stream" && JsonNode.DeepEquals(outputs.LastOrDefault()?["name"], stored["name"]))
            {
                outputs[^1]["text"]!.AsArray().Add(output.Content["text"]!.DeepClone());
            }
            else
            {
                outputs.Add(stored);
                if (output.DisplayId is { } id)
                    displays[id] = stored;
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
}
