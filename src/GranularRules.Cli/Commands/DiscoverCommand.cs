using System.CommandLine;
using System.Globalization;
using GranularRules.Data;

namespace GranularRules.Cli;

/// <summary><c>granular discover</c>.</summary>
internal static class DiscoverCommand
{
    public static Command Create()
    {
        var command = new Command(
            "discover",
            "Find the pairs of granules with more links, or fewer, than chance explains. No threshold is needed."
        );
        var group = new OptionGroup(command);
        Func<ParseResult, DiscoveryOptions> test = null!;
        Func<ParseResult, bool> all = null!;
        var job = new Job(group, "findings", () =>
        {
            test = TestOptions.Declare(group);
            all = group.Switch("--all", "List every candidate, strongest first, and not only the findings.");
        });
        Job.SetAction(command, Discover);
        return command;

        void Discover(ParseResult line, CancellationToken cancellation)
        {
            var output = line.InvocationConfiguration.Output;
            var error = line.InvocationConfiguration.Error;
            var options = test(line);
            string[] unused = [];
            Discovery Test(LoadResult loaded)
            {
                unused = loaded.Report.UnusedNumbers;
                return loaded.Mmer.Discover(options, cancellation);
            }
            var (found, loading, testing) = job.Run(line, Test, cancellation);
            if (unused.Length > 0)
                error.WriteLine(Hint(unused));

            var pairs = all(line)
                ? found.Candidates.OrderByDescending(pair => options.Orient(pair.R)).ToList()
                : (IReadOnlyList<Association>)found;
            var format = job.Format(line) ?? RuleFormat.Table;
            var path = job.OutFile(line);
            if (path is not null)
                FindingOutput.Save(found, pairs, path);
            if (job.Count(line))
                output.Write(string.Create(CultureInfo.InvariantCulture, $"{pairs.Count}\n"));
            else if (path is not null)
                error.WriteLine($"Saved {Wording.Count(pairs.Count, all(line) ? "candidate" : "finding")} to {path}.");
            else
                FindingOutput.Print(found, pairs, format, output);

            // A table opens with these words. Other formats have no room for them.
            var isTable = format == RuleFormat.Table && path is null;
            if (job.Count(line) || (job.Stats(line) && !isTable))
            {
                foreach (var warning in found.Warnings)
                    error.WriteLine($"granular: warning: {warning}");
            }
            else if (!isTable)
            {
                error.WriteLine(found);
            }
            if (job.Stats(line))
                error.WriteLine(Stats(found, loading, testing));
        }
    }

    private static string Hint(string[] unused) =>
        $"granular: note: Every link counts once, whatever its '{string.Join("' or '", unused.Take(4))}'. "
        + "To add up amounts, give --weight COL. To compare scores, give --rating COL.";

    private static string Stats(Discovery found, TimeSpan load, TimeSpan test) =>
        string.Create(
            CultureInfo.InvariantCulture,
            $"{{\"source_granules\": {found.SourceGranules.Count}, "
                + $"\"target_granules\": {found.TargetGranules.Count}, \"candidates\": {found.Candidates.Count}, "
                + $"\"passing\": {found.Candidates.Count(pair => pair.Passes)}, \"findings\": {found.Count}, "
                + $"\"load_ms\": {load.TotalMilliseconds:F1}, \"test_ms\": {test.TotalMilliseconds:F3}}}"
        );
}
