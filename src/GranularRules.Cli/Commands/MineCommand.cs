using System.CommandLine;
using System.Globalization;

namespace GranularRules.Cli;

/// <summary><c>granular mine</c>.</summary>
internal static class MineCommand
{
    public static Command Create()
    {
        var command = new Command("mine", "Mine granular association rules from your own tables.");
        var group = new OptionGroup(command);
        Func<ParseResult, Search> search = null!;
        var job = new Job(group, "rules", () => search = SearchOptions.Declare(group));
        Job.SetAction(command, Mine);
        return command;

        void Mine(ParseResult line, CancellationToken cancellation)
        {
            var output = line.InvocationConfiguration.Output;
            var error = line.InvocationConfiguration.Error;
            var wanted = search(line);
            if (job.Count(line) && wanted.IsPlain && !job.Stats(line) && job.OutFile(line) is null)
            {
                var counted = job.Run(
                    line,
                    loaded => loaded.Mmer.CountRules(wanted.Thresholds, wanted.Options, cancellation),
                    cancellation
                );
                output.Write(string.Create(CultureInfo.InvariantCulture, $"{counted.Found}\n"));
                return;
            }
            var (found, loading, mining) = job.Run(line, loaded => wanted.Run(loaded.Mmer, cancellation), cancellation);

            var path = job.OutFile(line);
            if (path is not null)
                RuleOutput.Save(found, path, cancellation);
            if (job.Count(line))
                output.Write(string.Create(CultureInfo.InvariantCulture, $"{found.Rules.Count}\n"));
            else if (path is not null)
                error.WriteLine($"Saved {Wording.Count(found.Rules.Count, "rule")} to {path}.");
            else
                RuleOutput.Print(found, job.Format(line) ?? RuleFormat.Table, output, cancellation);

            if (job.Stats(line))
                error.WriteLine(Stats(found.Rules, loading, mining));
            else if (found.Rules.Count == 0 && !job.Count(line))
                error.WriteLine(WhyEmpty(found, cancellation));
        }
    }

    private static string WhyEmpty(Kept found, CancellationToken cancellation) =>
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
