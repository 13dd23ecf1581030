using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using GranularRules.Engine;

namespace GranularRules;

/// <summary>Rows of 32 numbers, which the draws add up. A row fills two cache lines.</summary>
/// <remarks>
/// Single precision is enough, since the numbers are centred and only p-values depend on them. Each lane is added in
/// the order of its list and rounded as a lone number would be, so every CPU gives the same sums.
/// </remarks>
internal sealed class Strip
{
    public const int Width = 32;

    // A draw visits the rows in a random order. Asking for a row this far ahead hides the wait for memory.
    private const int Ahead = 24;

    private readonly BitRows lines;

    public Strip(int rows)
    {
        lines = new(checked(2 * rows));
        Cells.Clear();
    }

    /// <summary>The rows end to end.</summary>
    public Span<float> Cells => MemoryMarshal.Cast<Bits, float>(lines.Span);

    /// <summary>Sets one column to a multiple of some amounts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Set(int column, ReadOnlySpan<double> amounts, double factor)
    {
        var cells = Cells;
        for (var row = 0; row < cells.Length / Width; row++)
            cells[(row * Width) + column] = (float)(amounts[row] * factor);
    }

    /// <summary>Adds up the rows of each list, and adds that sum to the list's slots in another strip.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public unsafe void AddUp(IndexLists lists, IndexLists slotsOf, Strip slots)
    {
        var starts = lists.Starts;
        var lastAhead = lists.Total - 1 - Ahead;
        fixed (
            float* cells = Cells,
                slotCells = slots.Cells
        )
        fixed (int* items = lists.Items)
        {
            for (var list = 0; list + 1 < starts.Length; list++)
            {
                // The four vectors of a sum stay in registers, so a row costs only its loads.
                var first = Vector256<float>.Zero;
                var second = Vector256<float>.Zero;
                var third = Vector256<float>.Zero;
                var fourth = Vector256<float>.Zero;
                for (int i = starts[list], end = starts[list + 1]; i < end; i++)
                {
                    if (Sse.IsSupported && i <= lastAhead)
                    {
                        var soon = cells + ((nint)items[i + Ahead] * Width);
                        Sse.Prefetch0(soon);
                        Sse.Prefetch0(soon + 16);
                    }
                    var row = cells + ((nint)items[i] * Width);
                    first += Vector256.Load(row);
                    second += Vector256.Load(row + 8);
                    third += Vector256.Load(row + 16);
                    fourth += Vector256.Load(row + 24);
                }
                foreach (var slot in slotsOf[list])
                {
                    var sum = slotCells + ((nint)slot * Width);
                    (first + Vector256.Load(sum)).Store(sum);
                    (second + Vector256.Load(sum + 8)).Store(sum + 8);
                    (third + Vector256.Load(sum + 16)).Store(sum + 16);
                    (fourth + Vector256.Load(sum + 24)).Store(sum + 24);
                }
            }
        }
    }
}
