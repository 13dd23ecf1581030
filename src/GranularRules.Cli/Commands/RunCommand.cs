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
        var settings = new Option<string[]>("--parameter", "-p")
        {
            Description = "A new value for a variable of the cell tagged `parameters`, such as sc=0.27. Repeatable.",
            HelpName = "NAME=VALUE",
        };
        var command = new Command("run", "Execute notebooks, and write an offline HTML report.")
        {
            names,
            settings,
            output,
        };
        command.SetAction(
            async (line, cancellation) =>
            {
                var found = Workspace.Find();
                var workspace = found ?? Bundle.LayOutScratch();
                try
                {
                    var chosen = line.GetValue(names) ?? [];
                    var notebooks = workspace.Choose(chosen).Select(Notebook.Read).ToList();
                    Parameters.Inject(notebooks, line.GetValue(settings) ?? []);
                    var folder = ReportFolder(line.GetValue(output)!, notebooks);

                    var console = line.InvocationConfiguration;
                    var atOnce = Math.Min(4, Environment.ProcessorCount);
                    var runs = await Batch.LoggingTo(console.Error).RunAsync(notebooks, atOnce, cancellation);
                    var scorecard = chosen is [] ? await ScorecardAsync(workspace, console.Error, cancellation) : null;
                    var front = HtmlReport.Write(folder, runs, scorecard, workspace.Manual);
                    await console.Output.WriteLineAsync($"Report: {front}");
                    return runs.Any(run => run.Failure is not null) ? Exit.FailedCell : Exit.Success;
                }
                finally
                {
                    if (found is null)
                        RemoveScratch(workspace.Root);
                }
            }
        );
        return command;
    }

    private static void RemoveScratch(string folder)
    {
        try
        {
            Directory.Delete(folder, recursive: true);
        }
        catch (Exception held) when (held is IOException or UnauthorizedAccessException)
        {
            // On Windows a virus scanner or an ending worker may still hold a file. The report is whole all the same.
        }
    }

    /// <summary>
    /// Makes the folder, and checks that the report would overwrite no notebook and none of its own pages.
    /// </summary>
    private static string ReportFolder(string output, List<Notebook> notebooks)
    {
        var folder = Folders.Create(output);

        // A link may lead to the folder, from a notebook into it, or from a file there to a notebook.
        var written = notebooks
            .SelectMany(notebook => new[] { $"{notebook.Name}.ipynb", $"{notebook.Name}.html" })
            .Select(file => RealPaths.Of(Path.Combine(folder, file)))
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        if (notebooks.Exists(notebook => written.Contains(RealPaths.Of(notebook.FilePath))))
            throw new ArgumentException(
                $"The report would overwrite the notebooks in {folder}. Choose another folder with --out."
            );
        var pages = new HashSet<string>(["index"], StringComparer.OrdinalIgnoreCase);
        if (notebooks.Find(notebook => !pages.Add(notebook.Name)) is { } clash)
            throw new ArgumentException(
                $"Two pages of the report would be named {clash.Name}.html. Rename a notebook."
            );
        return folder;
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
