namespace GranularRules.Data;

/// <summary>
/// Lists and scores the readings of the relation's table, and reports the one that is taken.
/// </summary>
internal static class Weighing
{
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

        var (chosen, rivals) = Decision.Among(ranked, evidence);
        var isMatrix = chosen.Layout == RelationLayout.Matrix;
        if (!isMatrix)
            RelationHeader.RestoreFirstRows(evidence, chosen);
        if (chosen.Layout == RelationLayout.Pairs)
            RefuseUnnamed(table, [chosen.KeyColumn, .. chosen.Others]);
        if (chosen.Layout != RelationLayout.Baskets)
            table.CheckNamesDiffer(isMatrix ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase);

        var description = chosen.Describe(table.Title);
        table.Log.Note($"{char.ToUpperInvariant(description[0])}{description[1..]}.");
        if (rivals.Length > 0)
        {
            var others = rivals.Select(rival => $"{rival.Describe(table.Title)} ({rival.Flags(table.Title)})");
            table.Log.Warn(
                null,
                $"Read as {description} ({chosen.Flags(table.Title)}), but the keys also fit "
                    + $"{string.Join(", or ", others)}. "
                    + "To settle it, set the options of the one that is meant."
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

    /// <summary>Keys may fit best in a column that the header does not cover.</summary>
    private static void RefuseUnnamed(Table table, int[] columns)
    {
        if (columns.Except(table.Columns).ToArray() is not [var column, ..])
            return;
        var row = table.Sample.Find(row => row[column] != "") ?? table.FirstRows[0];
        throw table.Log.Error(row.Line, RaggedRow.Unnamed(row, column, table.Header, table.Log));
    }
}
