using System.Buffers.Text;
using System.Runtime.CompilerServices;

namespace GranularRules.Data;

/// <summary>A granule's size, and for each count over it, where its text lies: 0 until it has been written.</summary>
internal readonly record struct Denominator(int Size, int[] Places);

/// <summary>Writes a count over a granule's size as a decimal in UTF-8, and formats each ratio only once.</summary>
/// <remarks>There may be a million texts. In one array they give the garbage collector nothing to trace.</remarks>
internal sealed class RatioTexts
{
    private const int MostKept = 4_096;

    private readonly Dictionary<int, int[]> placesBySize = [];

    // Each text follows a byte that holds its length.
    private byte[] texts = new byte[1 << 12];
    private int used;

    /// <summary>Large source granules seldom share a size or a count, so their ratios are not kept.</summary>
    public Denominator Over(int size, bool isTarget)
    {
        if (size >= MostKept && !isTarget)
            return new(size, []);
        if (!placesBySize.TryGetValue(size, out var places))
            placesBySize[size] = places = new int[Math.Min(size + 1, MostKept)];
        return new(size, places);
    }

    /// <summary>Writes a ratio as <see cref="Snippet.AppendTo"/> writes a text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(ref Span<byte> room, int count, Denominator over)
    {
        if (count >= over.Places.Length)
        {
            room = room[Format(count, over.Size, room)..];
            return;
        }
        ref var place = ref over.Places[count];
        if (place == 0)
            place = Keep(count, over.Size);
        texts.AsSpan(place, Snippet.Step).CopyTo(room[..Snippet.Step]);
        room = room[texts[place - 1]..];
    }

    private static int Format(int count, int size, Span<byte> room)
    {
        Utf8Formatter.TryFormat((double)count / size, room, out var length);
        return length;
    }

    private int Keep(int count, int size)
    {
        var place = used + 1;
        if (texts.Length < place + Snippet.Step)
            Array.Resize(ref texts, texts.Length * 2);
        var length = Format(count, size, texts.AsSpan(place));
        texts[used] = (byte)length;
        used = place + length;
        return place;
    }
}
