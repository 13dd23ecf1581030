using System.Collections.Immutable;
using System.Net;

namespace GranularRules.Data;

/// <summary>How tables were read: what was detected, what was skipped or merged, and each attribute's values.</summary>
public sealed class LoadReport
{
    private const int ValuesShown = 8;

    private readonly string title;
    private readonly (string Name, string[] Notes, InformationSystem? Side)[] tables;

    internal LoadReport(string title, params (TableLog Log, InformationSystem? Side)[] parts)
    {
        this.title = title;
        tables =
        [
            .. parts.Select(part => (part.Log.ShortName + part.Log.PartSuffix, part.Log.Notes.ToArray(), part.Side)),
        ];
        Warnings = [.. parts.SelectMany(part => part.Log.Warnings)];
    }

    /// <summary>What was detected, skipped or merged. Each note starts with its table's name.</summary>
    public ImmutableArray<string> Notes =>
        [.. tables.SelectMany(table => table.Notes.Select(note => $"{table.Name}: {note}"))];

    /// <summary>What may not be as you meant it, each with the option that changes it.</summary>
    public ImmutableArray<string> Warnings { get; }

    /// <summary>The report as text.</summary>
    public override string ToString()
    {
        List<string> lines = [title];
        foreach (var (name, notes, side) in tables)
        {
            lines.Add(name);
            lines.AddRange(notes.Select(note => $"  {note}"));
            lines.AddRange((side?.Attributes ?? []).Select(column => $"  {column.Name}: {Values(column)}"));
        }
        lines.AddRange(Warnings.Select(warning => $"Warning: {warning}"));
        return string.Join('\n', lines);
    }

    /// <summary>The report as HTML.</summary>
    public string ToHtml()
    {
        var warnings = Warnings.Select(warning => $"<p class=\"banner\">{WebUtility.HtmlEncode(warning)}</p>");
        var notes = tables.Select(table => Line("td", table.Name, string.Join(' ', table.Notes)));
        var sides = tables.Select(table => table.Side).OfType<InformationSystem>();
        var values = sides.SelectMany(side =>
            side.Attributes.Select(column => Line("td", side.Name, column.Name, Values(column)))
        );
        return $"<p><b>{WebUtility.HtmlEncode(title)}</b></p>{string.Concat(warnings)}"
            + Grid(Line("th", "Table", "How it was read"), notes)
            + Grid(Line("th", "Objects", "Attribute", "Values (objects)"), values);
    }

    private static string Grid(string head, IEnumerable<string> lines) =>
        $"<table><thead>{head}</thead><tbody>{string.Concat(lines)}</tbody></table>";

    private static string Line(string tag, params string[] cells) =>
        $"<tr>{string.Concat(cells.Select(cell => $"<{tag}>{WebUtility.HtmlEncode(cell)}</{tag}>"))}</tr>";

    private static string Values(AttributeColumn column)
    {
        var held = Enumerable.Range(0, column.Count).Select(column.ValuesOf).ToList();
        var missing = held.Count(values => values.IsEmpty);
        if (column.Kind == AttributeKind.Flag)
            return $"a flag, set ({Wording.Number(column.Count - missing)})";
        var holders = held.SelectMany(values => values).CountBy(value => value).ToDictionary();
        var counted = column.Values.Select(value =>
            $"{Cells.Shorten(value)} ({Wording.Number(holders.GetValueOrDefault(value))})"
        );
        return (column.Kind == AttributeKind.MultiValued ? "any of " : "")
            + Wording.Some([.. counted], ValuesShown)
            + (missing > 0 ? $"; missing ({Wording.Number(missing)})" : "");
    }
}
