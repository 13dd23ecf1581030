using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace GranularRules.Cli.Tests;

/// <summary>One kernel with the library loaded, which goes on after a failed cell as it does in Jupyter.</summary>
public sealed class CellRunner : IDisposable
{
    private readonly TempFolder folder = new();
    private readonly Process worker;

    public CellRunner()
    {
        worker = Process.Start(
            new ProcessStartInfo(Programs.Dotnet, [typeof(Worker).Assembly.Location, Worker.CommandName])
            {
                WorkingDirectory = folder.Root,
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
            }
        )!;
        Run("#load \"setup/load.csx\"");
        Run("using GranularRules; using GranularRules.Data; var toy = Datasets.Toy();");
    }

    /// <summary>The execution count of the last cell.</summary>
    public int Count { get; private set; }

    /// <summary>The error of a cell, or else the text of its last output.</summary>
    public string Run(string code)
    {
        Count++;
        worker.StandardInput.WriteLine(JsonSerializer.Serialize(code));
        var last = JsonNode.Parse(worker.StandardOutput.ReadLine()![Worker.Marker.Length..])!.AsArray().LastOrDefault();
        return Notebook.TextOf(last?["evalue"] ?? last?["data"]?["text/plain"] ?? last?["data"]?["text/html"]);
    }

    public void Dispose()
    {
        worker.StandardInput.Close();
        worker.WaitForExit();
        worker.Dispose();
        folder.Dispose();
    }
}
