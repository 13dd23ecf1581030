using System.Text.RegularExpressions;

namespace GranularRules.Data;

/// <summary>The lines that database shells and Markdown draw around a table.</summary>
internal static partial class Decorations
{
    /// <summary>Whether the row is a line of dashes, as stands below a header.</summary>
    public static bool IsRule(Rows row)
    {
        var cells = row.Copy().Cells;
        return cells.Any(cell => cell.Length >= 3) && cells.All(cell => !cell.AsSpan().ContainsAnyExcept("-=+: "));
    }

    /// <summary>Whether the row only says "(7 rows)".</summary>
    public static bool IsRowCount(Rows row) => row.Width == 1 && RowCount().IsMatch(row[0]);

    [GeneratedRegex(@"^(\([0-9]+ (rows?|row\(s\))( affected)?\)|[0-9]+ rows? selected\.?)\z")]
    private static partial Regex RowCount();
}
