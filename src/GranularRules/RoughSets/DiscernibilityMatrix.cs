namespace GranularRules;

/// <summary>
/// For each two objects that must be told apart, the conditions in which they differ (Skowron and Rauszer 1992).
/// The reducts are the least sets of conditions that meet every such entry.
/// </summary>
/// <remarks>
/// Two objects must be told apart if both are decided and their decisions differ, or if just one is decided.
/// An entry is worked out when it is asked for, so the matrix of a large table takes no room.
/// </remarks>
public sealed class DiscernibilityMatrix
{
    private readonly Partition[] byCondition;

    internal DiscernibilityMatrix(AttributeSet conditions, string decision)
    {
        Conditions = conditions;
        byCondition = new Partition[conditions.Count];
        var classes = ClassesBy(Enumerable.Range(0, conditions.Count), CancellationToken.None);
        var decisions = Partition.By(Table, decision);

        // The undecided objects form one more group, so two objects must be told apart just if their groups differ.
        var undecided = decisions.Count;
        var groupOf = new int[Table.Count];
        for (var number = 0; number < classes.Members.Count; number++)
        {
            var members = classes.Members[number];
            var isDecided = true;
            foreach (var x in members)
                isDecided &= decisions.ClassOf[x] == decisions.ClassOf[members[0]];
            foreach (var x in members)
                groupOf[x] = isDecided ? decisions.ClassOf[x] : undecided;
        }
        Groups = new(groupOf, undecided + 1);
        Decided = groupOf.Count(group => group != undecided);
    }

    /// <summary>The table whose objects are the rows and the columns.</summary>
    public InformationSystem Table => Conditions.Table;

    [Shared]
    internal AttributeSet Conditions { get; }

    /// <summary>What a set of conditions must tell apart to keep the dependency.</summary>
    internal Partition Groups { get; }

    internal int Decided { get; }

    /// <summary>The entry of two objects, by number. It is empty if they need not be told apart.</summary>
    /// <remarks>A missing value differs from every value, and from another missing one.</remarks>
    public AttributeSet this[int x, int y]
    {
        get
        {
            Approximation.Check(Table, x);
            Approximation.Check(Table, y);
            return Named(Enumerable.Range(0, Conditions.Count).Where(at => MustDiffer(x, y) && Differ(x, y, at)));
        }
    }

    /// <inheritdoc/>
    public override string ToString() => $"The discernibility matrix of {Wording.Number(Table.Count)} {Table.Name}";

    internal bool MustDiffer(int x, int y) => Groups.ClassOf[x] != Groups.ClassOf[y];

    internal bool Differ(int x, int y, int condition) =>
        byCondition[condition].ClassOf[x] != byCondition[condition].ClassOf[y];

    internal AttributeSet Named(IEnumerable<int> conditions) => new(Table, conditions.Select(at => Conditions[at]));

    /// <summary>Some classes, split by one more condition.</summary>
    internal Partition Split(Partition classes, int condition, CancellationToken cancellation)
    {
        cancellation.ThrowIfStopped();
        return classes.SplitBy(byCondition[condition] ??= Partition.By(Table, Conditions[condition]));
    }

    internal Partition ClassesBy(IEnumerable<int> conditions, CancellationToken cancellation) =>
        conditions.Aggregate(Partition.Whole(Table.Count), (classes, next) => Split(classes, next, cancellation));
}
