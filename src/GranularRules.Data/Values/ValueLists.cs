using System.Text.RegularExpressions;

namespace GranularRules.Data;

/// <summary>
/// Cells that hold several values: joined by a separator, or as a programming language prints a list.
/// </summary>
internal static partial class ValueLists
{
    /// <summary>What people put between values, in the order in which it is believed.</summary>
    public static readonly string[] Separators = ["|", ";", "\n", ","];

    /// <summary>The values between separators. A separator within brackets is part of its value.</summary>
    public static string[] Split(string cell, string separator)
    {
        const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        if (separator is "|" or "" || !cell.AsSpan().ContainsAny("([{\""))
            return cell.Split(separator, Tidy);

        var values = new List<string>();
        var start = 0;
        for (var at = 0; at < cell.Length; at++)
        {
            if (cell.AsSpan(at).StartsWith(separator))
            {
                values.Add(cell[start..at].Trim());
                start = at + separator.Length;
                at = start - 1;
            }
            else
            {
                at = EndOfGroup(cell, at, startsValue: cell.AsSpan(start..at).IsWhiteSpace());
            }
        }
        values.Add(cell[start..].Trim());
        return [.. values.Where(value => value != "")];
    }

    /// <summary>
    /// The values of a list as Python, JSON, NumPy, R or PostgreSQL prints it, or null for other text.
    /// </summary>
    public static string[]? ReadLiteral(string cell)
    {
        if (cell is "set()" or "character(0)")
            return [];
        var inside = cell switch
        {
            ['[', .. var items, ']'] => items,
            ['{', .. var items, '}'] => items,
            ['c', '(', .. var items, ')'] => items,
            ['(', .. var items, ')'] when items is "" or ['\'' or '"', ..] || IsTupleOfNumbers(items) => items,
            _ => null,
        };
        if (inside is null)
            return null;

        // NumPy puts only spaces between numbers.
        if (inside.All(c => char.IsAsciiDigit(c) || c is ' ' or '.' or '\n'))
            return inside.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries);

        var values = new List<string>();
        var end = 0;
        for (var item = Item().Match(inside); item.Success; item = item.NextMatch())
        {
            end += item.Length;
            var bare = item.Groups["bare"].Value.Trim();
            if (bare is not ("None" or "null" or "NULL" or "nan"))
                values.Add(bare != "" ? bare : Cells.Clean(Unescape(item.Groups["quoted"].Value).Trim()));
        }
        return end == inside.Length ? [.. values.Where(value => value != "")] : null;
    }

    /// <summary>A list in the form that <see cref="ReadLiteral"/> reads back whole.</summary>
    public static string WriteLiteral(IEnumerable<string> values) =>
        $"[{string.Join(", ", values.Select(value => $"\"{Escapable().Replace(value, @"\$0")}\""))}]";

    /// <summary>
    /// Whether splitting shows values that recur alone or in other places, as the values of lists do.
    /// </summary>
    /// <remarks>"Smith, Ann" and "Smith, Bo" share a part too, but it is always the first.</remarks>
    public static bool AreLists(IEnumerable<string> cells, string separator)
    {
        var places = new Dictionary<string, int>();
        foreach (var values in cells.Take(10_000).Select(cell => Split(cell, separator)))
        {
            foreach (var (index, value) in values.Index())
            {
                var place = values.Length == 1 ? -1 : index;
                if (!places.TryAdd(value, place) && places[value] != place)
                    return true;
            }
        }
        return false;
    }

    private static bool IsTupleOfNumbers(string items) =>
        (items.EndsWith(',') || items.Contains(", ", StringComparison.Ordinal))
        && items.All(c => char.IsAsciiDigit(c) || c is ',' or ' ' or '.');

    /// <summary>Where the bracket or quote at a place closes. Anything else, or one left open, ends at once.</summary>
    private static int EndOfGroup(string cell, int at, bool startsValue)
    {
        const int LongestGroup = 500;
        var kind = "([{\"".IndexOf(cell[at], StringComparison.Ordinal);
        if (kind < 0 || (cell[at] == '"' && !startsValue))
            return at;
        var depth = 1;
        for (var end = at + 1; end < Math.Min(cell.Length, at + LongestGroup); end++)
        {
            if (cell[end] == ")]}\""[kind])
                depth--;
            else if (cell[end] == cell[at])
                depth++;
            if (depth == 0)
                return end;
        }
        return at;
    }

    private static string Unescape(string text) =>
        Escape()
            .Replace(text, escape => escape.Value[1..] switch
                {
                    "n" => "\n",
                    "t" => "\t",
                    ['u', _, ..] code => ((char)Convert.ToInt32(code[1..], 16)).ToString(),
                    var other => other,
                });

    [GeneratedRegex(
        """
            \G\s* ( u?'(?<quoted>(?>[^'\\]+|\\.)*)' \s*,?
                  | "(?<quoted>(?>[^"\\]+|\\.)*)" \s*,?
                  | (?<bare>(?>[^,'"\[\]{}\s][^,\[\]{}]*)) (,|\z) ) \s*
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.Singleline
    )]
    private static partial Regex Item();

    [GeneratedRegex(@"\\(u[0-9a-fA-F]{4}|.)", RegexOptions.Singleline)]
    private static partial Regex Escape();

    [GeneratedRegex("""["\\]""")]
    private static partial Regex Escapable();
}
