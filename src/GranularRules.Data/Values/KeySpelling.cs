using System.Buffers;
using System.Text.RegularExpressions;

namespace GranularRules.Data;

/// <summary>Undoes the ways in which pandas, R, NumPy and spreadsheets rewrite keys and column names.</summary>
internal static partial class KeySpelling
{
    private static readonly SearchValues<char> NumberSigns = SearchValues.Create("0123456789.,+-eE");

    /// <summary>The plainest spelling of a key: 7 for 7.0, 007, 7e+00 and '7. Other text stays as it is.</summary>
    public static string OfKey(string key)
    {
        // A spreadsheet marks text with an apostrophe, and Python prints bytes as b'7'.
        key = key switch
        {
            ['b', '\'', .. var bytes, '\''] => bytes,
            ['\'', .. var text] when !text.EndsWith('\'') => text,
            _ => key,
        };
        if (Numbers.IsDigits(key))
            return WithoutZeros(key);

        // Only we escape the underscores within a key of several columns.
        if (key.Contains(@"\_", StringComparison.Ordinal))
            return key.Replace(@"\_", "_", StringComparison.Ordinal);
        if (key.EndsWith(" 00:00:00", StringComparison.Ordinal))
            return key[..^9];
        if (key.AsSpan().ContainsAnyExcept(NumberSigns) || key.AsSpan().Count('-') > 1)
            return key;

        // 2E3 is a code. A tool writes the sign of an exponent.
        var isCode = key.AsSpan().ContainsAny('e', 'E') && !key.AsSpan(1).ContainsAny('+', '-');
        if (isCode || Numbers.IsRounded(key))
            return key;
        var mark = Numbers.Read(key, '.') is null ? ',' : '.';
        return Numbers.Read(key, mark) is null ? key : WithoutZeros(Numbers.Respell(key, mark).TrimStart('+'));
    }

    /// <summary>
    /// The plainest spelling of a key that became a column's name. R writes X7 for 7, and a.b for a-b.
    /// </summary>
    public static string OfName(string name)
    {
        if (name is ['X' or 'x', var next, ..] && !char.IsLetter(next))
            name = name[1..];
        return Punctuation().Replace(OfKey(name), ".").Trim('.').ToUpperInvariant();
    }

    private static string WithoutZeros(string number) =>
        number is ['0', >= '0' and <= '9', ..] ? number.TrimStart('0').PadLeft(1, '0') : number;

    [GeneratedRegex(@"[^\p{L}\p{N}]+")]
    private static partial Regex Punctuation();
}
