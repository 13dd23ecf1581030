using MathNet.Numerics;

namespace GranularRules;

/// <summary>The objects of one side that agree on some attributes. A draw deals rows out only within a block.</summary>
/// <remarks>With no attribute the whole side is one block. Objects that lack a value agree with each other.</remarks>
internal sealed class Blocks
{
    public Blocks(InformationSystem table, IReadOnlyList<string> attributes)
    {
        Of = new int[table.Count];
        foreach (var column in attributes.Select(table.Attribute))
        {
            Dictionary<(int Block, string Codes), int> numbers = [];
            for (var x = 0; x < Of.Length; x++)
            {
                var key = (Of[x], string.Join(',', column.Codes[x].ToArray()));
                numbers.TryAdd(key, numbers.Count);
                Of[x] = numbers[key];
            }
        }
        Objects = IndexLists.Group(Of);
    }

    /// <summary>Each object's block.</summary>
    public int[] Of { get; }

    /// <summary>Each block's objects, ascending.</summary>
    public IndexLists Objects { get; }

    public int Count => Objects.Count;

    public IEnumerable<int> Sizes => Enumerable.Range(0, Count).Select(block => Objects[block].Length);

    /// <summary>Whether there are enough ways to deal the objects out for some p-value to reach alpha.</summary>
    /// <remarks>
    /// A draw gives a granule its k objects of a block of n back once in C(n, k) times, and its p-value stays above
    /// that.
    /// </remarks>
    public bool CanReach(double alpha) =>
        Sizes.Sum(n => SpecialFunctions.BinomialLn(n, n / 2)) + Math.Log(alpha) > -1e-9;
}
