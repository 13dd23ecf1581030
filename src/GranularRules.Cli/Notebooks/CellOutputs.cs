using System.Text;
using System.Text.Json.Nodes;

namespace GranularRules.Cli;

/// <summary>
/// Gathers what cells show, as a notebook file stores it. A cell may update the display of an earlier one.
/// </summary>
internal sealed class CellOutputs
{
    private readonly Dictionary<string, Place> displays = [];
    private readonly Dictionary<int, List<Shown>> changed = [];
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

    /// <summary>What takes the outputs of the cell with an execution count.</summary>
    public Action<KernelOutput> Begin(int count)
    {
        List<Shown> outputs = [];
        lock (gate)
            changed[count] = outputs;
        return output =>
        {
            lock (gate)
                Add(output, count, outputs);
        };
    }

    /// <summary>
    /// The outputs of each cell that has changed since the last call, less those that ended blank, as a finished
    /// progress bar does.
    /// </summary>
    public Dictionary<int, JsonArray> TakeChanged()
    {
        static JsonArray Json(List<Shown> outputs) =>
            [.. outputs.Select(shown => shown.ToJson()).Where(json => !IsBlank(json))];
        lock (gate)
        {
            var taken = changed.ToDictionary(cell => cell.Key, cell => Json(cell.Value));
            changed.Clear();
            return taken;
        }
    }

    private void Add(KernelOutput output, int count, List<Shown> outputs)
    {
        if (output.Type == KernelOutput.Update)
        {
            if (!displays.TryGetValue(output.DisplayId!, out var place))
                return;
            place.Outputs[place.Index] = new(output with { Type = "display_data" });
            changed[place.Count] = place.Outputs;
            return;
        }

        var stream = output.Content["name"]?.ToString();
        if (stream is null || stream != outputs.LastOrDefault()?.First.Content["name"]?.ToString())
            outputs.Add(new(output));
        if (stream is not null)
            outputs[^1].Text.Append(output.Content["text"]!.ToString());
        if (output.DisplayId is { } id)
            displays[id] = new(count, outputs, outputs.Count - 1);
    }

    private static bool IsBlank(JsonObject output) =>
        output["data"] is JsonObject data
        && data.All(form => Notebook.TextOf(form.Value).Trim() is "" or "<span></span>" or "<div></div>");

    private sealed record Place(int Count, List<Shown> Outputs, int Index);

    /// <summary>One output. A stream's text grows with each write.</summary>
    private sealed record Shown(KernelOutput First)
    {
        public StringBuilder Text { get; } = new();

        public JsonObject ToJson() =>
            Stored(Text.Length == 0 ? First : KernelOutput.Stream(First.Content["name"]!.ToString(), Text.ToString()));
    }
}
