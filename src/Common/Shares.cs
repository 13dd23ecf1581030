using System.Globalization;

namespace GranularRules;

/// <summary>The one place where a share is rounded for people to read.</summary>
/// <remarks>
/// A share is rounded down, as in the paper, so that "at least" stays true and only all is 1. A small one gets more
/// decimals, so that only none is 0.
/// </remarks>
[Microsoft.CodeAnalysis.Embedded]
internal static class Shares
{
    private const int MostDecimals = 28;

    /// <summary>A share as 0.565, 0.999 or 0.00003.</summary>
    public static string Text(double share, int decimals = 3)
    {
        var rounded = Down(share, ref decimals);
        return rounded.ToString($"F{decimals}", CultureInfo.InvariantCulture);
    }

    /// <summary>A share as 56.5%, 50% or 0.003%.</summary>
    public static string Percent(double share)
    {
        var decimals = 3;
        var percent = 100 * Down(share, ref decimals);
        return percent.ToString("0." + new string('#', MostDecimals), CultureInfo.InvariantCulture) + "%";
    }

    public static string Percent(long part, long whole) => Percent((double)part / whole);

    /// <summary>The number that <see cref="Text"/> writes, for a chart to hold.</summary>
    public static double Rounded(double share, int decimals = 3) => (double)Down(share, ref decimals);

    /// <summary>A share to some significant digits, for a label or a score that may be very small.</summary>
    public static double Significant(double share, int digits) =>
        share == 0 ? 0 : Rounded(share, Math.Min(MostDecimals, digits - 1 - (int)Math.Floor(Math.Log10(share))));

    private static decimal Down(double share, ref int decimals)
    {
        // A decimal keeps 15 digits of a double, which drops the noise: 29 / 100 is 0.29 here, not 0.28999….
        var exact = (decimal)share;
        while (exact != 0 && decimals < MostDecimals && Math.Round(exact, decimals, MidpointRounding.ToZero) == 0)
            decimals++;
        return Math.Round(exact, decimals, MidpointRounding.ToZero);
    }
}
