using System.Numerics;
using System.Runtime.CompilerServices;

namespace GranularRules.Data;

/// <summary>One thread's links in any order, four bytes each, in buckets of neighbouring source objects.</summary>
/// <remarks>
/// A bucket is small enough to sort in the cache, where writing each link straight to its place would miss it every
/// time.
/// </remarks>
internal sealed class LinkBuckets
{
    private const int RadixBits = 11;

    private readonly int sourceCount,
        sourceBits,
        targetBits;
    private readonly Bucket[] buckets;
    private uint[] slab = [];
    private int slabUsed;

    public LinkBuckets(int sourceCount, int targetCount)
    {
        static int BitsFor(int count) => BitOperations.Log2((uint)Math.Max(1, count - 1)) + 1;
        this.sourceCount = sourceCount;
        targetBits = BitsFor(targetCount);
        sourceBits = Math.Clamp(BitsFor(sourceCount) - 8, 0, 32 - targetBits);
        buckets = new Bucket[(sourceCount >> sourceBits) + 1];
    }

    /// <summary>The number of links added, repeats included.</summary>
    public long Count { get; private set; }

    /// <summary>Each source object's targets, ascending and without repeats.</summary>
    public static IndexLists Merge(LinkBuckets[] all, CancellationToken cancellation)
    {
        var shape = all[0];
        var offsets = new int[shape.buckets.Length + 1];
        for (var b = 0; b < shape.buckets.Length; b++)
            offsets[b + 1] = all.Sum(one => one.buckets[b].Size);
        var items = GC.AllocateUninitializedArray<int>(IndexLists.Accumulate(offsets));
        var starts = new int[shape.sourceCount + 1];
        var kept = new int[shape.buckets.Length];
        var next = -1;
        Workers.Run(items.Length < 100_000 ? 1 : all.Length, _ =>
        {
            uint[] links = [];
            uint[] spare = [];
            while (Interlocked.Increment(ref next) is var b && b < kept.Length && !cancellation.IsCancellationRequested)
            {
                var size = offsets[b + 1] - offsets[b];
                var filled = 0;
                if (size > links.Length)
                {
                    links = new uint[size + (size / 8)];
                    spare = new uint[size + (size / 8)];
                }
                foreach (var one in all)
                    filled += one.buckets[b].CopyTo(links.AsSpan(filled));
                var sorted = Sort(links.AsSpan(0, size), spare.AsSpan(0, size), shape.sourceBits + shape.targetBits);
                kept[b] = shape.Unpack(
                    sorted,
                    items.AsSpan(offsets[b]),
                    starts.AsSpan(Math.Min(starts.Length, (b << shape.sourceBits) + 1))
                );
            }
        });
        cancellation.ThrowIfCancellationRequested();

        for (int b = 0, end = 0; b < kept.Length; end += kept[b++])
            Array.Copy(items, offsets[b], items, end, kept[b]);
        IndexLists.Accumulate(starts);
        return new(starts, items);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(params ReadOnlySpan<(int Source, int Target)> links)
    {
        var all = buckets;
        var shift = sourceBits;
        var bits = targetBits;
        foreach (var (source, target) in links)
        {
            ref var bucket = ref all[source >> shift];
            if (bucket.Next == bucket.End)
                Extend(ref bucket);
            bucket.Slab[bucket.Next++] = ((uint)(source & ((1 << shift) - 1)) << bits) | (uint)target;
        }
        Count += links.Length;
    }

    /// <summary>A radix sort. The result is in one of the two spans.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Span<uint> Sort(Span<uint> links, Span<uint> spare, int bits)
    {
        var passes = (bits + RadixBits - 1) / RadixBits;
        var step = (bits + passes - 1) / passes;
        var places = new int[1 << step];
        for (var shift = 0; shift < bits && links.Length > 1; shift += step)
        {
            var mask = (uint)places.Length - 1;
            Array.Clear(places);
            foreach (var link in links)
                places[(link >> shift) & mask]++;
            for (int digit = 0, total = 0; digit < places.Length; digit++)
            {
                var count = places[digit];
                places[digit] = total;
                total += count;
            }
            foreach (var link in links)
                spare[places[(link >> shift) & mask]++] = link;
            var unsorted = links;
            links = spare;
            spare = unsorted;
        }
        return links;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Unpack(ReadOnlySpan<uint> sorted, Span<int> targets, Span<int> degrees)
    {
        var kept = 0;
        var previous = -1L;
        var bits = targetBits;
        foreach (var link in sorted)
        {
            if (link == previous)
                continue;
            previous = link;
            targets[kept++] = (int)(link & ((1u << bits) - 1));
            degrees[(int)(link >> bits)]++;
        }
        return kept;
    }

    /// <summary>Chunks are cut from large arrays, which the garbage collector does not move.</summary>
    private void Extend(ref Bucket bucket)
    {
        var length = Math.Clamp(bucket.Size, 16, 2032);
        if (slabUsed + length > slab.Length)
        {
            slab = GC.AllocateUninitializedArray<uint>(Math.Clamp(slab.Length * 4, 1 << 12, 1 << 21));
            slabUsed = 0;
        }
        (bucket.Chunks ??= []).Add(new(slab, slabUsed, length));
        bucket.Slab = slab;
        bucket.Next = slabUsed;
        slabUsed += length;
        bucket.End = slabUsed;
        bucket.Room += length;
    }

    private struct Bucket
    {
        public uint[] Slab;
        public int Next,
            End,
            Room;
        public List<ArraySegment<uint>>? Chunks;

        public readonly int Size => Room - (End - Next);

        public readonly int CopyTo(Span<uint> links)
        {
            var copied = 0;
            foreach (var chunk in Chunks ?? [])
            {
                var length = Math.Min(chunk.Count, Size - copied);
                chunk.AsSpan(0, length).CopyTo(links[copied..]);
                copied += length;
            }
            return copied;
        }
    }
}
