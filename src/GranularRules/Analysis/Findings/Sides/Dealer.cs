using System.Buffers;
using System.Runtime.CompilerServices;
using GranularRules.Engine;

namespace GranularRules;

/// <summary>Seats the objects of one side for each draw, from the seed and the draw's number alone.</summary>
/// <remarks>
/// A seat is a row of attributes. Seats go profile by profile, and each belongs to a block. Any thread can make any
/// draw, and make it again. The numbers are SplitMix64 (Steele, Lea and Flood 2014), since <see cref="Random"/> cannot
/// jump to a draw and gives related numbers for related seeds.
/// </remarks>
internal sealed class Dealer(Profiles profiles, Blocks blocks, int seed, Side side)
{
    private const ulong Step = 0x9E37_79B9_7F4A_7C15;

    /// <summary>Each block's seats, ascending.</summary>
    public IndexLists Seats { get; } = IndexLists.Group(Array.ConvertAll(profiles.Members.Items, x => blocks.Of[x]));

    public int[] ProfileOfSeat { get; } = Array.ConvertAll(profiles.Members.Items, x => profiles.ProfileOf[x]);

    /// <summary>Gives each seat an object of its block. Draw 0 is the data as it is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Deal(int draw, int[] seated)
    {
        if (draw == 0)
        {
            profiles.Members.Items.CopyTo(seated, 0);
            return;
        }
        var state = Mix(Mix(((ulong)(uint)seed << 2) | (uint)side) + (ulong)(draw - 1));
        if (blocks.Count == 1)
        {
            Shuffle(blocks.Objects[0], seated, state);
            return;
        }

        var shuffled = ArrayPool<int>.Shared.Rent(seated.Length);
        for (var block = 0; block < blocks.Count; block++)
            state = Shuffle(blocks.Objects[block], shuffled.AsSpan(Seats.Starts[block]), state);
        for (var i = 0; i < seated.Length; i++)
            seated[Seats.Items[i]] = shuffled[i];
        ArrayPool<int>.Shared.Return(shuffled);
    }

    /// <summary>The inside-out Fisher-Yates shuffle. It returns the generator's next state.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static ulong Shuffle(ReadOnlySpan<int> objects, Span<int> order, ulong state)
    {
        for (var i = 0; i < objects.Length; i++)
        {
            state += Step;
            var j = (int)(Math.BigMul(Mix(state), (ulong)i + 1) >> 64);
            order[i] = order[j];
            order[j] = objects[i];
        }
        return state;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong z)
    {
        z = (z ^ (z >> 30)) * 0xBF58_476D_1CE4_E5B9;
        z = (z ^ (z >> 27)) * 0x94D0_49BB_1331_11EB;
        return z ^ (z >> 31);
    }
}
