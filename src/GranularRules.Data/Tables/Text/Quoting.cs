using System.Runtime.CompilerServices;

namespace GranularRules.Data;

/// <summary>Decides what each quote means, and rewrites the text so that only the standard's quoting is left.</summary>
/// <remarks>
/// Files write a quote within a cell as "" or as \", and tab-separated files often do not quote at all. The choice is
/// made cell by cell, since the first telling quote may come a million rows down.
/// </remarks>
/// <param name="separator">What stands between cells.</param>
/// <param name="swallowed">Told of a quoted cell that may be several rows: its place, and what was made of it.</param>
internal sealed class Quoting(string separator, Action<int, Swallowing>? swallowed = null)
{
    private const int Unclosed = -1,
        Literal = -2;

    /// <summary>Hides stray quotes, and returns the length up to the last line end that is outside quotes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int WholeRecords(Span<char> text, bool atEnd)
    {
        text = text[..TextBlocks.WholeLines(text, atEnd)];
        var whole = 0;
        var at = 0;
        while (text[at..].IndexOf('"') is >= 0 and var gap)
        {
            if (text.Slice(at, gap).LastIndexOfAny('\n', '\r') is >= 0 and var lineEnd)
                whole = at + lineEnd + 1;
            at += gap;
            var end = StartsCell(text[..at]) ? EndOfCell(text, at, whole, atEnd) : Literal;
            if (end == Unclosed)
                return whole;
            if (end == Literal)
                text[at++] = Disguise.HiddenQuote;
            else
                at = end;
        }
        return text.Length;
    }

    /// <summary>The place after the closing quote, where a quote within the cell is doubled.</summary>
    private static int DoubledEnd(ReadOnlySpan<char> text, int at)
    {
        // A doubled quote closes the cell and opens it again at once.
        do
        {
            if (text[(at + 1)..].IndexOf('"') is not (>= 0 and var inside))
                return Unclosed;
            at += inside + 2;
        } while (at < text.Length && text[at] == '"');
        return at;
    }

    /// <summary>The place after the closing quote, where a quote within the cell follows a backslash.</summary>
    private static int EscapedEnd(ReadOnlySpan<char> text, int at)
    {
        while (text[(at + 1)..].IndexOfAny('"', '\\') is >= 0 and var gap)
        {
            at += gap + 1;
            if (text[at] == '"')
                return at + 1;
            if (++at == text.Length)
                break;
        }
        return Unclosed;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool StartsCell(ReadOnlySpan<char> before)
    {
        before = separator == " " ? before : before.TrimEnd(' ');
        return before is [] or [.., '\n' or '\r'] || before.EndsWith(separator);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool EndsCell(ReadOnlySpan<char> after)
    {
        after = separator == " " ? after : after.TrimStart(' ');
        return after is [] or ['\n' or '\r', ..] || after.StartsWith(separator);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int EndOfCell(Span<char> text, int open, int rowStart, bool atEnd)
    {
        // Nearly every quoted cell closes on its line, with nothing odd in it.
        var close = open + 1 + text[(open + 1)..].IndexOfAny('"', '\n', '\r');
        if (close > open && text[close] == '"' && text[close - 1] != '\\' && EndsCell(text[(close + 1)..]))
            return close + 1;

        var end = DoubledEnd(text, open);
        var isSound = end != Unclosed && EndsCell(text[end..]);
        var escapedEnd = EscapedEnd(text, open);
        if (
            escapedEnd != Unclosed
            && escapedEnd != end
            && EndsCell(text[escapedEnd..])
            && PrefersEscapes(text, open, end, escapedEnd, isSound)
        )
        {
            DoubleEscapes(text[(open + 1)..(escapedEnd - 1)]);
            return escapedEnd;
        }
        if (isSound)
            return Swallows(text, open, end, rowStart) ? Literal : end;

        // With tabs, a quote that fails as quoting is part of the text. The row's width then checks that choice.
        var mayCloseLater = end == Unclosed && !atEnd && text.Length - open < 1 << 16;
        return separator == "\t" && !mayCloseLater ? Literal : end;
    }

    /// <summary>Where both ways of quoting close the cell, the one that is less strained.</summary>
    private static bool PrefersEscapes(ReadOnlySpan<char> text, int open, int end, int escapedEnd, bool doubledIsSound)
    {
        if (!doubledIsSound)
            return true;
        var staysOnLine = !text[open..escapedEnd].ContainsAny('\n', '\r');
        return staysOnLine && (text[end - 2] == '\\' || text[open..end].ContainsAny('\n', '\r'));
    }

    private static void DoubleEscapes(Span<char> cell)
    {
        for (var i = 1; i < cell.Length; i++)
        {
            if (cell[i] == '"')
                cell[i - 1] = '"';
        }
    }

    private bool Swallows(Span<char> text, int open, int end, int rowStart)
    {
        var verdict = SwallowedRows.Judge(text[rowStart..], open - rowStart, end - rowStart, separator);
        if (verdict != Swallowing.None)
            swallowed?.Invoke(open, verdict);
        return verdict == Swallowing.Likely;
    }
}
