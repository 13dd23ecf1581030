using System.CommandLine;
using System.Diagnostics;
using System.Globalization;
using GranularRules.Data;

namespace GranularRules.Cli;

/// <summary><c>granular mine</c>.</summary>
internal static class MineCommand
{
    public static Command Create()
    {
        var command = new Command("mine", "Mine granular association rules from your own three tables.");
        var group = new OptionGroup(command);
        var files = InputOptions.Files(group);
        var search = SearchOptions.Declare(group);
        var format = group.Choice<RuleFormat>("--format", "How to print the rules. The default is table.");
        var outFile = group.Text(
            "--out",
            "FILE",
            "Save the rules as .csv, .json, .xlsx or .tex, and do not print them."
        );
        var count = group.Switch("--count", "Print only the number of rules.");
        var report = group.Switch("--report", "Write how the tables were read to standard error.");
        var stats = group.Switch("--stats", "Write counts and timings to standard error, as one line of JSON.");
        var repeat = group.Count("--repeat", "Mine N times from scratch, and report the median time.", most: 1_000_000);
        var meaning = InputOptions.Meaning(group);
        var layouts = InputOptions.Layouts(group, files);

        // The work runs off the calling thread, which answers Ctrl+C at once, even during a long write.
        command.SetAction((line, token) => Task.Run(() => Mine(line, token), token).WaitAsync(token));
        return command;

        void Mine(ParseResult line, CancellationToken cancellation)
        {
            var output = line.InvocationConfiguration.Output;
            var error = line.InvocationConfiguration.Error;
            var wanted = search(line);
            var tables = layouts(line);
            var options = meaning(line);
            var printAs = format(line);
            var runs = (int)(repeat(line) ?? 1);
            var save = outFile(line) is { } path ? Saver(path, tables, printAs) : null;

            var started = Stopwatch.GetTimestamp();
            var loaded = MmerLoader.Load(tables[0], tables[1], tables[2], options, cancellation);
            var loadTime = Stopwatch.GetElapsedTime(started);
            if (report(line))
                error.WriteLine(loaded.Report);
            foreach (var warning in report(line) ? [] : loaded.Report.Warnings)
                error.WriteLine($"granular: warning: {warning}");

            var (found, mineTime) = Time(() => wanted.Run(loaded.Mmer, cancellation), runs);
            save?.Invoke(found);
            if (count(line))
                output.Write(string.Create(CultureInfo.InvariantCulture, $"{found.Rules.Count}\n"));
            else if (save is not null)
                error.WriteLine($"Saved {Wording.Count(found.Rules.Count, "rule")} to {outFile(line)}.");
            else
                RuleOutput.Print(found, printAs ?? RuleFormat.Table, output);

            if (stats(line))
                error.WriteLine(Stats(found.Rules, loadTime, mineTime));
            else if (found.Rules.Count == 0 && !count(line))
                error.WriteLine(WhyEmpty(found, cancellation));
        }
    }

    private static Action<Findings> Saver(string path, TableSource[] tables, RuleFormat? format)
    {
        if (format is not null && !SameName(Path.GetExtension(path), $".{format}"))
            throw new ArgumentException("--out takes its format from the file's extension. Leave out --format.");
        bool IsOutput(TableSource table) =>
            table.Name != "" && path != "" && SameName(Path.GetFullPath(table.Name), Path.GetFullPath(path));
        return tables.Any(IsOutput)
            ? throw new ArgumentException($"--out would overwrite the input {path}. Choose another file.")
            : RuleOutput.Saver(path);
    }

    private static bool SameName(string one, string other) => one.Equals(other, StringComparison.OrdinalIgnoreCase);

    /// <summary>The last result, and the median time.</summary>
    private static (Findings, TimeSpan) Time(Func<Findings> mine, int runs)
    {
        var times = new TimeSpan[runs];
        for (var run = 0; ; run++)
        {
            var started = Stopwatch.GetTimestamp();
            var found = mine();
            times[run] = Stopwatch.GetElapsedTime(started);
            if (run < runs - 1)
                continue;
            Array.Sort(times);
            return (found, (times[(runs - 1) / 2] + times[runs / 2]) / 2);
        }
    }

    private static string WhyEmpty(Findings found, CancellationToken cancellation) =>
        found switch
        {
            { Mined: > 0 } => $"The filters left none of {Wording.Count(found.Mined, "rule")}.",
            { Ranking: null } => found.Rules.WhyEmpty(cancellation)!.ToString(),
            _ => "No rule meets the thresholds. Lower --ms, --mt or --tc.",
        };

    private static string Stats(RuleSet rules, TimeSpan load, TimeSpan mine) =>
        string.Create(
            CultureInfo.InvariantCulture,
            $"{{\"source_granules\": {rules.SourceGranules.Count}, "
                + $"\"target_granules\": {rules.TargetGranules.Count}, \"rules\": {rules.Count}, "
                + $"\"load_ms\": {load.TotalMilliseconds:F1}, \"mine_ms\": {mine.TotalMilliseconds:F3}}}"
        );
}
