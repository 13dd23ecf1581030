using System.Text.Json;

namespace GranularRules.Data.Tests;

/// <summary>Saves rows in the formats and dialects that people's tools write.</summary>
internal static class Dialects
{
    public static readonly string[] Any = ["csv", "semicolons", "tabs", "backslashes", "spaces", "gzip", "zip", "xlsx"];

    /// <summary>These need a header, and rows of one length.</summary>
    public static readonly string[] WithHeader = [.. Any, "r", "pandas", "json", "title"];

    public static TableSource Save(string[][] rows, string dialect, string name)
    {
        static string Doubled(string cell) => $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
        static string Escaped(string cell) => $"\"{cell.Replace("\"", "\\\"", StringComparison.Ordinal)}\"";
        static string Sparing(string cell) => cell.AsSpan().ContainsAny(",;\" ") ? Doubled(cell) : cell;
        static string Join(IEnumerable<string[]> lines, char separator, Func<string, string> quote) =>
            string.Concat(lines.Select(row => string.Join(separator, row.Select(quote)) + "\n"));
        IEnumerable<string[]> Numbered(string[] header, int first) =>
            rows.Skip(1).Select((row, i) => (string[])[$"{first + i}", .. row]).Prepend(header);
        string Json(string[] row) => JsonSerializer.Serialize(rows[0].Zip(row).ToDictionary());

        var csv = Join(rows, ',', Sparing);
        return dialect switch
        {
            "gzip" => Shop.Bytes(Packed.Gzip(csv), $"{name}.csv.gz"),
            "zip" => Shop.Bytes(Packed.Zip(("a.csv", csv)), $"{name}.zip"),
            "xlsx" => Shop.Bytes(Books.Write(new Sheet("S", rows)), $"{name}.xlsx"),
            _ => Shop.Text(
                dialect switch
                {
                    "semicolons" => Join(rows, ';', Sparing),
                    "tabs" => Join(rows, '\t', cell => cell),
                    "backslashes" => Join(rows, ',', Escaped),
                    "spaces" => Join(rows, ' ', cell => cell == "" ? "\"\"" : Sparing(cell)),
                    "r" => Join(Numbered(rows[0], 1), ' ', Escaped),
                    "pandas" => Join(Numbered(["", .. rows[0]], 0), ',', Sparing),
                    "json" => string.Join('\n', rows.Skip(1).Select(Json)),
                    "title" => $"Made up\n\n{csv}",
                    _ => csv,
                },
                $"{name}.txt"
            ),
        };
    }
}
