using System.Runtime.CompilerServices;
using GranularRules.Engine;

namespace GranularRules;

/// <summary>One thread's count of rules for each sc, source level, target level and tc of a sweep.</summary>
/// <param name="sources">The levels of ms.</param>
/// <param name="masks">Which columns of each chunk count towards which target level and tc.</param>
/// <param name="scs">The values of sc, ascending.</param>
internal sealed class SweepTally(SweepLevels sources, SweepMasks masks, double[] scs) : ISink
{
    private readonly long[] rules = new long[scs.Length * sources.Count * masks.CellCount];

    /// <summary>Adds up all threads' counts, so that each level also counts the levels above it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static SweepTally Total(SweepTally[] tallies)
    {
        var total = tallies[0];
        foreach (var other in tallies.AsSpan(1))
        {
            for (var i = 0; i < other.rules.Length; i++)
                total.rules[i] += other.rules[i];
        }
        total.AddHigherLevels();
        return total;
    }

    public long Rules(int sc, int sourceLevel, int targetLevel, int tc) =>
        rules[Row(sc, sourceLevel) + masks.Cell(targetLevel, tc)];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Accept(in Node source, MatchedCounts counts)
    {
        var level = sources.Of(source);
        var passed = default(Bits);
        for (var chunk = 0; chunk < counts.ChunkCount; chunk++)
        {
            var cells = masks.Of((counts.FirstTarget / Bits.Width) + chunk);
            for (var sc = 0; sc < scs.Length; sc++)
            {
                // What no column passes at this sc, none passes at a higher one.
                counts.AtLeast(chunk, Thresholds.LeastCount(scs[sc], source.Size), ref passed);
                if (passed.PopCount() == 0)
                    break;
                var row = rules.AsSpan(Row(sc, level), masks.CellCount);
                foreach (ref readonly var cell in cells)
                    row[cell.Index] += passed.Overlap(cell.Columns);
            }
        }
    }

    private int Row(int sc, int sourceLevel) => ((sc * sources.Count) + sourceLevel) * masks.CellCount;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddHigherLevels()
    {
        var cells = masks.CellCount;
        var oneTargetLevel = masks.Cell(targetLevel: 1, tc: 0);
        for (var sc = 0; sc < scs.Length; sc++)
        {
            for (var level = sources.Count - 1; level >= 0; level--)
            {
                var row = rules.AsSpan(Row(sc, level), cells);
                for (var cell = cells - oneTargetLevel - 1; cell >= 0; cell--)
                    row[cell] += row[cell + oneTargetLevel];
                for (var cell = 0; level + 1 < sources.Count && cell < cells; cell++)
                    row[cell] += rules[Row(sc, level + 1) + cell];
            }
        }
    }
}
