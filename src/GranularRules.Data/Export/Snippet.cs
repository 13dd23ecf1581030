using System.Runtime.CompilerServices;
using System.Text;

namespace GranularRules.Data;

/// <summary>A short text in UTF-8, which is written millions of times.</summary>
/// <remarks>
/// It is padded and copied in whole steps. A copy of a fixed length is one instruction, where any other is a call.
/// </remarks>
internal readonly struct Snippet
{
    public const int Step = 32;

    private readonly byte[] bytes;

    public Snippet(string text)
    {
        Length = Encoding.UTF8.GetByteCount(text);
        bytes = new byte[(Length + Step - 1) / Step * Step];
        Encoding.UTF8.GetBytes(text, bytes);
    }

    public int Length { get; }

    /// <summary>Writes the text at the start of the room, which must have a step to spare, and moves past it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AppendTo(ref Span<byte> room)
    {
        for (var at = 0; at < bytes.Length; at += Step)
            bytes.AsSpan(at, Step).CopyTo(room.Slice(at, Step));
        room = room[Length..];
    }
}
