using System.Buffers;
using System.Runtime.CompilerServices;

namespace GranularRules.Data;

/// <summary>Whole records of text in a pooled array, which the receiver gives back.</summary>
internal readonly record struct TextBlock(char[] Chars, int Length, int FirstLine);

/// <summary>Cuts text into blocks that can be parsed apart, counting lines and holding them to a length.</summary>
internal sealed class TextBlocks(TextDecoder decoder, TableLog log, TableRequest request) : IDisposable
{
    private const int BlockLength = 1 << 17;

    private readonly int maxLineLength = request.MaxLineLength;
    private readonly int noteAt = log.Notes.Count;
    private char[] chars = ArrayPool<char>.Shared.Rent(BlockLength);
    private int length,
        line = 1;
    private bool atEnd;

    /// <summary>The length of the whole records at the start of a text, or 0 where there is none.</summary>
    public delegate int Cutter(Span<char> text, bool atEnd);

    /// <summary>What the text turned out to be, for the report.</summary>
    public string Format { get; set; } = "Text";

    private Span<char> Text => chars.AsSpan(0, length);

    /// <summary>The length up to the last line end. A final CR waits, as an LF may follow it.</summary>
    public static int WholeLines(Span<char> text, bool atEnd) =>
        atEnd ? text.Length : (text is [.., '\r'] ? text[..^1] : text).LastIndexOfAny('\n', '\r') + 1;

    /// <summary>The first lines, which stay to be read.</summary>
    public ReadOnlySpan<char> Peek()
    {
        while (!atEnd && (length == 0 || (CountLines(Text) < 5 && length < 5L * maxLineLength)))
            ReadMore();
        return Text[..WholeLines(Text, atEnd)];
    }

    public IEnumerable<TextBlock> Read(Cutter cut)
    {
        while (!atEnd || length > 0)
        {
            var window = Text[..Math.Min(length, maxLineLength + BlockLength)];
            var end = cut(window, atEnd && window.Length == length);
            if (end > 0)
                yield return Take(end);
            else if (length > maxLineLength + 1)
                throw TooLong(0, "row, which may have an unclosed quote,");
            else if (atEnd)
                throw log.Error(
                    line,
                    $"A quote opens and never closes in the row {Cells.Quote(Text)}. " + "Close it, or remove it."
                );
            ReadMore();
        }
        log.Notes.Insert(noteAt, $"{Format} in {decoder.Name ?? "utf-8"}.");
    }

    /// <summary>The line of a place in the text that is being cut.</summary>
    public int LineAt(int position) => line + CountLines(chars.AsSpan(0, position));

    /// <summary>Each line with its number, for the formats that have one record a line.</summary>
    public IEnumerable<(int Number, string Text)> Lines()
    {
        foreach (var block in Read(WholeLines))
        {
            using var lines = new StringReader(new(block.Chars, 0, block.Length));
            ArrayPool<char>.Shared.Return(block.Chars);
            for (var number = block.FirstLine; lines.ReadLine() is { } content; number++)
                yield return (number, content);
        }
    }

    public void Dispose() => ArrayPool<char>.Shared.Return(chars);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int CountLines(ReadOnlySpan<char> text)
    {
        var lines = text.Count('\n');
        if (!text.Contains('\r'))
            return lines;
        for (var i = 0; i < text.Length - 1; i++)
            lines += (text[i] == '\r' ? 1 : 0) & (text[i + 1] != '\n' ? 1 : 0);
        return lines + (text[^1] == '\r' ? 1 : 0);
    }

    private TextBlock Take(int end)
    {
        var block = new TextBlock(chars, end, line);
        line += CountLines(Text[..end]);
        Keep(Text[end..]);
        return block;
    }

    private void Keep(Span<char> text)
    {
        chars = ArrayPool<char>.Shared.Rent(Math.Max(BlockLength, 2 * text.Length));
        length = text.Length;
        text.CopyTo(chars);
    }

    private void ReadMore()
    {
        if (length > chars.Length / 2)
            Keep(Text);
        while (!atEnd && chars.Length - length > 16)
        {
            request.Cancellation.ThrowIfCancellationRequested();
            var fresh = chars.AsSpan(length, decoder.Read(chars.AsSpan(length), () => LineAt(length)));
            if (decoder.Name is not null && fresh.IndexOfAnyInRange('\uFFFE', TextDecoder.Invalid) is >= 0 and var bad)
            {
                throw log.Error(
                    LineAt(length + bad),
                    $"The line has bytes that are not {decoder.Name}, so the file mixes encodings or is in another. "
                        + "Retype the line, or set Encoding (--encoding)."
                );
            }
            length = length + fresh.Length;
            atEnd = fresh.IsEmpty;
        }
        for (int at = 0, step; length - at > maxLineLength; at += step)
        {
            if ((step = Text.Slice(at, maxLineLength + 1).LastIndexOfAny('\n', '\r') + 1) == 0)
                throw TooLong(at, "line");
        }
    }

    private LimitExceededException TooLong(int position, string what) =>
        new(
            $"{LoadException.Place(log.Name, LineAt(position))}: "
                + $"The {what} is longer than the limit of {Wording.Number(maxLineLength)} characters. "
                + "If it is meant to be, raise MaxLineLength (--max-line-length)."
        );
}
