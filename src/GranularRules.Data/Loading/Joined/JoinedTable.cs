namespace GranularRules.Data;

/// <summary>One table with a row for each link, taken apart into the three that the rest of the loader reads.</summary>
/// <param name="Sides">The sources and the targets.</param>
/// <param name="Links">
/// The two keys of each link, and the columns that describe no side or that an option uses.
/// </param>
/// <param name="Reading">How to read those links.</param>
internal sealed record JoinedTable(ObjectKeys[] Sides, Table Links, Reading Reading)
{
    public static JoinedTable Split(
        ObjectRows rows,
        Condition[] conditions,
        LoadOptions options,
        CancellationToken cancellation
    )
    {
        options = options.For(rows.Log);
        var sources = new JoinedSide(rows, Role.Source, options.SourceKey!, options);
        var targets = new JoinedSide(rows, Role.Target, options.TargetKey!, options);
        if (sources.Key == targets.Key)
            throw rows.Log.Error(
                null,
                $"{Role.Source.KeyOption()} and {Role.Target.KeyOption()} name the same column."
            );
        ColumnPlan.CheckNames(options, (Role.Source, rows), (Role.Target, rows));
        new ColumnSplit(rows, sources, targets, options).Assign(cancellation);

        var named = options with
        {
            SourceName = options.SourceName ?? sources.Noun ?? "sources",
            TargetName = options.TargetName ?? targets.Noun ?? "targets",
        };
        ObjectKeys Keys(JoinedSide side)
        {
            var own = rows.Subset([side.Key, .. side.Columns], side.Rows, rows.Log.ForPart($"{side.Role.Word()}s"));
            return new(own, own.Columns[0], side.Role, named);
        }

        var tested = conditions.Select(condition => rows.Find(condition.Column, "Where (--where)"));
        if (options.ValueColumn is { } values)
            tested = tested.Append(rows.Find(values, options.ValueOption));
        var ofNeither = rows
            .Columns.Except([.. sources.Columns, .. targets.Columns])
            .Where(column => column.Name != "");
        RawColumn[] columns = [.. new[] { sources.Key, targets.Key }.Union(tested).Union(ofNeither)];
        var links = sources.Rows.FindAll(targets.Has);
        if (links.Count < rows.Count)
            rows.Log.Note($"{Wording.Count(rows.Count - links.Count, "row")} with a key missing give no link.");

        var header = new Row(
            0,
            [.. columns.Select((column, i) => column.Name == "" ? Table.PlaceName(i) : column.Name)]
        );
        var records = links.Select(row => new Row(rows.LineOf(row), Array.ConvertAll(columns, column => column[row])));
        var table = Table.Of(header, records, rows.Log);
        return new([Keys(sources), Keys(targets)], table, new(RelationLayout.Pairs, Role.Source, 0, [1]));
    }
}
