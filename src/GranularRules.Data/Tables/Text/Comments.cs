namespace GranularRules.Data;

/// <summary>
/// The lines that start with # above text separated by spaces. NumPy writes its header as the last of them.
/// </summary>
internal static class Comments
{
    /// <summary>The block without its comments. The last stays, less its #, if it has a word for each column.</summary>
    public static TextBlock Remove(TextBlock block)
    {
        var text = block.Chars.AsSpan(0, block.Length);
        var rest = text;
        var lines = 0;
        while (rest is ['#', ..] && rest.IndexOf('\n') is >= 0 and var end)
        {
            var comment = rest[..end].TrimStart("# ");
            var next = rest[(end + 1)..];
            if (next is not ['#', ..] && Words(comment) == Words(next))
            {
                rest = rest[(end - comment.Length)..];
                break;
            }

            // The # may itself be the name of the first column.
            if (next is not ['#', ..] && Words(rest) == Words(next))
                break;
            rest = next;
            lines++;
        }
        rest.CopyTo(text);
        return block with { Length = rest.Length, FirstLine = block.FirstLine + lines };
    }

    private static int Words(ReadOnlySpan<char> text)
    {
        var line = text.IndexOfAny('\n', '\r') is >= 0 and var end ? text[..end] : text;
        return line.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries).Length;
    }
}
