using System.Globalization;
using System.Numerics;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GranularRules.Cli;

/// <summary>
/// C# literals for values from the command line. A value is parsed and written anew, so it is never code.
/// </summary>
internal static class Literals
{
    public static string? TypeOf(ExpressionSyntax? value) =>
        value switch
        {
            PrefixUnaryExpressionSyntax signed => TypeOf(signed.Operand),
            LiteralExpressionSyntax literal => literal.Token.Value switch
            {
                double => "double",
                float => "float",
                decimal => "decimal",
                int => "int",
                long => "long",
                bool => "bool",
                string => "string",
                _ => null,
            },
            _ => null,
        };

    public static string Write(string? type, string name, string text)
    {
        var (literal, wanted) = type?.TrimEnd('?') switch
        {
            "double" => (Number<double>(text, NumberStyles.Float, ""), "a number such as 0.27"),
            "float" => (Number<float>(text, NumberStyles.Float, "f"), "a number such as 0.27"),
            "decimal" => (Number<decimal>(text, NumberStyles.Float, "m"), "a number such as 0.27"),
            "int" => (Number<int>(text, NumberStyles.Integer, ""), "a whole number that an int holds"),
            "long" => (Number<long>(text, NumberStyles.Integer, ""), "a whole number that a long holds"),
            "bool" => (
                bool.TryParse(text, out var yes) ? SymbolDisplay.FormatPrimitive(yes, false, false) : null,
                "true or false"
            ),
            "string" => (SymbolDisplay.FormatLiteral(text, quote: true), "text"),
            _ => throw new ArgumentException(
                $"-p cannot set {name}, which is not declared as a number, a bool or a string."
            ),
        };
        return literal ?? throw new FormatException($"-p {name} is '{text}', but must be {wanted}.");
    }

    private static string? Number<T>(string text, NumberStyles style, string suffix)
        where T : INumber<T>
    {
        var culture = CultureInfo.InvariantCulture;
        if (!T.TryParse(text, style, culture, out var number) || !T.IsFinite(number))
            return null;

        // A fraction keeps a point, so that the line reads as the one that it replaces.
        var written = number.ToString(null, culture);
        return style == NumberStyles.Float && !written.AsSpan().ContainsAny('.', 'E')
            ? $"{written}.0{suffix}"
            : written + suffix;
    }
}
