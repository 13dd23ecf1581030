namespace GranularRules.Interactive;

/// <summary>One-call charts. Each is a Plotly.NET chart, which can be restyled, combined and saved.</summary>
public static partial class Plot
{
    private const string NoRows = "There is nothing to draw: no row has a defined value.";

    /// <summary>
    /// Ticks at 1, 2 and 5 for a log axis of a decade or two, where plotly.js would crowd in every digit.
    /// </summary>
    private static string? LogTicks(bool log, IEnumerable<double> values)
    {
        double[] positive = [.. values.Where(value => value > 0)];
        return log && positive.Length > 0 && positive.Max() / positive.Min() is > 8 and < 300 ? "D2" : null;
    }

    private static PlotOptions OffScale(PlotOptions options, int count)
    {
        var remark = $"A log axis cannot show 0 or less, which leaves out {Wording.Count(count, "value")}.";
        return count == 0 ? options : options with { Subtitle = $"{options.Subtitle} {remark}".TrimStart() };
    }

    private static void RefuseRepeats(IEnumerable<(object? First, object? Second)> places)
    {
        if (places.GroupBy(place => place).FirstOrDefault(same => same.Count() > 1) is { Key: var (first, second) })
        {
            var place = second is null ? $"'{Name(first)}'" : $"'{Name(first)}' and '{Name(second)}'";
            throw new ArgumentException(
                $"Several rows are at {place}, so one would hide another. Group or filter them first."
            );
        }
    }

    private static double? Defined(double? value) => value is { } number && double.IsFinite(number) ? number : null;

    private static string Name(object? value, bool percent = false) =>
        value is null ? "" : ChartText.Of(value, percent);

    private static List<T> EvenlySpaced<T>(List<T> items, int most) =>
        items.Count <= most
            ? items
            : [.. Enumerable.Range(0, most).Select(i => items[(int)((long)i * (items.Count - 1) / (most - 1))])];

    private static int LabelLines(Granule granule, int width) =>
        ChartText.LineCount(ChartText.Wrap(ChartedRules.Label(granule), width));

    private static int RowHeight(int lines) => 7 + (14 * lines);
}
