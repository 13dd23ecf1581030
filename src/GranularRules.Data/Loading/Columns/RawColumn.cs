using System.Runtime.CompilerServices;

namespace GranularRules.Data;

/// <summary>
/// One column as it was written: its distinct texts in order of appearance, and which of them each row holds.
/// </summary>
internal sealed class RawColumn
{
    private readonly int[] recent = new int[256];
    private readonly Dictionary<string, int> codeOf = [];
    private readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> codeOfSpan;

    public RawColumn(string name)
    {
        Name = name;
        codeOfSpan = codeOf.GetAlternateLookup<ReadOnlySpan<char>>();
    }

    public string Name { get; }

    public List<string> Texts { get; } = [];

    public List<int> Codes { get; } = [];

    /// <summary>Whether the column looks like the row numbers that pandas and R write.</summary>
    public bool IsIndex => Names.IsIndex(Name) && IsUnique && Texts.TrueForAll(text => Numbers.IsDigits(text));

    public bool IsUnique => Texts.Count == Codes.Count;

    public string this[int row] => Texts[Codes[row]];

    public bool Holds(string text) => codeOf.ContainsKey(text);

    /// <summary>The place of a text among <see cref="Texts"/>, or -1.</summary>
    public int Find(string text) => codeOf.GetValueOrDefault(text, -1);

    /// <summary>For each text, the first row that holds it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] FirstRows()
    {
        var first = new int[Texts.Count];
        for (var row = Codes.Count - 1; row >= 0; row--)
            first[Codes[row]] = row;
        return first;
    }

    /// <summary>The column with only some of its rows.</summary>
    public RawColumn Subset(List<int> rows)
    {
        var subset = new RawColumn(Name);
        foreach (var row in rows)
            subset.Add(this[row]);
        return subset;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<char> cell)
    {
        // An attribute has few values, so the last one with the same length and ends is nearly always the same text.
        var hash = cell.IsEmpty ? 0 : (cell.Length * 29) + (cell[0] * 53) + (cell[cell.Length / 2] * 10) + cell[^1];
        ref var code = ref recent[hash & (recent.Length - 1)];
        if (code >= Texts.Count || !cell.SequenceEqual(Texts[code]))
            code = CodeOf(cell);
        Codes.Add(code);
    }

    /// <summary>Forgets the rows from <paramref name="count"/> on, and the texts that only they held.</summary>
    public void Truncate(int count)
    {
        Codes.RemoveRange(count, Codes.Count - count);
        var kept = count == 0 ? 0 : Codes.Max() + 1;
        Texts[kept..].ForEach(text => codeOf.Remove(text));
        Texts.RemoveRange(kept, Texts.Count - kept);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int CodeOf(ReadOnlySpan<char> cell)
    {
        if (codeOfSpan.TryGetValue(cell, out var code))
            return code;
        var written = cell.ToString();
        var text = Cells.Clean(written);
        if (codeOf.TryAdd(text, code = Texts.Count))
            Texts.Add(text);
        return ReferenceEquals(text, written) ? code : codeOf[written] = codeOf[text];
    }
}
