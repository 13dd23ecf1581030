using System.Globalization;
using System.Text;
using ExcelDataReader;

namespace GranularRules.Data;

/// <summary>One sheet of an Excel workbook.</summary>
internal static class Workbook
{
    public static Table Open(Stream stream, bool isZip, TableRequest request, TableLog log)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        if (isZip)
            stream = Guarded(log, () =>
                new CancellableStream(XlsxSpelling.Usual(stream), request.Cancellation) { Position = 0 }
            );
        var reader = Guarded(log, () => OpenSheet(stream, request, log));
        log.Sheet = reader.Name;
        if (request.Sheet is not null || request.SheetOfThree is not null)
            log.Noun = reader.Name;
        log.Note("An Excel workbook.");
        var scan = isZip
            ? Guarded(log, () => SheetScan.Of(stream, reader.Name, log))
            : new(reader.RowCount, reader.FieldCount, []);

        // One stray value in the far corner makes billions of blank cells.
        if (8.0 * scan.Rows * scan.Columns > request.MaxUnpackedBytes)
        {
            var extent = $"row {Wording.Number(scan.Rows)} and column {Wording.Number(scan.Columns)}";
            throw request.TooLarge(log, $"The sheet, with values as far as {extent},");
        }
        return new([new ListedRows(Read(reader, scan, log, request))], request, log);
    }

    private static IExcelDataReader OpenSheet(Stream stream, TableRequest request, TableLog log)
    {
        var reader = log.Own(ExcelReaderFactory.CreateReader(stream, new() { LeaveOpen = true }));
        SheetChoice.MoveTo(reader, request, log);
        return reader;
    }

    private static IEnumerable<Row> Read(IExcelDataReader reader, SheetScan scan, TableLog log, TableRequest request)
    {
        var merged = (reader.MergeCells ?? [])
            .Where(range => range.ToRow > range.FromRow)
            .ToLookup(range => range.FromRow);
        var spreading = new List<(CellRange Range, string Text)>();
        for (var row = 0; row < scan.Rows && Guarded(log, reader.Read); row++)
        {
            request.Cancellation.ThrowIfCancellationRequested();
            var cells = Guarded(log, () =>
                Enumerable
                    .Range(0, scan.Columns)
                    .Select(column =>
                        scan.Errors.GetValueOrDefault((row, column)) ?? Cell(reader, column, request.DecimalMark)
                    )
                    .ToArray()
            );

            // A cell merged downwards holds its value in the top row only, and means it for every row.
            spreading.RemoveAll(cell => cell.Range.ToRow < row);
            foreach (var (range, text) in spreading)
                cells[range.FromColumn] = text;
            spreading.AddRange(
                merged[row]
                    .Where(range => (uint)range.FromColumn < cells.Length)
                    .Select(range => (range, cells[range.FromColumn]))
            );
            yield return new(row + 1, cells);
        }
    }

    private static string Cell(IExcelDataReader reader, int column, char? mark)
    {
        var value = column < reader.FieldCount ? reader.GetValue(column) : null;
        if (value is not double number)
            return TypedValues.Write(value);

        // The format 000 shows 7 as 007, which is how the key reads in every other file. Excel keeps 15 digits.
        var text =
            double.IsInteger(number)
            && number is >= 0 and < 1e15
            && reader.GetNumberFormatString(column) is ['0', '0', ..] format
            && format.All(c => c == '0')
                ? number.ToString(format, CultureInfo.InvariantCulture)
                : TypedValues.WriteFloat(Numbers.Round(number, 15), 1_000_000_000_000_000, 14);
        return text.Replace('.', mark ?? '.');
    }

    /// <summary>The workbook library throws many kinds of exception at a damaged file.</summary>
    private static T Guarded<T>(TableLog log, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error)
            when (error
                    is not (
                        LoadException
                        or LimitExceededException
                        or OperationCanceledException
                        or OutOfMemoryException
                    )
            )
        {
            throw log.Error(
                null,
                "This is not a readable Excel workbook: it is damaged or has a password. "
                    + "Open it in a spreadsheet program, and save it again. "
                    + $"({error.Message})",
                error
            );
        }
    }
}
