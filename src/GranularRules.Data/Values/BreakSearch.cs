namespace GranularRules.Data;

/// <summary>Finds the breaks of a cut from a column's values, which ascend.</summary>
internal static class BreakSearch
{
    /// <summary>
    /// Each break is the value that shares the objects still left most evenly among the intervals still left.
    /// </summary>
    public static double[] ByFrequency(double[] values, int intervals)
    {
        var breaks = new List<double>();
        for (var start = 0; intervals > 1 && start < values.Length; intervals--)
        {
            var ideal = start + ((double)(values.Length - start) / intervals);
            var tie = values[(int)ideal];
            var before = CountBelow(values, tie);
            var after = CountBelow(values, Math.BitIncrement(tie));
            start = before > start && (after == values.Length || ideal - before <= after - ideal) ? before : after;
            if (start < values.Length)
                breaks.Add(values[start]);
        }
        return [.. breaks];
    }

    /// <summary>
    /// Evenly spaced breaks, each rounded as far as it can be without moving a value to another interval.
    /// </summary>
    public static double[] ByWidth(double[] values, int intervals, bool areDates)
    {
        if (values.Length == 0 || values[0] == values[^1])
            return [];
        var width = (values[^1] / intervals) - (values[0] / intervals);
        var unit = areDates && values.All(value => value % Dates.Day == 0) ? Dates.Day : 1;
        double Tidy(double exact) =>
            areDates
                ? Math.Min(values[^1], Math.Ceiling(exact / unit) * unit)
                : Enumerable
                    .Range(3, 12)
                    .Select(digits => Numbers.Round(exact, digits))
                    .FirstOrDefault(
                        near =>
                            Math.Abs(near - exact) < width / 100
                            && CountBelow(values, near) == CountBelow(values, exact),
                        exact
                    );

        // 0.1 + 0.2 must be the break 0.3, or a value of 0.3 would fall below it.
        var noise = Math.Min(width / 1000, Math.Max(Math.Abs(values[0]), Math.Abs(values[^1])) * 1e-14);
        double Snap(double at) =>
            values[Math.Min(values.Length - 1, CountBelow(values, at - noise))] is var value
            && Math.Abs(value - at) <= noise
                ? value
            : Math.Abs(at) <= noise ? 0
            : at;
        return
        [
            .. Enumerable
                .Range(1, intervals - 1)
                .Select(k => Tidy(Snap(values[0] + (k * width))))
                .Where(double.IsFinite)
                .Distinct(),
        ];
    }

    public static int CountBelow(double[] values, double bound) =>
        ~values.AsSpan().BinarySearch(bound, Comparer<double>.Create((sought, value) => sought <= value ? -1 : 1));
}
