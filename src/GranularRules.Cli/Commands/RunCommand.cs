using System.CommandLine;
using GranularRules.Data;
using GranularRules.Interactive;

namespace GranularRules.Cli;

/// <summary><c>granular run</c>.</summary>
internal static class RunCommand
{
    public static Argument<string[]> Notebooks() =>
        new("NOTEBOOK")
        {
            Description = "Files, folders, or the starts of names, such as 02. The default is every notebook.",
        };

    public static Command Create()
    {
        var names = Notebooks();
        var output = new Option<string>("--out")
        {
            Description = "Where to write the report.",
            HelpName = "DIR",
            DefaultValueFactory = _ => "report",
        };
        var command = new Command("run", "Execute notebooks, and write an offline HTML report.") { names, output };
        command.SetAction(
            async (line, cancellation) =>
            {
                var found = Workspace.Find();
                var workspace = found ?? Bundle.LayOutScratch();
                try
                {
                    return await RunAsync(
                        workspace,
                        line.GetValue(names) ?? [],
                        line.GetValue(output)!,
                        line.InvocationConfiguration,
                        cancellation
                    );
                }
                finally
                {
                    if (found is null)
                        Directory.Delete(workspace.Root, recursive: true);
                }
            }
        );
        return command;
    }

    private static async Task<int> RunAsync(
        Workspace workspace,
        string[] names,
        string output,
        InvocationConfiguration console,
        CancellationToken cancellation
    )
    {
        var notebooks = workspace.Choose(names).Select(Notebook.Read).ToList();
        var folder = Folders.Create(output);
        if (notebooks.Any(notebook => notebook.Folder.Equals(folder, StringComparison.OrdinalIgnoreCase)))
            throw new ArgumentException(
                $"The report would overwrite the notebooks in {folder}. Choose another folder with --out."
            );
        if (
            notebooks
                .Select(notebook => notebook.Name)
                .Append("index")
                .CountBy(name => name, StringComparer.OrdinalIgnoreCase)
                .FirstOrDefault(pair => pair.Value > 1)
                .Key is
            { } clash
        )
        {
            throw new ArgumentException($"Two pages of the report would be named {clash}.html. Rename a notebook.");
        }

        var runs = await Batch
            .LoggingTo(console.Error)
            .RunAsync(notebooks, Math.Min(4, Environment.ProcessorCount), cancellation);
        var scorecard = names is [] ? await ScorecardAsync(workspace, console.Error, cancellation) : null;
        await console.Output.WriteLineAsync($"Report: {HtmlReport.Write(folder, runs, scorecard)}");
        return runs.Any(run => run.Failure is not null) ? Exit.FailedCell : Exit.Success;
    }

    private static async Task<string> ScorecardAsync(
        Workspace workspace,
        TextWriter log,
        CancellationToken cancellation
    )
    {
        await log.WriteLineAsync("Checking the paper's claims.");
        // The notebooks have just tried the download, and the scorecard must rest on the data that they got.
        var movies = await Datasets.MovieLensOrStandInAsync(
            workspace.DataOptions with
            {
                Offline = true,
            },
            cancellation
        );
        if (movies.IsSynthetic)
            await log.WriteLineAsync($"MovieLens could not be had. {Datasets.MovieLensStandIn().Credit}");
        return Show.ToHtml(Scorecard.Of(movies));
    }
}
