using System.Globalization;
using System.Text;

namespace GranularRules.Data;

/// <summary>The parts that every LaTeX table shares.</summary>
internal static class Latex
{
    private const int MaxRulesInFloat = 8;
    private const string Style = @"\small\setlength{\tabcolsep}{4pt}";
    private const string RuleColumns = @"{@{}rp{\dimexpr\linewidth-21.5em}rrrr@{}}";

    // pdfLaTeX stops at these signs, which the kit's own results and many column names hold.
    private static readonly Dictionary<char, string> Signs = "≤≥≠≈∞⇒→←↔∧∨∩∪⊆⊇∈−′√∘⌊⌋⌈⌉∅αβγδεθλμπρστφχωΔΣΩ"
        .Zip(
            (
                "leq geq neq approx infty Rightarrow rightarrow leftarrow leftrightarrow wedge vee cap cup subseteq "
                + "supseteq in mathord- prime surd circ lfloor rfloor lceil rceil emptyset "
                + "alpha beta gamma delta epsilon theta lambda mu pi rho sigma tau phi "
                + "chi omega Delta Sigma Omega"
            ).Split(' ')
        )
        .ToDictionary();

    /// <summary>A table with a number, a rule and four figures to a row.</summary>
    public static string Table(string caption, string head, string body, int rows) =>
        Table(caption, Style, RuleColumns, head, body, floats: rows <= MaxRulesInFloat);

    /// <summary>A <c>table*</c>, or a <c>longtable</c> for rows that would fall off the page.</summary>
    public static string Table(string caption, string style, string columns, string head, string body, bool floats)
    {
        var title = $"\\caption{{{caption}}}";
        return floats
            ? $"\\begin{{table*}}\n\\centering{style}\n{title}\n"
                + $"\\begin{{tabular}}{columns}\n{head}{body}\\hline\n\\end{{tabular}}\n\\end{{table*}}\n"
            : $"% Needs \\usepackage{{longtable}}.\n{{{style}\n\\begin{{longtable}}{columns}\n{title} "
                + $"\\\\\n{head}\\endfirsthead\n{head}\\endhead\n"
                + $"{body}\\hline\n\\end{{longtable}}}}\n";
    }

    /// <summary>A user's own words as the first sentence of a caption.</summary>
    public static string Opening(string? words) =>
        string.IsNullOrWhiteSpace(words) ? "" : Escape(words.Trim().TrimEnd('.')) + ". ";

    public static string Rule(Granule source, Granule target) =>
        $"\\raggedright ${Notation(source)}$ \\newline $\\Rightarrow\\nobreak {Notation(target)}$";

    public static string Escape(string text)
    {
        var escaped = new StringBuilder();
        foreach (var (i, c) in text.Index())
        {
            escaped.Append(
                c switch
                {
                    '#' or '$' or '%' or '&' or '_' or '{' or '}' => $"\\{c}",
                    '\\' => @"\textbackslash{}",
                    '^' => @"\textasciicircum{}",
                    '~' => @"\textasciitilde{}",
                    '<' => @"\textless{}",
                    '>' => @"\textgreater{}",
                    '|' => @"\textbar{}",
                    '"' => @"\texttt{\char34}",
                    '`' => @"\textasciigrave{}",
                    '⁻' => @"\ensuremath{^-}",
                    _ when Signs.TryGetValue(c, out var sign) => $@"\ensuremath{{\{sign}}}",
                    // TeX would join a doubled one into a dash or a quotation mark.
                    '-' or '\'' or ',' when i > 0 && text[i - 1] == c => $"{{}}{c}",
                    _ => char.IsControl(c) ? " " : c.ToString(),
                }
            );
        }
        return escaped.ToString();
    }

    /// <summary>A number for math mode, with a power of ten in place of an E.</summary>
    public static string Number(double value, string format) =>
        value.ToString(format, CultureInfo.InvariantCulture).Split('E') switch
        {
            [var digits, var power] => (digits == "1" ? "" : digits + @" \times ")
                + $"10^{{{int.Parse(power, CultureInfo.InvariantCulture)}}}",
            var plain => plain[0],
        };

    private static string Notation(Granule granule) =>
        string.Join(
            @" \wedge ",
            granule.Intension.Select(pair =>
                $@"\langle\textrm{{{Escape(pair.Attribute)}: {Escape(pair.Value)}}}\rangle"
            )
        );
}
