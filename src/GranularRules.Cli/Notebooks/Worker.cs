using System.Diagnostics;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace GranularRules.Cli;

/// <summary>The cell at which a notebook stopped, and why.</summary>
internal sealed record CellFailure(Notebook Notebook, Cell Cell, string Message)
{
    public override string ToString() =>
        $"{Notebook.Name} failed at cell {Cell.Number}:\n{Indent(Cell.Source, "  | ")}\n{Indent(Message, "  ")}";

    private static string Indent(string text, string margin) => margin + text.Trim().ReplaceLineEndings("\n" + margin);
}

/// <summary>
/// Executes a notebook in a process of its own, so that no static state, working directory or crash reaches another.
/// </summary>
internal static class Worker
{
    public const string CommandName = "worker";

    /// <summary>Starts each answer, since a program that a cell launches may write to the same pipe.</summary>
    public const string Marker = "\u001egranular:";

    /// <summary>Fills in the outputs of the notebook, up to the first cell that fails.</summary>
    public static async Task<CellFailure?> ExecuteAsync(
        Notebook notebook,
        Action<Cell>? onCell,
        CancellationToken cancellation
    )
    {
        foreach (var cell in notebook.CodeCells)
            cell.SetOutputs(null, []);

        using var process = Process.Start(Programs.WithFullDataPath(StartIn(notebook.Folder)))!;
        var lastWords = process.StandardError.ReadToEndAsync(CancellationToken.None);
        try
        {
            var count = 0;
            foreach (var cell in notebook.CodeCells.Where(cell => !string.IsNullOrWhiteSpace(cell.Source)))
            {
                onCell?.Invoke(cell);
                var outputs = await AskAsync(process, cell.Source, cancellation)
                    ?? [await DescribeDeathAsync(process, lastWords, cancellation)];
                cell.SetOutputs(++count, outputs);
                if (cell.Outputs.FirstOrDefault(output => output["evalue"] is not null) is { } error)
                    return new CellFailure(notebook, cell, error["evalue"]!.ToString());
            }
            return null;
        }
        finally
        {
            process.Kill(entireProcessTree: true);
            await process.WaitForExitAsync(CancellationToken.None);
        }
    }

    /// <summary>A notebook that was copied away from its set-up script gets the bundled one.</summary>
    private static string CodeOf(Cell cell, Notebook notebook) =>
        cell.Source.Trim() == $"#load \"{Workspace.SetUpScript}\""
        && !File.Exists(Path.Combine(notebook.Folder, Workspace.SetUpScript))
            ? $"#load \"{Path.Combine(Bundle.Folder, "notebooks", Workspace.SetUpScript)}\""
            : cell.Source;

    private static ProcessStartInfo StartIn(string folder) =>
        new(Programs.Dotnet, [typeof(Worker).Assembly.Location, CommandName])
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            // Most of a short run is the compiler warming up, which profile-guided tiering only slows.
            Environment = { ["DOTNET_TieredPGO"] = "0" },
        };

    /// <summary>The outputs of the code, or null if the process has died.</summary>
    private static async Task<JsonArray?> AskAsync(Process process, string code, CancellationToken cancellation)
    {
        try
        {
            await process.StandardInput.WriteLineAsync(JsonSerializer.Serialize(code));
        }
        catch (IOException)
        {
            return null;
        }
        while (await process.StandardOutput.ReadLineAsync(cancellation) is { } line)
        {
            if (line.IndexOf(Marker, StringComparison.Ordinal) is >= 0 and var start)
                return JsonNode.Parse(line[(start + Marker.Length)..])!.AsArray();
        }
        return null;
    }

    private static async Task<JsonObject> DescribeDeathAsync(
        Process process,
        Task<string> lastWords,
        CancellationToken cancellation
    )
    {
        await process.WaitForExitAsync(cancellation);
        cancellation.ThrowIfCancellationRequested();
        var cause = (await lastWords.WaitAsync(cancellation)).Split('\n', StringSplitOptions.TrimEntries)[0];
        return CellOutputs.Stored(
            KernelOutput.Error($"The kernel stopped with exit code {process.ExitCode}. {cause}".Trim())
        );
    }
}
