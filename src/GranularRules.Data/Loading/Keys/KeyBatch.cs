using System.Runtime.CompilerServices;

namespace GranularRules.Data;

/// <summary>
/// The keys of one side in some consecutive rows. Looked up one by one, each would wait for its own cache misses.
/// </summary>
internal sealed class KeyBatch(KeyIndex index)
{
    public const int Size = 256;

    /// <summary>
    /// For each row, its key's place in the index, or else the complement of its number among the copied texts.
    /// </summary>
    private readonly int[] entries = new int[Size];
    private readonly int[] hashes = new int[Size],
        starts = new int[Size + 1];
    private char[] texts = new char[Size * 16];
    private int copied;

    /// <summary>Takes a row's key, and returns whether it is known to be an object's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Set(int row, ReadOnlySpan<char> key) =>
        (entries[row] = index.PlaceOf(key) is >= 0 and var place ? place : Copy(key)) >= 0;

    /// <summary>Writes each row's object, or -1 where its key is not found, and starts a new batch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Find(Span<int> objects)
    {
        index.Preload(hashes.AsSpan(0, copied));
        for (var row = 0; row < objects.Length; row++)
            objects[row] =
                entries[row] >= 0 ? index.ObjectAt(entries[row]) : index.FindText(TextOf(row), hashes[~entries[row]]);
        copied = 0;
    }

    /// <summary>The key of a row that was not found, until the next is set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<char> TextOf(int row) => texts.AsSpan(starts[~entries[row]]..starts[~entries[row] + 1]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private int Copy(ReadOnlySpan<char> key)
    {
        var end = starts[copied + 1] = starts[copied] + key.Length;
        if (end > texts.Length)
            Array.Resize(ref texts, 2 * end);
        key.CopyTo(texts.AsSpan(starts[copied]));
        hashes[copied] = string.GetHashCode(key);
        return ~copied++;
    }
}
