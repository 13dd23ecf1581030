namespace GranularRules;

/// <summary>A table in which some attributes, the conditions, are to explain another, the decision.</summary>
/// <remarks>An object is decided if all that agree with it on the conditions have its decision.</remarks>
public sealed class DecisionTable
{
    internal DecisionTable(InformationSystem table, string decision, IEnumerable<string>? conditions)
    {
        ArgumentNullException.ThrowIfNull(table);
        ArgumentNullException.ThrowIfNull(decision);
        var column = table.Attribute(decision);
        CheckOneValueEach(table, column.Shown);
        Decision = column.Name;
        Conditions = new(table, conditions ?? table.Attributes.Except([column]).Select(other => other.Name));
        if (Conditions.Contains(Decision))
            throw new ArgumentException($"'{Decision}' is the decision, so leave it out of the conditions.");
        Incomplete = Conditions.CountIncomplete();
        Discernibility = new(Conditions, Decision);
    }

    /// <summary>The objects and all their attributes.</summary>
    public InformationSystem Table => Conditions.Table;

    /// <summary>The name of the attribute to explain.</summary>
    public string Decision { get; }

    /// <summary>The attributes that may explain it.</summary>
    public AttributeSet Conditions { get; }

    /// <summary>
    /// How many objects lack a condition's value. Each is alone in its class and so is decided, which flatters the
    /// dependency.
    /// </summary>
    public int Incomplete { get; }

    [Shared]
    internal int Decided => Discernibility.Decided;

    private DiscernibilityMatrix Discernibility { get; }

    /// <summary>The share of the objects that are decided. It is 1 for a table with no contradiction.</summary>
    public double Dependency() => Table.Count == 0 ? 1 : (double)Decided / Table.Count;

    /// <summary>The conditions that are in every reduct: without any one of them, the dependency falls.</summary>
    /// <remarks>It needs no list of the reducts, and has no limit.</remarks>
    public AttributeSet Core(CancellationToken cancellationToken = default) =>
        Discernibility.Named(Reduction.Core(Discernibility, cancellationToken));

    /// <summary>
    /// Every set of conditions that keeps the dependency and has none to spare: shortest first, then in column order.
    /// </summary>
    /// <param name="maxCandidates">The most sets to hold at once. Up to 15 conditions never reach the default.</param>
    /// <param name="cancellationToken">Stops the search.</param>
    /// <exception cref="LimitExceededException">There are more candidates, or more than 64 conditions.</exception>
    public IReadOnlyList<AttributeSet> Reducts(
        int maxCandidates = 10_000,
        CancellationToken cancellationToken = default
    )
    {
        Arguments.AtLeast(maxCandidates, 1, nameof(maxCandidates));
        return [.. ReductSearch.All(Discernibility, maxCandidates, cancellationToken).Select(Discernibility.Named)];
    }

    /// <summary>One reduct, found quickly in a table of any size. It need not be the shortest.</summary>
    public AttributeSet GreedyReduct(CancellationToken cancellationToken = default) =>
        Discernibility.Named(Reduction.Greedy(Discernibility, cancellationToken));

    /// <summary>For each two objects that must be told apart, the conditions in which they differ.</summary>
    public DiscernibilityMatrix DiscernibilityMatrix() => Discernibility;

    /// <summary>How many objects the conditions decide.</summary>
    public override string ToString() =>
        $"{Decision} is decided for {Wording.Number(Decided)} of {Wording.Number(Table.Count)} {Table.Name}"
        + (Incomplete == 0 ? "" : $", counting {Wording.Number(Incomplete)} with a missing value");

    private static void CheckOneValueEach(InformationSystem table, AttributeColumn decision)
    {
        // A flag that is not set says no.
        if (decision.Kind == AttributeKind.Flag)
            return;
        string[] keys = [.. table.Keys.Where((_, x) => decision.Codes[x].Length != 1)];
        if (keys.Length > 0)
            throw new ArgumentException(
                $"A decision needs one value for every object, but '{decision.Name}' has none or several for "
                    + $"{Wording.Number(keys.Length)} of the {table.Name}: {Wording.Some(keys, 5)}. "
                    + "Give each of them one value, or leave them out of the table."
            );
    }
}
