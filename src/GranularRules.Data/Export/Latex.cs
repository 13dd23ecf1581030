using System.Text;

namespace GranularRules.Data;

/// <summary>The parts that every LaTeX table shares: a number, a rule and four figures to a row.</summary>
internal static class Latex
{
    private const int MaxRulesInFloat = 8;
    private const string Style = @"\small\setlength{\tabcolsep}{4pt}";
    private const string Columns = @"{@{}rp{\dimexpr\linewidth-21.5em}rrrr@{}}";

    public static string Table(string caption, string head, string body, int rows)
    {
        var title = $"\\caption{{{caption}}}";
        return rows <= MaxRulesInFloat
            ? $"\\begin{{table*}}\n\\centering{Style}\n{title}\n"
                + $"\\begin{{tabular}}{Columns}\n{head}{body}\\hline\n\\end{{tabular}}\n\\end{{table*}}\n"
            : $"% Needs \\usepackage{{longtable}}.\n{{{Style}\n\\begin{{longtable}}{Columns}\n{title} "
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
                    '≤' => @"\ensuremath{\leq}",
                    '≥' => @"\ensuremath{\geq}",
                    '∞' => @"\ensuremath{\infty}",
                    // TeX would join a doubled one into a dash or a quotation mark.
                    '-' or '\'' or ',' when i > 0 && text[i - 1] == c => $"{{}}{c}",
                    _ => char.IsControl(c) ? " " : c.ToString(),
                }
            );
        }
        return escaped.ToString();
    }

    private static string Notation(Granule granule) =>
        string.Join(
            @" \wedge ",
            granule.Intension.Select(pair =>
                $@"\langle\textrm{{{Escape(pair.Attribute)}: {Escape(pair.Value)}}}\rangle"
            )
        );
}
