namespace GranularRules.Data;

/// <summary>Reports what the relation held, and what of it was left out.</summary>
internal static class LinkNotes
{
    public static void Write(LinkPlan plan, LinkReader[] readers, int links)
    {
        var log = plan.Table.Log;
        plan.Sources.ReportRewritten();
        plan.Targets.ReportRewritten();
        plan.Table.NoteSkipped();
        log.Note($"{Wording.Count(links, "link")}.");
        if (readers.Sum(reader => reader.Links.Count) - links is > 0 and var repeats)
        {
            var how =
                plan.Options.Weight is not null ? ", adding their weights"
                : plan.Options.Rating is not null ? ", averaging their ratings"
                : "";
            log.Note($"Merged {Wording.Count(repeats, "repeated pair")}{how}.");
        }
        if (plan.Conditions.Length > 0)
        {
            var failed = Wording.Count(
                readers.Sum(reader => reader.Failed),
                plan.Reading.Layout == RelationLayout.Matrix ? "cell" : "row"
            );
            log.Note($"Left out {failed} without {string.Join(" and ", plan.Options.Where)}.");
        }
        Array.ForEach(plan.Conditions, condition => condition.Warn());
        WarnOfLeftOut(log, readers, links);
        if (plan.Reading.Layout == RelationLayout.Pairs)
            Absences.Report(plan, [.. readers.Cast<PairReader>().Select(reader => reader.Absences)], links);
        if (plan.Reading.Layout != RelationLayout.Matrix)
            NoteUnused(plan);
        if (plan.Options.ValueColumn is null)
            log.UnusedNumbers.AddRange(ColumnsOfNumbers(plan));
    }

    /// <summary>The columns that could give the links values. One that a condition tests still could.</summary>
    private static IEnumerable<string> ColumnsOfNumbers(LinkPlan plan)
    {
        var table = plan.Table;
        var reading = plan.Reading;
        bool HoldsNumbers(int column)
        {
            var cells = table
                .Sample.Take(200)
                .Select(row => row[column])
                .Where(cell => !plan.Options.IsMissing(cell))
                .ToList();
            return cells.TrueForAll(Numbers.IsNumber) && cells.Exists(cell => Flags.Read(cell) is null);
        }
        return reading.Layout switch
        {
            RelationLayout.Matrix => reading.Others.Any(HoldsNumbers) ? ["value"] : [],
            RelationLayout.Pairs => table
                .Columns.Except([reading.KeyColumn, .. reading.Others])
                .Where(column => !Names.IsIndex(table.Header[column]) && HoldsNumbers(column))
                .Select(table.Title),
            _ => [],
        };
    }

    private static void WarnOfLeftOut(TableLog log, LinkReader[] readers, int links)
    {
        var summaries = readers.SelectMany(reader => reader.Summaries).ToList();
        if (summaries.MinBy(row => row.Line) is { } summary)
            log.Warn(
                summary.Line,
                $"Left out {Wording.Count(summaries.Count, "row")} of totals or the like, "
                    + $"the first being {Cells.Quote(summary.Text)}."
            );

        if (readers.Select(reader => reader.FirstDropped).OfType<Example>().MinBy(key => key.Line) is { } first)
        {
            var count = Wording.Count(readers.Sum(reader => reader.Dropped), "pair");
            var dropped = $"Dropped {count} with an unknown key, the first being {Cells.Quote(first.Text)}.";
            if (links == 0)
                throw log.Error(
                    first.Line,
                    $"{dropped} No link is left. Check the key columns: {Roles.RelationOptions}."
                );
            log.Warn(first.Line, dropped);
        }
        else if (links == 0)
        {
            log.Warn(null, "There are no links, so there can be no rule.");
        }
    }

    private static void NoteUnused(LinkPlan plan)
    {
        var table = plan.Table;
        var unused = plan.UnusedColumns();
        if (unused.Length > 0)
            table.Log.Note($"Did not use {Cells.QuoteAll(unused.Select(table.Title))}.");

        foreach (var column in unused.SkipWhile(column => Names.IsIndex(table.Header[column])).Take(10))
        {
            var name = Cells.Quote(table.Header[column]);
            var cells = table.Sample.ConvertAll(row => row[column]);
            cells.RemoveAll(plan.Options.IsMissing);
            if (
                cells.Count > 0
                && !cells.Exists(Numbers.IsNumber)
                && cells.TrueForAll(plan.Across.Holds)
                && plan.Options.RelationTarget is null
            )
                table.Log.Warn(
                    null,
                    $"{name} holds keys too, but gives no links. If it should, set Layout (--layout baskets)."
                );
        }
    }
}
