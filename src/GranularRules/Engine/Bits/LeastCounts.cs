using System.Numerics;
using System.Runtime.CompilerServices;

namespace GranularRules.Engine;

/// <summary>
/// A least count for each of up to 512 counters, laid out for comparison. A counter with none, or with 0, never passes.
/// </summary>
internal sealed class LeastCounts
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public LeastCounts(ReadOnlySpan<int> counts)
    {
        for (var column = 0; column < counts.Length; column++)
        {
            if (counts[column] == 0)
                continue;
            Fits[Counters.Depth(counts[column])].Set(column);
            for (var bits = counts[column]; bits != 0; bits &= bits - 1)
                Inverted[BitOperations.TrailingZeroCount(bits)].Set(column);
        }
        for (var k = 0; k < Counters.MaxDepth; k++)
        {
            for (var w = 0; w < Bits.Words; w++)
            {
                Inverted[k][w] = ~Inverted[k][w];
                Fits[k + 1][w] |= Fits[k][w];
            }
        }
    }

    /// <summary>The planes of the least counts, with every bit flipped.</summary>
    public Bits[] Inverted { get; } = new Bits[Counters.MaxDepth];

    /// <summary>For each depth, the least counts that a counter of that many planes can reach.</summary>
    public Bits[] Fits { get; } = new Bits[Counters.MaxDepth + 1];
}
