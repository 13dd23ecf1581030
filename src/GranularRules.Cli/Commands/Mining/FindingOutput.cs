using System.Globalization;
using GranularRules.Data;

namespace GranularRules.Cli;

/// <summary>Prints or saves tested pairs.</summary>
internal static class FindingOutput
{
    public static void Save(Discovery found, IReadOnlyList<Association> pairs, string path)
    {
        switch (RuleOutput.Extension(path))
        {
            case ".csv":
                pairs.SaveCsv(path);
                break;
            case ".json":
                found.SaveJson(path, pairs);
                break;
            case ".xlsx":
                pairs.SaveXlsx(path);
                break;
            default:
                pairs.SaveLatex(path);
                break;
        }
    }

    public static void Print(Discovery found, IReadOnlyList<Association> pairs, RuleFormat format, TextWriter output)
    {
        using var buffered = RuleOutput.Buffered(output);
        output = buffered ?? output;
        if (format == RuleFormat.Csv)
            pairs.WriteCsv(output);
        else if (format == RuleFormat.Json)
            output.Write(found.ToJson(pairs));
        else
            WriteTable(found, pairs, output);
    }

    private static void WriteTable(Discovery found, IReadOnlyList<Association> pairs, TextWriter output)
    {
        output.Write($"{found}\n");
        if (pairs.Count == 0)
            return;
        var sources = RuleTable.Descriptions(pairs.Select(pair => pair.Source), out var sourceWidth);
        var targets = RuleTable.Descriptions(pairs.Select(pair => pair.Target), out var targetWidth);
        void Cell(FormattableString text, int width) =>
            output.Write($" {text.ToString(CultureInfo.InvariantCulture).PadLeft(width)}");

        output.Write($"\n{"source".PadRight(sourceWidth)}  {"target".PadRight(targetWidth)}");

        // A ratio of two ratings means little, so they get their difference.
        var kind = found.Mmer.Relation.ValueKind;
        var observedHead = kind == LinkValueKind.None ? "" : "    observed";
        output.Write($"     links{observedHead}    expected {(kind == LinkValueKind.Rating ? "   gap" : " ratio")}");
        output.Write("        r  p_source  p_target  role\n");
        foreach (var pair in pairs)
        {
            var (observed, expected) = pair.Amounts;
            var contrast = kind == LinkValueKind.Rating ? pair.Observed - pair.Expected : pair.Ratio;
            output.Write($"{sources[pair.Source].PadRight(sourceWidth)}  {targets[pair.Target].PadRight(targetWidth)}");
            Cell($"{pair.Links}", 9);
            if (kind != LinkValueKind.None)
                Cell($"{observed}", 11);
            Cell($"{expected}", 11);
            Cell($"{(double.IsNaN(contrast) ? "-" : (object)contrast):0.00}", 6);
            Cell($"{pair.R:0.0000}", 8);
            Cell($"{pair.PSource:G3}", 9);
            Cell($"{pair.PTarget:G3}", 9);
            output.Write($"{Role(pair)}\n");
        }
    }

    private static string Role(Association pair)
    {
        var leaning = pair.Discovery.Options.Direction == Direction.More ? "" : $", {pair.Leaning}";
        return pair.Role switch
        {
            AssociationRole.Finding => $"  finding{leaning}, {Wording.Count(pair.Echoes.Count, "echo", "echoes")}",
            AssociationRole.Echo => $"  echo{leaning}",
            _ => "",
        };
    }
}
