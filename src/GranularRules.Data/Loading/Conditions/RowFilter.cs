using System.Runtime.CompilerServices;

namespace GranularRules.Data;

/// <summary>One thread's means of testing rows against all of the conditions.</summary>
/// <remarks>
/// A verdict is <see cref="Passes"/>, <see cref="Fails"/>, or else says what the row needs in order to pass: two bits
/// for each condition that compares numbers or dates, holding the convention that its column must turn out to have.
/// </remarks>
internal sealed class RowFilter
{
    public const ulong Passes = 0,
        Fails = ulong.MaxValue;

    private const int MostConventions = 32;

    private readonly (CellTest Test, CellTest? Witness, ColumnConvention? Convention)[] tests;
    private readonly Dictionary<ColumnConvention, int> shifts = [];

    public RowFilter(Condition[] conditions)
    {
        tests = Array.ConvertAll(conditions, condition =>
            (new CellTest(condition.Test), Witness(condition), condition.Convention)
        );
        foreach (var convention in conditions.Select(condition => condition.Convention).OfType<ColumnConvention>())
            shifts.Add(convention, 2 * shifts.Count);
    }

    /// <summary>What the columns turned out to give, in the form of a verdict. It is known only at the end.</summary>
    public ulong Granted()
    {
        var granted = 0UL;
        foreach (var (convention, shift) in shifts)
        {
            var way = convention.Settle();
            if (shift < 2 * MostConventions)
                granted |= (ulong)way << shift;
        }
        return granted;
    }

    /// <param name="row">The row.</param>
    /// <param name="columns">The column that each condition tests.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ulong Judge(Rows row, ReadOnlySpan<int> columns)
    {
        var needs = Passes;
        for (var i = 0; i < tests.Length; i++)
        {
            var (test, witness, convention) = tests[i];
            if (needs == Fails)
            {
                // The cell that settles a column may stand in a row that another condition has ruled out.
                if (witness is not null && columns[i] < row.Width && convention!.MayBeShownBy(row[columns[i]]))
                    witness.Judge(row, columns[i]);
                continue;
            }
            var ways = test.Judge(row, columns[i]);
            if (ways != Ways.Both)
                needs |= ways == Ways.Neither ? Fails : Needs(ways, convention!);
        }
        return needs;
    }

    private static CellTest? Witness(Condition condition) =>
        condition.Convention is { } convention
            ? new((cell, _) => convention.Read(cell) is (null, null) ? Ways.Neither : Ways.Both)
            : null;

    /// <summary>
    /// Once a column has shown its convention, no row need wait. If it later shows the other, that is an error.
    /// </summary>
    private ulong Needs(Ways ways, ColumnConvention convention)
    {
        if (convention.Shown is not Ways.Neither and var shown)
            return shown == ways ? Passes : Fails;
        return shifts[convention] < 2 * MostConventions
            ? (ulong)ways << shifts[convention]
            : throw new LimitExceededException(
                $"With more than {MostConventions} comparisons, "
                    + "set DecimalMark (--decimal-mark) and DateOrder (--date-order)."
            );
    }
}
