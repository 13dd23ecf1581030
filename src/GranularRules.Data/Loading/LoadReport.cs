using System.Collections.Immutable;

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
        UnusedNumbers = [.. parts.SelectMany(part => part.Log.UnusedNumbers)];
    }

    /// <summary>What was detected, skipped or merged. Each note starts with its table's name.</summary>
    public ImmutableArray<string> Notes =>
        [.. tables.SelectMany(table => table.Notes.Select(note => $"{table.Name}: {note}"))];

    /// <summary>What may not be as you meant it, each with the option that changes it.</summary>
    public ImmutableArray<string> Warnings { get; }

    /// <summary>The relation's columns of numbers, where the links were given neither weights nor ratings.</summary>
    [Shared]
    internal string[] UnusedNumbers { get; }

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
        var warnings = Warnings.Select(warning => $"<p class=\"banner\">{Html.Escape(warning)}</p>");
        var notes = tables.Select(table => new[] { table.Name, string.Join(' ', table.Notes) });
        var sides = tables.Select(table => table.Side).OfType<InformationSystem>();
        var values = sides.SelectMany(
            side => side.Attributes,
            (side, column) => new[] { side.Name, column.Name, Values(column) }
        );
        return $"<p><b>{Html.Escape(title)}</b></p>{string.Concat(warnings)}"
            + Html.Table(["Table", "How it was read"], notes)
            + Html.Table(["Objects", "Attribute", "Values (objects)"], values);
    }

    private static string Values(AttributeColumn column)
    {
        if (column is { Kind: AttributeKind.Ranged, Values: [] })
            return "no range";
        if (column.Kind == AttributeKind.Ranged)
            return $"{Wording.Count(column.Values.Length, "range")} of the bands {Values(column.Shown)}";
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
