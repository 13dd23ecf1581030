using ExcelDataReader;

namespace GranularRules.Data;

/// <summary>Finds the sheet that is meant, among cover sheets and hidden ones.</summary>
internal static class SheetChoice
{
    public static void MoveTo(IExcelDataReader reader, TableRequest request, TableLog log)
    {
        var sheet = Choose(Survey(reader), request, log);
        reader.Reset();
        for (var skipped = 0; reader.Name != sheet && skipped < reader.ResultsCount; skipped++)
            reader.NextResult();
    }

    private static List<(string Name, bool IsTable)> Survey(IExcelDataReader reader)
    {
        var sheets = new List<(string, bool)>();
        do
        {
            var wideRows = 0;
            for (var row = 0; row < 1000 && reader.ResultsCount > 1 && wideRows < 2 && reader.Read(); row++)
                wideRows +=
                    Enumerable.Range(0, reader.FieldCount).Count(column => !reader.IsDBNull(column)) > 1 ? 1 : 0;
            sheets.Add((reader.Name, reader.ResultsCount == 1 || (wideRows == 2 && reader.VisibleState == "visible")));
        } while (reader.NextResult());
        return sheets;
    }

    private static string Choose(List<(string Name, bool IsTable)> sheets, TableRequest request, TableLog log)
    {
        var all = Cells.QuoteAll(sheets.Select(sheet => sheet.Name), 30);
        string? Named(string? name) =>
            sheets
                .Select(sheet => sheet.Name)
                .FirstOrDefault(sheet => name is not null && Cells.SameName(sheet.Trim(), name.Trim()));
        if (request.Sheet is not null)
            return Named(request.Sheet)
                ?? throw log.Error(
                    null,
                    $"Sheet (--sheet) names {Cells.Quote(request.Sheet)}, but the sheets are: {all}."
                );

        string[] tables = [.. sheets.Where(sheet => sheet.IsTable).Select(sheet => sheet.Name)];
        return (request.SheetOfThree, tables) switch
        {
            ({ } wanted, _) when Named(wanted.Name) is { } byName => byName,
            ({ } wanted, [_, _, _]) => tables[wanted.Index],
            (null, [var only]) => only,
            _ => throw log.Error(
                null,
                $"It is not clear which sheet to read, as {Wording.Number(tables.Length)} of them look like tables. "
                    + $"Set Sheet (--sheet) to one of: {all}."
            ),
        };
    }
}
