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
    private readonly JsonArray cells;

    private Notebook(string path, JsonObject json, JsonArray cells)
    {
        FilePath = Path.GetFullPath(path);
        this.json = json;
        this.cells = cells;
        Cells = NumberCells();
    }

    public string FilePath { get; }

    public string Folder => Path.GetDirectoryName(FilePath)!;

    public string Name => Path.GetFileNameWithoutExtension(FilePath);

    public IReadOnlyList<Cell> Cells { get; private set; }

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

    public void RemoveCells(string tag)
    {
        foreach (var cell in Cells.Where(cell => cell.HasTag(tag)).Reverse())
            cells.RemoveAt(cell.Number - 1);
        Cells = NumberCells();
    }

    /// <summary>Adds a cell with a tag, which also serves as its id where the notebook's cells have ids.</summary>
    public void AddCodeAfter(Cell earlier, string code, string tag)
    {
        var added = new JsonObject
        {
            ["cell_type"] = "code",
            ["metadata"] = new JsonObject { ["tags"] = new JsonArray(tag) },
            ["source"] = LinesOf(code),
        };
        if (cells[earlier.Number - 1]!["id"] is not null)
            added["id"] = tag;
        cells.Insert(earlier.Number, added);
        Cells = NumberCells();
    }

    public string ToJson() => json.ToJsonString(JupyterStyle) + "\n";

    public void Save(string path) => SafeFile.WriteText(path, ToJson());

    private List<Cell> NumberCells()
    {
        var objects = cells.Select(cell => cell as JsonObject ?? throw new JsonException("A cell is not an object."));
        return [.. objects.Select((cell, index) => new Cell(cell, index + 1))];
    }
}
