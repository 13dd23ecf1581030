using System.Text.RegularExpressions;

namespace GranularRules.Data;

/// <summary>The lines that database shells and Markdown draw around a table.</summary>
internal static partial class Decorations
{
    /// <summary>
    /// Whether the row is only dashes, as in a rule below a header, or in a row of units where there are none.
    /// </summary>
    public static bool IsRule(Rows row)
    {
        var cells = row.Copy().Cells;
        return (cells.Length > 1 || cells[0].Length >= 3)
            && cells.All(cell => !cell.AsSpan().ContainsAnyExcept("-=+: "));
    }

    /// <summary>Whether the row only says "(7 rows)", or is the fence of a block of code.</summary>
    public static bool IsFrame(Rows row) => row.Width == 1 && Frame().IsMatch(row[0]);

    [GeneratedRegex(@"^(\([0-9]+ (rows?|row\(s\))( affected)?\)|[0-9]+ rows? selected\.?|```[a-z]*)\z")]
    private static partial Regex Frame();
}
