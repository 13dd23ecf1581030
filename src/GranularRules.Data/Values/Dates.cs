using System.Globalization;

namespace GranularRules.Data;

/// <summary>Dates as people write them, held as seconds since the year 1. A time with a zone is moved to UTC.</summary>
internal static class Dates
{
    public const double Day = 86_400;

    public const string Forms =
        "A date needs a four-digit year, as in 2024-01-31, 31.01.2024, 31/01/2024, 01/31/2024 or 31 Jan 2024, "
        + "and may have a time such as 14:30.";

    private static readonly string[] Times =
    [
        "",
        " H:mm:ss.FFFFFFFK",
        "'T'H:mm:ss.FFFFFFFK",
        " H:mmK",
        "'T'H:mmK",
        " h:mm tt",
        " h:mm:ss tt",
    ];
    private static readonly string[] Iso = WithTimes("yyyy-M-d");
    private static readonly string[] Plain = WithTimes(
        "yyyy/M/d",
        "yyyy.M.d",
        "yyyy年M月d日",
        "d.M.yyyy",
        "d MMM yyyy",
        "d MMMM yyyy",
        "d-MMM-yyyy",
        "MMM d, yyyy",
        "MMMM d, yyyy"
    );
    private static readonly string[] DayFirst = WithTimes("d/M/yyyy", "d-M-yyyy");
    private static readonly string[] MonthFirst = WithTimes("M/d/yyyy", "M-d-yyyy");

    public static double? Read(string cell, bool dayFirst) =>
        cell.Length is < 8 or > 40 || cell.Count(char.IsAsciiDigit) < 5
            ? null
            : ReadIso(cell) ?? Read(cell, dayFirst ? DayFirst : MonthFirst) ?? Read(cell, Plain);

    /// <summary>Whether a cell is a date with either the day or the month first.</summary>
    public static bool IsDate(string cell) => (Read(cell, dayFirst: true) ?? Read(cell, dayFirst: false)) is not null;

    public static double? ReadIso(string cell) => Read(cell, Iso);

    private static double? Read(string cell, string[] formats) =>
        DateTime.TryParseExact(
            cell,
            formats,
            CultureInfo.InvariantCulture,
            DateTimeStyles.AdjustToUniversal,
            out var date
        )
            ? ToSeconds(date)
            : null;

    public static double ToSeconds(DateTime date) => date.Ticks / TimeSpan.TicksPerMillisecond / 1000.0;

    public static DateTime FromSeconds(double seconds) =>
        new((long)Math.Round(seconds * 1000) * TimeSpan.TicksPerMillisecond);

    public static string Write(DateTime date) =>
        date.ToString(
            date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss.FFFFFFF",
            CultureInfo.InvariantCulture
        );

    private static string[] WithTimes(params string[] dates) =>
        [.. Times.SelectMany(time => dates.Select(date => date + time))];
}
