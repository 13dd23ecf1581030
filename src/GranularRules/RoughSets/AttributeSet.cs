using System.Collections;

namespace GranularRules;

/// <summary>The names of some attributes in column order, such as a reduct or a core. It may be empty.</summary>
public sealed class AttributeSet : IReadOnlyList<string>
{
    private readonly string[] names;

    internal AttributeSet(InformationSystem table, IEnumerable<string> attributes)
    {
        ArgumentNullException.ThrowIfNull(attributes);
        Table = table;
        names = [.. attributes.Select(table.ColumnOf).Distinct().Order().Select(at => table.Attributes[at].Name)];
    }

    /// <summary>The number of attributes.</summary>
    public int Count => names.Length;

    [Shared]
    internal InformationSystem Table { get; }

    /// <summary>The name of one attribute.</summary>
    public string this[int index] => names[index];

    /// <inheritdoc/>
    public IEnumerator<string> GetEnumerator() => names.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The names in braces, as <c>{Age, Gender}</c>.</summary>
    public override string ToString() => $"{{{string.Join(", ", names)}}}";

    /// <summary>The number of objects that lack a value of these attributes, and so are alone in their class.</summary>
    [Shared]
    internal int CountIncomplete()
    {
        // An unset flag and an empty list of values are values like any other.
        var withGaps = names
            .Select(Table.Attribute)
            .Where(column => column.Kind is AttributeKind.Ordinary or AttributeKind.Ranged && !column.HasOneValueEach)
            .ToList();
        return Enumerable.Range(0, Table.Count).Count(x => withGaps.Exists(column => column.Codes[x].IsEmpty));
    }
}
