namespace GranularRules.Data;

/// <summary>The reading that is taken, and the rivals that deserve a warning.</summary>
internal sealed record Decision(Reading Chosen, params Reading[] Rivals)
{
    private const int MostNamed = 4;

    /// <summary>
    /// Takes a clear winner, or the usual reading where custom decides. Refuses any other close call.
    /// </summary>
    /// <param name="ranked">The readings, best first.</param>
    /// <param name="evidence">What they were scored on.</param>
    public static Decision Among(List<Reading> ranked, Evidence evidence)
    {
        var firstTwo = ranked.Find(reading => AreFirstTwoColumns(reading, evidence));
        var (chosen, rivals) = Among(ranked, firstTwo, evidence);

        // Unnamed baskets of equal width could always be pairs with further numbers.
        var isUnnamed = evidence.NameScore(evidence.Name(chosen.KeyColumn), chosen.RowSide) <= 0;
        var mayBePairs = firstTwo is not null && chosen.Layout == RelationLayout.Baskets && isUnnamed;
        return new(chosen, mayBePairs ? [.. rivals.Union([firstTwo!])] : rivals);
    }

    private static Decision Among(List<Reading> ranked, Reading? firstTwo, Evidence evidence)
    {
        var close = ranked.FindAll(reading => reading.Score > ranked[0].Score - Points.Clear);
        var usual = close.Find(reading => reading.IsUsual) ?? SourceFirst(close);

        // Where one side has no key at all, reading on gives the error that says so.
        if (close.TrueForAll(reading => reading.Fit == 0))
            return new(usual ?? close[0]);

        // What would stop at an unknown key must not push aside the first two columns, if those fit.
        var wouldStop = close.TrueForAll(reading => reading is { Layout: RelationLayout.Baskets, Fit: < 1 });
        if (firstTwo is not null && wouldStop && !evidence.Options.DropUnknownKeys)
            return new(firstTwo, close[0]);
        if (close is [var winner])
        {
            var beaten = ranked.Where(reading => reading is { IsUsual: true, Fit: > 0 }).Take(1);
            return new(winner, WonByFitAlone(winner, evidence) || TakesRowNames(winner, evidence) ? [.. beaten] : []);
        }

        if (firstTwo is not null && (close.Contains(firstTwo) || usual is null))
            usual = firstTwo;

        // A rival that would stop at an unknown key is none.
        var rivals = close.FindAll(reading => reading != usual);
        if (usual is { Fit: 1 } && !evidence.Options.DropUnknownKeys)
            rivals.RemoveAll(reading => reading.Fit < 1 && reading.Layout == usual.Layout);
        if (
            usual is not null
            && (usual == firstTwo || rivals.TrueForAll(rival => CustomDecides(usual, rival, evidence)))
        )
            return new(usual, [.. Likeliest(rivals, evidence)]);
        throw Refusal(close, evidence);
    }

    private static IEnumerable<Reading> Likeliest(List<Reading> close, Evidence evidence) =>
        close
            .OrderBy(reading => (!reading.IsUsual, !TakesRowNames(reading, evidence)))
            .ThenBy(reading => (reading.RowSide, reading.KeyColumn > reading.Others[0]))
            .Take(MostNamed);

    private static LoadException Refusal(List<Reading> close, Evidence evidence)
    {
        var named = Likeliest(close, evidence)
            .Select(reading => $"as {reading.Describe(evidence.Title)} ({reading.Flags(evidence.Title)})");
        return evidence.Table.Log.Error(
            null,
            $"The keys fit more than one reading. The table could be read {string.Join(", or ", named)}. "
                + "Set the options of the one that is meant. "
                + "In code they are RelationSource, RelationTarget and Layout."
        );
    }

    /// <summary>
    /// Where only the order of two columns is in doubt, the reading that has the sources on the left.
    /// </summary>
    private static Reading? SourceFirst(List<Reading> close)
    {
        if (close is not [var one, var other] || close.Exists(reading => reading.Layout != RelationLayout.Pairs))
            return null;
        return one.UsesSameColumnsAs(other) ? close.MinBy(reading => reading.KeyColumn) : null;
    }

    private static bool WonByFitAlone(Reading winner, Evidence evidence) =>
        winner is { Layout: RelationLayout.Pairs, IsUsual: false }
        && evidence.NameScore(evidence.Name(winner.KeyColumn), Role.Source) <= 0
        && evidence.NameScore(evidence.Name(winner.Others[0]), Role.Target) <= 0;

    private static bool TakesRowNames(Reading reading, Evidence evidence) =>
        reading.Layout == RelationLayout.Baskets
        && evidence.IsIndex(reading.KeyColumn)
        && evidence.Given(reading.RowSide) is null;

    /// <summary>
    /// Sources come first by custom, and a file without a header starts with its keys, unless it numbers its rows.
    /// </summary>
    private static bool CustomDecides(Reading usual, Reading rival, Evidence evidence)
    {
        // Beside pairs, or beside owners that they only repeat, row numbers are no keys.
        if (TakesRowNames(rival, evidence))
        {
            return usual.Layout == RelationLayout.Pairs
                || evidence.CellsOf(usual.KeyColumn).SequenceEqual(evidence.CellsOf(rival.KeyColumn));
        }
        if (rival.Layout != usual.Layout)
            return false;
        if (usual.Layout == RelationLayout.Matrix || rival.UsesSameColumnsAs(usual))
            return true;
        return evidence.MayLackHeader && !evidence.IsCounter(usual.KeyColumn);
    }

    /// <summary>
    /// Whether the reading takes the first two columns of a plain table for pairs. Programs rely on that, so a tie
    /// with it gives only a warning.
    /// </summary>
    /// <remarks>
    /// In 6,8,2 the 2 may be a rating or a key. The table is not plain if it is ragged or has an empty basket, if
    /// it starts with an id that counts the rows, or if the second column is named after the sources.
    /// </remarks>
    private static bool AreFirstTwoColumns(Reading reading, Evidence evidence) =>
        reading is { IsUsual: true, Layout: RelationLayout.Pairs, Others: [var second] }
        && (reading.Fit == 1 || evidence.Options.DropUnknownKeys)
        && evidence.Rows.TrueForAll(row => row.Cells.Length > evidence.Columns[^1] && row[second] != "")
        && !evidence.Table.FirstRows.Any(row => row.Filled == 1 && evidence.IsKey(row[reading.KeyColumn], Role.Source))
        && !(Cells.SameName(evidence.Name(reading.KeyColumn), "id") && evidence.IsCounter(reading.KeyColumn))
        && evidence.NameScore(evidence.Name(second), Role.Target) >= 0;
}
