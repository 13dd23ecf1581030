using System.Runtime.CompilerServices;

namespace GranularRules;

/// <summary>Makes the random order of each draw from the seed and the draw's number alone.</summary>
/// <remarks>
/// Any thread can then make any draw, and make it again. The numbers are SplitMix64 (Steele, Lea and Flood 2014),
/// since <see cref="Random"/> cannot jump to a draw and gives related numbers for related seeds.
/// </remarks>
internal readonly struct Dealer(int seed, Side side)
{
    private const ulong Step = 0x9E37_79B9_7F4A_7C15;

    /// <summary>
    /// Fills <paramref name="order"/> with a random permutation, by the inside-out Fisher-Yates shuffle.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Deal(int draw, Span<int> order)
    {
        var state = Mix(Mix(((ulong)(uint)seed << 2) | (uint)side) + (ulong)draw);
        for (var i = 0; i < order.Length; i++)
        {
            state += Step;
            var j = (int)Math.BigMul(Mix(state), (ulong)i + 1, out _);
            order[i] = order[j];
            order[j] = i;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong z)
    {
        z = (z ^ (z >> 30)) * 0xBF58_476D_1CE4_E5B9;
        z = (z ^ (z >> 27)) * 0x94D0_49BB_1331_11EB;
        return z ^ (z >> 31);
    }
}
