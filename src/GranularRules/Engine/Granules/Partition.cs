using System.Numerics;
using System.Runtime.CompilerServices;

namespace GranularRules.Engine;

/// <summary>Splits a table's objects into classes that agree on every usable item.</summary>
/// <remarks>
/// An object's items are the digits of its key. When the keys run out of digits, each is replaced by the number of its
/// class.
/// </remarks>
internal sealed class Partition
{
    private readonly long[] keys;
    private long range = 1;

    public Partition(InformationSystem table, bool[] usable, CancellationToken cancellation)
    {
        keys = new long[table.Count];
        ClassOf = new int[table.Count];
        for (var column = 0; column < table.Attributes.Length; column++)
        {
            var attribute = table.Attributes[column];
            var first = table.FirstItem[column];
            int[] codes = [.. Enumerable.Range(0, attribute.Values.Length).Where(code => usable[first + code])];
            var several = attribute.HasSeveral;
            foreach (var some in codes.Chunk(several ? 30 : Math.Max(1, codes.Length)))
            {
                cancellation.ThrowIfStopped();
                var digits = new int[attribute.Values.Length];
                for (var i = 0; i < some.Length; i++)
                    digits[some[i]] = several ? 1 << i : i + 1;
                Append(
                    attribute.Codes,
                    digits,
                    several ? 1 << some.Length : some.Length + 1,
                    attribute.HasOneValueEach
                );
            }
        }
        Renumber();
    }

    /// <summary>Each object's class. Classes that share their first items have nearby numbers.</summary>
    public int[] ClassOf { get; }

    public int Count => (int)range;

    // The widest range of keys that a bit set ranks faster than a sort.
    private long Direct => 64L * keys.Length;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Append(IndexLists codes, int[] digits, int radix, bool oneEach)
    {
        if (range > long.MaxValue / radix || (range <= Direct && range * radix > Direct))
            Renumber();
        range *= radix;
        var all = keys;
        var items = codes.Items;
        for (var x = 0; oneEach && x < all.Length; x++)
            all[x] = (all[x] * radix) + digits[items[x]];
        for (var x = 0; !oneEach && x < all.Length; x++)
        {
            all[x] *= radix;
            foreach (var code in codes[x])
                all[x] += digits[code];
        }
    }

    // Ranks the distinct keys: directly where their range is small, and otherwise by sorting.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Renumber()
    {
        var count = 0;
        if (range <= Direct)
        {
            var present = new ulong[(range / 64) + 1];
            var before = new int[(range / 64) + 1];
            foreach (var key in keys)
                present[key >> 6] |= 1UL << (int)key;
            for (var w = 0; w < present.Length; w++)
            {
                before[w] = count;
                count += BitOperations.PopCount(present[w]);
            }
            for (var x = 0; x < keys.Length; x++)
            {
                var word = keys[x] >> 6;
                var smallerKeys = present[word] & ((1UL << (int)keys[x]) - 1);
                ClassOf[x] = before[word] + BitOperations.PopCount(smallerKeys);
                keys[x] = ClassOf[x];
            }
        }
        else
        {
            var objects = Enumerable.Range(0, keys.Length).ToArray();
            Array.Sort(keys, objects);
            for (var i = 0; i < keys.Length; i++)
                ClassOf[objects[i]] = i > 0 && keys[i] == keys[i - 1] ? count - 1 : count++;
            for (var x = 0; x < keys.Length; x++)
                keys[x] = ClassOf[x];
        }
        range = count;
    }
}
