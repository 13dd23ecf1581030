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

    /// <summary>
    /// What the kernel gets. Polyglot Notebooks keeps a cell's language in its metadata, and not in its text.
    /// </summary>
    public string Code
    {
        get
        {
            var metadata = json["metadata"];
            var named = (metadata?["polyglot_notebook"] as JsonObject)?["kernelName"]
                ?? (metadata?["dotnet_interactive"] as JsonObject)?["language"];
            var language = named?.ToString() ?? "csharp";
            var saysIt =
                language is "csharp" or "c#" or "C#"
                || Source.TrimStart().StartsWith($"#!{language}", StringComparison.Ordinal);
            return saysIt ? Source : $"#!{language}\n{Source}";
        }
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
