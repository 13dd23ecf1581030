namespace GranularRules.Data;

/// <summary>A cell of the relation that a message points to.</summary>
internal sealed record Example(int Line, string Text);

/// <summary>All that is settled about the relation before its rows are read.</summary>
internal sealed record LinkPlan(
    Table Table,
    Reading Reading,
    LinkEnd Sources,
    LinkEnd Targets,
    Condition[] Conditions,
    LoadOptions Options
)
{
    /// <summary>The side whose key each row has once.</summary>
    public LinkEnd Down => Reading.RowSide == Role.Source ? Sources : Targets;

    public LinkEnd Across => Reading.RowSide == Role.Source ? Targets : Sources;

    /// <summary>The column of weights or ratings. A matrix has them in every cell.</summary>
    public int? ValueColumn =>
        Options.ValueColumn is { } name && Reading.Layout != RelationLayout.Matrix
            ? Table.Find(name, Options.ValueOption)
            : null;

    /// <summary>The columns that give neither keys nor values, and that no condition tests.</summary>
    public int[] UnusedColumns() =>
        [.. Table.Columns.Except([Reading.KeyColumn, .. Reading.Others, .. TestedColumns(), ValueColumn ?? -1])];

    /// <summary>The column that each condition tests.</summary>
    public int[] TestedColumns() =>
        Array.ConvertAll(Conditions, condition => Table.Find(condition.Column, "Where (--where)"));
}

/// <summary>One thread's share of the relation: turns rows into links. There is a kind for each layout.</summary>
internal abstract class LinkReader(LinkPlan plan)
{
    /// <summary>The links that pass their conditions only if a column turns out to have one convention.</summary>
    private readonly List<(int Source, int Target, ulong Needs)> undecided = [];

    /// <summary>The values of those links, where links have values.</summary>
    private readonly List<Example> undecidedValues = [];

    public LinkBuckets Links { get; } = new(plan.Sources.Count, plan.Targets.Count);

    /// <summary>Where links have values, they wait here until the values are read, and then go to the links.</summary>
    public LinkValues? Values { get; } = plan.Options.ValueColumn is null ? null : new();

    /// <summary>The number of rows or cells that did not meet the conditions.</summary>
    public long Failed { get; protected set; }

    public long Dropped { get; private set; }

    public Example? FirstDropped { get; private set; }

    /// <summary>The rows of totals that were left out.</summary>
    public List<Example> Summaries { get; } = [];

    protected LinkPlan Plan { get; } = plan;

    protected RowFilter Filter { get; } = new(plan.Conditions);

    public abstract void Read(Rows rows, CancellationToken cancellation);

    /// <summary>Decides the links that waited for the end of the table.</summary>
    public void Finish()
    {
        var granted = Filter.Granted();
        foreach (var (i, (source, target, needs)) in undecided.Index())
        {
            if ((needs & ~granted) != 0)
                Failed++;
            else if (Values is null)
                Links.Add((source, target));
            else
                Values.Add(source, target, undecidedValues[i].Text, undecidedValues[i].Line);
        }
    }

    /// <summary>Takes a link from the row's object to one of the other side, with the filter's verdict on it.</summary>
    protected void Add(int down, int across, ulong verdict, ReadOnlySpan<char> value = default, int line = 0)
    {
        var (source, target) = Plan.Reading.RowSide == Role.Source ? (down, across) : (across, down);
        if (verdict != RowFilter.Passes)
        {
            undecided.Add((source, target, verdict));
            if (Values is not null)
                undecidedValues.Add(new(line, value.ToString()));
        }
        else if (Values is null)
        {
            Links.Add((source, target));
        }
        else
        {
            Values.Add(source, target, value, line);
        }
    }

    protected void Drop(int line, ReadOnlySpan<char> key)
    {
        Dropped++;
        FirstDropped ??= new(line, key.ToString());
    }

    /// <summary>Whether a row's key is no key but the label of totals. Such a row is remembered.</summary>
    /// <param name="cell">What stands in the key's place.</param>
    /// <param name="line">The row's line.</param>
    /// <param name="isSure">Whether the rest of the row shows that Max or Count is no object either.</param>
    protected bool SkipsSummary(ReadOnlySpan<char> cell, int line, bool isSure)
    {
        if (cell.IsEmpty || !char.IsLetter(cell[0]))
            return false;
        var label = cell.ToString();
        if (
            !(isSure ? Names.IsSummary(label) : Names.IsTotal(label))
            || Plan.Sources.Holds(label)
            || Plan.Targets.Holds(label)
        )
            return false;
        Summaries.Add(new(line, label));
        return true;
    }
}
