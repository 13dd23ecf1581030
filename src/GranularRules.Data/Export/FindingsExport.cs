using System.Globalization;
using System.Text.Json;

namespace GranularRules.Data;

/// <summary>Findings as JSON and as LaTeX. DataFrames, CSV and xlsx take them as they take any rows.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class FindingsExport
{
    private const string FormatName = "granular-findings";

    private static readonly JsonSerializerOptions Layout = new(SavedRules.Options)
    {
        WriteIndented = true,
        NewLine = "\n",
    };

    /// <summary>
    /// Saves findings or candidates with their data's fingerprint and the settings that give them again.
    /// </summary>
    /// <remarks>A failed write leaves the earlier file whole.</remarks>
    /// <param name="found">The discovery.</param>
    /// <param name="path">The file.</param>
    /// <param name="pairs">
    /// The pairs to list, such as <see cref="Discovery.Candidates"/>. The default is the findings.
    /// </param>
    public static void SaveJson(this Discovery found, string path, IEnumerable<Association>? pairs = null) =>
        SafeFile.WriteText(path, found.ToJson(pairs));

    /// <summary>The text that <see cref="SaveJson"/> saves.</summary>
    public static string ToJson(this Discovery found, IEnumerable<Association>? pairs = null)
    {
        ArgumentNullException.ThrowIfNull(found);
        var options = found.Options;
        var document = new
        {
            Format = FormatName,
            Version = 1,
            Data = SavedRules.Origin.Of(found.Mmer),
            Settings = new
            {
                options.Ms,
                options.Mt,
                options.Permutations,
                options.Alpha,
                options.Seed,
                Direction = options.Direction.ToString().ToLowerInvariant(),
                options.EachSide,
                options.SourceWithin,
                options.TargetWithin,
                LinkValues = found.Mmer.Relation.ValueKind.ToString().ToLowerInvariant(),
            },
            Constraints = new SavedRules.Filters(options.Mining.Source, options.Mining.Target),
            Pairs = (pairs ?? found).Select(Named),
        };

        return JsonSerializer.Serialize(document, Layout) + "\n";
    }

    /// <summary>A LaTeX table of tested pairs in the paper's notation. More than 8 make a <c>longtable</c>.</summary>
    /// <param name="pairs">The pairs, in the order to print them.</param>
    /// <param name="caption">Plain text to open the caption. The data and the test follow it.</param>
    public static string ToLatex(this IEnumerable<Association> pairs, string? caption = null)
    {
        ArgumentNullException.ThrowIfNull(pairs);
        var list = pairs.ToList();
        var tests = pairs is Discovery found ? [found] : list.Select(pair => pair.Discovery).Distinct().ToList();
        var observed = tests.Exists(AssociationRow.HasValues) ? "Observed" : "Links";
        var head = $"\\hline\nNo. & Pair & {observed} & Expected & $p_s$ & $p_t$ \\\\\n\\hline\n";
        var body = list.Count == 0 ? "\\multicolumn{6}{c}{No findings.} \\\\\n" : string.Concat(list.Select(Row));
        var words = string.Join(' ', tests).ReplaceLineEndings(" ");
        return Latex.Table(Latex.Opening(caption) + Latex.Escape(words), head, body, list.Count);
    }

    /// <summary>
    /// Saves the table of <see cref="ToLatex"/> for <c>\input</c>. A failed write leaves the earlier file whole.
    /// </summary>
    public static void SaveLatex(this IEnumerable<Association> pairs, string path, string? caption = null) =>
        SafeFile.WriteText(path, pairs.ToLatex(caption));

    private static Dictionary<string, object?> Named(Association pair) =>
        AssociationRow
            .Columns(AssociationRow.HasValues(pair.Discovery))
            .Zip(AssociationRow.Cells(pair, AssociationRow.HasValues(pair.Discovery)))
            .ToDictionary(
                cell => cell.First.Name,
                cell => cell.Second is Granule granule ? granule.ToString() : cell.Second
            );

    private static string Row(Association pair, int index)
    {
        var leaning = pair.Discovery.Options.Direction == Direction.More || pair.R == 0 ? "" : $" ({pair.Leaning})";
        var (observed, expected) = pair.Amounts;
        return $"{index + 1} & {Latex.Rule(pair.Source, pair.Target)}{leaning} & {observed} & {expected}"
            + string.Create(CultureInfo.InvariantCulture, $" & {pair.PSource:G3} & {pair.PTarget:G3} \\\\[2pt]\n");
    }
}
