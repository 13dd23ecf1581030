using System.Diagnostics;

namespace GranularRules.Cli;

/// <summary>A notebook with its new outputs, and the cell that stopped it if one did.</summary>
internal sealed record NotebookRun(Notebook Notebook, CellFailure? Failure);

/// <summary>Executes several notebooks and shows how far they are.</summary>
/// <param name="log">Gets a line for each finished notebook.</param>
/// <param name="live">Whether the log is a terminal, where one more line follows the running cells.</param>
internal sealed class Batch(TextWriter log, bool live)
{
    private readonly SortedDictionary<string, string> running = new(StringComparer.Ordinal);
    private readonly Lock gate = new();
    private int finished;
    private int statusLength;

    public static Batch LoggingTo(TextWriter log) => new(log, live: log == Console.Error && !Console.IsErrorRedirected);

    public async Task<IReadOnlyList<NotebookRun>> RunAsync(
        IReadOnlyList<Notebook> notebooks,
        int atOnce,
        CancellationToken cancellation
    )
    {
        var runs = new NotebookRun[notebooks.Count];
        var options = new ParallelOptions { MaxDegreeOfParallelism = atOnce, CancellationToken = cancellation };
        await log.WriteLineAsync($"Running {Wording.Count(notebooks.Count, "notebook")}.");
        await Parallel.ForAsync(0, notebooks.Count, options, async (index, token) =>
        {
            var notebook = notebooks[index];
            var clock = Stopwatch.StartNew();
            runs[index] = new(notebook, await Worker.ExecuteAsync(notebook, cell => Started(notebook, cell), token));
            Finished(runs[index], notebooks.Count, clock.Elapsed);
        });
        foreach (var failure in runs.Select(run => run.Failure).OfType<CellFailure>())
            await log.WriteLineAsync($"\n{failure}\n");
        return runs;
    }

    private void Started(Notebook notebook, Cell cell)
    {
        lock (gate)
        {
            running[notebook.Name] = $"{notebook.Name} {cell.Number}/{notebook.Cells.Count}";
            Status(string.Join("   ", running.Values));
        }
    }

    private void Finished(NotebookRun run, int total, TimeSpan time)
    {
        lock (gate)
        {
            running.Remove(run.Notebook.Name);
            Status("");
            var place = $"[{++finished}/{total}]".PadLeft(8);
            var verdict = run.Failure is null ? "ok    " : "FAILED";
            var seconds = $"{time.TotalSeconds:0.0}".PadLeft(5);
            log.WriteLine($"{place} {run.Notebook.Name.PadRight(36)} {verdict} {seconds} s");
            Status(string.Join("   ", running.Values));
        }
    }

    private void Status(string text)
    {
        if (!live)
            return;
        // A line that wraps cannot be overwritten.
        text = text[..Math.Min(text.Length, Math.Max(20, Console.WindowWidth - 1))];
        log.Write($"\r{text.PadRight(statusLength)}\r");
        statusLength = text.Length;
    }
}
