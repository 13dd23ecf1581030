using System.CommandLine;
using System.Diagnostics;
using GranularRules.Data;

namespace GranularRules.Cli;

/// <summary>
/// What <c>mine</c> and <c>discover</c> share: reading the tables, and the options for what comes out.
/// </summary>
internal sealed class Job
{
    private readonly Func<ParseResult, bool> report;
    private readonly Func<ParseResult, long?> repeat;
    private readonly Func<ParseResult, Input> input;

    /// <summary>
    /// Declares the options, with the command's own between the files and the rest, where help lists them.
    /// </summary>
    /// <param name="group">The command's options.</param>
    /// <param name="results">What the command prints, such as "rules".</param>
    /// <param name="declareOwn">Declares the command's own options.</param>
    public Job(OptionGroup group, string results, Action declareOwn)
    {
        var files = InputOptions.Files(group);
        declareOwn();
        Format = group.Choice<RuleFormat>("--format", $"How to print the {results}. The default is table.");
        OutFile = group.Text(
            "--out",
            "FILE",
            $"Save the {results} as .csv, .json, .xlsx or .tex, and do not print them."
        );
        Count = group.Switch("--count", $"Print only the number of {results}.");
        report = group.Switch("--report", "Write how the tables were read to standard error.");
        Stats = group.Switch("--stats", "Write counts and timings to standard error, as one line of JSON.");
        repeat = group.Count("--repeat", "Search N times from scratch, and report the median time.", most: 1_000_000);
        input = InputOptions.Declare(group, files);
    }

    public Func<ParseResult, RuleFormat?> Format { get; }

    public Func<ParseResult, string?> OutFile { get; }

    public Func<ParseResult, bool> Count { get; }

    public Func<ParseResult, bool> Stats { get; }

    /// <summary>The work runs off the calling thread, which answers Ctrl+C at once, even during a long write.</summary>
    public static void SetAction(Command command, Action<ParseResult, CancellationToken> work) =>
        command.SetAction((line, token) => Task.Run(() => work(line, token), token).WaitAsync(token));

    /// <summary>
    /// Checks the options, so that a mistake costs no waiting, then loads the tables and searches them.
    /// </summary>
    public (T Found, TimeSpan Loading, TimeSpan Searching) Run<T>(
        ParseResult line,
        Func<LoadResult, T> search,
        CancellationToken cancellation
    )
    {
        var error = line.InvocationConfiguration.Error;
        var toLoad = input(line);
        var format = Format(line);
        var runs = (int)(repeat(line) ?? 1);
        if (OutFile(line) is { } path)
            CheckOutFile(path, toLoad.Tables, format);

        var started = Stopwatch.GetTimestamp();
        var loaded = toLoad.Load(cancellation);
        var loading = Stopwatch.GetElapsedTime(started);
        if (report(line))
            error.WriteLine(loaded.Report);
        foreach (var warning in report(line) ? [] : loaded.Report.Warnings)
            error.WriteLine($"granular: warning: {warning}");

        var (found, searching) = Median(() => search(loaded), runs);
        return (found, loading, searching);
    }

    private static void CheckOutFile(string path, TableSource[] tables, RuleFormat? format)
    {
        if (format is not null && !SameName(Path.GetExtension(path), $".{format}"))
            throw new ArgumentException("--out takes its format from the file's extension. Leave out --format.");

        if (tables.Any(table => RealPaths.AreSame(table.Name, path)))
            throw new ArgumentException($"--out would overwrite the input {path}. Choose another file.");
        if (RuleOutput.Extension(path) is not (".csv" or ".json" or ".xlsx" or ".tex"))
            throw new ArgumentException($"--out is '{path}', but must end in .csv, .json, .xlsx or .tex.");
    }

    private static bool SameName(string one, string other) => one.Equals(other, StringComparison.OrdinalIgnoreCase);

    /// <summary>The last result, and the median time.</summary>
    private static (T, TimeSpan) Median<T>(Func<T> work, int runs)
    {
        var times = new TimeSpan[runs];
        for (var run = 0; ; run++)
        {
            var started = Stopwatch.GetTimestamp();
            var result = work();
            times[run] = Stopwatch.GetElapsedTime(started);
            if (run < runs - 1)
                continue;
            Array.Sort(times);
            return (result, (times[(runs - 1) / 2] + times[runs / 2]) / 2);
        }
    }
}
