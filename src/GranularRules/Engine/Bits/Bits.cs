using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GranularRules.Engine;

/// <summary>One bit for each of 512 target granules. It fills one cache line.</summary>
[InlineArray(Words)]
internal struct Bits
{
    public const int Width = 512,
        Words = Width / 64,
        Bytes = Width / 8;

    private ulong word;

    public void Set(int column) => this[column >> 6] |= 1UL << column;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Has(int column) => (this[column >> 6] & (1UL << column)) != 0;

    /// <summary>The number of bits that are set in both.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int Overlap(in Bits other)
    {
        var count = 0;
        for (var w = 0; w < Words; w++)
            count += BitOperations.PopCount(this[w] & other[w]);
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int PopCount()
    {
        var count = 0;
        for (var w = 0; w < Words; w++)
            count += BitOperations.PopCount(this[w]);
        return count;
    }
}

/// <summary>Rows of <see cref="Bits"/> aligned to cache lines. They start with arbitrary contents.</summary>
/// <remarks>
/// The collector may move a small array off its alignment, which costs only speed. Pinning would cost full collections.
/// </remarks>
internal sealed class BitRows
{
    private readonly ulong[] words;
    private readonly int offset,
        count;

    public BitRows(int count)
        : this(count, GC.AllocateUninitializedArray<ulong>(WordsFor(count))) { }

    private unsafe BitRows(int count, ulong[] words)
    {
        this.count = count;
        this.words = words;
        fixed (ulong* first = words)
            offset = (int)(-(nint)first & (Bits.Bytes - 1)) / sizeof(ulong);
    }

    public Span<Bits> Span
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MemoryMarshal.CreateSpan(ref Unsafe.As<ulong, Bits>(ref words[offset]), count);
    }

    /// <summary>Lends pooled rows to <paramref name="use"/>, which must not keep them.</summary>
    public static void Borrow(int count, Action<BitRows> use)
    {
        var words = ArrayPool<ulong>.Shared.Rent(WordsFor(count));
        use(new(count, words));
        ArrayPool<ulong>.Shared.Return(words);
    }

    private static int WordsFor(int count) => checked((count + 1) * Bits.Words);
}

/// <summary>One set of counters for each thread to work in.</summary>
internal static class Scratch
{
    [ThreadStatic]
    private static BitRows? rows;

    public static Span<Bits> Planes => (rows ??= new(Counters.MaxDepth)).Span;
}
