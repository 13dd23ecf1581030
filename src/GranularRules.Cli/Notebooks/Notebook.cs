using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using GranularRules.Data;

namespace GranularRules.Cli;

/// <summary>An .ipynb file, kept as its JSON so that ids, tags and other tools' metadata survive a run.</summary>
internal sealed class Notebook
{
    private static readonly JsonSerializerOptions JupyterStyle = new()
    {
        WriteIndented = true,
        IndentSize = 1,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    private readonly JsonObject json;

    private Notebook(string path, JsonObject json, JsonArray cells)
    {
        FilePath = Path.GetFullPath(path);
        this.json = json;
        Cells =
        [
            .. cells.Select(
                (cell, index) =>
                    new Cell(cell as JsonObject ?? throw new JsonException("A cell is not an object."), index + 1)
            ),
        ];
    }

    public string FilePath { get; }

    public string Folder => Path.GetDirectoryName(FilePath)!;

    public string Name => Path.GetFileNameWithoutExtension(FilePath);

    public IReadOnlyList<Cell> Cells { get; }

    public IEnumerable<Cell> CodeCells => Cells.Where(cell => cell.IsCode);

    public static Notebook Read(string path)
    {
        try
        {
            return JsonNode.Parse(File.ReadAllText(path)) is JsonObject json && json["cells"] is JsonArray cells
                ? new Notebook(path, json, cells)
                : throw new JsonException("It has no list of cells.");
        }
        catch (JsonException exception)
        {
            throw new InvalidDataException($"{path} is not a Jupyter notebook. {exception.Message}", exception);
        }
    }

    /// <summary>Jupyter stores text either as one string or as a list of lines.</summary>
    public static string TextOf(JsonNode? node) =>
        node is JsonArray lines ? string.Concat(lines) : node?.ToString() ?? "";

    public static JsonArray LinesOf(string text)
    {
        var lines = text.ReplaceLineEndings("\n").Split('\n');
        return
        [
            .. lines
                .Select((line, index) => index < lines.Length - 1 ? line + "\n" : line)
                .Where(line => line != "")
                .Select(line => (JsonNode)line),
        ];
    }

    public string ToJson() => json.ToJsonString(JupyterStyle) + "\n";

    public void Save(string path) => SafeFile.WriteText(path, ToJson());
}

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

    public bool HasTag(string tag) =>
        json["metadata"]?["tags"] is JsonArray tags && tags.Any(each => each?.ToString() == tag);

    public void SetOutputs(int? executionCount, JsonArray outputs)
    {
        json["execution_count"] = executionCount;
        json["outputs"] = outputs;
    }
}
