using System.Text.RegularExpressions;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace GranularRules.Data;

/// <summary>
/// Results as an Excel workbook, with the columns of <see cref="DataFrameExport.ToDataFrame{T}(IEnumerable{T})"/>.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class XlsxExport
{
    private const int MaxRows = 1_048_576;
    private const int MaxCellLength = 32_767;

    /// <summary>
    /// Saves rules or other rows. Text is stored as text, never as a formula. A failed write leaves the earlier file
    /// whole.
    /// </summary>
    /// <remarks>
    /// Rows past Excel's limit go on further sheets. For mined rules, a last sheet names the data and the thresholds.
    /// </remarks>
    /// <exception cref="LimitExceededException">
    /// A text is longer than the 32,767 characters that a cell holds.
    /// </exception>
    public static void SaveXlsx<T>(this IEnumerable<T> rows, string path) =>
        rows.SaveXlsx(path, CancellationToken.None);

    /// <inheritdoc cref="SaveXlsx{T}(IEnumerable{T}, string)"/>
    public static void SaveXlsx<T>(this IEnumerable<T> rows, string path, CancellationToken cancellationToken) =>
        Save(rows, path, MaxRows, cancellationToken);

    internal static void Save<T>(
        IEnumerable<T> rows,
        string path,
        int rowsPerSheet,
        CancellationToken cancellation = default
    )
    {
        var origins = new Origins();
        var grid = Grid.Of(origins.Watch(rows), cancellation);
        var title = rows is IEnumerable<MinedRule> ? "Rules" : "Rows";
        Task.Run(() => SafeFile.WriteAsync(path, async stream =>
                    {
                        await using var book = await Spreadsheet.CreateNewAsync(
                            stream,
                            new() { PreserveStringWhitespace = true, DocumentProperties = null }
                        );
                        var bold = book.AddStyle(new Style { Font = { Bold = true } });
                        await AddSheets(book, bold, title, grid, rowsPerSheet);
                        Fact[] facts =
                        [
                            .. origins.Searches.SelectMany(About),
                            .. origins.Discoveries.SelectMany(About),
                        ];
                        if (facts.Length > 0)
                            await AddSheets(book, bold, "About", Grid.Of(facts), MaxRows);
                        await book.FinishAsync();
                    }), cancellation)
            .GetAwaiter()
            .GetResult();
    }

    private static async Task AddSheets(Spreadsheet book, StyleId bold, string title, Grid grid, int rowsPerSheet)
    {
        var sheets = 0;
        var cells = new DataCell[grid.Columns.Count];
        async Task StartSheet()
        {
            var options = new WorksheetOptions { FrozenRows = 1 };
            foreach (var (i, (name, type)) in grid.Columns.Index())
                options.Column(i + 1).Width = Math.Clamp(
                    name.Length + 2,
                    type == typeof(Granule) ? 48
                        : type == typeof(string) ? 24
                        : 12,
                    60
                );
            await book.StartWorksheetAsync(++sheets == 1 ? title : $"{title} {sheets}", options);
            await book.AddHeaderRowAsync(grid.Columns.Select(column => column.Name).ToArray(), bold);
        }

        await StartSheet();
        foreach (var row in grid.Rows)
        {
            if (book.NextRowNumber > rowsPerSheet)
                await StartSheet();
            for (var i = 0; i < cells.Length; i++)
                cells[i] = Cell(row[i], grid.Columns[i].Name);
            await book.AddRowAsync(cells);
        }
    }

    private static DataCell Cell(object? cell, string column) =>
        cell switch
        {
            null => default,
            int number => new(number),
            long number and > -1_000_000_000_000_000 and < 1_000_000_000_000_000 => new(number),
            double number when double.IsFinite(number) => new(number),
            bool flag => new(flag),
            _ => Grid.Text(cell) is { Length: <= MaxCellLength } text
                ? new(Unwritable().Replace(text, found => $"_x{(int)found.Value[0]:X4}_"))
                : throw new LimitExceededException(
                    $"A text in the column '{column}', starting '{Grid.Text(cell)![..40]}', "
                        + $"is longer than the {Wording.Number(MaxCellLength)} characters "
                        + "that an Excel cell holds. Nothing was saved. Save it as CSV instead."
                ),
        };

    private static Fact[] About(Mmer mmer) =>
        [
            new("data", mmer.ToString()),
            new("synthetic", mmer.IsSynthetic ? "yes" : "no"),
            new("credit", mmer.Credit),
            new("fingerprint", Fingerprint.Of(mmer)),
        ];

    private static Fact[] About(Discovery found) =>
        [
            .. About(found.Mmer),
            new("test", found.ToString()),
            new("caution", "A finding is an association, not a cause."),
        ];

    private static Fact[] About((Mmer Mmer, Thresholds Thresholds) origin) =>
        [
            .. About(origin.Mmer),
            new("thresholds", origin.Thresholds.ToString()),
            new("sconf", "The share of the source granule that is linked to at least tc of the target granule."),
            new(
                "tconf",
                "The largest share of the target granule that each of at least sc of the source granule is linked to."
            ),
            new(
                "caution",
                "sconf goes with tc, and tconf with sc. Joining sconf with tconf in one sentence is in general false."
            ),
        ];

    // XML cannot hold these characters, so a workbook writes them as _xHHHH_. Text that looks like such a code escapes
    // its underscore.
    [GeneratedRegex(@"[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=x[0-9A-Fa-f]{4})")]
    private static partial Regex Unwritable();

    private sealed record Fact(string Item, string Value);
}
