using System.Globalization;
using GranularRules.Data;

namespace GranularRules.Cli;

internal enum RuleFormat
{
    Table,
    Csv,
    Json,
}

/// <summary>Prints or saves what a search found.</summary>
internal static class RuleOutput
{
    // A longer description overruns its column, and does not widen every row.
    private const int WidestColumn = 60;

    /// <summary>The writer that a file's extension asks for.</summary>
    public static Action<Findings> Saver(string path) => Path.GetExtension(path).ToLowerInvariant() switch
    {
        ".csv" => found => found.InOrder.SaveCsv(path),
        ".json" => found => found.Rules.SaveJson(path),
        ".xlsx" => found => found.InOrder.SaveXlsx(path),
        ".tex" => found => found.InOrder.SaveLatex(path),
        _ => throw new ArgumentException($"--out is '{path}', but must end in .csv, .json, .xlsx or .tex."),
    };

    public static void Print(Findings found, RuleFormat format, TextWriter output, CancellationToken cancellation)
    {
        // Every format prints tconf, and finding it for a large set takes seconds.
        if (found.Ranking is null)
            found.Rules.TargetCounts.All(cancellation: cancellation);

        // The console flushes at every write.
        using var buffered = output == Console.Out ? CsvExport.NewWriter(Console.OpenStandardOutput()) : null;
        output = buffered ?? output;
        if (format == RuleFormat.Csv)
            found.InOrder.WriteCsv(output);
        else if (format == RuleFormat.Json)
            found.Rules.WriteJson(output);
        else
            WriteTable(found, output);
    }

    private static void WriteTable(Findings found, TextWriter output)
    {
        var (rules, culture) = (found.Rules, CultureInfo.InvariantCulture);
        output.Write($"{found.Ranking?.ToString() ?? rules.ToString()}\n");
        if (rules.Count == 0)
            return;

        int Width(IEnumerable<Granule> granules) => Math.Clamp(granules.Max(granule => Shown(granule).Length), "source".Length, WidestColumn);
        var sourceWidth = Width(rules.Runs.Select(run => rules.SourceGranules[run.Source]));
        var targetWidth = Width(rules.Entries.Select(rule => rule.Target).Distinct().Select(target => rules.TargetGranules[target]));
        var scores = found.Ranking is { Measure: not RuleMeasure.Sconf } ? found.Ranking : null;
        output.Write(string.Create(culture, $"sconf is measured at tc = {rules.Thresholds.Tc}, and tconf at sc = {rules.Thresholds.Sc}.\n\n"));
        output.Write($"{"source".PadRight(sourceWidth)}  {"target".PadRight(targetWidth)}");
        output.Write($"  source_size  target_size  matched    scov    tcov   sconf   tconf{(scores is null ? "" : $"{scores.Measure,12}".ToLowerInvariant())}\n");
        foreach (var (rank, rule) in RuleRow.Of(found.InOrder).Index())
        {
            var (source, target) = (rule.Source, rule.Target);
            output.Write(string.Create(culture,
                $"{Shown(source).PadRight(sourceWidth)}  {Shown(target).PadRight(targetWidth)}  {source.Size,11}  {target.Size,11}"));
            output.Write(string.Create(culture, $"  {rule.Matched,7}  {source.Support:F4}  {target.Support:F4}  {rule.Sconf:F4}  {rule.Tconf:F4}"));
            output.Write(scores is null ? "\n" : string.Create(culture, $"{scores.Scores[rank],12:G4}\n"));
        }
    }

    /// <summary>A terminal would obey the control characters in a value.</summary>
    private static string Shown(Granule granule) => granule.ToString() is var text && text.AsSpan().ContainsAnyInRange('\0', '\u001F')
        ? string.Concat(text.Select(c => c < ' ' ? (char)('\u2400' + c) : c))
        : text;
}
