using System.Text.Json.Nodes;

namespace GranularRules.Cli;

/// <summary>One cell. <see cref="Number"/> counts all cells from 1, prose included.</summary>
internal sealed class Cell(JsonObject json, int number)
{
    public int Number => number;

    public bool IsCode => json["cell_type"]?.ToString() == "code";

    public bool IsMarkdown => json["cell_type"]?.ToString() == "markdown";

    public string Source
    {
        get => Notebook.TextOf(json["source"]);
        set => json["source"] = Notebook.LinesOf(value);
    }

    public int? ExecutionCount => (int?)json["execution_count"];

    public IEnumerable<JsonObject> Outputs => (json["outputs"] as JsonArray ?? []).OfType<JsonObject>();

    /// <summary>Whether Jupyter shows the code folded, as it does for the solution of an exercise.</summary>
    public bool IsSourceHidden =>
        json["metadata"]?["jupyter"] is JsonObject view && view["source_hidden"]?.ToString() == "true";

    public bool HasTag(string tag) =>
        json["metadata"]?["tags"] is JsonArray tags && tags.Any(each => each?.ToString() == tag);

    public void SetOutputs(int? executionCount, JsonArray outputs)
    {
        json["execution_count"] = executionCount;
        json["outputs"] = outputs;
    }
}
