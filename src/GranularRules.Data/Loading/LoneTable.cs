namespace GranularRules.Data;

/// <summary>Reads a table of objects that has no relation to vouch for its key, its header or its last rows.</summary>
internal static class LoneTable
{
    public static LoadedObjects Read(TableSource source, LoadOptions options, CancellationToken cancellation)
    {
        using var log = new TableLog(source.Name);
        RefuseOptionsOfLinks(options, log);
        var rows = ObjectRows.Read(source, options.Request(cancellation), log, [options.SourceKey]);
        MissingHeader.Refuse(rows);
        ColumnPlan.CheckNames(options, (Role.Source, rows));

        options = options with { SourceName = options.SourceName ?? log.Noun ?? "objects" };
        var keys = KeyChoice.Keys(rows, Role.Source, null, options);
        if (options.SourceKey is null)
            CheckFirstColumn(keys);
        MissingHeader.Warn(keys, relation: null);
        var objects = ObjectTable.Describe(keys, options, cancellation).Objects;
        if (objects.Attributes.IsEmpty)
            throw log.Error(
                null,
                $"The {objects.Name} have no attribute. If the columns ran together, set Separator. {NoKey}"
            );
        AskAboutEnds(keys, options);
        return new(objects, new(objects.ToString(), (log, objects)));
    }

    private static string NoKey => "If the rows have no key, set SourceKey = \"#\" to number them.";

    /// <summary>Such an option would do nothing, and with Where the caller would think that rows had gone.</summary>
    private static void RefuseOptionsOfLinks(LoadOptions options, TableLog log)
    {
        (string Name, bool IsSet)[] ofLinks =
        [
            (nameof(options.Where), !options.Where.IsEmpty),
            (nameof(options.Weight), options.Weight is not null),
            (nameof(options.Rating), options.Rating is not null),
            (nameof(options.Layout), options.Layout != default),
            (nameof(options.DropUnknownKeys), options.DropUnknownKeys),
            (nameof(options.TargetKey), options.TargetKey is not null),
            (nameof(options.TargetName), options.TargetName is not null),
            (nameof(options.RelationSource), options.RelationSource is not null),
            (nameof(options.RelationTarget), options.RelationTarget is not null),
            (nameof(options.SourceColumns), !options.SourceColumns.IsEmpty),
            (nameof(options.TargetColumns), !options.TargetColumns.IsEmpty),
        ];
        if (ofLinks.Where(option => option.IsSet).Select(option => option.Name).ToList() is [_, ..] names)
            throw log.Error(
                null,
                $"One table has no links and no targets, so leave out {Wording.Some(names)}. "
                    + "SourceKey names its key, and Only chooses its columns."
            );
    }

    /// <summary>A decision table often has no key. Its first attribute must not become one, and merge rows.</summary>
    private static void CheckFirstColumn(ObjectKeys keys)
    {
        if (keys.HasRepeats)
            throw keys.Log.Error(
                null,
                $"The first column, {Cells.Quote(keys.Column.Name)}, has {Wording.Count(keys.Count, "value")} in "
                    + $"{Wording.Count(keys.Rows.Count, "row")}, so it may not be a key. {NoKey} "
                    + "Otherwise name the key's column in SourceKey, or several with commas between them."
            );

        // Whole numbers are keys if their column is named like one, or if they count the rows.
        var name = keys.Column.Name;
        var counts = keys.Keys.Select((key, x) => Numbers.Read(key, '.') - x).Distinct().Count() == 1;
        var areCodes = name == "" || Names.IsKeyLike(name) || Names.IsIndex(name) || counts;
        var hasFractions = keys.Keys.Exists(key => key.AsSpan().ContainsAny('.', ','));
        if (keys.Keys.TrueForAll(Numbers.IsNumber) && (hasFractions || !areCodes))
            keys.Log.Warn(
                null,
                $"The first column, {Cells.Quote(keys.Column.Name)}, is read as the key, but it looks like a "
                    + $"measurement. {NoKey} If it is the key, name it in SourceKey."
            );
    }

    /// <summary>With no links to go by, the middle of the table shows what an object looks like.</summary>
    private static void AskAboutEnds(ObjectKeys keys, LoadOptions options)
    {
        var ends = Math.Max(1, keys.Count / 4);
        SuspectRows.Check(keys, x => x >= ends && x < keys.Count - ends, options);
    }
}
