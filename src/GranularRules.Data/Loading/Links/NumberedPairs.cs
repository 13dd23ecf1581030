using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace GranularRules.Data;

/// <summary>
/// A short cut for what nearly every large relation is: unquoted rows of one width, with numbered keys.
/// </summary>
/// <remarks>
/// It judges nothing. At the first row that is in any other way, it gives up on the whole block, which is then read
/// row by row as usual. So it can only return what that reading would.
/// </remarks>
internal sealed class NumberedPairs(KeyIndex sources, KeyIndex targets, int sourceColumn, int targetColumn, int width)
{
    private const int Stride = 32;

    private (int Source, int Target)[] links = [];

    /// <summary>
    /// The link of each row, or none where the text is not that plain. They last until the next call.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<(int Source, int Target)> Read(ReadOnlySpan<char> text, char separator)
    {
        if (text is not [.., '\n'])
            return [];

        // The shortest row is two digits, a separator and a line feed.
        if (links.Length <= text.Length / 4)
            links = new (int, int)[(text.Length / 4) + 1];

        var count = 0;
        var column = 0;
        var start = 0;
        for (var from = 0; from < text.Length; from += Stride)
        {
            for (var ends = CellEnds(text[from..], separator); ends != 0; ends &= ends - 1)
            {
                var end = from + BitOperations.TrailingZeroCount(ends);
                var cell = text[start..end];
                var isLast = column == width - 1;
                if (text[end] != (isLast ? '\n' : separator))
                    return [];
                if (isLast && cell is [.., '\r'])
                    cell = cell[..^1];

                // A lone carriage return ends a row too. In a key it fails the look-up.
                var isFine =
                    column == sourceColumn ? (links[count].Source = sources.PlaceOf(cell)) >= 0
                    : column == targetColumn ? (links[count].Target = targets.PlaceOf(cell)) >= 0
                    : !cell.Contains('\r');
                if (!isFine)
                    return [];
                start = end + 1;
                count += isLast ? 1 : 0;
                column = isLast ? 0 : column + 1;
            }
        }

        // These look-ups may miss the cache. In a loop of their own the misses overlap.
        foreach (ref var link in links.AsSpan(0, count))
            link = (sources.ObjectAt(link.Source), targets.ObjectAt(link.Target));
        return links.AsSpan(0, count);
    }

    /// <summary>A bit for each of the next 32 characters that is a separator or a line feed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint CellEnds(ReadOnlySpan<char> text, char separator)
    {
        var ends = 0u;
        if (text.Length < Stride)
        {
            for (var i = 0; i < text.Length; i++)
                ends |= text[i] == separator || text[i] == '\n' ? 1u << i : 0;
            return ends;
        }
        var parts = MemoryMarshal.Cast<char, Vector128<ushort>>(text[..Stride]);
        for (var i = 0; i < Stride / 8; i++)
        {
            var isEnd =
                Vector128.Equals(parts[i], Vector128.Create((ushort)separator))
                | Vector128.Equals(parts[i], Vector128.Create((ushort)'\n'));
            ends |= isEnd.ExtractMostSignificantBits() << (8 * i);
        }
        return ends;
    }
}
