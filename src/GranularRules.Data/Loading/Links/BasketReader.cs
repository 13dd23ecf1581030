namespace GranularRules.Data;

/// <summary>Reads rows of any length, each with one object and those of the other side that it is linked to.</summary>
internal sealed class BasketReader(LinkPlan plan) : LinkReader(plan)
{
    private readonly int[] tested = plan.TestedColumns();

    /// <summary>Columns that the first rows left empty may hold keys further down.</summary>
    private readonly HashSet<int> unused =
    [
        .. plan.Table.Columns.Union(Enumerable.Range(0, plan.Reading.KeyColumn + 1)).Except(plan.Reading.Others),
    ];

    public override void Read(Rows rows, CancellationToken cancellation)
    {
        var table = Plan.Table;
        var reading = Plan.Reading;
        while (rows.Next())
        {
            cancellation.ThrowIfCancellationRequested();
            if (table.Skips(rows) || (!reading.IsOpenEnded && rows.Width > reading.Others[0] && !table.Fits(rows)))
                continue;
            var key = reading.KeyColumn < rows.Width ? rows[reading.KeyColumn].ToString() : "";
            if (SkipsSummary(key, rows.Line, isSure: false))
                continue;
            var down = Plan.Down.Resolve(key, rows.Line);
            var verdict = Filter.Judge(rows, tested);
            if (verdict == RowFilter.Fails)
            {
                Failed++;
                continue;
            }
            for (var column = 0; column < rows.Width; column++)
            {
                var holdsItems = reading.IsOpenEnded ? !unused.Contains(column) : column == reading.Others[0];
                if (holdsItems && !rows[column].IsEmpty)
                    AddCell(rows[column], rows.Line, (down, key), verdict);
            }
        }
    }

    private void AddCell(ReadOnlySpan<char> cell, int line, (int Object, string Key) down, ulong verdict)
    {
        if (down.Object >= 0 && Plan.Across.Index.Find(cell) is >= 0 and var exact)
        {
            Plan.Across.MetExactly?[exact] = true;
            Add(down.Object, exact, verdict);
            return;
        }
        foreach (var item in BasketCell.Split(Cells.Clean(cell.ToString()), Plan.Across.Holds, Plan.Options))
        {
            var across = Plan.Across.Resolve(item, line);
            if (down.Object < 0 || across < 0)
                Drop(line, down.Object < 0 ? down.Key : item);
            else
                Add(down.Object, across, verdict);
        }
    }
}
