using System.Numerics;
using System.Runtime.CompilerServices;

namespace GranularRules;

/// <summary>Tries to show that a table has too many granules, far sooner than listing them would.</summary>
/// <remarks>
/// It counts descriptions of one pair, then two, and so on, over bit sets. A short description usually holds far more
/// objects than it needs, so its test stops early. The count is a true lower bound, so nothing within the limit is ever
/// refused.
/// </remarks>
internal sealed class ExplosionProof
{
    // The proof gives up after reading this many words, which takes a few seconds.
    private const long MaxWords = 12_000_000_000;
    private const int MaxItems = 256,
        WordsPerStep = 32;

    private readonly Item[] holders;
    private readonly List<ulong[]> path = [];
    private readonly int least,
        limit;
    private long found,
        wordsRead;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ExplosionProof(InformationSystem table, bool[] usable, int least, int limit)
    {
        this.least = least;
        this.limit = limit;
        var words = ((table.Count / 64 / WordsPerStep) + 1) * WordsPerStep;
        var sets = new ulong[]?[table.ItemCount];
        holders =
        [
            .. Enumerable
                .Range(0, table.ItemCount)
                .Where(item => usable[item])
                .Take(MaxItems)
                .Select(item => new Item(sets[item] = new ulong[words], GroupOf(table, item))),
        ];
        path.Add([.. Enumerable.Repeat(ulong.MaxValue, words)]);
        for (var column = 0; column < table.Attributes.Length; column++)
        {
            var codes = table.Attributes[column].Codes;
            for (var x = 0; x < table.Count; x++)
            {
                foreach (var code in codes[x])
                    sets[table.FirstItem[column] + code]?[x >> 6] |= 1UL << x;
            }
        }
    }

    /// <summary>True only if there are more than <paramref name="limit"/> granules.</summary>
    public static bool Exceeds(
        InformationSystem table,
        bool[] usable,
        int least,
        int maxLength,
        int limit,
        CancellationToken cancellation
    )
    {
        var proof = new ExplosionProof(table, usable, least, limit);
        for (long length = 1, before = -1; length <= maxLength && proof.found > before; length++)
        {
            before = proof.found;
            proof.path.Add(new ulong[proof.path[0].Length]);
            proof.CountLongest([.. proof.holders], 0, cancellation);
        }
        return proof.found > limit;
    }

    // Two ranges of a column share objects, but no description has both.
    private static int GroupOf(InformationSystem table, int item) =>
        table.Attributes[table.ColumnOfItem[item]].Kind == AttributeKind.Ranged
            ? table.FirstItem[table.ColumnOfItem[item]]
            : item;

    // Counts the descriptions that are as long as the path, below the one at this depth.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CountLongest(ReadOnlySpan<Item> candidates, int depth, CancellationToken cancellation)
    {
        cancellation.ThrowIfStopped();
        var objects = path[depth];
        var fewer = path[depth + 1];
        var missing = path.Count - depth - 2;
        var frequent = new Item[candidates.Length];
        var count = 0;
        foreach (var candidate in candidates)
        {
            if (ShareEnough(objects, candidate.Holders))
                frequent[count++] = candidate;
        }
        found += missing == 0 ? count : 0;
        for (var i = 0; missing > 0 && i + missing < count && found <= limit && wordsRead < MaxWords; i++)
        {
            for (var w = 0; w < fewer.Length; w += Vector<ulong>.Count)
                (new Vector<ulong>(objects, w) & new Vector<ulong>(frequent[i].Holders, w)).CopyTo(fewer, w);
            var next = i + 1;
            while (next < count && frequent[next].Group == frequent[i].Group)
                next++;
            CountLongest(frequent.AsSpan(next..count), depth + 1, cancellation);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool ShareEnough(ulong[] a, ulong[] b)
    {
        var shared = 0;
        var from = 0;
        for (; from < a.Length && shared < least; from += WordsPerStep)
        {
            ReadOnlySpan<ulong> left = a.AsSpan(from, WordsPerStep);
            ReadOnlySpan<ulong> right = b.AsSpan(from, WordsPerStep);
            for (var w = 0; w < WordsPerStep; w += 2)
                shared +=
                    BitOperations.PopCount(left[w] & right[w]) + BitOperations.PopCount(left[w + 1] & right[w + 1]);
        }
        wordsRead += from;
        return shared >= least;
    }

    private readonly record struct Item(ulong[] Holders, int Group);
}
