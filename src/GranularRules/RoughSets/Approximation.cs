using System.Collections.Immutable;

namespace GranularRules;

/// <summary>A set of objects as some attributes see it. Every list holds object numbers, ascending.</summary>
public sealed class Approximation
{
    internal Approximation(
        InformationSystem table,
        IEnumerable<int> objects,
        Granule? description,
        IEnumerable<string> attributes,
        Precision precision
    )
    {
        ArgumentNullException.ThrowIfNull(table);
        ArgumentNullException.ThrowIfNull(objects);
        var concept = objects.ToHashSet();
        foreach (var x in concept)
            Check(table, x);
        Concept = [.. concept.Order()];
        Description = description;
        Attributes = new(table, attributes);
        Incomplete = Attributes.CountIncomplete();
        (Alpha, Beta) = (precision.Alpha, precision.Beta);

        Classes =
        [
            .. from members in table.EquivalenceClasses(Attributes)
            let inside = members.Count(concept.Contains)
            select new RoughClass(members, inside, precision.RegionOf(inside, members.Length)),
        ];
        ImmutableArray<int> ObjectsIn(RoughRegion region) =>
            [.. Classes.Where(one => one.Region == region).SelectMany(one => one.Members).Order()];
        Lower = ObjectsIn(RoughRegion.Positive);
        Boundary = ObjectsIn(RoughRegion.Boundary);
        Negative = ObjectsIn(RoughRegion.Negative);
        Upper = [.. Lower.Concat(Boundary).Order()];
    }

    /// <summary>The table that the objects belong to.</summary>
    public InformationSystem Table => Attributes.Table;

    /// <summary>The set that is approximated, X.</summary>
    public ImmutableArray<int> Concept { get; }

    /// <summary>The attributes by which objects are told apart.</summary>
    public AttributeSet Attributes { get; }

    /// <summary>The least share of a positive class that is in X.</summary>
    public double Alpha { get; }

    /// <summary>The greatest share of a negative class that is in X.</summary>
    public double Beta { get; }

    /// <summary>The lower approximation, or positive region. At alpha = 1, the x whose class is inside X.</summary>
    public ImmutableArray<int> Lower { get; }

    /// <summary>The upper approximation: all that is not negative. At beta = 0, the x whose class meets X.</summary>
    public ImmutableArray<int> Upper { get; }

    /// <summary>The upper approximation less the lower: the objects that the attributes leave open.</summary>
    public ImmutableArray<int> Boundary { get; }

    /// <summary>The objects outside the upper approximation.</summary>
    public ImmutableArray<int> Negative { get; }

    /// <summary>|Lower| / |Upper|, or 1 where both are empty.</summary>
    /// <remarks>It says how thin the boundary is, and not how often a region is right.</remarks>
    public double Accuracy => Upper.IsEmpty ? 1 : (double)Lower.Length / Upper.Length;

    /// <summary>How many objects lack a value. Each is alone in its class, so it is never in the boundary.</summary>
    public int Incomplete { get; }

    /// <summary>The concept's description, where it was given as a granule.</summary>
    [Shared]
    internal Granule? Description { get; }

    [Shared]
    internal RoughClass[] Classes { get; }

    /// <summary>The sizes of the three regions.</summary>
    public override string ToString() =>
        $"{Wording.Number(Lower.Length)} positive, {Wording.Number(Boundary.Length)} boundary and "
        + $"{Wording.Number(Negative.Length)} negative {Table.Name}";

    internal static void Check(InformationSystem table, int index)
    {
        if ((uint)index >= (uint)table.Count)
            throw new ArgumentOutOfRangeException(
                nameof(index),
                $"There is no object {index}: the {table.Name} are numbered from 0 to {table.Count - 1}. "
                    + "IndexOf gives the number of a key."
            );
    }
}

/// <summary>Objects that cannot be told apart, how many of them are in the concept, and their region.</summary>
[Shared]
internal sealed record RoughClass(ImmutableArray<int> Members, int Inside, RoughRegion Region);
