using System.Collections;
using System.Globalization;

namespace GranularRules.Interactive;

/// <summary>Values as table cells, the same in every culture.</summary>
internal static class CellText
{
    private const int MostCharacters = 400;
    private const int MostItems = 12;

    public static bool IsNumber(object? value) => value is sbyte or byte or short or ushort or int or uint or long or ulong or float or double or decimal;

    /// <summary>A column's cells. Its fractions share one number of decimals, so that they line up.</summary>
    public static string[] Column(string header, IReadOnlyList<object?> values)
    {
        double[] fractions = [.. values.Where(value => value is float or double or decimal).Select(ToDouble).Where(double.IsFinite)];
        var largest = fractions.Select(Math.Abs).DefaultIfEmpty().Max();
        var decimals = largest >= 1000 ? 0 : largest >= 100 ? 1 : largest >= 10 ? 2 : 3;
        if (largest > 1 && fractions.All(double.IsInteger))
            decimals = 0;
        var isName = header.Split(' ', '_')[^1].ToUpperInvariant() is "YEAR" or "ID" or "KEY" or "SEED";
        return [.. values.Select(value => isName && IsNumber(value) ? Convert.ToString(value, CultureInfo.InvariantCulture)! : Of(value, decimals))];
    }

    public static string Of(object? value, int decimals = 3) => value switch
    {
        null => "–",
        string text => Phrase.Clip(text, MostCharacters),
        bool yes => yes ? "yes" : "no",
        float or double or decimal => Fraction(ToDouble(value), decimals),
        IFormattable whole when IsNumber(value) => whole.ToString("N0", CultureInfo.InvariantCulture),
        DateTime time => time.ToString(time.TimeOfDay == default ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
        RuleSet rules => Phrase.Count(rules.Count, "rule"),
        IEnumerable items => List(Sample.Of(items.Cast<object?>(), MostItems)),
        _ => Of(Convert.ToString(value, CultureInfo.InvariantCulture)),
    };

    private static string List(Sample<object?> sample) =>
        Phrase.List([.. sample.Items.Select(item => Of(item))], sample.IsExact ? sample.Count : sample.Items.Count) + (sample.IsExact ? "" : " and many more");

    /// <summary>Never shows a small value as 0 or a near miss as 1, since both mean something exact for a measure.</summary>
    private static string Fraction(double value, int decimals)
    {
        if (!double.IsFinite(value))
            return double.IsNaN(value) ? "–" : value > 0 ? "∞" : "-∞";
        if (value != 0 && Math.Abs(value) < Math.Pow(10, -decimals))
            return value.ToString(Math.Abs(value) < 1e-4 ? "0.#e0" : "G2", CultureInfo.InvariantCulture);
        while (value < 1 && decimals < 12 && Math.Round(value, decimals, MidpointRounding.AwayFromZero) == 1)
            decimals++;
        return value.ToString($"N{decimals}", CultureInfo.InvariantCulture);
    }

    public static double ToDouble(object? value) => Convert.ToDouble(value, CultureInfo.InvariantCulture);
}
