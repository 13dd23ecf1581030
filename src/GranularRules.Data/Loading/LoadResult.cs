using System.Collections.ObjectModel;

namespace GranularRules.Data;

/// <summary>A loaded MMER, with the account of how it was read.</summary>
public sealed class LoadResult
{
    private readonly LoadOptions sourceRecipe,
        targetRecipe;

    internal LoadResult(Mmer mmer, LoadReport report, LoadOptions sourceRecipe, LoadOptions targetRecipe)
    {
        Mmer = mmer;
        Report = report;
        this.sourceRecipe = sourceRecipe;
        this.targetRecipe = targetRecipe;
        Cuts = Fitted(recipe => recipe.Cuts);
        Ranges = Fitted(recipe => recipe.Ranges);
    }

    /// <summary>The data, ready to mine.</summary>
    public Mmer Mmer { get; }

    /// <summary>What was detected, skipped and merged, and each attribute's values.</summary>
    public LoadReport Report { get; }

    /// <summary>
    /// The breaks of each cut column. Pass them as <see cref="LoadOptions.Cuts"/> to cut other data in the same places.
    /// </summary>
    public IReadOnlyDictionary<string, Cut> Cuts { get; }

    /// <summary>The breaks of each column with ranges, to pass as <see cref="LoadOptions.Ranges"/>.</summary>
    public IReadOnlyDictionary<string, Cut> Ranges { get; }

    /// <summary>Reads new source objects with the same key, attributes and breaks.</summary>
    /// <exception cref="LoadException">The table is faulty, or lacks one of the attributes.</exception>
    public LoadedObjects ReadSources(TableSource table) => Read(table, Role.Source, sourceRecipe);

    /// <summary>Reads new target objects with the same key, attributes and breaks.</summary>
    /// <exception cref="LoadException">The table is faulty, or lacks one of the attributes.</exception>
    public LoadedObjects ReadTargets(TableSource table) => Read(table, Role.Target, targetRecipe);

    /// <summary>The report as HTML.</summary>
    public string ToHtml() => Report.ToHtml();

    /// <summary>The report as text.</summary>
    public override string ToString() => Report.ToString();

    /// <summary>The breaks of both sides. A name that both have is written as <c>source.year</c>.</summary>
    private ReadOnlyDictionary<string, Cut> Fitted(Func<LoadOptions, IReadOnlyDictionary<string, Cut>> of)
    {
        var cuts = new Dictionary<string, Cut>(StringComparer.OrdinalIgnoreCase);
        foreach (
            var (side, recipe, other) in new[]
            {
                ("source", sourceRecipe, Mmer.Target),
                ("target", targetRecipe, Mmer.Source),
            }
        )
        {
            foreach (var (name, cut) in of(recipe))
                cuts[other.Attributes.Any(column => Cells.SameName(column.Name, name)) ? $"{side}.{name}" : name] = cut;
        }
        return cuts.AsReadOnly();
    }

    private static LoadedObjects Read(TableSource table, Role role, LoadOptions recipe)
    {
        ArgumentNullException.ThrowIfNull(table);
        var cancellation = LongCalls.Token(CancellationToken.None);
        using var log = new TableLog(table.Name);
        var rows = ObjectRows.Read(table, recipe.Request(cancellation), log, [recipe.SourceKey]);
        ColumnPlan.CheckNames(recipe with { Labels = [] }, (role, rows));
        var read = ObjectTable.Describe(KeyChoice.Keys(rows, role, null, recipe), recipe, cancellation).Objects;

        // The attributes take their first table's order and letter case, so that descriptions compare equal.
        var attributes = recipe.Only.Select(name => read.Attribute(name).Named(name));
        var objects = new InformationSystem(read.Name, read.Keys, attributes, read.Labels)
        {
            IsSynthetic = read.IsSynthetic,
        };
        return new(objects, new(objects.ToString(), (log, objects)));
    }
}

/// <summary>One table of objects, with the account of how it was read.</summary>
public sealed class LoadedObjects
{
    internal LoadedObjects(InformationSystem objects, LoadReport report)
    {
        Objects = objects;
        Report = report;
    }

    /// <summary>The objects and their attributes.</summary>
    public InformationSystem Objects { get; }

    /// <summary>What was detected, skipped and merged, and each attribute's values.</summary>
    public LoadReport Report { get; }

    /// <summary>The report as HTML.</summary>
    public string ToHtml() => Report.ToHtml();

    /// <summary>The report as text.</summary>
    public override string ToString() => Report.ToString();
}
