using System.Globalization;

namespace GranularRules;

/// <summary>The numbers or dates that a value's name covers, from <c>Low</c> up to but without <c>High</c>.</summary>
internal readonly record struct NamedBand(double Low, double High)
{
    /// <summary>Reads &lt;25, [25, 40), 40+, 18..24 or 7. Null for any other name.</summary>
    public static NamedBand? Of(string name)
    {
        var (low, high) = name switch
        {
            ['<', .. var end] => (double.NegativeInfinity, Number(end)),
            [.. var start, '+'] => (Number(start), double.PositiveInfinity),
            ['[', .. var ends, ')'] when ends.Split(", ") is [var start, var end] => (Number(start), Number(end)),
            _ when name.Split("..") is [var start, var end] => (Number(start), Math.BitIncrement(Number(end))),
            _ => (Number(name), Math.BitIncrement(Number(name))),
        };
        return low < high ? new(low, high) : null;
    }

    public bool Overlaps(NamedBand? other) => Low < other?.High && other?.Low < High;

    public bool Holds(NamedBand other) => Low <= other.Low && other.High <= High;

    private static double Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number
        : text is [_, _, _, _, '-', ..] && DateTime.TryParse(text, CultureInfo.InvariantCulture, out var date)
            ? date.Ticks
        : double.NaN;
}
