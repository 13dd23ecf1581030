using System.Collections;
using System.Globalization;

namespace GranularRules.Data;

/// <summary>Writes .NET values as text, so that every source of tables meets the same checks.</summary>
internal static class TypedValues
{
    /// <summary>Whether a value holds several, as a cell of a database's array column does.</summary>
    public static bool IsList(object? value) => value is IEnumerable and not (string or byte[] or char[] or BitArray);

    /// <summary>
    /// A value as text. A float that may have lost digits gets an exponent, by which it is refused as a key.
    /// </summary>
    public static string Write(object? value) =>
        value switch
        {
            null or DBNull or double.NaN or float.NaN => "",
            string text => text,
            bool yes => yes ? "true" : "false",
            float number => WriteFloat(
                double.Parse(number.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture),
                1 << 24,
                6
            ),
            double number => WriteFloat(number, 1L << 53, 14),
            DateTime date => Dates.Write(date),
            DateTimeOffset date => Dates.Write(date.UtcDateTime),
            DateOnly date => Dates.Write(date.ToDateTime(TimeOnly.MinValue)),
            byte[] bytes => Convert.ToHexString(bytes),
            char[] letters => new(letters),
            BitArray bits => string.Concat(bits.Cast<bool>().Select(bit => bit ? '1' : '0')),
            IEnumerable items => ValueLists.WriteLiteral(items.Cast<object?>().Select(Write)),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        };

    /// <summary>
    /// A float whose type holds every whole number below <paramref name="exactBelow"/>, and any number of so many
    /// digits.
    /// </summary>
    public static string WriteFloat(double number, long exactBelow, int digits)
    {
        if (double.IsInteger(number) && Math.Abs(number) < exactBelow)
            return ((long)number).ToString(CultureInfo.InvariantCulture);
        if (!double.IsFinite(number) || (Math.Abs(number) < exactBelow && Numbers.Round(number, digits) == number))
            return Numbers.Write(number);
        return Enumerable
            .Range(1, 16)
            .Select(places => number.ToString($"E{Wording.Number(places)}", CultureInfo.InvariantCulture))
            .First(text => double.Parse(text, CultureInfo.InvariantCulture) == number);
    }
}
