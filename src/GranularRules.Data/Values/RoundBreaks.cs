namespace GranularRules.Data;

/// <summary>Moves breaks to numbers and dates that read well.</summary>
internal static class RoundBreaks
{
    private const int ShortDigits = 6;

    /// <summary>
    /// Each break, moved to the roundest value that takes at most a share of a neighbouring band's objects across it.
    /// </summary>
    /// <remarks>
    /// With bands of ten years and a share of 0.4, the break 38 may lie from 34 to 42, and becomes 40.
    /// </remarks>
    /// <param name="breaks">Ascending values of the column, none of them its least.</param>
    /// <param name="values">The column's values, ascending.</param>
    /// <param name="share">Below one half, so that no two breaks meet.</param>
    /// <param name="areDates">Whether the values are dates in seconds.</param>
    public static double[] Near(double[] breaks, double[] values, double share, bool areDates)
    {
        int[] starts = [0, .. breaks.Select(at => BreakSearch.CountBelow(values, at)), values.Length];
        double Move(double exact, int i)
        {
            var start = starts[i + 1];
            var above = values[start - (int)(share * (start - starts[i])) - 1];
            var upTo = values[start + (int)(share * (starts[i + 2] - start))];
            var rounded = areDates
                ? DatesAround(exact)
                : NumbersAround(exact, Math.Max(Math.Abs(above), Math.Abs(upTo)));
            return rounded.FirstOrDefault(near => above < near && near <= upTo, exact);
        }
        return [.. breaks.Select(Move).Distinct()];
    }

    /// <summary>A break as it is printed: a long fraction loses digits, but stays above the value before it.</summary>
    /// <remarks>
    /// Beside 0.25 the break 0.333333333333333 is printed 0.333333, which parts the column in the same place.
    /// </remarks>
    public static double Short(double exact, double[] values)
    {
        var start = BreakSearch.CountBelow(values, exact);
        if (Numbers.Round(exact, 9) == exact || double.IsInteger(exact))
            return exact;
        double Down(int digits) =>
            Multiple(exact, (int)Math.Floor(Math.Log10(Math.Abs(exact))) + 1 - digits, 1, Math.Floor);
        double[] Near(int digits) => [Numbers.Round(exact, digits), Down(digits)];
        var shorter = Enumerable.Range(ShortDigits, 9).SelectMany(Near);
        return shorter.FirstOrDefault(near => BreakSearch.CountBelow(values, near) == start, exact);
    }

    /// <summary>The multiples of 1000, 500, 100, 50 and so on that lie on either side, the nearer one first.</summary>
    private static IEnumerable<double> NumbersAround(double exact, double size) =>
        from power in Enumerable.Range(0, 15).Select(i => (int)Math.Floor(Math.Log10(size)) + 1 - i)
        from step in (int[])[5, 1]
        from near in NearerFirst(
            exact,
            Multiple(exact, power, step, Math.Floor),
            Multiple(exact, power, step, Math.Ceiling)
        )
        select near;

    // Adding zero turns -0 into 0.
    private static double Multiple(double value, int power, int step, Func<double, double> round) =>
        double.Parse(
            FormattableString.Invariant($"{round(value / step / Math.Pow(10, power)) * step:0}e{power}"),
            System.Globalization.CultureInfo.InvariantCulture
        ) + 0.0;

    /// <summary>
    /// The starts of decades, years, quarters, months, days, hours and so on that lie on either side.
    /// </summary>
    private static IEnumerable<double> DatesAround(double exact)
    {
        var date = Dates.FromSeconds(exact);
        var month = (12 * date.Year) + date.Month - 1;
        static double Start(int month) =>
            Dates.ToSeconds(new DateTime(Math.Clamp(month / 12, 1, 9999), (month % 12) + 1, 1));
        var byMonths = ((int[])[120, 60, 12, 6, 3, 1]).SelectMany(step =>
            NearerFirst(exact, Start(month / step * step), Start(((month / step) + 1) * step))
        );
        var bySeconds = ((double[])[Dates.Day, 3600, 60, 1]).SelectMany(step =>
            NearerFirst(exact, Math.Floor(exact / step) * step, Math.Ceiling(exact / step) * step)
        );
        return byMonths.Concat(bySeconds);
    }

    private static double[] NearerFirst(double exact, double below, double above) =>
        exact - below <= above - exact ? [below, above] : [above, below];
}
