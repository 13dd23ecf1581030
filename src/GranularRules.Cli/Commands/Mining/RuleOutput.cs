using System.Text;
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
    /// <summary>The writer that a file's extension asks for.</summary>
    public static Action<Findings> Saver(string path) =>
        Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".csv" => found => found.InOrder.SaveCsv(path),
            ".json" => found => found.Rules.SaveJson(path),
            ".xlsx" => found => found.InOrder.SaveXlsx(path),
            ".tex" => found => found.InOrder.SaveLatex(path),
            _ => throw new ArgumentException($"--out is '{path}', but must end in .csv, .json, .xlsx or .tex."),
        };

    public static void Print(Findings found, RuleFormat format, TextWriter output)
    {
        // The console flushes at every write.
        using var buffered =
            output == Console.Out
                ? new StreamWriter(Console.OpenStandardOutput(), new UTF8Encoding(false), 1 << 15)
                : null;
        output = buffered ?? output;
        if (format == RuleFormat.Csv)
            found.InOrder.WriteCsv(output);
        else if (format == RuleFormat.Json)
            found.Rules.WriteJson(output);
        else
            RuleTable.Write(found, output);
    }
}
