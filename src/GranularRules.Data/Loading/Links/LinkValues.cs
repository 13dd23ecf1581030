using System.Runtime.InteropServices;

namespace GranularRules.Data;

/// <summary>One thread's links with the text of their weight or rating.</summary>
/// <remarks>
/// 1.250 is only known for what it is once the whole column has been seen, so numbers are read at the end.
/// </remarks>
internal sealed class LinkValues
{
    private readonly Dictionary<string, int> codes = [];

    /// <summary>Each different text, with the first line that has it.</summary>
    public List<Example> Texts { get; } = [];

    /// <summary>The links, each with the position of its text.</summary>
    public List<(int Source, int Target, int Text)> Rows { get; } = [];

    public void Add(int source, int target, ReadOnlySpan<char> cell, int line)
    {
        var lookup = codes.GetAlternateLookup<ReadOnlySpan<char>>();
        ref var code = ref CollectionsMarshal.GetValueRefOrAddDefault(lookup, cell, out var isKnown);
        if (!isKnown)
        {
            code = Texts.Count;
            Texts.Add(new(line, Cells.Clean(cell.ToString())));
        }
        Rows.Add((source, target, code));
    }
}
