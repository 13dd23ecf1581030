using System.Text;

namespace GranularRules.Data;

/// <summary>
/// Turns a stream into characters in one pass. ASCII reads the same in most encodings, so the choice waits for the
/// first other byte.
/// </summary>
internal sealed class TextDecoder
{
    /// <summary>Stands for bytes that the encoding does not have.</summary>
    public const char Invalid = '\uFFFF';

    private readonly Stream stream;
    private readonly TableLog log;
    private readonly byte[] bytes = new byte[1 << 16];
    private int start,
        end;
    private bool drained;
    private Decoder? decoder;

    public TextDecoder(Stream stream, byte[] alreadyRead, string? encoding, TableLog log)
    {
        this.stream = stream;
        this.log = log;
        end = alreadyRead.Length;
        alreadyRead.CopyTo(bytes, 0);
        Refill();
        if (
            (EncodingGuess.FromMark(Pending, out start) ?? encoding ?? EncodingGuess.FromZeros(Pending, log)) is
            { } known
        )
            Use(known);
    }

    /// <summary>The encoding, or null while all has been ASCII.</summary>
    public string? Name { get; private set; }

    private Span<byte> Pending => bytes.AsSpan(start..end);

    /// <summary>Decodes some more text, and returns its length: 0 only at the end.</summary>
    /// <param name="text">Room for at least two characters.</param>
    /// <param name="line">Gives the line that has been reached, for messages.</param>
    public int Read(Span<char> text, Func<int> line)
    {
        if (start == end)
            Refill();
        if (decoder is null)
        {
            Ascii.ToUtf16(Pending, text, out var plain);
            if (plain < Math.Min(text.Length, Pending.Length))
                plain = Pending[..plain].LastIndexOfAny((byte)'\n', (byte)'\r') + 1;
            start += plain;
            if (plain > 0 || start == end)
                return plain;
            Refill();
            Use(EncodingGuess.FromContent(Pending, drained, log, line()));
        }
        decoder!.Convert(Pending, text, flush: drained, out var used, out var written, out _);
        start += used;
        return written > 0 || drained ? written : Read(text, line);
    }

    private void Use(string name)
    {
        var encoding = EncodingGuess.Get(name)
            ?? throw log.Error(
                null,
                $"Encoding (--encoding) is {Cells.Quote(name)}, which is not known. "
                    + "Try utf-8, utf-16, windows-1252, gb18030, big5, shift_jis or euc-kr."
            );
        decoder = encoding.GetDecoder();
        Name = encoding.WebName;
    }

    private void Refill()
    {
        Pending.CopyTo(bytes);
        end -= start;
        start = 0;
        if (!drained)
            end += stream.ReadAtLeast(bytes.AsSpan(end), bytes.Length - end, throwOnEndOfStream: false);
        drained = end < bytes.Length;
    }
}
