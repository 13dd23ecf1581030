using System.Globalization;
using System.IO.Compression;
using System.Xml.Linq;

namespace GranularRules.Data.Tests;

/// <summary>Writes small workbooks as raw XML, so that a test can hold cells that no writer library makes.</summary>
internal static class Books
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <summary>The cells of comma-separated text, with numbers as numbers.</summary>
    public static object?[][] Cells(string csv) =>
        [
            .. csv.TrimEnd()
                .Split('\n')
                .Select(line =>
                    line.Split(',')
                        .Select(cell =>
                            double.TryParse(cell, CultureInfo.InvariantCulture, out var number) ? number
                            : cell == "" ? null
                            : (object)cell
                        )
                        .ToArray()
                ),
        ];

    public static byte[] Write(params Sheet[] sheets)
    {
        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            void Add(string path, string xml)
            {
                using var writer = new StreamWriter(zip.CreateEntry(path).Open());
                writer.Write(xml);
            }
            string Each(Func<Sheet, int, string> write) =>
                string.Concat(sheets.Select((sheet, i) => write(sheet, i + 1)));
            Add(
                "xl/workbook.xml",
                $"<workbook xmlns='{Main}' xmlns:r='{Relationships}'><sheets>"
                    + Each(
                        (sheet, i) => $"<sheet name='{sheet.Name}' sheetId='{i}' r:id='r{i}' state='{sheet.State}'/>"
                    )
                    + "</sheets></workbook>"
            );
            Add(
                "xl/_rels/workbook.xml.rels",
                "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                    + Each(
                        (_, i) =>
                            $"<Relationship Id='r{i}' Type='{Relationships}/worksheet' "
                            + $"Target='worksheets/sheet{i}.xml'/>"
                    )
                    + "</Relationships>"
            );
            Add(
                "xl/styles.xml",
                $"<styleSheet xmlns='{Main}'><numFmts><numFmt numFmtId='164' "
                    + "formatCode='000'/></numFmts><cellXfs><xf numFmtId='0'/>"
                    + "<xf numFmtId='14' applyNumberFormat='1'/><xf "
                    + "numFmtId='164' applyNumberFormat='1'/></cellXfs></styleSheet>"
            );
            foreach (var (i, sheet) in sheets.Index())
            {
                var rows = sheet.Rows.Select(
                    (row, r) =>
                        $"<row r='{r + 1}'>"
                        + string.Concat(row.Select((value, c) => Cell($"{Letters(c)}{r + 1}", value)))
                        + "</row>"
                );
                Add(
                    $"xl/worksheets/sheet{i + 1}.xml",
                    $"<worksheet xmlns='{Main}'><sheetData>{string.Concat(rows)}</sheetData>{sheet.After}</worksheet>"
                );
            }
        }
        return bytes.ToArray();
    }

    private static string Letters(int column) =>
        (column < 26 ? "" : Letters((column / 26) - 1)) + (char)('A' + (column % 26));

    private static string Cell(string place, object? value) =>
        value switch
        {
            null => "",
            RawCell raw => $"<c r='{place}' {raw.Attributes}>{raw.Content}</c>",
            string text => $"<c r='{place}' t='inlineStr'><is><t>{new XText(text)}</t></is></c>",
            bool yes => $"<c r='{place}' t='b'><v>{(yes ? 1 : 0)}</v></c>",
            DateTime date => FormattableString.Invariant($"<c r='{place}' s='1'><v>{date.ToOADate()}</v></c>"),
            _ => FormattableString.Invariant($"<c r='{place}'><v>{value}</v></c>"),
        };
}

internal sealed record Sheet(string Name, object?[][] Rows, string State = "visible", string After = "");

internal sealed record RawCell(string Attributes, string Content);
