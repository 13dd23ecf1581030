namespace GranularRules.Data;

/// <summary>
/// Reads an MMER from three tables, of source objects, target objects and links, or from one joined table.
/// </summary>
/// <example><code>var shop = MmerLoader.Load("customers.csv", "products.xlsx", "buys.csv").Mmer;</code></example>
public static class MmerLoader
{
    /// <summary>Reads three tables. Give one workbook three times to read its three sheets.</summary>
    /// <param name="source">One row a source object: its key and its attributes.</param>
    /// <param name="target">One row a target object.</param>
    /// <param name="relation">Pairs of keys, a 0/1 matrix, or baskets.</param>
    /// <param name="options">What the columns mean.</param>
    /// <param name="cancellationToken">Stops the reading.</param>
    /// <exception cref="LoadException">
    /// A table is missing, faulty or ambiguous, or does not fit the options.
    /// </exception>
    /// <exception cref="LimitExceededException">
    /// A line, a workbook or an archive is larger than the options allow.
    /// </exception>
    public static LoadResult Load(
        TableSource source,
        TableSource target,
        TableSource relation,
        LoadOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        if (source is null || target is null)
            throw new ArgumentNullException(source is null ? nameof(source) : nameof(target), Roles.BothSides);
        ArgumentNullException.ThrowIfNull(relation);
        options ??= new();
        if (options.SourceColumns.Length + options.TargetColumns.Length > 0)
        {
            throw new LoadException(
                source.Name,
                null,
                $"{Role.Source.ColumnsOption()} and {Role.Target.ColumnsOption()} "
                    + "are for one joined table. To choose among the columns of these tables, set Only (--only)."
            );
        }
        Engine.Rehearsal.Start();
        var cancellation = LongCalls.Token(cancellationToken);
        var isOneFile = new[] { source, target, relation }.All(table => table.IsFile && table.Name == source.Name);
        TableRequest Request(string sheet, int index) =>
            options.Request(cancellation) with
            {
                SheetOfThree = isOneFile ? (sheet, index) : null,
            };

        using var log = new TableLog(relation.Name);
        var sourceRows = ObjectRows.Read(source, Request("source", 0), new(source.Name), [options.SourceKey]);
        MissingHeader.Refuse(sourceRows);
        var targetRows = ObjectRows.Read(target, Request("target", 1), new(target.Name), [options.TargetKey]);
        MissingHeader.Refuse(targetRows);
        var table = relation.Open(Request("relation", 2), log);
        (table, options) = KeyChoice.JoinKeys(table, options);
        ColumnPlan.CheckNames(options, (Role.Source, sourceRows), (Role.Target, targetRows));

        ObjectKeys[] sides =
        [
            KeyChoice.Keys(sourceRows, Role.Source, table, options),
            KeyChoice.Keys(targetRows, Role.Target, table, options),
        ];
        Array.ForEach(sides, side => MissingHeader.Warn(side, table));
        (table, options) = KeylessRows.Add(table, sides, options);
        Relation ReadLinks()
        {
            var conditions = Conditions(options, log);
            var reading = Weighing.Choose(
                table,
                sides,
                [
                    .. conditions
                        .Select(condition => condition.Column)
                        .Append(options.ValueColumn?.Trim())
                        .OfType<string>(),
                ],
                options
            );
            return RelationReader.Read(table, reading, sides, conditions, options, cancellation);
        }
        var (from, to, links) = ReadTogether(sides, ReadLinks, options, cancellation);
        SuspectRows.Check(sides[0], x => !links.Neighborhood(x).IsEmpty, options);
        SuspectRows.Check(sides[1], links.Reaches, options);

        var mmer = Assemble(from, to, links, options);
        var report = new LoadReport(
            mmer.ToString(),
            (sourceRows.Log, mmer.Source),
            (targetRows.Log, mmer.Target),
            (log, null)
        );
        return new(mmer, report, from.Recipe, to.Recipe);
    }

    /// <summary>
    /// Reads one table with a row for each link, which repeats the attributes of both of its objects.
    /// </summary>
    /// <remarks>
    /// Each column goes to the side whose key determines it, and the report gives the split. To overrule it, set
    /// <see cref="LoadOptions.SourceColumns"/> or <see cref="LoadOptions.TargetColumns"/>. A row with only one key
    /// gives an object without a link. An object that is in no row is not counted, which raises every coverage.
    /// </remarks>
    /// <example><code>var club = MmerLoader.LoadJoined("loans.csv", "card", "book").Mmer;</code></example>
    /// <param name="table">The joined table.</param>
    /// <param name="sourceKey">The column of source keys, or several with commas between them.</param>
    /// <param name="targetKey">The column of target keys.</param>
    /// <param name="options">What the columns mean. Those on keys and on the relation's layout are not used.</param>
    /// <param name="cancellationToken">Stops the reading.</param>
    /// <exception cref="LoadException">
    /// The table is missing, faulty or ambiguous, or does not fit the options.
    /// </exception>
    /// <exception cref="LimitExceededException">
    /// A line, a workbook or an archive is larger than the options allow.
    /// </exception>
    public static LoadResult LoadJoined(
        TableSource table,
        string sourceKey,
        string targetKey,
        LoadOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(table);
        ArgumentNullException.ThrowIfNull(sourceKey);
        ArgumentNullException.ThrowIfNull(targetKey);
        options = (options ?? new()) with { SourceKey = sourceKey, TargetKey = targetKey };
        Engine.Rehearsal.Start();
        var cancellation = LongCalls.Token(cancellationToken);

        using var log = new TableLog(table.Name);
        var rows = ObjectRows.Read(
            table,
            options.Request(cancellation),
            log,
            [sourceKey, targetKey],
            options.IsMissing
        );
        var conditions = Conditions(options, log);
        var (sides, pairs, reading) = JoinedTable.Split(rows, conditions, options, cancellation);
        Relation ReadLinks() => RelationReader.Read(pairs, reading, sides, conditions, options, cancellation);
        var (from, to, links) = ReadTogether(sides, ReadLinks, options, cancellation);

        var mmer = Assemble(from, to, links, options);
        var report = new LoadReport(
            mmer.ToString(),
            (log, null),
            (sides[0].Log, mmer.Source),
            (sides[1].Log, mmer.Target)
        );
        return new(mmer, report, from.Recipe, to.Recipe);
    }

    /// <summary>Reads one table of objects, as rough sets need. Warnings go to standard error.</summary>
    /// <remarks>
    /// The key is the first column, or <see cref="LoadOptions.SourceKey"/>. A notebook shows the warnings under the
    /// cell. An option for links or targets is refused.
    /// </remarks>
    /// <example><code>var customers = MmerLoader.LoadTable("customers.csv");</code></example>
    /// <param name="source">One row an object: its key and its attributes.</param>
    /// <param name="options">What the columns mean.</param>
    /// <param name="cancellationToken">Stops the reading.</param>
    /// <exception cref="LoadException">
    /// The table is missing, faulty or ambiguous, or does not fit the options.
    /// </exception>
    /// <exception cref="LimitExceededException">
    /// A line, a workbook or an archive is larger than the options allow.
    /// </exception>
    public static InformationSystem LoadTable(
        TableSource source,
        LoadOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        var table = LoadTable(source, options, out var report, cancellationToken);
        foreach (var warning in report.Warnings)
            Console.Error.WriteLine($"Warning: {warning}");
        return table;
    }

    /// <summary>Reads one table of objects, and hands over the report with its warnings. It prints nothing.</summary>
    /// <inheritdoc cref="LoadTable(TableSource, LoadOptions, CancellationToken)"/>
    public static InformationSystem LoadTable(
        TableSource source,
        LoadOptions? options,
        out LoadReport report,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(source);
        var loaded = LoneTable.Read(source, options ?? new(), LongCalls.Token(cancellationToken));
        report = loaded.Report;
        return loaded.Objects;
    }

    private static Condition[] Conditions(LoadOptions options, TableLog log) =>
        [.. options.Where.Select(text => new Condition(text, log, options))];

    /// <summary>
    /// The links need only the keys, so the attributes are read meanwhile. A fault in them is reported first.
    /// </summary>
    private static (ObjectTable Sources, ObjectTable Targets, Relation Links) ReadTogether(
        ObjectKeys[] sides,
        Func<Relation> readLinks,
        LoadOptions options,
        CancellationToken cancellation
    )
    {
        var describing = Task.Run(
            () => Array.ConvertAll(sides, side => ObjectTable.Describe(side, options, cancellation)),
            CancellationToken.None
        );
        Relation links;
        try
        {
            links = readLinks();
        }
        finally
        {
            describing.GetAwaiter().GetResult();
        }
        return (describing.Result[0], describing.Result[1], links);
    }

    private static Mmer Assemble(ObjectTable sources, ObjectTable targets, Relation links, LoadOptions options) =>
        new(sources.Objects, targets.Objects, links)
        {
            Name = options.Name ?? $"{sources.Objects.Name} and {targets.Objects.Name}",
            Verb = options.Verb,
            IsSynthetic = options.IsSynthetic,
            Credit = options.Credit,
        };
}
