using static System.FormattableString;

namespace GranularRules.Data;

/// <summary>Lays any rows out as a LaTeX table that stays within the text's width.</summary>
/// <remarks>Widths are in em, and estimated from the number of characters, since only TeX knows the font.</remarks>
internal static class LatexGrid
{
    private const double Gap = 0.8;
    private const int LinesInFloat = 34;

    // Each size, with the em that it has in the narrowest usual text: the 345 pt of LaTeX's article.
    private static readonly (string Command, double Room)[] Sizes =
    [
        (@"\small", 37),
        (@"\footnotesize", 40.5),
        (@"\scriptsize", 43),
        (@"\tiny", 50),
    ];

    public static string Table(Grid grid, string? caption, Origins origins)
    {
        var rows = grid.Rows.ToList();
        var columns = grid
            .Columns.Select((column, c) => new LatexColumn(column.Name, column.Type, [.. rows.Select(row => row[c])]))
            .ToList();

        // The caption says once what this column would say in every row.
        var label = columns.Count > 1 ? columns.Find(column => column.IsLabelOfSynthetic) : null;
        columns.Remove(label!);
        var isSynthetic = label?.Cells.Contains("yes") == true || origins.Data.Exists(mmer => mmer.IsSynthetic);
        if (columns.Count == 0)
            throw new ArgumentException("The rows have no public property or field to make a column of.");

        var needed = columns.Sum(column => column.LeastWidth) + (Gap * (columns.Count - 1));
        var (size, room) = Sizes.FirstOrDefault(size => size.Room >= needed, Sizes[^1]);
        var wanted = columns.Sum(column => column.Wish);
        var spare = Math.Max(0, room - needed);
        var lines = Enumerable
            .Range(0, rows.Count)
            .Sum(r => columns.Max(column => column.Lines(r, column.Wraps ? spare * column.Wish / wanted : 0)));

        var head = $"\\hline\n{string.Join(" & ", columns.Select(column => column.Header))} \\\\\n\\hline\n";
        var body =
            rows.Count == 0
                ? $"\\multicolumn{{{columns.Count}}}{{c}}{{No rows.}} \\\\\n"
                : string.Concat(rows.Select((_, r) => Row(columns, r)));
        var table = Latex.Table(
            Caption(caption, origins, isSynthetic),
            Invariant($@"{size}\setlength{{\tabcolsep}}{{{Gap / 2}em}}") + @"\renewcommand{\arraystretch}{1.15}",
            $"{{@{{}}{string.Concat(columns.Select(column => Alignment(column, needed, wanted)))}@{{}}}}",
            head,
            body,
            floats: lines <= LinesInFloat
        );
        return needed <= room ? table : $"% This may be wider than the page. Select fewer columns.\n{table}";
    }

    /// <summary>A column that wraps has its least width, and its share of what the line has left.</summary>
    private static string Alignment(LatexColumn column, double needed, double wanted)
    {
        if (!column.Wraps)
            return column.IsNumeric ? "r" : "l";
        var percent = Math.Floor(100 * column.Wish / wanted);
        var extra = Invariant($@"\ifdim\linewidth>{needed:0.0}em+(\linewidth-{needed:0.0}em)*{percent}/100\fi");
        return Invariant($@"p{{\dimexpr{column.LeastWidth:0.0}em{extra}\relax}}");
    }

    // After \raggedright, \\ would end a line of the last cell and not the row.
    private static string Row(List<LatexColumn> columns, int r) =>
        string.Join(" & ", columns.Select(column => (column.Wraps ? @"\raggedright " : "") + column.Cells[r]))
        + (columns[^1].Wraps ? " \\tabularnewline\n" : " \\\\\n");

    private static string Caption(string? opening, Origins origins, bool isSynthetic)
    {
        var data = string.Join(" and ", origins.Data.Select(mmer => Latex.Escape(mmer.Title)).Distinct());
        var words = Latex.Opening(opening) + (data == "" ? "" : $"Data: {data}. ");
        return (isSynthetic && data == "" ? $"{words}The data is synthetic." : words).TrimEnd();
    }
}
