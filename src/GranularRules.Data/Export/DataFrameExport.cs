using Microsoft.Data.Analysis;

namespace GranularRules.Data;

/// <summary>Results as a <see cref="DataFrame"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class DataFrameExport
{
    /// <summary>One row for each rule, granule, sweep point, record or anonymous object.</summary>
    /// <remarks>
    /// Mined rules give source, target, source_size, target_size, matched, scov, tcov, sconf and tconf.
    /// Other rows give a column for each public property, named in snake case. A property that holds a rule or
    /// thresholds spreads over their columns.
    /// </remarks>
    public static DataFrame ToDataFrame<T>(this IEnumerable<T> rows) => rows.ToDataFrame(CancellationToken.None);

    /// <inheritdoc cref="ToDataFrame{T}(IEnumerable{T})"/>
    public static DataFrame ToDataFrame<T>(this IEnumerable<T> rows, CancellationToken cancellationToken)
    {
        var origins = new Origins();
        var columns = Fill(Grid.Of(origins.Watch(rows), cancellationToken));
        return Frame(columns, origins.Data.Exists(mmer => mmer.IsSynthetic));
    }

    /// <summary>The columns of the rules, then each rule's figures and verdict in a test.</summary>
    /// <example><code>rules.ToDataFrame(rules.Discover())</code></example>
    /// <exception cref="ArgumentException">A rule was not among the test's candidates.</exception>
    public static DataFrame ToDataFrame(this IEnumerable<MinedRule> rules, Discovery tested)
    {
        ArgumentNullException.ThrowIfNull(rules);
        ArgumentNullException.ThrowIfNull(tested);
        var valued = AssociationRow.HasValues(tested);
        object?[] Row(MinedRule rule, Association pair) =>
            [
                .. RuleRow.Of(rule).Cells(),
                .. AssociationRow.FiguresOf(pair),
                .. AssociationRow.ObservedOf(pair, valued),
            ];
        var grid = new Grid(
            [.. RuleRow.Columns, .. AssociationRow.Figures, .. AssociationRow.Observed(valued)],
            rules.Select(rule => Row(rule, tested.Of(rule)))
        );
        return Frame(Fill(grid), tested.Mmer.IsSynthetic);
    }

    /// <summary>
    /// One row for each object: its key, its label where the labels are not the keys, and its attributes.
    /// </summary>
    /// <remarks>
    /// A missing value is null, a flag is true or false, and the values of a multi-valued attribute are joined by '|'.
    /// </remarks>
    public static DataFrame ToDataFrame(this InformationSystem table)
    {
        ArgumentNullException.ThrowIfNull(table);
        return Frame(Fill(Grid.Of(table)), table.IsSynthetic);
    }

    private static DataFrame Frame(DataFrameColumn[] columns, bool isSynthetic) =>
        isSynthetic ? new SyntheticFrame(columns) : new DataFrame(columns);

    private static DataFrameColumn[] Fill(Grid grid)
    {
        var columns = grid.Columns.Select(column => NewColumn(column.Name, column.Type)).ToArray();
        foreach (var row in grid.Rows)
        {
            for (var i = 0; i < columns.Length; i++)
                columns[i].Append(row[i]);
        }
        return [.. columns.Select(column => column.Column)];
    }

    private static (DataFrameColumn Column, Action<object?> Append) NewColumn(string name, Type type)
    {
        static (DataFrameColumn, Action<object?>) Primitive<T>(PrimitiveDataFrameColumn<T> column)
            where T : unmanaged => (column, cell => column.Append((T?)cell));
        static (DataFrameColumn, Action<object?>) Text(StringDataFrameColumn column) =>
            (column, cell => column.Append(cell?.ToString()));

        return Type.GetTypeCode(type) switch
        {
            TypeCode.Int32 => Primitive(new Int32DataFrameColumn(name)),
            TypeCode.Int64 => Primitive(new Int64DataFrameColumn(name)),
            TypeCode.Double => Primitive(new DoubleDataFrameColumn(name)),
            TypeCode.Boolean => Primitive(new BooleanDataFrameColumn(name)),
            _ => Text(new(name)),
        };
    }
}
