namespace GranularRules.Tests;

/// <summary>The definitions of rough sets, read literally: every pair of objects and every set of conditions.</summary>
internal sealed class RoughTwin(InformationSystem table)
{
    public int[] All { get; } = [.. Enumerable.Range(0, table.Count)];

    public bool Lacks(int x, string attribute) =>
        table.Attribute(attribute) is { Kind: AttributeKind.Ordinary or AttributeKind.Ranged } column
        && column.ValuesOf(x).IsEmpty;

    public bool Agree(int x, int y, string attribute) =>
        x == y
        || (
            !Lacks(x, attribute)
            && table.Attribute(attribute).ValuesOf(x).SequenceEqual(table.Attribute(attribute).ValuesOf(y))
        );

    public int[] ClassOf(int x, string[] attributes) => [.. All.Where(y => attributes.All(a => Agree(x, y, a)))];

    public int[] Decided(string[] conditions, string decision) =>
        [.. All.Where(x => ClassOf(x, conditions).All(y => Agree(x, y, decision)))];

    public List<string[]> Reducts(string[] conditions, string decision)
    {
        var whole = Decided(conditions, decision).Length;
        return Least(conditions, set => Decided(set, decision).Length == whole);
    }

    /// <summary>The sets that pass a test while no part of them does, shortest first and then by name.</summary>
    public static List<string[]> Least(string[] names, Func<string[], bool> passes)
    {
        var passing = Enumerable
            .Range(0, 1 << names.Length)
            .Select(bits => names.Where((_, i) => ((bits >> i) & 1) == 1).ToArray())
            .Where(passes)
            .ToList();
        return
        [
            .. passing
                .Where(set => !passing.Exists(part => part.Length < set.Length && part.All(set.Contains)))
                .OrderBy(set => set.Length)
                .ThenBy(string.Concat, StringComparer.Ordinal),
        ];
    }
}
