using System.Globalization;

namespace GranularRules.Data;

/// <summary>The declaration of one ARFF attribute, which checks and respells its values.</summary>
/// <param name="Name">The attribute's name.</param>
/// <param name="Type">nominal, numeric, string or date.</param>
/// <param name="Omitted">The value where a sparse row leaves it out.</param>
/// <param name="Read">A value as the table holds it, or null where it does not fit.</param>
internal sealed record ArffAttribute(string Name, string Type, string? Omitted, Func<string, string?> Read)
{
    /// <summary>Reads what follows @attribute.</summary>
    public static ArffAttribute Declared(ArffLine line)
    {
        var name = line.Word();
        if (Cells.Trim(name).IsEmpty)
            throw line.Error("The attribute has no name.");
        if (line.Takes('{'))
            return Nominal(name, line);
        return line.Word().ToLowerInvariant() switch
        {
            "numeric" or "real" or "integer" => new(name, "numeric", "0", Number),
            "string" => new(name, "string", null, cell => cell),
            "date" => new(name, "date", null, line.AtEnd ? IsoDate : new JavaDatePattern(line.Word()).Read),
            var type => throw line.Error(
                $"{Cells.Quote(name)} has the type {Cells.Quote(type)}. "
                    + "Only nominal, numeric, string and date attributes can be read."
            ),
        };
    }

    public string Checked(string cell, ArffLine line) =>
        (cell == "" ? cell : Read(cell))
        ?? throw line.Error(
            $"{Cells.Quote(cell)} does not fit the declaration of the {Type} attribute {Cells.Quote(Name)}."
        );

    /// <summary>
    /// Weka splits at spaces too. Files written by hand have {New York,Rome}, so either kind of value fits.
    /// </summary>
    private static ArffAttribute Nominal(string name, ArffLine line)
    {
        var phrases = line.Copy().Values(stopAtSpace: false);
        var words = line.Values(stopAtSpace: true);
        if (!line.Takes('}'))
            throw line.Error($"The values of {Cells.Quote(name)} do not end in }}.");
        HashSet<string> values = [.. words, .. phrases];
        return new(name, "nominal", phrases.Count > 1 ? phrases[0] : words[0], cell =>
            values.Contains(cell) ? cell : null
        );
    }

    /// <summary>Java reads 5. and 5.e3, and Weka takes NaN for a missing value.</summary>
    private static string? Number(string cell)
    {
        if (cell == "NaN")
            return "";
        if (Numbers.Read(cell, '.') is not null)
            return cell.TrimStart('+');
        var isNumber = double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        return isNumber && double.IsFinite(number) ? Numbers.Write(number) : null;
    }

    private static string? IsoDate(string cell) =>
        Dates.ReadIso(cell) is { } seconds ? Dates.Write(Dates.FromSeconds(seconds)) : null;
}
