using System.Runtime.CompilerServices;

namespace GranularRules.Data;

/// <summary>Reads one link a row. Rows wait in a batch, so that their keys are looked up together.</summary>
internal sealed class PairReader(LinkPlan plan) : LinkReader(plan)
{
    private readonly int[] tested = plan.TestedColumns();
    private readonly KeyBatch sourceKeys = new(plan.Sources.Index),
        targetKeys = new(plan.Targets.Index);
    private readonly ulong[] verdicts = new ulong[KeyBatch.Size];
    private readonly int[] lines = new int[KeyBatch.Size];
    private readonly int valueColumn = plan.ValueColumn ?? -1;
    private readonly string?[] values = new string?[KeyBatch.Size];
    private NumberedPairs? shortCut;
    private int waiting;

    public Absences Absences { get; } = new(plan);

    public override void Read(Rows rows, CancellationToken cancellation)
    {
        if (rows is DelimitedRows text && TryShortCut(text))
        {
            cancellation.ThrowIfCancellationRequested();
            return;
        }
        try
        {
            ReadPairs(rows, Plan.Reading.KeyColumn, Plan.Reading.Others[0], cancellation);
        }
        finally
        {
            // An unknown key among the waiting rows comes before any fault that stopped the reading.
            StoreWaiting();
        }
    }

    private static void MarkExact(LinkEnd end, ReadOnlySpan<int> objects)
    {
        if (end.MetExactly is not { } met)
            return;
        foreach (var x in objects)
        {
            if (x >= 0)
                met[x] = true;
        }
    }

    private bool TryShortCut(DelimitedRows rows)
    {
        var sourceColumn = Plan.Reading.KeyColumn;
        var header = Plan.Table.Header;

        // Conditions and values need their cells, and a heading that is also a key could hide a repeated header.
        if (
            Plan.Table.PlainWidth is not { } width
            || tested.Length > 0
            || valueColumn >= 0
            || Plan.Sources.Index.PlaceOf(header[sourceColumn]) >= 0
        )
            return false;
        var text = rows.PlainText(out var separator);
        if (Absences.MayBeIn(text, separator))
            return false;
        shortCut ??= new(Plan.Sources.Index, Plan.Targets.Index, sourceColumn, Plan.Reading.Others[0], width);
        var links = shortCut.Read(text, separator);
        MarkExact(Plan.Sources.MetExactly, Plan.Targets.MetExactly, links);
        Links.Add(links);
        return !links.IsEmpty;
    }

    private static void MarkExact(bool[]? sources, bool[]? targets, ReadOnlySpan<(int Source, int Target)> links)
    {
        foreach (var (x, y) in sources is null && targets is null ? [] : links)
        {
            sources?[x] = true;
            targets?[y] = true;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void ReadPairs(Rows rows, int sourceColumn, int targetColumn, CancellationToken cancellation)
    {
        var table = Plan.Table;
        var heading = table.Header[sourceColumn];
        while (rows.Next())
        {
            if (!table.Fits(rows))
                continue;
            rows.Get(sourceColumn, targetColumn, out var source, out var target);
            if (
                (source.IsEmpty || (source.Length == heading.Length && source.SequenceEqual(heading)))
                && table.Skips(rows)
            )
                continue;
            if (tested.Length > 0)
                verdicts[waiting] = Filter.Judge(rows, tested);
            if (Absences.Watches && verdicts[waiting] != RowFilter.Fails)
                Absences.Count(rows);
            if (!(sourceKeys.Set(waiting, source) & targetKeys.Set(waiting, target)) || valueColumn >= 0)
                lines[waiting] = rows.Line;
            if (valueColumn >= 0)
                values[waiting] = valueColumn < rows.Width ? rows[valueColumn].ToString() : "";
            if (++waiting < KeyBatch.Size)
                continue;
            StoreWaiting();
            cancellation.ThrowIfCancellationRequested();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void StoreWaiting()
    {
        Span<int> xs = stackalloc int[waiting];
        Span<int> ys = stackalloc int[waiting];
        Span<(int, int)> links = stackalloc (int, int)[waiting];
        waiting = 0;
        sourceKeys.Find(xs);
        targetKeys.Find(ys);
        MarkExact(Plan.Sources, xs);
        MarkExact(Plan.Targets, ys);
        var count = 0;
        for (var row = 0; row < xs.Length; row++)
        {
            var x = xs[row];
            var y = ys[row];
            if ((x | y) >= 0 && verdicts[row] == RowFilter.Passes && valueColumn < 0)
                links[count++] = (x, y);
            else if ((x | y) >= 0 && verdicts[row] == RowFilter.Fails)
                Failed++;
            else
                StoreUnusual(row, x, y);
        }
        Links.Add(links[..count]);
    }

    /// <summary>
    /// A row with a value, with a key that was not found as written, or whose conditions are undecided.
    /// </summary>
    private void StoreUnusual(int row, int x, int y)
    {
        var line = lines[row];
        var isNeither = x < 0 && y < 0;
        if (
            (x < 0 && SkipsSummary(sourceKeys.TextOf(row), line, isNeither))
            || (y < 0 && SkipsSummary(targetKeys.TextOf(row), line, isNeither))
        )
            return;
        if (x < 0)
            x = Plan.Sources.Resolve(sourceKeys.TextOf(row), line);
        if (y < 0)
            y = Plan.Targets.Resolve(targetKeys.TextOf(row), line);

        if (verdicts[row] == RowFilter.Fails)
            Failed++;
        else if (x < 0 || y < 0)
            Drop(line, (x < 0 ? sourceKeys : targetKeys).TextOf(row));
        else
            Add(x, y, verdicts[row], values[row], line);
    }
}
