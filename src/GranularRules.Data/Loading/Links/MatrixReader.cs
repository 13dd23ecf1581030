using System.Runtime.CompilerServices;

namespace GranularRules.Data;

/// <summary>Reads a row for each object of one side, and a column for each object of the other.</summary>
internal sealed class MatrixReader : LinkReader
{
    private readonly CellTest isSet;

    public MatrixReader(LinkPlan plan)
        : base(plan)
    {
        isSet = new(IsSet);
        if (plan.Options.ValueColumn is { } name && !Cells.SameName(name.Trim(), "value"))
        {
            throw plan.Table.Log.Error(
                null,
                $"{plan.Options.ValueOption} names {Cells.Quote(name)}, but the relation is a matrix, whose "
                    + "cell is called value."
            );
        }
        if (Array.Find(plan.Conditions, condition => !Cells.SameName(condition.Column, "value")) is { } misnamed)
        {
            throw plan.Table.Log.Error(
                null,
                $"Where (--where) names {Cells.Quote(misnamed.Column)}, "
                    + "but the relation is a matrix, whose cell is called value: value >= 4."
            );
        }
    }

    /// <summary>Refuses a column name that is no key, and warns of those that were rewritten or left out.</summary>
    public static void CheckHeads(LinkPlan plan)
    {
        var table = plan.Table;
        var reading = plan.Reading;
        var heads = reading.Others.Zip(reading.Heads, (column, x) => (Name: table.Header[column], Object: x)).ToList();
        foreach (var (name, _) in heads.Where(head => head.Object < 0))
            plan.Across.Unknown(name, table.Header.Line, othersFit: heads.Exists(head => head.Object >= 0));
        var rewritten = heads.FindAll(head => head.Object >= 0 && plan.Across.Index.Find(head.Name) < 0);
        if (rewritten is [var first, ..])
            plan.Across.WarnRewritten(first.Name, first.Object, rewritten.Count, table.Header.Line);

        var remarks = table
            .Columns.Except([reading.KeyColumn, .. reading.Others])
            .Select(column => table.Header[column]);
        if (remarks.Where(name => name != "").ToList() is [_, ..] names)
            table.Log.Warn(
                table.Header.Line,
                $"Left out {Cells.QuoteAll(names)}: such a column holds text or totals, and its name is no key."
            );
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Read(Rows rows, CancellationToken cancellation)
    {
        var table = Plan.Table;
        var key = Plan.Reading.KeyColumn;
        var columns = Plan.Reading.Others;
        var heads = Plan.Reading.Heads;
        var tested = new int[Plan.Conditions.Length];
        while (rows.Next())
        {
            cancellation.ThrowIfCancellationRequested();
            if (!table.Fits(rows) || table.Skips(rows) || SkipsSummary(rows[key], rows.Line, isSure: true))
                continue;
            var down = Plan.Down.Resolve(rows[key], rows.Line);
            for (var i = 0; i < columns.Length; i++)
            {
                var verdict = Judge(rows, columns[i], tested);
                if (verdict == RowFilter.Fails)
                    Failed++;
                else if ((down | heads[i]) < 0)
                    Drop(rows.Line, down < 0 ? rows[key] : table.Header[columns[i]]);
                else if (Values is null)
                    Add(down, heads[i], verdict);
                else
                    Add(down, heads[i], verdict, rows[columns[i]], rows.Line);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Judge(Rows row, int column, Span<int> tested)
    {
        if (tested.IsEmpty)
            return isSet.Judge(row, column) == Ways.Both ? RowFilter.Passes : RowFilter.Fails;
        tested.Fill(column);
        return Filter.Judge(row, tested);
    }

    private Ways IsSet(string cell, int line) =>
        (
            Plan.Options.IsMissing(cell) ? false
            : Values is null ? Flags.Read(cell)
            : true
        ) switch
        {
            true => Ways.Both,
            false => Ways.Neither,
            null => throw Plan.Table.Log.Error(
                line,
                $"The header holds keys, so this is a matrix, but it holds {Cells.Quote(cell)}, "
                    + "which is not 0 or 1. "
                    + "To take every cell that is not 0 for a link, set Where (--where \"value != 0\"). "
                    + "To keep the numbers too, set Weight (--weight value) or Rating (--rating value). "
                    + "If the rows are pairs or baskets, set Layout (--layout)."
            ),
        };
}
