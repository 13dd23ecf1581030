using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace GranularRules.Engine;

/// <summary>Arithmetic on 512 counters at once. Plane k of a span holds bit k of every counter.</summary>
/// <remarks>
/// A sum of n rows gets <see cref="Depth"/>(n) planes, so a counter is as narrow as it can be and cannot overflow.
/// </remarks>
internal static class Counters
{
    public const int MaxDepth = 31;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Depth(int most) => 32 - BitOperations.LeadingZeroCount((uint)most);

    /// <summary>
    /// Sets the counters to the sum of <c>rows[i]</c> over <paramref name="indices"/>, which are not checked.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Sum(Span<Bits> planes, ReadOnlySpan<Bits> rows, ReadOnlySpan<int> indices)
    {
        foreach (ref var plane in planes)
            plane = default;
        Add(planes, rows, indices, Bits.Width);
    }

    /// <summary>
    /// Adds <c>rows[i]</c> for each of <paramref name="indices"/>, which are not checked. The total must fit the
    /// planes. Only the first <paramref name="width"/> columns may have bits, so vectors beyond them are skipped.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Add(Span<Bits> planes, ReadOnlySpan<Bits> rows, ReadOnlySpan<int> indices, int width)
    {
        if (Avx512F.IsSupported)
            On<WideLanes, Vector512<ulong>>.Add(planes, rows, indices, width);
        else
            On<PortableLanes, Vector<ulong>>.Add(planes, rows, indices, width);
    }

    /// <summary>Marks the counters that reach their own least count.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AtLeast(ReadOnlySpan<Bits> planes, LeastCounts least, ref Bits passed)
    {
        if (Avx512F.IsSupported)
            On<WideLanes, Vector512<ulong>>.AtLeast(planes, least, ref passed);
        else
            On<PortableLanes, Vector<ulong>>.AtLeast(planes, least, ref passed);
    }

    /// <summary>Marks the counters that reach one least count, which must be positive.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AtLeast(ReadOnlySpan<Bits> planes, int least, ref Bits passed)
    {
        if (Avx512F.IsSupported)
            On<WideLanes, Vector512<ulong>>.AtLeast(planes, least, ref passed);
        else
            On<PortableLanes, Vector<ulong>>.AtLeast(planes, least, ref passed);
    }

    private static class On<TLanes, T>
        where TLanes : ILanes<T>
        where T : unmanaged
    {
        // A carry-save tree (Harley and Seal) keeps the low planes in registers, and turns 32 rows into one carry for
        // the rest.
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public static void Add(Span<Bits> planes, ReadOnlySpan<Bits> rows, ReadOnlySpan<int> indices, int width)
        {
            for (var lane = 0; lane * 8 < width; lane += Unsafe.SizeOf<T>())
            {
                ref var sums = ref Lane(planes, lane);
                ref var from = ref Lane(rows, lane);
                var rest = indices;
                if (rest.Length >= 8)
                {
                    T ones = At(ref sums, 0);
                    T twos = At(ref sums, 1);
                    T fours = At(ref sums, 2);
                    if (rest.Length >= 32)
                    {
                        T eights = At(ref sums, 3);
                        T sixteens = At(ref sums, 4);
                        for (; rest.Length >= 32; rest = rest[32..])
                        {
                            ref var next = ref MemoryMarshal.GetReference(rest);
                            var eight = AddEight(ref ones, ref twos, ref fours, ref from, ref next, 0);
                            var sixteen = TLanes.Add(
                                ref eights,
                                eight,
                                AddEight(ref ones, ref twos, ref fours, ref from, ref next, 8)
                            );
                            eight = AddEight(ref ones, ref twos, ref fours, ref from, ref next, 16);
                            var other = TLanes.Add(
                                ref eights,
                                eight,
                                AddEight(ref ones, ref twos, ref fours, ref from, ref next, 24)
                            );
                            Carry(ref sums, 5, planes.Length, TLanes.Add(ref sixteens, sixteen, other));
                        }
                        At(ref sums, 3) = eights;
                        At(ref sums, 4) = sixteens;
                    }
                    for (; rest.Length >= 8; rest = rest[8..])
                        Carry(
                            ref sums,
                            3,
                            planes.Length,
                            AddEight(ref ones, ref twos, ref fours, ref from, ref MemoryMarshal.GetReference(rest), 0)
                        );
                    At(ref sums, 0) = ones;
                    At(ref sums, 1) = twos;
                    At(ref sums, 2) = fours;
                }
                for (; rest.Length >= 2; rest = rest[2..])
                    Carry(
                        ref sums,
                        1,
                        planes.Length,
                        TLanes.Add(ref sums, At(ref from, rest[0]), At(ref from, rest[1]))
                    );
                if (rest.Length == 1)
                    Carry(ref sums, 0, planes.Length, At(ref from, rest[0]));
            }
        }

        // count >= least exactly when count + ~least + 1 carries out of the top plane.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static void AtLeast(ReadOnlySpan<Bits> planes, LeastCounts least, ref Bits passed)
        {
            for (var lane = 0; lane < Bits.Bytes; lane += Unsafe.SizeOf<T>())
            {
                ref var counts = ref Lane(planes, lane);
                ref var inverted = ref Lane(least.Inverted, lane);
                var carry = TLanes.Fill(ulong.MaxValue);
                for (var k = 0; k < planes.Length; k++)
                    carry = TLanes.Majority(At(ref counts, k), At(ref inverted, k), carry);
                Lane(new(ref passed), lane) = TLanes.And(carry, At(ref Lane(least.Fits, lane), planes.Length));
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static void AtLeast(ReadOnlySpan<Bits> planes, int least, ref Bits passed)
        {
            for (var lane = 0; lane < Bits.Bytes; lane += Unsafe.SizeOf<T>())
            {
                ref var counts = ref Lane(planes, lane);
                var carry = TLanes.Fill(ulong.MaxValue);
                for (var k = 0; k < planes.Length; k++)
                    carry = TLanes.Majority(At(ref counts, k), TLanes.Fill((ulong)((least >> k) & 1) - 1), carry);
                Lane(new(ref passed), lane) = Depth(least) <= planes.Length ? carry : default;
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static T AddEight(ref T ones, ref T twos, ref T fours, ref T rows, ref int indices, int skip)
        {
            var two = TLanes.Add(
                ref ones,
                At(ref rows, Unsafe.Add(ref indices, skip)),
                At(ref rows, Unsafe.Add(ref indices, skip + 1))
            );
            var other = TLanes.Add(
                ref ones,
                At(ref rows, Unsafe.Add(ref indices, skip + 2)),
                At(ref rows, Unsafe.Add(ref indices, skip + 3))
            );
            var four = TLanes.Add(ref twos, two, other);
            two = TLanes.Add(
                ref ones,
                At(ref rows, Unsafe.Add(ref indices, skip + 4)),
                At(ref rows, Unsafe.Add(ref indices, skip + 5))
            );
            other = TLanes.Add(
                ref ones,
                At(ref rows, Unsafe.Add(ref indices, skip + 6)),
                At(ref rows, Unsafe.Add(ref indices, skip + 7))
            );
            return TLanes.Add(ref fours, four, TLanes.Add(ref twos, two, other));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static void Carry(ref T sums, int firstPlane, int depth, T carry)
        {
            for (var k = firstPlane; k < depth; k++)
            {
                var plane = At(ref sums, k);
                At(ref sums, k) = TLanes.Xor(plane, carry);
                carry = TLanes.And(plane, carry);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static ref T Lane(ReadOnlySpan<Bits> rows, int offset) =>
            ref Unsafe.AddByteOffset(ref Unsafe.As<Bits, T>(ref MemoryMarshal.GetReference(rows)), offset);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static ref T At(ref T first, int row) =>
            ref Unsafe.AddByteOffset(ref first, (nuint)(uint)row * Bits.Bytes);
    }
}
