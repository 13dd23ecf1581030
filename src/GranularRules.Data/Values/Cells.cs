using System.Runtime.CompilerServices;
using System.Text;

namespace GranularRules.Data;

/// <summary>The text of one cell.</summary>
internal static class Cells
{
    /// <summary>The cell without the spaces and invisible padding around it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<char> Trim(ReadOnlySpan<char> cell) =>
        cell.IsEmpty || (IsVisible(cell[0]) && IsVisible(cell[^1])) ? cell : TrimPadding(cell);

    /// <summary>
    /// One spelling for texts that look the same: composed accents, plain spaces and one kind of line end.
    /// </summary>
    public static string Clean(string text)
    {
        if (Ascii.IsValid(text) && !text.Contains('\r', StringComparison.Ordinal))
            return text;
        text = text.Replace("\r\n", "\n", StringComparison.Ordinal)
            .Replace('\r', '\n')
            .Replace('\u00A0', ' ')
            .Replace('\u202F', ' ');
        return Normalize(text, NormalizationForm.FormC);
    }

    public static string Normalize(string text, NormalizationForm form)
    {
        try
        {
            return text.Normalize(form);
        }
        catch (ArgumentException)
        {
            // Half of a surrogate pair has no normal form.
            return text;
        }
    }

    public static bool SameName(string one, string other) =>
        string.Equals(one, other, StringComparison.OrdinalIgnoreCase);

    /// <summary>A cell as it appears in a message: quoted, short, on one line and without control characters.</summary>
    public static string Quote(ReadOnlySpan<char> cell) => $"'{Shorten(cell)}'";

    /// <summary>Several names as they appear in a message. Those that start alike are given in full.</summary>
    public static string QuoteAll(IEnumerable<string> names, int most = 12)
    {
        var alike = names.ToLookup(name => Shorten(name));
        string Shown(string name) => alike[Shorten(name)].Skip(1).Any() ? $"'{Shorten(name, 1000)}'" : Quote(name);
        return Wording.Some([.. names.Select(Shown)], most);
    }

    public static string Shorten(ReadOnlySpan<char> cell, int most = 60)
    {
        var text =
            cell.Length <= most ? cell.ToString() : $"{cell[..(char.IsLowSurrogate(cell[most]) ? most - 1 : most)]}...";
        return string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c));
    }

    /// <summary>A count with its noun: "1 row", "2 rows".</summary>
    public static string Count(long count, string noun) => $"{Wording.Number(count)} {noun}{(count == 1 ? "" : "s")}";

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsVisible(char c) => c is > ' ' and < '\u007F';

    private static bool IsPadding(char c) =>
        char.IsWhiteSpace(c) || c is '\0' or '\u001A' or '\uFEFF' or '\u200B' or '\u200E' or '\u200F';

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static ReadOnlySpan<char> TrimPadding(ReadOnlySpan<char> cell)
    {
        while (!cell.IsEmpty && IsPadding(cell[0]))
            cell = cell[1..];
        while (!cell.IsEmpty && IsPadding(cell[^1]))
            cell = cell[..^1];
        return cell;
    }
}
