namespace GranularRules;

/// <summary>
/// A many-to-many entity-relationship system: two tables of objects and the links between them, ES = (U, A, V, B, R).
/// </summary>
public sealed partial class Mmer
{
    /// <summary>Joins two tables by a relation over their object numbers.</summary>
    public Mmer(InformationSystem source, InformationSystem target, Relation relation)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(target);
        ArgumentNullException.ThrowIfNull(relation);
        if (relation.SourceCount != source.Count || relation.TargetCount != target.Count)
        {
            throw new ArgumentException(
                $"The relation is over {relation.SourceCount} × {relation.TargetCount} objects, "
                    + $"but the tables hold {source.Count} and {target.Count}.",
                nameof(relation)
            );
        }
        Source = source;
        Target = target;
        Relation = relation;
    }

    /// <summary>Joins two tables by pairs of keys. A repeated pair counts once.</summary>
    public Mmer(InformationSystem source, InformationSystem target, IEnumerable<(string Source, string Target)> links)
        : this(source, target, ByKeys(source, target, links)) { }

    /// <summary>The source objects and their attributes, (U, A).</summary>
    public InformationSystem Source { get; }

    /// <summary>The target objects and their attributes, (V, B).</summary>
    public InformationSystem Target { get; }

    /// <summary>The links, R.</summary>
    public Relation Relation { get; }

    /// <summary>The data set's name, for titles.</summary>
    public string Name { get; init; } = "MMER";

    /// <summary>What a link means, as a plural verb for sentences: "buy".</summary>
    public string Verb { get; init; } = "are linked to";

    /// <summary>Whether the data is generated or made up. Tables, charts and exports then say so.</summary>
    public bool IsSynthetic
    {
        get => field || Source.IsSynthetic || Target.IsSynthetic;
        init;
    }

    /// <summary>The data's origin, terms and citation, to show beside it. Empty where there are none.</summary>
    public string Credit { get; init; } = "";

    /// <summary>
    /// A rule written by hand, such as <c>Rule("Gender=Male", "Category=Alcohol")</c>. Nothing is mined.
    /// </summary>
    public GranularRule Rule(string source, string target) => Rule(Source.Granule(source), Target.Granule(target));

    /// <summary>The rule from one granule to another.</summary>
    /// <exception cref="ArgumentException">A granule is of another table, or holds no object.</exception>
    public GranularRule Rule(Granule source, Granule target) =>
        new(this, Checked(source, Source), Checked(target, Target));

    /// <summary>Every rule that meets the four thresholds, found by the fast engine.</summary>
    /// <param name="ms">The least source coverage.</param>
    /// <param name="mt">The least target coverage.</param>
    /// <param name="sc">The least source confidence.</param>
    /// <param name="tc">The least target confidence.</param>
    /// <param name="options">Constraints, limits and progress.</param>
    /// <param name="cancellationToken">Stops the search.</param>
    /// <exception cref="LimitExceededException">There are more granules or rules than the options allow.</exception>
    public RuleSet Mine(
        double ms,
        double mt,
        double sc,
        double tc,
        MiningOptions? options = null,
        CancellationToken cancellationToken = default
    ) => Mine(new Thresholds(ms, mt, sc, tc), options, cancellationToken);

    /// <summary>Every rule that meets the thresholds, found by the fast engine.</summary>
    /// <exception cref="LimitExceededException">There are more granules or rules than the options allow.</exception>
    public RuleSet Mine(
        Thresholds thresholds,
        MiningOptions? options = null,
        CancellationToken cancellationToken = default
    ) => EngineDoor.Mine(this, thresholds, options, cancellationToken);

    /// <summary>
    /// The number of rules that meet the thresholds. No rule is kept, so the limit on rules does not apply.
    /// </summary>
    public long CountRules(
        Thresholds thresholds,
        MiningOptions? options = null,
        CancellationToken cancellationToken = default
    ) => EngineDoor.Count(this, thresholds, options, cancellationToken);

    /// <summary>
    /// The rules of <see cref="Mine(Thresholds, MiningOptions, CancellationToken)"/> in the same order, mined a batch
    /// at a time and not kept.
    /// </summary>
    public IEnumerable<MinedRule> StreamRules(
        Thresholds thresholds,
        MiningOptions? options = null,
        CancellationToken cancellationToken = default
    ) => OneByOne(EngineDoor.Batches(this, thresholds, options, cancellationToken), cancellationToken);

    /// <summary>The MMER seen from the target side, for rules from targets to sources.</summary>
    public Mmer Reverse() =>
        new(Target, Source, Relation.Inverse)
        {
            Name = $"{Name}, reversed",
            IsSynthetic = IsSynthetic,
            Credit = Credit,
        };

    /// <summary>
    /// The MMER on some of its objects, in the order given, with the links among them. Null keeps a side whole.
    /// </summary>
    public Mmer Subset(IEnumerable<int>? sources = null, IEnumerable<int>? targets = null)
    {
        int[] xs = [.. sources ?? Enumerable.Range(0, Source.Count)];
        int[] ys = [.. targets ?? Enumerable.Range(0, Target.Count)];
        if (xs.Any(x => (uint)x >= Source.Count) || ys.Any(y => (uint)y >= Target.Count))
            throw new ArgumentException(
                "Objects are numbered from 0, "
                    + $"and there are {Source.Count} {Source.Name} and {Target.Count} {Target.Name}."
            );
        return Like(Source.Subset(xs), Target.Subset(ys), Relation.Subset(xs, ys), Name);
    }

    /// <inheritdoc/>
    public override string ToString() =>
        $"{Title}: {Wording.Number(Source.Count)} {Source.Name}, {Wording.Number(Target.Count)} {Target.Name}, "
        + $"{Wording.Number(Relation.Count)} links";

    /// <summary>The name, saying so where the data is synthetic.</summary>
    [Shared]
    internal string Title =>
        IsSynthetic && !Name.Contains("synthetic", StringComparison.OrdinalIgnoreCase) ? $"{Name} (synthetic)" : Name;

    /// <summary>Another MMER with this one's verb, credit and label of synthetic data.</summary>
    internal Mmer Like(InformationSystem source, InformationSystem target, Relation relation, string name) =>
        new(source, target, relation)
        {
            Name = name,
            Verb = Verb,
            IsSynthetic = IsSynthetic,
            Credit = Credit,
        };

    private static IEnumerable<MinedRule> OneByOne(IEnumerable<RuleSet> batches, CancellationToken cancellation)
    {
        foreach (var batch in batches)
        {
            foreach (var rule in batch)
            {
                // A batch holds millions of rules, so a check between batches would come far too late.
                cancellation.ThrowIfStopped();
                yield return rule;
            }
        }
    }

    private static Relation ByKeys(
        InformationSystem source,
        InformationSystem target,
        IEnumerable<(string Source, string Target)> links
    ) =>
        new(
            source.Count,
            target.Count,
            links.Select(link => (source.IndexOf(link.Source), target.IndexOf(link.Target)))
        );

    private static Granule Checked(Granule granule, InformationSystem table) =>
        granule.Table != table
            ? throw new ArgumentException($"'{granule}' is not a granule of this MMER's {table.Name}.")
        : granule.Size == 0
            ? throw new ArgumentException(
                $"None of the {table.Name} has {granule}, so the rule has no confidence to measure."
            )
        : granule;
}
