namespace GranularRules.Data;

/// <summary>The reading that is taken, and any rival that deserves a warning.</summary>
internal sealed record Decision(Reading Chosen, Reading? Rival = null)
{
    private const int MostNamed = 4;

    /// <summary>
    /// Takes a clear winner, or the usual reading where custom decides. Refuses any other close call.
    /// </summary>
    /// <param name="ranked">The readings, best first.</param>
    /// <param name="evidence">What they were scored on.</param>
    public static Decision Among(List<Reading> ranked, Evidence evidence)
    {
        var close = ranked.FindAll(reading => reading.Score > ranked[0].Score - Points.Clear);
        var usual = close.Find(reading => reading.IsUsual) ?? SourceFirst(close);

        // Where one side has no key at all, reading on gives the error that says so.
        if (close.TrueForAll(reading => reading.Fit == 0))
            return new(usual ?? close[0]);
        if (close is [var winner])
        {
            var beaten = ranked.Find(reading => reading is { IsUsual: true, Fit: > 0 });
            return new(winner, WonByFitAlone(winner, evidence) || TakesRowNames(winner, evidence) ? beaten : null);
        }

        // A rival that would stop at an unknown key is none.
        var rivals = close.FindAll(reading => reading != usual);
        if (usual is { Fit: 1 } && !evidence.Options.DropUnknownKeys)
            rivals.RemoveAll(reading => reading.Fit < 1 && reading.Layout == usual.Layout);
        if (usual is not null && rivals.TrueForAll(rival => CustomDecides(usual, rival, evidence)))
            return new(usual, rivals.FirstOrDefault());
        throw Refusal(close, evidence);
    }

    private static LoadException Refusal(List<Reading> close, Evidence evidence)
    {
        var named = close
            .OrderBy(reading => (!reading.IsUsual, !TakesRowNames(reading, evidence)))
            .ThenBy(reading => (reading.RowSide, reading.KeyColumn > reading.Others[0]))
            .Take(MostNamed)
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
        if (usual.Layout == RelationLayout.Pairs && OnlyAddsAMeasure(usual, rival, evidence))
            return true;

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
    /// Whether the rival takes a column of small numbers for keys, in place of columns that reach beyond its scale.
    /// </summary>
    private static bool OnlyAddsAMeasure(Reading usual, Reading rival, Evidence evidence)
    {
        int[] keys = [usual.KeyColumn, usual.Others[0]];
        int[] used = [rival.KeyColumn, .. rival.Others];
        if (used.Except(keys).ToArray() is not [var added] || evidence.IsCounter(usual.KeyColumn))
            return false;

        double Reach(int column) =>
            Names.IsKeyLike(evidence.Name(column)) ? double.PositiveInfinity : evidence.ScaleOf(column);
        var isFilled = evidence.CellsOf(added).Count() == evidence.Rows.Count;
        var replaced = rival.Layout == RelationLayout.Pairs ? keys.Except(used) : [usual.Others[0]];
        return isFilled && replaced.All(column => Reach(column) > Reach(added));
    }
}
