using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace GranularRules.Data;

/// <summary>Tells UTF-8, UTF-16, Windows-1252 and GB18030 apart, and refuses where the bytes do not decide.</summary>
internal static class EncodingGuess
{
    private const string Western = "windows-1252",
        Chinese = "gb18030";

    private static readonly SearchValues<byte> CellEnds = SearchValues.Create(",;\t|\"\r\n"u8);

    /// <summary>
    /// The encoding with a name, which decodes bad bytes as <see cref="TextDecoder.Invalid"/>. Null where there is
    /// none.
    /// </summary>
    public static Encoding? Get(string name)
    {
        var invalid = new DecoderReplacementFallback(TextDecoder.Invalid.ToString());
        name = name.Trim().ToLowerInvariant() switch
        {
            "utf8" => "utf-8",
            "utf16" => "utf-16",
            var other => other,
        };
        try
        {
            return (
                name.StartsWith("utf", StringComparison.Ordinal)
                    ? null
                    : CodePagesEncodingProvider.Instance.GetEncoding(name, EncoderFallback.ExceptionFallback, invalid)
            ) ?? Encoding.GetEncoding(name, EncoderFallback.ExceptionFallback, invalid);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    public static string? FromMark(ReadOnlySpan<byte> bytes, out int length)
    {
        (var name, length) = bytes switch
        {
            [0xEF, 0xBB, 0xBF, ..] => ("utf-8", 3),
            [0xFF, 0xFE, 0, 0, ..] => ("utf-32", 4),
            [0xFF, 0xFE, ..] => ("utf-16", 2),
            [0xFE, 0xFF, ..] => ("utf-16BE", 2),
            [0x84, 0x31, 0x95, 0x33, ..] => (Chinese, 4),
            _ => (null, 0),
        };
        return name;
    }

    /// <summary>
    /// UTF-16 without a mark shows as a zero in every other byte. Other control bytes in number mean that this is not
    /// text.
    /// </summary>
    public static string? FromZeros(ReadOnlySpan<byte> bytes, TableLog log)
    {
        bytes = bytes[..Math.Min(bytes.Length, 1024)];
        int even = 0;
        int odd = 0;
        int controls = 0;
        for (var i = 0; i < bytes.Length; i++)
        {
            (i % 2 == 0 ? ref even : ref odd) += bytes[i] == 0 ? 1 : 0;
            controls += bytes[i] is < 9 or (> 13 and < 26) ? 1 : 0;
        }
        return odd * 12 > bytes.Length && even * 8 < odd ? "utf-16"
            : even * 12 > bytes.Length && odd * 8 < even ? "utf-16BE"
            : controls > 2 + (bytes.Length / 20) ? throw NotText(log)
            : null;
    }

    /// <summary>The encoding of bytes that start at the first line that is not ASCII.</summary>
    public static string FromContent(ReadOnlySpan<byte> bytes, bool atEnd, TableLog log, int line)
    {
        if (!atEnd)
            bytes = bytes[
                ..(bytes.LastIndexOfAnyInRange((byte)0, (byte)'/') is > 0 and var last ? last : bytes.Length)
            ];
        var asUtf8 = Encoding.UTF8.GetString(bytes);
        var isUtf8 = Utf8.IsValid(bytes);
        if (isUtf8 && !(HasOnlyLoneLetters(asUtf8) && LooksChinese(bytes)))
            return "utf-8";

        // Where most of the text is good UTF-8, the rest is damage, which is reported at its own line.
        var western = LooksWestern(Get(Western)!.GetString(bytes));
        var chinese = LooksChinese(bytes);
        var bad = asUtf8.Count(c => c == '\uFFFD');
        var accents = OddRuns(asUtf8).Count(run => run is { InWord: true, Text: [< '\u0180'] });
        if (!isUtf8 && (accents >= bad || asUtf8.Count(c => c > 127) - bad >= (chinese ? 4 * bad : bad)))
            return "utf-8";

        var word = FirstOddCell(bytes);
        string Reading(string name) =>
            $"{Cells.Quote(Get(name)!.GetString(word).Replace(TextDecoder.Invalid, '?'))} in {name}";
        if (isUtf8 || western == chinese)
        {
            throw log.Error(
                line,
                "The text encoding cannot be told: "
                    + $"a cell reads {Reading(isUtf8 ? "utf-8" : Western)} and {Reading(Chinese)}. "
                    + "Set Encoding (--encoding) to the right one, which may be another, or save the file as UTF-8."
            );
        }
        log.Warn(
            line,
            $"The file is not UTF-8. A cell reads {Reading(western ? Western : Chinese)}, which was used. "
                + "If that is wrong, set Encoding (--encoding)."
        );
        return western ? Western : Chinese;
    }

    private static LoadException NotText(TableLog log) =>
        log.Error(null, "This is not text or an Excel workbook. Export the table as CSV.");

    private static byte[] FirstOddCell(ReadOnlySpan<byte> bytes)
    {
        var odd = Math.Max(0, bytes.IndexOfAnyInRange((byte)128, (byte)255));
        var cell = bytes[(bytes[..odd].LastIndexOfAny(CellEnds) + 1)..];
        return cell[..(cell.IndexOfAny(CellEnds) is >= 0 and var end ? end : cell.Length)].ToArray();
    }

    /// <summary>
    /// Some Chinese characters are also good UTF-8, where they read as rare Latin letters outside any word: 女 as Ů.
    /// </summary>
    private static bool HasOnlyLoneLetters(string text) =>
        OddRuns(text).All(run => !run.InWord && run.Text.All(c => c is >= '\u0100' and < '\u0370'));

    /// <summary>
    /// Western text has its accented letters inside words, and seldom more than two odd characters together.
    /// </summary>
    private static bool LooksWestern(string text)
    {
        var runs = OddRuns(text).ToList();
        var likely = runs.Count(run =>
            run.Text.Length == 1
            || (
                run.InWord
                && run.Text.Length <= 3
                && run.Text.All(c => char.IsLetter(c) || c is >= '\u2013' or '\u00A0' or '«' or '»')
            )
        );
        return likely >= 0.9 * runs.Count && !text.Any(c => c is >= '\u0080' and < '\u00A0');
    }

    /// <summary>
    /// Chinese text decodes without fault, and is mostly punctuation and the 3,755 common characters of GB 2312.
    /// </summary>
    private static bool LooksChinese(ReadOnlySpan<byte> bytes)
    {
        int all = 0;
        int common = 0;
        int spaced = 0;
        var distinct = new HashSet<int>();
        for (var i = 0; i < bytes.Length - 1; i++)
        {
            if (bytes[i] < 128)
                continue;
            var lead = bytes[i];
            var trail = bytes[++i];
            all++;
            spaced += bytes[(i + 1)..] is [(byte)' ', > 127, ..] ? 1 : 0;
            common += trail > 0xA0 && lead is (>= 0xB0 and <= 0xD7) or (>= 0xA1 and <= 0xA3) ? 1 : 0;
            distinct.Add((lead << 8) | trail);
        }

        // Korean in EUC-KR looks the same, but never leaves the first 25 of the 40 rows, and has spaces between its
        // words.
        var couldBeKorean = distinct.Count >= (spaced > 0 ? 4 : 12) && distinct.Max() < 0xC900;
        return common >= 0.6 * all
            && !couldBeKorean
            && !Get(Chinese)!.GetString(bytes).Contains(TextDecoder.Invalid, StringComparison.Ordinal);
    }

    private static IEnumerable<(string Text, bool InWord)> OddRuns(string text)
    {
        for (var end = 0; end < text.Length; end++)
        {
            var start = end;
            while (end < text.Length && text[end] > 127)
                end++;
            if (end > start)
                yield return (
                    text[start..end],
                    (start > 0 && char.IsAsciiLetter(text[start - 1]))
                        || (end < text.Length && char.IsAsciiLetter(text[end]))
                );
        }
    }
}
