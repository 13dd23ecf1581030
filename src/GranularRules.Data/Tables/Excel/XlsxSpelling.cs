using System.IO.Compression;
using System.Xml;

namespace GranularRules.Data;

/// <summary>Rewrites a workbook as Excel would spell it, which is all that the workbook library understands.</summary>
/// <remarks>
/// The standard also allows true for 1, CDATA, the namespaces of Strict Open XML and dates as ISO text, and some
/// programs write cell references in lower case. The library misreads these in silence.
/// </remarks>
internal sealed class XlsxSpelling
{
    private const string Strict = "http://purl.oclc.org/ooxml/";

    /// <summary>The type of the cell that is being copied.</summary>
    private string? cellType;
    private bool changed;

    /// <summary>The workbook itself where it needs no change, and otherwise a copy in memory.</summary>
    public static Stream Usual(Stream workbook)
    {
        using var zip = new ZipArchive(workbook, ZipArchiveMode.Read, leaveOpen: true);
        var parts = zip.Entries.Where(IsRead).ToList();
        if (!parts.Exists(part => new XlsxSpelling().Copy(part, null)))
            return workbook;

        var copy = new MemoryStream();
        using var respelled = new ZipArchive(copy, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var part in parts)
        {
            using var bytes = respelled.CreateEntry(part.FullName, CompressionLevel.Fastest).Open();
            using var xml = XmlWriter.Create(bytes, new() { NewLineHandling = NewLineHandling.Entitize });
            new XlsxSpelling().Copy(part, xml);
        }
        return copy;
    }

    /// <summary>Whether a part may bear on the cells. Drawings, themes and the like are left out.</summary>
    private static bool IsRead(ZipArchiveEntry part)
    {
        var path = part.FullName.Replace('\\', '/').ToUpperInvariant().Split('/');
        var isXml = Path.GetExtension(path[^1]) is ".XML" or ".RELS";
        return isXml && path is ["XL", _] or ["XL", "_RELS" or "WORKSHEETS", _] or ["_RELS", _];
    }

    /// <summary>Returns whether anything was respelled. Without a writer, it stops as soon as that is known.</summary>
    private bool Copy(ZipArchiveEntry part, XmlWriter? to)
    {
        using var from = XmlReader.Create(part.Open(), new() { CloseInput = true });
        while (from.Read() && (to is not null || !changed))
        {
            if (from.NodeType == XmlNodeType.Element)
                CopyElement(from, to);
            else if (from.NodeType == XmlNodeType.EndElement)
                to?.WriteEndElement();
            else if (
                from.NodeType
                is XmlNodeType.Text
                    or XmlNodeType.CDATA
                    or XmlNodeType.Whitespace
                    or XmlNodeType.SignificantWhitespace
            )
                CopyText(from, to);
        }
        return changed;
    }

    private void CopyElement(XmlReader from, XmlWriter? to)
    {
        var element = from.LocalName;
        var isEmpty = from.IsEmptyElement;
        if (element == "c")
            cellType = from.GetAttribute("t");
        var space = Namespace(from.NamespaceURI);
        to?.WriteStartElement(element, space);
        while (from.MoveToNextAttribute())
        {
            if (from.Prefix == "xmlns" || from.Name == "xmlns")
                continue;
            var value = Attribute(element, from.LocalName, from.Value);
            changed |= value != from.Value;
            to?.WriteAttributeString(from.Prefix, from.LocalName, Namespace(from.NamespaceURI), value);
        }
        if (isEmpty)
            to?.WriteEndElement();
    }

    private void CopyText(XmlReader from, XmlWriter? to)
    {
        var text = (cellType, from.Value) switch
        {
            ("b", "true") => "1",
            ("b", "false") => "0",
            ("d", var iso) when Dates.ReadIso(iso) is { } seconds => Dates.Write(Dates.FromSeconds(seconds)),
            (_, var other) => other,
        };
        changed |= text != from.Value || from.NodeType == XmlNodeType.CDATA;
        to?.WriteString(text);
    }

    private string Attribute(string element, string name, string value) =>
        (element, name, value) switch
        {
            ("c", "r", _) or ("mergeCell" or "dimension", "ref", _) => value.ToUpperInvariant(),
            ("c", "t", "d") => "str",
            ("workbookPr", "date1904", "true") or ("xf", "applyNumberFormat", "true") => "1",
            ("Relationship", "Type", _) => Namespace(value),
            _ => value,
        };

    private string Namespace(string name)
    {
        if (!name.StartsWith(Strict, StringComparison.Ordinal))
            return name;
        changed = true;
        var parts = name[Strict.Length..].Split('/', 2);
        return $"http://schemas.openxmlformats.org/{parts[0]}/2006/{parts[^1]}";
    }
}
