using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace GranularRules.Data;

/// <summary>What the workbook library does not tell about an xlsx sheet.</summary>
/// <param name="Rows">The number of rows up to the last value. Formatting may reach much further.</param>
/// <param name="Columns">The number of columns up to the last value.</param>
/// <param name="Errors">
/// The text of each error such as #DIV/0!, which the library reads as blank, by row and column from 0.
/// </param>
internal sealed record SheetScan(int Rows, int Columns, Dictionary<(int Row, int Column), string> Errors)
{
    private const int MostRows = 1 << 24,
        MostColumns = 1 << 14;

    /// <summary>Reads a sheet's XML, and refuses a formula that was never calculated.</summary>
    public static SheetScan Of(Stream stream, string sheet, TableLog log)
    {
        using var zip = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
        using var xml = Open(zip, PathOf(zip, sheet));
        var errors = new Dictionary<(int, int), string>();
        int row = -1;
        int column = -1;
        int rows = 0;
        int columns = 0;
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "row" })
            {
                row = xml.GetAttribute("r") is { } number ? XmlConvert.ToInt32(number) - 1 : row + 1;
                column = -1;
            }
            if (xml is not { NodeType: XmlNodeType.Element, LocalName: "c" })
                continue;

            var place = xml.GetAttribute("r");
            var type = xml.GetAttribute("t");
            column = place is null ? column + 1 : ColumnOf(place);
            if (column is < 0 or >= MostColumns || row is < 0 or >= MostRows)
                throw new InvalidDataException(
                    $"There can be no cell {Cells.Quote(place)} in row {Wording.Number(row + 1L)}."
                );
            var (hasFormula, value) = Content(xml);
            if (value is not null)
            {
                rows = row + 1;
                columns = Math.Max(columns, column + 1);
            }
            if (type == "e")
                errors[(row, column)] = value ?? "#N/A";
            else if (hasFormula && value is null && type != "str")
                throw log.Error(
                    row + 1,
                    $"The formula in cell {place} was never calculated. "
                        + "Open the workbook in a spreadsheet program and save it."
                );
        }
        return new(rows, columns, errors);
    }

    private static int ColumnOf(string place) =>
        place.TakeWhile(char.IsAsciiLetterUpper).Aggregate(0, (sum, letter) => (sum * 26) + letter - 'A' + 1) - 1;

    private static (bool HasFormula, string? Value) Content(XmlReader cell)
    {
        var depth = cell.Depth;
        var element = "";
        var hasFormula = false;
        var value = (string?)null;
        var isEmpty = cell.IsEmptyElement;
        while (!isEmpty && cell.Read() && cell.Depth > depth)
        {
            element = cell.NodeType == XmlNodeType.Element ? cell.LocalName : element;
            hasFormula |= element == "f";
            value = cell.NodeType == XmlNodeType.Text && element != "f" ? cell.Value : value;
        }
        return (hasFormula, value);
    }

    private static string PathOf(ZipArchive zip, string sheet)
    {
        string Look(string part, string key, string value, string wanted)
        {
            using var xml = Open(zip, part);
            return XDocument
                .Load(xml)
                .Descendants()
                .First(element =>
                    element.Attribute(key)?.Value == value && element.Name.LocalName is "sheet" or "Relationship"
                )
                .Attributes()
                .First(attribute => attribute.Name.LocalName == wanted)
                .Value;
        }
        var target = Look("xl/_rels/workbook.xml.rels", "Id", Look("xl/workbook.xml", "name", sheet, "id"), "Target");
        return target.StartsWith('/') ? target[1..] : $"xl/{target}";
    }

    private static XmlReader Open(ZipArchive zip, string path) =>
        XmlReader.Create(
            zip.Entries.First(entry => Cells.SameName(entry.FullName.Replace('\\', '/'), path)).Open(),
            new() { CloseInput = true }
        );
}
