using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace GranularRules.Engine;

/// <summary>The logic of a binary adder on a whole vector of bits. It is all that the engine asks of a CPU.</summary>
internal interface ILanes<T>
    where T : unmanaged
{
    static abstract T Fill(ulong word);

    static abstract T And(T a, T b);

    static abstract T Xor(T a, T b);

    /// <summary>Adds two bits to <paramref name="sum"/> and returns the carry.</summary>
    static abstract T Add(ref T sum, T a, T b);

    static abstract T Majority(T a, T b, T c);
}

/// <summary>AVX-512, where the sum and the carry take one instruction each.</summary>
internal readonly struct WideLanes : ILanes<Vector512<ulong>>
{
    public static Vector512<ulong> Fill(ulong word) => Vector512.Create(word);

    public static Vector512<ulong> And(Vector512<ulong> a, Vector512<ulong> b) => a & b;

    public static Vector512<ulong> Xor(Vector512<ulong> a, Vector512<ulong> b) => a ^ b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<ulong> Add(ref Vector512<ulong> sum, Vector512<ulong> a, Vector512<ulong> b)
    {
        var carry = Majority(sum, a, b);
        sum = Avx512F.TernaryLogic(sum, a, b, 0b1001_0110);
        return carry;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<ulong> Majority(Vector512<ulong> a, Vector512<ulong> b, Vector512<ulong> c) =>
        Avx512F.TernaryLogic(a, b, c, 0b1110_1000);
}

/// <summary>Every other CPU: AVX2, SSE, NEON, or plain words.</summary>
internal readonly struct PortableLanes : ILanes<Vector<ulong>>
{
    public static Vector<ulong> Fill(ulong word) => new(word);

    public static Vector<ulong> And(Vector<ulong> a, Vector<ulong> b) => a & b;

    public static Vector<ulong> Xor(Vector<ulong> a, Vector<ulong> b) => a ^ b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<ulong> Add(ref Vector<ulong> sum, Vector<ulong> a, Vector<ulong> b)
    {
        var either = a ^ b;
        var carry = (a & b) | (either & sum);
        sum ^= either;
        return carry;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<ulong> Majority(Vector<ulong> a, Vector<ulong> b, Vector<ulong> c) => (a & b) | ((a ^ b) & c);
}
