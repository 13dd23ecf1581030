using System.Globalization;

namespace GranularRules.Interactive;

/// <summary>Text for plotly.js, which reads tags and entities in every label.</summary>
internal static class ChartText
{
    /// <remarks>
    /// An ampersand before a space starts no entity. Every description has some, so leaving them keeps charts small.
    /// </remarks>
    public static string Escape(string text) =>
        text.Replace("&", "&amp;", StringComparison.Ordinal)
            .Replace("&amp; ", "& ", StringComparison.Ordinal)
            .Replace("<", "&lt;", StringComparison.Ordinal)
            .Replace(">", "&gt;", StringComparison.Ordinal);

    /// <summary>Escaped text in lines of at most <paramref name="width"/> characters.</summary>
    public static string Wrap(string text, int width) => string.Join("<br>", Break(text, width).Select(Escape));

    /// <summary>Hover text: each part that is not null starts a line.</summary>
    public static string Lines(params IEnumerable<string?> parts) =>
        string.Join("<br>", parts.OfType<string>().Select(part => Wrap(part, 70)));

    public static int LineCount(string wrapped) => wrapped.AsSpan().Count("<br>") + 1;

    /// <summary>
    /// A value for a label, to a few significant digits. One that may be a share is rounded as shares are.
    /// </summary>
    public static string Of(object? value, bool percent = false, int digits = 4) =>
        value switch
        {
            null or double.NaN => "undefined",
            double number when percent => Number(100 * Shortened(number, digits), digits) + "%",
            double number => Number(Shortened(number, digits), digits),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        };

    private static double Shortened(double number, int digits) =>
        CellText.MayBeShare(number) ? Shares.Significant(number, digits) : number;

    private static string Number(double number, int digits)
    {
        var format = Math.Abs(number) >= 999.5 ? "#,0.#" : $"G{digits}";
        return number.ToString(format, CultureInfo.InvariantCulture).Replace('E', 'e');
    }

    /// <summary>
    /// Breaks between a granule's conditions where it can, then between words, then after a sign, and only then inside
    /// a word.
    /// </summary>
    private static IEnumerable<string> Break(string text, int width)
    {
        while (text.Length > width)
        {
            var head = text[..(width + 1)];
            var joint = head.LastIndexOf(" & ", StringComparison.Ordinal);
            var cut = joint > width / 3 ? joint + 2 : head.LastIndexOf(' ');
            foreach (var sign in "+=-")
                cut = cut > 0 ? cut : head[..^1].LastIndexOf(sign) + 1;
            if (cut <= 0)
                cut = char.IsLowSurrogate(text[width]) ? width + 1 : width;
            yield return text[..cut];
            text = text[cut..].TrimStart();
        }
        yield return text;
    }
}
