namespace GranularRules.Data;

/// <summary>
/// Lists the readings of the relation's table, takes a clear winner, and refuses where two are close.
/// </summary>
internal static class Weighing
{
    private const int MostNamed = 4;

    /// <summary>The reading to use. The table's header is corrected to suit it.</summary>
    public static Reading Choose(Table table, ObjectKeys[] sides, string[] tested, LoadOptions options)
    {
        RelationHeader.JoinPivotRows(table, sides);
        var evidence = new Evidence(table, sides, tested, options);
        var ranked = Readings(evidence).OrderByDescending(reading => reading.Score).ToList();
        if (ranked.Count == 0)
        {
            throw table.Log.Error(
                table.Header.Line,
                $"A relation needs two columns of keys, but it has only {table.NameList()}. "
                    + "Check Separator (--separator)."
            );
        }

        var (chosen, rival) = Decide(ranked, evidence);
        var isMatrix = chosen.Layout == RelationLayout.Matrix;
        if (!isMatrix)
            RelationHeader.RestoreFirstRows(evidence, chosen);
        if (chosen.Layout == RelationLayout.Pairs)
            RefuseUnnamed(table, [chosen.KeyColumn, .. chosen.Others]);
        if (chosen.Layout != RelationLayout.Baskets)
            table.CheckNamesDiffer(isMatrix ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase);

        string Title(int column) => table.Header[column] == "" ? Table.PlaceName(column) : table.Header[column];
        var description = chosen.Describe(Title);
        table.Log.Note($"{char.ToUpperInvariant(description[0])}{description[1..]}.");
        if (rival is not null)
        {
            table.Log.Warn(
                null,
                $"Read as {description}, but the keys also fit {rival.Describe(Title)}. "
                    + $"To settle it, set {chosen.Flags(Title)}, or {rival.Flags(Title)}."
            );
        }
        return chosen;
    }

    /// <summary>A header of keys is no accident, so a matrix has no rivals of another layout.</summary>
    private static IEnumerable<Reading> Readings(Evidence evidence)
    {
        if (evidence.Allows(RelationLayout.Matrix) && MatrixReadings.Of(evidence) is [_, ..] matrices)
            return matrices;
        var pairs = evidence.Allows(RelationLayout.Pairs) ? PairReadings.Of(evidence) : [];
        var baskets = evidence.Allows(RelationLayout.Baskets) ? BasketReadings.Of(evidence) : [];
        return pairs.Concat(baskets);
    }

    /// <summary>The winner, and any rival that deserves a warning.</summary>
    private static (Reading Chosen, Reading? Rival) Decide(List<Reading> ranked, Evidence evidence)
    {
        var close = ranked.FindAll(reading => reading.Score > ranked[0].Score - Points.Clear);
        var usual = close.Find(reading => reading.IsUsual);
        if (
            usual is null
            && close is [{ Layout: RelationLayout.Pairs } one, { Layout: RelationLayout.Pairs } other]
            && one.UsesSameColumnsAs(other)
        )
            usual = close.MinBy(reading => reading.KeyColumn);

        // Where one side has no key at all, reading on gives the error that says so.
        if (close.TrueForAll(reading => reading.Fit == 0))
            return (usual ?? close[0], null);
        if (close is [var winner])
            return (
                winner,
                WonByFitAlone(winner, evidence) ? ranked.Find(reading => reading is { IsUsual: true, Fit: > 0 }) : null
            );

        // A rival that would stop at an unknown key is none.
        var rivals = close.FindAll(reading => reading != usual);
        if (usual is { Fit: 1 } && !evidence.Options.DropUnknownKeys)
            rivals.RemoveAll(reading => reading.Fit < 1 && reading.Layout == usual.Layout);
        if (usual is not null && rivals.TrueForAll(rival => CustomDecides(usual, rival, evidence)))
            return (usual, rivals.FirstOrDefault());

        var named = close
            .OrderBy(reading => (!reading.IsUsual, reading.RowSide, reading.KeyColumn > reading.Others[0]))
            .Take(MostNamed)
            .Select(reading => $"as {reading.Describe(evidence.Title)} ({reading.Flags(evidence.Title)})");
        throw evidence.Table.Log.Error(
            null,
            $"The keys fit more than one reading. The table could be read {string.Join(", or ", named)}. "
                + "Set the options of the one that is meant. "
                + "In code they are RelationSource, RelationTarget and Layout."
        );
    }

    /// <summary>Keys may fit best in a column that the header does not cover.</summary>
    private static void RefuseUnnamed(Table table, int[] columns)
    {
        foreach (var column in columns.Except(table.Columns))
        {
            var row = table.Sample.Find(row => row[column] != "") ?? table.FirstRows[0];
            throw table.Log.Error(row.Line, RaggedRow.Unnamed(row, column, table.Header, table.Log));
        }
    }

    private static bool WonByFitAlone(Reading winner, Evidence evidence) =>
        winner is { Layout: RelationLayout.Pairs, IsUsual: false }
        && evidence.NameScore(evidence.Name(winner.KeyColumn), Role.Source) <= 0
        && evidence.NameScore(evidence.Name(winner.Others[0]), Role.Target) <= 0;

    /// <summary>
    /// Sources come first by custom, and a file without a header starts with its keys, unless it numbers its rows.
    /// </summary>
    private static bool CustomDecides(Reading usual, Reading rival, Evidence evidence)
    {
        if (usual.Layout == RelationLayout.Pairs && OnlyAddsAMeasure(usual, rival, evidence))
            return true;
        if (rival.Layout != usual.Layout)
            return false;
        if (usual.Layout == RelationLayout.Matrix || rival.UsesSameColumnsAs(usual))
            return true;
        return evidence.MayLackHeader && !evidence.IsCounter(usual.KeyColumn);
    }

    /// <summary>
    /// Whether the rival takes a column of small numbers for keys, where the usual columns look more like keys.
    /// </summary>
    private static bool OnlyAddsAMeasure(Reading usual, Reading rival, Evidence evidence)
    {
        int[] keys = [usual.KeyColumn, usual.Others[0]];
        bool LooksLikeKeys(int column) => !evidence.IsSmall(column) || Names.IsKeyLike(evidence.Name(column));
        bool IsMeasure(int column) => !LooksLikeKeys(column) && evidence.CellsOf(column).Count() == evidence.Rows.Count;
        int[] used = [rival.KeyColumn, .. rival.Others];
        var replaced = rival.Layout == RelationLayout.Pairs ? keys.Except(used) : [usual.Others[0]];
        return used.Except(keys).ToArray() is [var added]
            && IsMeasure(added)
            && replaced.All(LooksLikeKeys)
            && !evidence.IsCounter(usual.KeyColumn);
    }
}
