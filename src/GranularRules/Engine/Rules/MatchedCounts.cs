using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace GranularRules.Engine;

/// <summary>One source granule's matched counts against a block of target granules.</summary>
internal readonly ref struct MatchedCounts(ReadOnlySpan<Bits> planes, int depth, int firstTarget, int chunkCount)
{
    /// <summary>Planes are read eight at a time, so this many more must follow the last chunk's.</summary>
    public const int SparePlanes = 7;

    private readonly ReadOnlySpan<Bits> planes = planes;

    /// <summary>The index of the block's first target granule.</summary>
    public int FirstTarget => firstTarget;

    public int ChunkCount => chunkCount;

    /// <summary>The number of counts, with the zeros that pad the last chunk.</summary>
    public int Width => chunkCount * Bits.Width;

    /// <summary>
    /// Marks the target granules of one chunk with at least <paramref name="least"/> matched, which must be positive.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AtLeast(int chunk, int least, ref Bits passed) =>
        Counters.AtLeast(planes.Slice(chunk * depth, depth), least, ref passed);

    /// <summary>
    /// The number of target granules with at least <paramref name="least"/> matched, which must be positive.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Count(int least)
    {
        var count = 0;
        var passed = default(Bits);
        for (var c = 0; c < chunkCount; c++)
        {
            AtLeast(c, least, ref passed);
            count += passed.PopCount();
        }
        return count;
    }

    /// <summary>
    /// Writes those target granules in order, into room for <see cref="Width"/>, and returns how many there are.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Collect(int least, Span<Hit> hits)
    {
        var count = 0;
        var passed = default(Bits);
        for (var c = 0; c < chunkCount; c++)
        {
            AtLeast(c, least, ref passed);
            var found = hits.Slice(count, passed.PopCount());
            for (var k = 0; k < depth && !found.IsEmpty; k += 8)
                ReadDigits(c, k, passed, found);
            count += found.Length;
        }
        return count;
    }

    /// <summary>Gives the hits of one chunk their eight binary digits from digit k on. Digit 0 comes first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void ReadDigits(int chunk, int k, in Bits passed, Span<Hit> hits)
    {
        var eight = planes.Slice((chunk * depth) + k, 8);
        var inUse = (1 << Math.Min(8, depth - k)) - 1;
        var next = 0;
        for (var w = 0; w < Bits.Words; w++)
        {
            if (passed[w] == 0)
                continue;
            var first = firstTarget + (chunk * Bits.Width) + (w * 64);
            var low = Vector256.Create(eight[0][w], eight[1][w], eight[2][w], eight[3][w]);
            var high = Vector256.Create(eight[4][w], eight[5][w], eight[6][w], eight[7][w]);
            for (var word = passed[w]; word != 0; word &= word - 1)
            {
                var bit = BitOperations.TrailingZeroCount(word);
                var digits = (DigitsAt(low, bit) | (DigitsAt(high, bit) << 4)) & inUse;
                ref var hit = ref hits[next++];
                hit = new(first + bit, k == 0 ? digits : hit.Matched | (digits << k));
            }
        }
    }

    // The shift moves one counter's bit to the top of each plane's word, where one instruction gathers all four.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int DigitsAt(Vector256<ulong> words, int bit) =>
        (int)(words << (63 - bit)).ExtractMostSignificantBits();
}

/// <summary>Takes the matched counts that one thread finds.</summary>
/// <remarks>
/// Source granules come in no fixed order, once for each block. Blocks run one after another, so no two threads hold
/// one granule at once.
/// </remarks>
internal interface ISink
{
    /// <summary>Whether a source granule is worth summing.</summary>
    bool Wants(in Node source) => true;

    void Accept(in Node source, MatchedCounts counts);
}
