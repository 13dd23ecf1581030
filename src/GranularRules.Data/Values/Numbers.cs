using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;

namespace GranularRules.Data;

/// <summary>Numbers as people write them, read the same way in every culture.</summary>
internal static partial class Numbers
{
    /// <summary>The number that a cell holds when <paramref name="mark"/> is the decimal mark, or null.</summary>
    public static double? Read(string cell, char mark)
    {
        if (Plain(cell, mark) is not { } plain)
            return null;

        // Adding zero turns -0 into 0.
        var value = double.Parse(plain, CultureInfo.InvariantCulture) + 0.0;
        return double.IsFinite(value) ? value : null;
    }

    /// <summary>Whether a cell is a number with either decimal mark.</summary>
    public static bool IsNumber(string cell) => (Read(cell, '.') ?? Read(cell, ',')) is not null;

    public static bool IsDigits(ReadOnlySpan<char> cell) => !cell.IsEmpty && !cell.ContainsAnyExceptInRange('0', '9');

    /// <summary>The order of two numbers as <see cref="Respell"/> writes them, however many digits they have.</summary>
    public static int CompareExactly(string one, string other)
    {
        if (one.Contains('E', StringComparison.Ordinal) || other.Contains('E', StringComparison.Ordinal))
            return Nullable.Compare(Read(one, '.'), Read(other, '.'));
        static int Places(string number) => number.Split('.') is [_, var fraction] ? fraction.Length : 0;
        var places = Math.Max(Places(one), Places(other));
        BigInteger Scaled(string number) =>
            BigInteger.Parse(number.Replace(".", "", StringComparison.Ordinal), CultureInfo.InvariantCulture)
            * BigInteger.Pow(10, places - Places(number));
        return Scaled(one).CompareTo(Scaled(other));
    }

    /// <summary>The shortest spelling of a cell's number. No digit is lost, however many there are.</summary>
    public static string Respell(string cell, char mark)
    {
        var plain = Plain(cell, mark)!;
        if (plain.AsSpan().ContainsAny('e', 'E'))
        {
            var exact =
                decimal.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
                && Math.Abs(number) > 1e-10m;
            plain = exact ? number.ToString(CultureInfo.InvariantCulture) : Write(Read(cell, mark)!.Value);
        }
        if (plain.Contains('.', StringComparison.Ordinal) && !plain.Contains('E', StringComparison.Ordinal))
            plain = plain.TrimEnd('0').TrimEnd('.');
        return plain switch
        {
            "" or "-" or "+" or "-0" => "0",
            ['.', ..] => $"0{plain}",
            _ => plain.Replace("-.", "-0.", StringComparison.Ordinal),
        };
    }

    public static string Write(double value) => value.ToString("R", CultureInfo.InvariantCulture);

    public static double Round(double value, int digits) =>
        double.Parse(
            value.ToString(string.Create(CultureInfo.InvariantCulture, $"G{digits}"), CultureInfo.InvariantCulture),
            CultureInfo.InvariantCulture
        );

    /// <summary>Whether a cell that reads as a number is more likely a code, such as 007, +44 or 2E3.</summary>
    public static bool IsCode(string cell) => Code().IsMatch(cell);

    /// <summary>
    /// Whether a key is in the notation of a float that was too long to write out, such as 1.23457E+15.
    /// </summary>
    public static bool IsRounded(string key)
    {
        if (key.Length <= 3 || !key.AsSpan(1).ContainsAny('+', '-') || !Rounded().IsMatch(key))
            return false;

        // R writes 100000 as 1e+05, and NumPy writes 18 decimals. Neither loses a digit of a key below 10^15.
        return !Unrounded().IsMatch(key);
    }

    private static string? Plain(string cell, char mark)
    {
        if (cell.Length is 0 or > 400 || char.IsLetter(cell[0]))
            return null;

        // A column of weights may hold millions of different plain numbers, which need no pattern.
        var point = mark == '.' ? cell.IndexOf('.', StringComparison.Ordinal) : -1;
        if (point < 0 ? IsDigits(cell) : IsDigits(cell.AsSpan(0, point)) && IsDigits(cell.AsSpan(point + 1)))
            return cell;
        var text = string.Concat(
            cell.Select(c =>
                    c switch
                    {
                        >= '\uFF0B' and <= '\uFF19' => (char)(c - 0xFEE0),
                        '\u2212' => '-',
                        '\u2019' => '\'',
                        _ => c,
                    }
                )
                .Select(c => mark == ',' && (c is '.' or ',') ? (char)('.' + ',' - c) : c)
        );
        return Number().IsMatch(text) ? string.Concat(text.Where(c => c is not (',' or ' ' or '\''))) : null;
    }

    [GeneratedRegex(
        @"^[-+]?(([0-9]+|[1-9][0-9]{0,2}((,[0-9]{3})+|( [0-9]{3})+|('[0-9]{3})+))(\.[0-9]+)?|\.[0-9]+)"
            + @"([eE][-+]?[0-9]{1,3})?\z"
    )]
    private static partial Regex Number();

    [GeneratedRegex(@"^(\+|-?0[0-9]|[0-9]+[eE][0-9])")]
    private static partial Regex Code();

    [GeneratedRegex(@"^-?[0-9]([.,][0-9]+)?[eE][-+][0-9]{2,3}\z")]
    private static partial Regex Rounded();

    [GeneratedRegex(@"^-?[0-9](\.([0-9]{1,2}|[0-9]{18}))?e\+(0[0-9]|1[0-4])\z")]
    private static partial Regex Unrounded();
}
