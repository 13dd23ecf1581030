using System.CommandLine;
using System.Text;
using System.Text.Json.Nodes;
using GranularRules.Data;
using GranularRules.Interactive;

namespace GranularRules.Cli;

/// <summary>
/// <c>granular refresh</c>: stores real-data outputs in the notebooks themselves, so that they read without a kernel.
/// </summary>
internal static class RefreshCommand
{
    private const int MaxBytes = 1_000_000;

    public static Command Create()
    {
        var names = RunCommand.Notebooks();
        var command = new Command("refresh", "Save outputs from the real data, with still images, into the notebooks.")
        {
            names,
        };
        command.SetAction(
            async (line, cancellation) =>
            {
                var workspace = Workspace.Required();
                var notebooks = workspace.Choose(line.GetValue(names) ?? []).Select(Notebook.Read).ToList();
                var originals = notebooks.Select(notebook => File.ReadAllText(notebook.FilePath)).ToList();
                await RequireRealDataAsync(workspace, cancellation);

                // One at a time, so that the saved timings are not those of a busy machine.
                var runs = await Batch
                    .LoggingTo(line.InvocationConfiguration.Error)
                    .RunAsync(notebooks, atOnce: 1, cancellation);
                if (runs.Any(run => run.Failure is not null))
                    return Exit.FailedCell;
                await AddStillsAsync(notebooks);

                var edited = notebooks.Where(
                    (notebook, index) => File.ReadAllText(notebook.FilePath) != originals[index]
                );
                if (
                    notebooks
                        .SelectMany(notebook => Faults(notebook, workspace))
                        .Concat(edited.Select(notebook => $"{notebook.Name} was edited meanwhile."))
                        .ToList()
                    is [_, ..] faults
                )
                {
                    throw new InvalidDataException($"No notebook was changed.\n{string.Join('\n', faults)}");
                }
                foreach (var notebook in notebooks)
                {
                    notebook.Save(notebook.FilePath);
                    await line.InvocationConfiguration.Output.WriteLineAsync(
                        $"Saved {notebook.Name}: {new FileInfo(notebook.FilePath).Length / 1000} kB"
                    );
                }
                return Exit.Success;
            }
        );
        return command;
    }

    /// <summary>What makes a notebook unfit to commit.</summary>
    public static IEnumerable<string> Faults(Notebook notebook, Workspace workspace)
    {
        if (Encoding.UTF8.GetByteCount(notebook.ToJson()) is >= MaxBytes and var size)
            yield return $"{notebook.Name} takes {size / 1000:N0} kB, "
                + $"and must stay under {MaxBytes / 1000:N0} kB. Show fewer or smaller charts.";

        string?[] folders =
        [
            workspace.Root,
            Programs.DataFolder,
            Environment.GetFolderPath(Environment.SpecialFolder.UserProfile),
            Path.GetTempPath(),
        ];
        var paths = folders
            .OfType<string>()
            .Select(folder => Path.TrimEndingDirectorySeparator(folder) + Path.DirectorySeparatorChar)
            .Where(path => path.Length > 3);
        foreach (var cell in notebook.CodeCells)
        {
            // A still's base64 could spell a short path by chance.
            var text = Stills.Remove(string.Concat(cell.Outputs.SelectMany(FormsOf).Select(Notebook.TextOf)));
            if (paths.FirstOrDefault(path => text.Contains(path, StringComparison.Ordinal)) is { } shown)
                yield return $"Cell {cell.Number} of {notebook.Name} shows a path on this machine, below {shown}.";
        }
    }

    private static IEnumerable<JsonNode?> FormsOf(JsonObject output) =>
        output["data"]?.AsObject().Select(form => form.Value) ?? [output["text"]];

    private static async Task RequireRealDataAsync(Workspace workspace, CancellationToken cancellation)
    {
        try
        {
            await Datasets.MovieLensAsync(options: workspace.DataOptions, cancellationToken: cancellation);
            await Datasets.OuladAsync(workspace.DataOptions, cancellation);
        }
        catch (DatasetUnavailableException missing)
        {
            throw new IOException(
                $"Saved outputs must come from the real data, never a stand-in. {missing.Message}",
                missing
            );
        }
    }

    private static async Task AddStillsAsync(IReadOnlyList<Notebook> notebooks)
    {
        var displays = notebooks
            .SelectMany(notebook => notebook.CodeCells)
            .SelectMany(cell => cell.Outputs)
            .Select(output => output["data"])
            .OfType<JsonObject>()
            .Where(data => data.ContainsKey("text/html"))
            .ToList();
        foreach (
            var (data, html) in displays.Zip(
                await Stills.AddAsync([.. displays.Select(data => Notebook.TextOf(data["text/html"]))])
            )
        )
            data["text/html"] = Notebook.LinesOf(html);
    }
}
