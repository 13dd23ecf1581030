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
    public static string Extension(string path) => Path.GetExtension(path).ToLowerInvariant();

    /// <summary>The console flushes at every write, so it gets a writer that does not. Any other needs none.</summary>
    public static StreamWriter? Buffered(TextWriter output) =>
        output == Console.Out ? new(Console.OpenStandardOutput(), new UTF8Encoding(false), 1 << 15) : null;

    public static void Save(Kept found, string path, CancellationToken cancellation)
    {
        switch (Extension(path))
        {
            case ".csv":
                found.InOrder.SaveCsv(path, cancellation);
                break;
            case ".json":
                found.Rules.SaveJson(path, cancellation);
                break;
            case ".xlsx":
                found.InOrder.SaveXlsx(path, cancellation);
                break;
            default:
                found.InOrder.SaveLatex(path);
                break;
        }
    }

    public static void Print(Kept found, RuleFormat format, TextWriter output, CancellationToken cancellation)
    {
        using var buffered = Buffered(output);
        output = buffered ?? output;
        if (format == RuleFormat.Csv)
            found.InOrder.WriteCsv(output, cancellation);
        else if (format == RuleFormat.Json)
            found.Rules.WriteJson(output, cancellation);
        else
            RuleTable.Write(found, output);
    }
}
