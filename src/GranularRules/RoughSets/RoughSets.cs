namespace GranularRules;

/// <summary>Pawlak's rough sets (1982), on one table.</summary>
/// <remarks>
/// Write [x] for the objects that agree with x on some attributes. An object that lacks one of their values is alone
/// in its class, as in <see cref="InformationSystem.EquivalenceClasses"/>.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class RoughSets
{
    /// <summary>Divides the objects into three regions, by the share of each one's class that is in a set.</summary>
    /// <example><code>customers.Approximate([0, 2], ["Age", "Country"]).Boundary</code></example>
    /// <param name="table">The objects and their attributes.</param>
    /// <param name="objects">The set, or concept, by object number.</param>
    /// <param name="attributes">The attributes by which objects are told apart.</param>
    /// <param name="alpha">A class with at least this share in the set is positive. Pawlak's is 1.</param>
    /// <param name="beta">A class with at most this share in the set is negative. Pawlak's is 0.</param>
    /// <exception cref="ArgumentException">
    /// An object or attribute is not in the table, or 0 ≤ beta &lt; alpha ≤ 1 does not hold.
    /// </exception>
    public static Approximation Approximate(
        this InformationSystem table,
        IEnumerable<int> objects,
        IEnumerable<string> attributes,
        double alpha = 1,
        double beta = 0
    ) => new(table, objects, null, attributes, new(alpha, beta));

    /// <summary>Approximates the objects of a granule, whose description then names the concept.</summary>
    /// <example><code>users.Approximate(users.Granule("gender=F"), ["age"], alpha: 0.75, beta: 0.25)</code></example>
    /// <inheritdoc cref="Approximate(InformationSystem, IEnumerable{int}, IEnumerable{string}, double, double)"/>
    public static Approximation Approximate(
        this InformationSystem table,
        Granule objects,
        IEnumerable<string> attributes,
        double alpha = 1,
        double beta = 0
    )
    {
        ArgumentNullException.ThrowIfNull(objects);
        return objects.Table == table
            ? new(table, objects.Extension, objects, attributes, new(alpha, beta))
            : throw new ArgumentException(
                $"The granule {objects} belongs to another table. Make it with this table's own Granule method."
            );
    }

    /// <summary>Marks one attribute as the decision, which the others are to explain.</summary>
    /// <example><code>customers.DecisionTable("Married").Reducts()</code></example>
    /// <param name="table">The objects and their attributes.</param>
    /// <param name="decision">An attribute with one value for every object.</param>
    /// <param name="conditions">The attributes that may explain it. The default is all the others.</param>
    /// <exception cref="ArgumentException">
    /// An attribute is not in the table, the decision is among the conditions, or an object has no single decision.
    /// </exception>
    public static DecisionTable DecisionTable(
        this InformationSystem table,
        string decision,
        IEnumerable<string>? conditions = null
    ) => new(table, decision, conditions);
}
