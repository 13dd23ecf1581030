using System.Text.RegularExpressions;

namespace GranularRules.Data;

/// <summary>One column of a LaTeX table: its cells as TeX, and about how many em they take.</summary>
internal sealed partial class LatexColumn
{
    private const double Em = 0.52;

    // In characters: longer text wraps, and a longer word may be broken anywhere.
    private const int ShortText = 16;

    private readonly string[] words;
    private readonly string[] texts;

    public LatexColumn(string name, Type type, object?[] values)
    {
        words = name.Split('_', StringSplitOptions.RemoveEmptyEntries);
        IsNumeric = type == typeof(int) || type == typeof(long) || type == typeof(double);
        IsLabelOfSynthetic =
            name is "is_synthetic" or "synthetic" && values.Distinct().Count() <= 1 && type == typeof(bool);
        var format =
            type == typeof(double) ? FormatOf(name, [.. values.OfType<double>().Where(double.IsFinite)]) : null;
        texts = Array.ConvertAll(values, value => Text(value, format));
        Wraps = !IsNumeric && texts.Any(text => text.Length > (type == typeof(Granule) ? 12 : ShortText));
        Cells = Array.ConvertAll(texts, text => IsNumeric ? (text == "" ? "--" : $"${text}$") : Escaped(text));

        var unbroken = Wraps ? texts.SelectMany(text => Break.Split(text)) : texts;
        var longest = unbroken.Select(text => Math.Min(ShortText, Length(text))).Concat(words.Select(Length));
        LeastWidth = Em * Math.Max(longest.DefaultIfEmpty().Max(), Wraps ? 8 : 1);

        // The root gives long prose more room, without starving the columns beside it.
        Wish = Wraps ? Math.Sqrt(texts.Average(text => text.Length)) : 0;
    }

    public bool IsNumeric { get; }

    /// <summary>Whether it says of all rows alike that they are, or are not, of synthetic data.</summary>
    public bool IsLabelOfSynthetic { get; }

    public bool Wraps { get; }

    public string[] Cells { get; }

    public double LeastWidth { get; }

    /// <summary>Its claim on the width that is left over.</summary>
    public double Wish { get; }

    /// <summary>The name, with a line for each word so that a long one does not widen a column of figures.</summary>
    public string Header =>
        words.Length <= 1
            ? Escaped(string.Concat(words))
            : $@"\begin{{tabular}}[b]{{@{{}}{(IsNumeric ? 'r' : 'l')}@{{}}}}"
                + $@"{string.Join(@"\\", words.Select(Escaped))}\end{{tabular}}";

    // Where a line may end: at a space, after a sign that joins words, and between the words of an enum's name.
    [GeneratedRegex(@"\s|(?<=[=/|_-])|(?<=[a-z]{3})(?=[A-Z][a-z]{4})")]
    private static partial Regex Break { get; }

    // Those of them that TeX does not know, and every 14 letters of a word with none.
    [GeneratedRegex(@"(?<=[=/|_])(?=\S)|(?<=[a-z]{3})(?=[A-Z][a-z]{4})|(?<=\G[^=/|_]*?[^\s=/|_]{14})(?=[\w-[\p{M}]])")]
    private static partial Regex ExtraBreak { get; }

    public int Lines(int row, double extra) =>
        Wraps ? 1 + (int)(1.2 * Em * texts[row].Length / (LeastWidth + extra)) : 1;

    private static Func<double, string> FormatOf(string name, double[] all)
    {
        if (name is "ms" or "mt" or "sc" or "tc" || all.All(double.IsInteger))
            return value => Latex.Number(value, "G12");

        // Rounding down keeps "at least" true of a share, but would overstate the evidence of a p-value.
        var words = name.Split('_');
        if (words.Intersect(["p", "pvalue"]).Any())
            return value => Latex.Number(value, "G3");
        var isShare = all.All(value => value is 0 or (>= 1e-5 and <= 1));
        if (isShare && !words.Intersect(["r", "ratio", "expected", "ms", "speedup"]).Any())
            return value => Shares.Text(value);
        var decimals = Math.Clamp(3 - (int)Math.Log10(Math.Max(1, all.Max(Math.Abs))), 0, 3);
        return value =>
            Latex.Number(
                value,
                value != 0 && Math.Abs(value) < Math.Pow(10, 1 - decimals) || Math.Abs(value) >= 1e12
                    ? "G2"
                    : $"F{decimals}"
            );
    }

    private static string Text(object? value, Func<double, string>? format) =>
        value switch
        {
            null or double.NaN => "",
            double number when double.IsInfinity(number) => number > 0 ? @"\infty" : @"-\infty",
            double number => format!(number),
            bool yes => yes ? "yes" : "no",
            Granule granule => granule.Shown(),
            _ => Grid.Text(value)!,
        };

    private int Length(string text) =>
        IsNumeric
            ? text.Replace(@" \times ", "xx", StringComparison.Ordinal).Count(c => c is not ('^' or '{' or '}'))
            : text.Length;

    private string Escaped(string text)
    {
        var escaped = Wraps
            ? string.Join(@"\allowbreak{}", ExtraBreak.Split(text).Select(Latex.Escape))
            : Latex.Escape(text);

        // The \\ before it would take these as its own option.
        return escaped.TrimStart() is ['[' or '*', ..] ? "{}" + escaped : escaped;
    }
}
