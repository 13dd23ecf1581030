using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GranularRules.Engine;

/// <summary>One source granule's matched counts against a block of target granules.</summary>
internal readonly ref struct MatchedCounts(ReadOnlySpan<Bits> planes, int depth, int firstTarget, int chunkCount)
{
    private const ulong LowBits = 0x0101_0101_0101_0101;

    private readonly ReadOnlySpan<Bits> planes = planes;

    private static ReadOnlySpan<ulong> BitOfEachByte =>
        [LowBits, LowBits << 1, LowBits << 2, LowBits << 3, LowBits << 4, LowBits << 5, LowBits << 6, LowBits << 7];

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
        Span<Bits> digits = stackalloc Bits[sizeof(int)];
        var bytes = MemoryMarshal.AsBytes(digits);
        for (var c = 0; c < chunkCount; c++)
        {
            AtLeast(c, least, ref passed);
            for (var w = 0; w < Bits.Words; w++)
            {
                if (passed[w] == 0)
                    continue;
                for (var k = 0; k < depth; k += 8)
                    ToBytes(planes.Slice((c * depth) + k, Math.Min(8, depth - k)), w, ref digits[k / 8]);
                var first = firstTarget + (c * Bits.Width) + (w * 64);
                for (var word = passed[w]; word != 0; word &= word - 1)
                {
                    var bit = BitOperations.TrailingZeroCount(word);
                    var at = ((bit & 7) << 3) | (bit >> 3);
                    var high = depth > 16 ? (bytes[at + 128] << 16) | (bytes[at + 192] << 24) : 0;
                    hits[count++] = new(first + bit, bytes[at] | (bytes[at + 64] << 8) | high);
                }
            }
        }
        return count;
    }

    // Turns one word of up to eight planes into 64 bytes. The counter at bit 8b + j lands in byte 8j + b.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void ToBytes(ReadOnlySpan<Bits> planes, int word, ref Bits bytes)
    {
        for (var j = 0; j < Bits.Words; j += Vector<ulong>.Count)
        {
            var mask = Vector.AsVectorByte(new Vector<ulong>(BitOfEachByte[j..]));
            var sum = Vector<byte>.Zero;
            for (var k = planes.Length - 1; k >= 0; k--)
                sum = sum + sum - Vector.Equals(Vector.AsVectorByte(new Vector<ulong>(planes[k][word])) & mask, mask);
            Vector.AsVectorUInt64(sum).CopyTo(bytes[j..]);
        }
    }
}

/// <summary>Takes the matched counts that one thread finds.</summary>
/// <remarks>
/// Source granules come in no fixed order, once for each block. Blocks run one after another, so no two threads hold
/// one granule at once.
/// </remarks>
internal interface ISink
{
    /// <summary>Whether a source granule is worth summing.</summary>
    bool Wants(Node source) => true;

    void Accept(Node source, MatchedCounts counts);
}
