namespace GranularRules.Data;

/// <summary>Finds how a multi-valued column joins its values, and warns where it looks to be left unsplit.</summary>
internal sealed class ListSplitter
{
    /// <summary>These join values too, but also stand within many: Sci-Fi &amp; Fantasy, or AC/DC.</summary>
    private static readonly string[] Doubtful = ["/", "+", "、", "，", "；", "\t", " & ", " and ", " "];

    private readonly List<string> cells;
    private readonly LoadOptions options;
    private readonly bool areLiterals;
    private readonly bool isLongForm;

    /// <param name="column">The column.</param>
    /// <param name="cells">Its texts that are not missing.</param>
    /// <param name="keys">Its objects.</param>
    /// <param name="options">The separator, where one was set.</param>
    public ListSplitter(RawColumn column, List<string> cells, ObjectKeys keys, LoadOptions options)
    {
        var rows = keys.Rows;

        // With a row for each value, nothing need be split, and a value may well have spaces.
        isLongForm = keys.HasRepeats;
        this.cells = cells;
        this.options = options;
        var name = Cells.Quote(column.Name);
        var earlier = options.SeparatorsFound.FirstOrDefault(found => Cells.SameName(found.Key, column.Name)).Value;
        var known = earlier ?? options.GivenSeparator;

        // [a|b] is joined by a bar, whatever its brackets mean.
        areLiterals = cells.TrueForAll(cell =>
            ValueLists.ReadLiteral(cell) is not null
            && (HasQuotes(cell) || !cell.Contains('|', StringComparison.Ordinal))
        );
        if (areLiterals || rows.Log.ListColumns.Contains(column.Name))
        {
            areLiterals = true;
            Separator = known;
            return;
        }

        Separator = known ?? Array.Find(ValueLists.Separators, IsSure);
        if (known is null && Separator is not (null or "|"))
        {
            var split = $"Split {name} at {Show(Separator)}.";
            if (ValueLists.AreLists(cells, Separator))
                rows.Log.Note(split);
            else
                rows.Log.Warn(null, $"{split} If that is part of its values, set MultiSeparator (--multi-separator).");
        }
        if (earlier is null && Unsplit() is var (cell, separator))
        {
            rows.Log.Warn(
                rows.LineOf(column, cell),
                $"{Cells.Quote(cell)} in {name} is not split at {Show(separator)}. "
                    + "If that stands between its values, set MultiSeparator "
                    + $"(--multi-separator{(separator == " " ? " space" : "")})."
            );
        }
    }

    /// <summary>What stands between the values, or null where no cell shows it.</summary>
    public string? Separator { get; }

    public string[] Split(string cell)
    {
        var listed =
            areLiterals || HasQuotes(cell) || cell is "[]" or "character(0)" or "set()"
                ? ValueLists.ReadLiteral(cell)
                : null;
        return [.. (listed ?? ValueLists.Split(cell, Separator ?? "|")).Except(options.Missing)];
    }

    private static bool HasQuotes(string cell) => cell is ['[' or '(' or '{', '\'' or '"', ..] or ['c', '(', '"', ..];

    private static string Show(string separator) => separator == "\n" ? "line breaks" : $"'{separator}'";

    private static bool Splits(string cell, string separator) =>
        cell.Contains(separator, StringComparison.Ordinal)
        && !HasQuotes(cell)
        && ValueLists.Split(cell, separator).Length > 1;

    /// <summary>
    /// A comma stands within many a value, so it is believed only where the parts behave as those of lists.
    /// </summary>
    private bool IsSure(string separator) =>
        separator switch
        {
            "|" => cells.Exists(cell => cell.Contains('|', StringComparison.Ordinal)),
            ";" => cells.Exists(cell => Splits(cell, separator)),
            _ => cells.Exists(cell => Splits(cell, separator)) && ValueLists.AreLists(cells, separator),
        };

    /// <summary>Where nothing was split, a cell that looks like a list, and what joins it.</summary>
    private (string Cell, string Separator)? Unsplit()
    {
        if (Separator is not null && cells.Exists(cell => Splits(cell, Separator)))
            return null;
        foreach (var separator in ValueLists.Separators.Concat(Doubtful))
        {
            var cell = cells.Find(cell => Splits(cell, separator));
            if (
                cell is not null
                && (!isLongForm || separator is not (" " or " & " or " and ") || ValueLists.AreLists(cells, separator))
            )
                return (cell, separator);
        }
        return null;
    }
}
