using System.Collections.Immutable;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GranularRules.Data;

/// <summary>Finds an object by its key's exact text, touching as little memory as it can.</summary>
/// <remarks>
/// Most keys are a shared prefix and a small number, which index an array directly. The rest, 007 among them, go to a
/// hash table whose texts lie end to end. A look-up has two steps, so that the one that may miss the cache can be done
/// for many keys at once.
/// </remarks>
internal sealed class KeyIndex
{
    private readonly string prefix;
    private readonly int[] byNumber;
    private readonly ulong[] numberIsKey;
    private readonly long least;

    // Keys that count up with the rows need no look-up, which in a large table would miss the cache.
    private readonly bool isInOrder = true;
    private readonly Slot[] slots;
    private readonly char[] texts;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public KeyIndex(ImmutableArray<string> keys)
    {
        prefix = keys[0][..(keys[0].AsSpan().LastIndexOfAnyExceptInRange('0', '9') + 1)];
        var numbers = new long[keys.Length];
        var greatest = -1L;
        least = long.MaxValue;
        for (var x = 0; x < keys.Length; x++)
        {
            if ((numbers[x] = NumberOf(keys[x])) >= 0)
            {
                least = Math.Min(least, numbers[x]);
                greatest = Math.Max(greatest, numbers[x]);
            }
        }
        byNumber = new int[
            greatest >= 0 && greatest - least < Math.Min(1 << 30, (16L * keys.Length) + 1024) ? greatest - least + 1 : 0
        ];
        numberIsKey = new ulong[(byNumber.Length / 64) + 1];

        int others = 0;
        int length = 0;
        for (var x = 0; x < keys.Length; x++)
        {
            if (numbers[x] >= 0 && byNumber.Length > 0)
            {
                var place = (int)(numbers[x] - least);
                byNumber[place] = x;
                isInOrder &= place == x;
                numberIsKey[place >> 6] |= 1UL << place;
            }
            else
            {
                numbers[x] = -1;
                others = others + 1;
                length = checked(length + keys[x].Length);
            }
        }
        slots = new Slot[BitOperations.RoundUpToPowerOf2((uint)(others + (others / 2) + 1))];
        texts = new char[length + 1];
        for (int x = 0, start = 0; x < keys.Length; x++)
        {
            if (numbers[x] >= 0)
                continue;
            var hash = string.GetHashCode(keys[x]);
            var at = hash & (slots.Length - 1);
            while (slots[at].Length > 0)
                at = (at + 1) & (slots.Length - 1);
            slots[at] = new(hash, start, keys[x].Length, x);
            keys[x].CopyTo(texts.AsSpan(start));
            start += keys[x].Length;
        }
    }

    /// <summary>The object with a key, or -1.</summary>
    public int Find(ReadOnlySpan<char> key) =>
        PlaceOf(key) is >= 0 and var place ? ObjectAt(place) : FindText(key, string.GetHashCode(key));

    /// <summary>The place of a key that is found by its number, or -1 for any other text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int PlaceOf(ReadOnlySpan<char> key)
    {
        var place = NumberOf(key) - least;
        return (ulong)place < (ulong)byNumber.Length && ((numberIsKey[place >> 6] >> (int)place) & 1) != 0
            ? (int)place
            : -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ObjectAt(int place) => isInOrder ? place : byNumber[place];

    /// <summary>
    /// Reads the slots and then the texts that these hashes lead to, in loops so short that their cache misses overlap.
    /// </summary>
    /// <returns>A sum of what was read, so that the compiler keeps the reads.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public int Preload(ReadOnlySpan<int> hashes)
    {
        var sum = 0;
        var mask = slots.Length - 1;
        foreach (var hash in hashes)
            sum += slots[hash & mask].Hash;
        foreach (var hash in hashes)
            sum += texts[slots[hash & mask].Start] + texts[slots[(hash + 1) & mask].Start];
        return sum;
    }

    /// <summary>The object with a key that has no place, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int FindText(ReadOnlySpan<char> key, int hash)
    {
        for (var at = hash & (slots.Length - 1); slots[at] is { Length: > 0 } slot; at = (at + 1) & (slots.Length - 1))
        {
            if (slot.Hash == hash && key.SequenceEqual(texts.AsSpan(slot.Start, slot.Length)))
                return slot.Object;
        }
        return -1;
    }

    /// <summary>
    /// The number after the prefix, or -1 where the key is not the prefix and a number without leading zeros.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long NumberOf(ReadOnlySpan<char> key)
    {
        if (prefix.Length > 0)
            key = key.StartsWith(prefix) ? key[prefix.Length..] : [];
        if (key.Length is 0 or > 18 || (key[0] == '0' && key.Length > 1))
            return -1;
        if (key.Length is >= 4 and <= 8 && BitConverter.IsLittleEndian)
            return ShortNumber(key);
        var number = 0L;
        foreach (var c in key)
        {
            if (!char.IsAsciiDigit(c))
                return -1;
            number = (number * 10) + (c - '0');
        }
        return number;
    }

    /// <summary>
    /// Four to eight digits, read as the first four and the last four. A loop would mispredict its end on almost every
    /// key.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long ShortNumber(ReadOnlySpan<char> key)
    {
        const ulong Each = 0x0001_0001_0001_0001;
        const ulong Weights = (1000UL << 48) | (100UL << 32) | (10UL << 16) | 1;
        var bytes = MemoryMarshal.AsBytes(key);
        ulong head = MemoryMarshal.Read<ulong>(bytes) ^ ('0' * Each);
        ulong tail = MemoryMarshal.Read<ulong>(bytes[^8..]) ^ ('0' * Each);
        if (((head | tail | (head + (6 * Each)) | (tail + (6 * Each))) & (0xFFF0 * Each)) != 0)
            return -1;

        // Shift out the digits that both hold, in two steps because a shift by 64 does nothing.
        var half = 8 * (8 - key.Length);
        return (long)(((((head << half) << half) * Weights) >> 48) * 10_000) + (long)((tail * Weights) >> 48);
    }

    private readonly record struct Slot(int Hash, int Start, int Length, int Object);
}
