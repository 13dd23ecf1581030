using System.Runtime.CompilerServices;

namespace GranularRules.Data;

/// <summary>
/// Fits text to the parser, Sep, which takes every quote as an opening or closing one, and wants a separator of one
/// character that is not #. What it must not see is hidden behind characters that no text holds.
/// </summary>
internal static class Disguise
{
    public const char HiddenQuote = '\uFFFF';

    private const char HiddenColon = '\uFFFE';

    /// <summary>Returns the character for Sep to split at. A separator that it cannot take becomes a colon.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static char Separators(Span<char> text, Dialect dialect)
    {
        var separator = dialect.Separator;
        if (separator is not ("::" or "#") && !dialect.IsAligned)
            return separator[0];

        var first = separator[0];
        var isQuoted = false;
        for (var i = 0; i < text.Length; i++)
        {
            isQuoted ^= text[i] == '"';
            if (isQuoted || (text[i] != ':' && text[i] != first))
                continue;
            if (first == ':' && i + 1 < text.Length && text[i + 1] == ':')
                text[++i] = ' ';
            else if (text[i] == ':')
                text[i] = HiddenColon;
            else if (first == '#')
                text[i] = ':';
            else
                i = JoinSpaces(text, i);
        }
        return ':';
    }

    public static bool IsPlain(ReadOnlySpan<char> text) => !text.ContainsAny('"', HiddenQuote, HiddenColon);

    /// <summary>
    /// A trimmed cell as it was meant. False where text follows the closing quote, so that its end is in doubt.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool TryRestore(ref ReadOnlySpan<char> cell, string separator)
    {
        var quoted = cell is ['"', .., '"'];
        if (quoted)
            cell = Cells.Trim(cell[1..^1]);
        if (IsPlain(cell))
            return true;

        var text = quoted ? cell.ToString().Replace("\"\"", "\"", StringComparison.Ordinal) : cell.ToString();
        var spansRows = cell.ContainsAny('\n', '\r');
        var isLeftOpen = !quoted && cell[0] == '"' && (spansRows || cell.IndexOf(separator) >= 0);
        cell = text.Replace(HiddenQuote, '"').Replace(HiddenColon, ':');

        // ="007" is how exports make Excel keep leading zeros.
        if (cell is ['=', '"', .. var kept, '"'] && !kept.Contains('"'))
            cell = kept;
        return !isLeftOpen;
    }

    /// <summary>Makes one separator of a run of spaces between two cells, and returns the run's last place.</summary>
    private static int JoinSpaces(Span<char> text, int start)
    {
        var length = text[start..].IndexOfAnyExcept(' ');
        if (length < 0)
            return text.Length - 1;
        var startsLine = start == 0 || text[start - 1] is '\n' or '\r';
        if (!startsLine && text[start + length] is not ('\n' or '\r'))
            text[start] = ':';
        return start + length - 1;
    }
}
