namespace GranularRules.Data;

/// <summary>LaTeX tables: of rules in the paper's notation, and of any other rows.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class LatexExport
{
    /// <summary>
    /// A table of the rules and their four measures, each confidence beside the threshold that it goes with.
    /// </summary>
    /// <remarks>
    /// Measures are rounded down to three decimals, as in the paper. Up to 8 rules make a <c>table*</c>, which needs no
    /// package. More make a <c>longtable</c>, so that none falls off the page.
    /// </remarks>
    /// <param name="rules">The rules, in the order to print them.</param>
    /// <param name="caption">Plain text to open the caption. The data and the thresholds follow it.</param>
    public static string ToLatex(this IEnumerable<MinedRule> rules, string? caption = null)
    {
        ArgumentNullException.ThrowIfNull(rules);
        var origins = new Origins();
        var list = origins.Watch(rules).ToList();
        var shared = origins.Searches.Select(origin => origin.Thresholds).Distinct().ToList() is [var only]
            ? only
            : null;
        var head =
            "\\hline\nNo. & Rule & $scov$ & $tcov$ & $sconf$ & $tconf$ \\\\\n"
            + (shared is null ? "" : $" & & & & at {Setting("tc", shared.Tc)} & at {Setting("sc", shared.Sc)} \\\\\n")
            + "\\hline\n";
        var body =
            list.Count == 0
                ? "\\multicolumn{6}{c}{No rules.} \\\\\n"
                : string.Concat(list.Select((rule, i) => Row(rule, i + 1, shared is null)));
        return Latex.Table(Caption(caption, origins, shared), head, body, list.Count);
    }

    /// <summary>
    /// Saves the table of rules for <c>\input</c>. A failed write leaves the earlier file whole.
    /// </summary>
    public static void SaveLatex(this IEnumerable<MinedRule> rules, string path, string? caption = null) =>
        SafeFile.WriteText(path, rules.ToLatex(caption));

    /// <summary>A table of any rows, such as a sweep or a race, with the columns that CSV gives them.</summary>
    /// <remarks>
    /// Shares are rounded down, and long text wraps. Rows that fit a page make a <c>table*</c>, and more make a
    /// <c>longtable</c>. The caption says so where the rows are known to be of synthetic data.
    /// </remarks>
    /// <param name="rows">Records, anonymous objects or any of the kit's results.</param>
    /// <param name="caption">Plain text to open the caption.</param>
    public static string ToLatex<T>(this IEnumerable<T> rows, string? caption = null)
    {
        var origins = new Origins();
        return LatexGrid.Table(Grid.Of(origins.Watch(rows)), caption, origins);
    }

    /// <summary>Saves a table of any rows for <c>\input</c>. A failed write leaves the earlier file whole.</summary>
    public static void SaveLatex<T>(this IEnumerable<T> rows, string path, string? caption = null) =>
        SafeFile.WriteText(path, rows.ToLatex(caption));

    private static string Caption(string? opening, Origins origins, Thresholds? shared)
    {
        var data = string.Join(" and ", origins.Searches.Select(origin => Latex.Escape(origin.Mmer.Title)).Distinct());
        return Latex.Opening(opening)
            + (data == "" ? "Rules" : $"Rules of {data}")
            + (
                shared is null
                    ? ""
                    : $" at {Setting("ms", shared.Ms)}, {Setting("mt", shared.Mt)}, {Setting("sc", shared.Sc)}, "
                        + $"{Setting("tc", shared.Tc)}"
            )
            + ". Each confidence is measured at the other's threshold, so the two do not in general hold together.";
    }

    private static string Row(MinedRule rule, int number, bool withThresholds)
    {
        var tc = Setting("tc", rule.Thresholds.Tc);
        var sc = Setting("sc", rule.Thresholds.Sc);
        return $"{number} & {Latex.Rule(rule.Source, rule.Target)}"
            + (withThresholds ? $" \\newline ($sconf$ at {tc}, $tconf$ at {sc})" : "")
            + $" & {Shares.Text(rule.SourceCoverage)} & {Shares.Text(rule.TargetCoverage)}"
            + $" & {Shares.Text(rule.Sconf)} & {Shares.Text(rule.Tconf)} \\\\[2pt]\n";
    }

    private static string Setting(string name, double value) => $"${name} = {Latex.Number(value, "G12")}$";
}
