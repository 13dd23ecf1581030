using System.Collections;
using System.Globalization;

namespace GranularRules.Interactive;

/// <summary>Values as table cells, the same in every culture.</summary>
internal static class CellText
{
    private const int MostCharacters = 400;
    private const int MostItems = 12;

    public static bool IsNumber(object? value) =>
        value is sbyte or byte or short or ushort or int or uint or long or ulong || IsFraction(value);

    /// <summary>
    /// Whether a number of unknown meaning is read as a share. No ratio of two counts is smaller than these.
    /// </summary>
    public static bool MayBeShare(double value) => value is 0 or (>= 1e-10 and <= 1);

    /// <summary>A column's cells. Its fractions have one number of decimals, so that they line up.</summary>
    public static string[] Column(string header, IReadOnlyList<object?> values)
    {
        var words = header.ToUpperInvariant().Split(' ', '_', '\n');
        if (words[^1] is "YEAR" or "ID" or "KEY" or "SEED")
            return [.. values.Select(value => IsNumber(value) ? FormattableString.Invariant($"{value}") : Of(value))];

        // A p-value lies between 0 and 1 too, but rounding it down would overstate the evidence.
        double[] fractions = [.. values.Where(IsFraction).Select(ToDouble).Where(double.IsFinite)];
        if (fractions.All(MayBeShare) && words[0] is not ("P" or "PVALUE" or "R" or "RATIO" or "EXPECTED"))
            return [.. values.Select(Of)];

        var decimals = Decimals(fractions);
        return [.. values.Select(value => IsFraction(value) ? Number(ToDouble(value), decimals) : Of(value))];
    }

    public static string Of(object? value) =>
        value switch
        {
            null => "–",
            string text => Phrase.Clip(text, MostCharacters),
            bool yes => yes ? "yes" : "no",
            _ when IsFraction(value) && MayBeShare(ToDouble(value)) => Share(ToDouble(value)),
            _ when IsFraction(value) => Number(ToDouble(value)),
            IFormattable whole when IsNumber(value) => whole.ToString("N0", CultureInfo.InvariantCulture),
            DateTime time => time.ToString(
                time.TimeOfDay == default ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss",
                CultureInfo.InvariantCulture
            ),
            Granule granule => Of(granule.Shown()),
            GranularRule rule => Of(rule.Shown()),
            AttributeValue pair => Of(pair.Shown()),
            Discovery found => Wording.Count(found.Count, "finding"),
            RuleSet rules => Wording.Count(rules.Count, "rule"),
            IEnumerable items => List(Sample.Of(items.Cast<object?>(), MostItems)),
            _ => Of(Convert.ToString(value, CultureInfo.InvariantCulture)),
        };

    /// <summary>
    /// A number that is not a share, rounded to the nearest. A small one is never 0, nor a near miss 1.
    /// </summary>
    public static string Number(double value, int decimals = 3)
    {
        if (double.IsNaN(value))
            return "–";
        if (double.IsInfinity(value))
            return value > 0 ? "∞" : "-∞";
        if (value != 0 && Math.Abs(value) < Math.Pow(10, -decimals))
            return value.ToString(Math.Abs(value) < 1e-4 ? "0.#e0" : "G2", CultureInfo.InvariantCulture);
        while (value < 1 && decimals < 12 && Math.Round(value, decimals, MidpointRounding.AwayFromZero) == 1)
            decimals++;
        return value.ToString($"N{decimals}", CultureInfo.InvariantCulture);
    }

    public static double ToDouble(object? value) => Convert.ToDouble(value, CultureInfo.InvariantCulture);

    /// <summary>A long run of zeros is hard to count, so a tiny share gets an exponent.</summary>
    private static string Share(double share) =>
        share is > 0 and < 1e-5 ? Number(Shares.Significant(share, 2)) : Shares.Text(share);

    private static bool IsFraction(object? value) => value is float or double or decimal;

    private static int Decimals(double[] fractions) =>
        fractions.Select(Math.Abs).DefaultIfEmpty().Max() switch
        {
            > 1 when fractions.All(double.IsInteger) => 0,
            >= 1000 => 0,
            >= 100 => 1,
            >= 10 => 2,
            _ => 3,
        };

    private static string List(Sample<object?> sample)
    {
        string[] first = [.. sample.Items.Select(Of)];
        return sample.IsExact ? Phrase.List(first, sample.Count) : $"{Phrase.List(first, first.Length)} and many more";
    }
}
