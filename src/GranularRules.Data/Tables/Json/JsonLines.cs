using System.Text.Json;
using System.Text.RegularExpressions;

namespace GranularRules.Data;

/// <summary>JSON Lines: one object a line, whose fields are the columns.</summary>
internal sealed partial class JsonLines(TableLog log)
{
    /// <summary>The number of records whose fields make the header.</summary>
    private const int SampleRecords = 1000;

    private const string Remedy =
        "Only JSON Lines can be read: one whole object a line, "
        + "as pandas writes with to_json(orient='records', lines=True).";

    /// <summary>Whether the text starts as JSON does. JSON that is not in lines is then refused by name.</summary>
    public static bool Starts(ReadOnlySpan<char> text) => text.Contains('{') && Opening().IsMatch(text);

    public static Table Open(TextBlocks text, TableRequest request, TableLog log)
    {
        text.Format = "JSON Lines";
        log.IsTyped = true;
        return new([new ListedRows(new JsonLines(log).Read(text, request))], null, log);
    }

    /// <summary>Python writes NaN for a missing number, which JSON does not have.</summary>
    private static string Standard(string line)
    {
        line = Cells.Trim(line).ToString();
        if (!line.Contains("NaN", StringComparison.Ordinal))
            return line;
        return TextOrNaN().Replace(line, found => found.Value == "NaN" ? "null" : found.Value);
    }

    private static string Write(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Null => "",
            JsonValueKind.String => value.GetString()!,
            JsonValueKind.Array => ValueLists.WriteLiteral(value.EnumerateArray().Select(Write)),
            _ => value.GetRawText(),
        };

    [GeneratedRegex("""\A\s*((```|#|//).*\n\s*)*(\[\s*)?\{\s*"[^"\n]*"\s*:""")]
    private static partial Regex Opening();

    [GeneratedRegex(
        """
            "(?>[^"\\]+|\\.)*"?|NaN
            """
    )]
    private static partial Regex TextOrNaN();

    private IEnumerable<Row> Read(TextBlocks text, TableRequest request)
    {
        var lines = text.Lines().Where(line => Cells.Trim(line.Text) is not ([] or ['#' or '`', ..] or ['/', '/', ..]));
        using var records = lines.Select(line => Parse(line.Number, line.Text)).GetEnumerator();
        var first = new List<Record>();
        while (first.Count < SampleRecords && records.MoveNext())
            first.Add(records.Current);

        // This is how pandas writes a frame by default: an object for each column.
        if (first is [var only] && only.Fields.Values.All(value => value is ['{' or '[', ..]))
            throw log.Error(only.Line, $"This is one JSON document. {Remedy}");

        var areChosen = !request.ColumnNames.IsEmpty;
        string[] names = areChosen
            ? [.. request.ColumnNames]
            : [.. first.SelectMany(record => record.Fields.Keys).Distinct()];
        if (areChosen && first.TrueForAll(record => !names.Any(record.Fields.ContainsKey)))
            throw log.Error(
                null,
                "For JSON, ColumnNames (--columns) lists the fields to read, but the records have none of them."
            );

        yield return new(0, names);
        foreach (var record in first)
            yield return ToRow(record, names, areChosen);
        while (records.MoveNext())
            yield return ToRow(records.Current, names, areChosen);
    }

    private Row ToRow(Record record, string[] names, bool areChosen)
    {
        if (!areChosen && record.Fields.Keys.Except(names).FirstOrDefault() is { } late)
        {
            throw log.Error(
                record.Line,
                $"The JSON field {Cells.Quote(late)} is in none of the first "
                    + $"{Wording.Count(SampleRecords, "record")}. List the fields to read in ColumnNames (--columns)."
            );
        }
        return new(record.Line, Array.ConvertAll(names, name => record.Fields.GetValueOrDefault(name, "")));
    }

    private Record Parse(int line, string text)
    {
        var fields = new OrderedDictionary<string, string>();
        try
        {
            using var json = JsonDocument.Parse(Standard(text), new() { AllowTrailingCommas = true });
            foreach (var field in json.RootElement.EnumerateObject())
            {
                if (!fields.TryAdd(field.Name, Write(field.Value)))
                    throw log.Error(line, $"Two JSON fields are called {Cells.Quote(field.Name)}. Rename one.");
                if (field.Value.ValueKind == JsonValueKind.Array)
                    log.ListColumns.Add(Cells.Clean(field.Name.Trim()));
            }
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or ArgumentException)
        {
            throw log.Error(line, $"The line {Cells.Quote(text)} is not a JSON object. {Remedy}", error);
        }
        return new(line, fields);
    }

    private sealed record Record(int Line, OrderedDictionary<string, string> Fields);
}
