using System.Collections.Immutable;
using System.Globalization;

namespace GranularRules.Data;

/// <summary>
/// A way to cut numbers or dates into intervals such as <c>&lt;18</c>, <c>[18, 65)</c> and <c>65+</c>.
/// </summary>
/// <remarks>
/// A value on a break goes to the interval above it. The outer intervals are open, so every new value has a place.
/// </remarks>
public sealed class Cut
{
    private readonly double[] breaks;
    private readonly Method method;

    private Cut(double[] breaks, bool onDates)
    {
        this.breaks = breaks;
        Printed = breaks;
        OnDates = onDates;
    }

    private Cut(int intervals, Method method)
        : this([], false) =>
        (Intervals, this.method) = intervals is >= 2 and <= 10_000
            ? (intervals, method)
            : throw new ArgumentOutOfRangeException(nameof(intervals), "A cut makes from 2 to 10,000 intervals.");

    private enum Method
    {
        Width,
        Frequency,
        Round,
    }

    /// <summary>
    /// The breaks between numbers, ascending. Empty for dates, and where the breaks are still to be found.
    /// </summary>
    public ImmutableArray<double> Breaks => OnDates ? [] : [.. breaks];

    /// <summary>
    /// The breaks between dates, ascending. Empty for numbers, and where the breaks are still to be found.
    /// </summary>
    public ImmutableArray<DateTime> DateBreaks => OnDates ? [.. breaks.Select(Dates.FromSeconds)] : [];

    /// <summary>The number of intervals to find, or null where the breaks are known.</summary>
    internal int? Intervals { get; }

    internal bool OnDates { get; }

    /// <summary>The breaks as the names of the intervals give them.</summary>
    internal string Listed => breaks.Length == 0 ? "none" : string.Join(", ", Printed.Select(Write));

    /// <summary>This cut, naming its intervals with every digit of the breaks.</summary>
    internal Cut InFull => new(breaks, OnDates);

    internal int BandCount => breaks.Length + 1;

    private double[] Printed { get; init; }

    /// <summary>Intervals of one width, from the least value to the greatest.</summary>
    public static Cut EqualWidth(int intervals) => new(intervals, Method.Width);

    /// <summary>
    /// Intervals that hold about as many objects each. Equal values stay together, so ties can leave fewer intervals.
    /// </summary>
    public static Cut EqualFrequency(int intervals) => new(intervals, Method.Frequency);

    /// <summary>About so many intervals of about equal frequency, with round breaks such as 25 or 2020-01-01.</summary>
    public static Cut Round(int intervals = 8) => new(intervals, Method.Round);

    /// <summary>Intervals between given numbers, which must ascend.</summary>
    public static Cut At(params IEnumerable<double> breaks) => new(Ascending([.. breaks]), onDates: false);

    /// <summary>Intervals between given dates, which must ascend.</summary>
    public static Cut At(params IEnumerable<DateTime> breaks) =>
        new(Ascending([.. breaks.Select(Dates.ToSeconds)]), onDates: true);

    /// <summary>
    /// Reads <c>width:4</c>, <c>frequency:4</c>, <c>round:8</c>, or breaks such as <c>18,25.5,65</c> or
    /// <c>2023-01-01,2024-01-01</c>.
    /// </summary>
    /// <exception cref="FormatException">The text is none of these.</exception>
    public static Cut Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        if (
            text.Split(':', StringSplitOptions.TrimEntries)
                is [var method and ("width" or "frequency" or "round"), var count]
            && int.TryParse(count, CultureInfo.InvariantCulture, out var intervals)
        )
        {
            return new(intervals, Enum.Parse<Method>(method, ignoreCase: true));
        }
        var parts = text.Split(',');
        return text == "none" ? new([], onDates: false)
            : parts.All(part => Numbers.Read(part.Trim(), '.') is not null)
                ? At(parts.Select(part => Numbers.Read(part.Trim(), '.')!.Value))
            : parts.All(part => Dates.ReadIso(part.Trim()) is not null)
                ? new(Ascending([.. parts.Select(part => Dates.ReadIso(part.Trim())!.Value)]), true)
            : throw new FormatException(
                $"'{text}' is not a cut. Write width:4, frequency:4, round:8, "
                    + "or breaks such as 18,25,65 or 2023-01-01,2024-01-01."
            );
    }

    /// <summary>The name of the interval that holds a number.</summary>
    /// <exception cref="InvalidOperationException">
    /// The cut is on dates, or its breaks are still to be found.
    /// </exception>
    public string Label(double value) =>
        double.IsNaN(value)
            ? throw new ArgumentException("NaN is in no interval.", nameof(value))
            : LabelOf(value, isDate: false);

    /// <summary>The name of the interval that holds a date.</summary>
    /// <exception cref="InvalidOperationException">
    /// The cut is on numbers, or its breaks are still to be found.
    /// </exception>
    public string Label(DateTime value) => LabelOf(Dates.ToSeconds(value), isDate: true);

    /// <summary>The cut as <see cref="Parse"/> reads it.</summary>
    public override string ToString() =>
        Intervals is { } count
            ? string.Create(CultureInfo.InvariantCulture, $"{method.ToString().ToLowerInvariant()}:{count}")
        : breaks.Length == 0 ? "none"
        : string.Join(',', breaks.Select(Write));

    /// <summary>This cut with its breaks found from a column's values, which must ascend.</summary>
    internal Cut Fit(double[] values, bool areDates)
    {
        if (Intervals is not { } count)
            return this;
        var found =
            method == Method.Width
                ? BreakSearch.ByWidth(values, count, areDates)
                : BreakSearch.ByFrequency(values, count);
        if (method == Method.Round)
            found = RoundBreaks.Near(found, values, share: 0.4, areDates);

        // Two breaks in one gap between values could be printed alike.
        double[] printed = areDates ? found : [.. found.Select(exact => RoundBreaks.Short(exact, values))];
        return new(found, areDates) { Printed = printed.Distinct().Count() == found.Length ? printed : found };
    }

    /// <summary>This cut without the breaks below one interval and above another.</summary>
    internal Cut Between(int first, int last) => new(breaks[first..last], OnDates) { Printed = Printed[first..last] };

    internal int IntervalOf(double value) => Array.BinarySearch(breaks, value) is var at && at >= 0 ? at + 1 : ~at;

    internal string NameOf(int interval) => NameOfRun(interval, interval);

    /// <summary>The name of the intervals from one to another, taken together.</summary>
    internal string NameOfRun(int first, int last) =>
        breaks.Length == 0 ? "any"
        : first == 0 ? $"<{Write(Printed[last])}"
        : last == breaks.Length ? $"{Write(Printed[first - 1])}+"
        : $"[{Write(Printed[first - 1])}, {Write(Printed[last])})";

    private static double[] Ascending(double[] breaks) =>
        breaks.Length > 0
        && breaks.All(double.IsFinite)
        && breaks.Zip(breaks.Skip(1)).All(pair => pair.First < pair.Second)
            ? breaks
            : throw new ArgumentException(
                "A cut needs at least one break, and each must be finite and above the one before.",
                nameof(breaks)
            );

    private string LabelOf(double value, bool isDate) =>
        Intervals is not null
            ? throw new InvalidOperationException(
                "The breaks are found when data is loaded. Take this cut from the result's Cuts."
            )
        : isDate != OnDates
            ? throw new InvalidOperationException(
                $"The breaks {this} are {(OnDates ? "dates" : "numbers")}, and the value is not."
            )
        : NameOf(IntervalOf(value));

    private string Write(double value) => OnDates ? Dates.Write(Dates.FromSeconds(value)) : Numbers.Write(value);
}
