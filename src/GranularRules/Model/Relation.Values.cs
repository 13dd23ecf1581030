using System.Runtime.CompilerServices;

namespace GranularRules;

/// <summary>What the number on each link means. Only <c>Discover</c> uses it: the paper's rules see a set.</summary>
public enum LinkValueKind
{
    /// <summary>Links carry no number.</summary>
    None,

    /// <summary>An amount that adds up, such as an abundance or a number of plays.</summary>
    Weight,

    /// <summary>A judgement that is averaged, such as stars or a mark.</summary>
    Rating,
}

public sealed partial class Relation
{
    private double[]? values;

    /// <summary>Sums of squares of greater values could overflow.</summary>
    [Shared]
    internal static double GreatestValue => 1e100;

    /// <summary>Whether the links carry weights, ratings or nothing.</summary>
    public LinkValueKind ValueKind { get; private init; }

    /// <summary>What the values are called in sentences, such as "abundance". Null where there are none.</summary>
    [Shared]
    internal string? ValueName { get; private init; }

    /// <summary>Each link's value, in the order of <see cref="Pairs"/>. An inverse makes its own when asked.</summary>
    internal double[]? Values =>
        ValueKind == LinkValueKind.None ? null : values ??= Inverse.Links.Transpose(SourceCount, Inverse.Values!);

    /// <summary>
    /// Builds a relation whose links have weights. Repeated pairs add up, and a weight of 0 is no link.
    /// </summary>
    /// <param name="sourceCount">The number of source objects.</param>
    /// <param name="targetCount">The number of target objects.</param>
    /// <param name="links">Two object numbers and a weight of at least 0, for each link.</param>
    /// <param name="name">What is weighed, as in "twice the expected abundance".</param>
    public static Relation Weighted(
        int sourceCount,
        int targetCount,
        IEnumerable<(int Source, int Target, double Weight)> links,
        string name = "weight"
    ) => Valued(sourceCount, targetCount, links, LinkValueKind.Weight, name);

    /// <summary>Builds a relation whose links have ratings. Repeated pairs get their mean, and 0 is a rating.</summary>
    public static Relation Rated(
        int sourceCount,
        int targetCount,
        IEnumerable<(int Source, int Target, double Rating)> links
    ) => Valued(sourceCount, targetCount, links, LinkValueKind.Rating, "rating");

    /// <summary>A link's weight or rating, or 1 where links carry neither. Null where there is no such link.</summary>
    public double? ValueOf(int source, int target) =>
        Links[Checked(source)].BinarySearch(target) is >= 0 and var at ? Values?[Links.Starts[source] + at] ?? 1 : null;

    /// <summary>
    /// These links with values. <paramref name="rows"/> must hold each link at least once, and no other.
    /// </summary>
    [Shared]
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal Relation With(IEnumerable<(int Source, int Target, double Value)> rows, LinkValueKind kind, string name)
    {
        var sums = new double[Count];
        var counts = kind == LinkValueKind.Rating ? new int[Count] : [];
        foreach (var (x, y, value) in rows)
        {
            var link = Links.Starts[x] + Links[x].BinarySearch(y);
            sums[link] += value;
            if (kind == LinkValueKind.Rating)
                counts[link]++;
        }
        for (var link = 0; link < counts.Length; link++)
            sums[link] /= counts[link];
        return new(TargetCount, Links)
        {
            values = sums,
            ValueKind = kind,
            ValueName = name,
        };
    }

    /// <summary>The links among some objects, numbered in the order given. Null keeps every target.</summary>
    internal Relation Subset(int[] xs, int[]? ys = null)
    {
        var renumbered = (ys ?? []).Index().ToDictionary(y => y.Item, y => y.Index);
        IEnumerable<int> Kept(int x) =>
            Neighborhood(x).Where(renumbered.ContainsKey).Select(y => renumbered[y]).Order();
        var subset = ys is null
            ? new Relation(TargetCount, Links.Select(xs))
            : new(ys.Length, IndexLists.From(xs.Select(Kept)));
        if (ValueKind == LinkValueKind.None)
            return subset;
        double Value(int x, int y) => ValueOf(xs[x], ys?[y] ?? y)!.Value;
        return subset.With(
            subset.Pairs.Select(link => (link.Source, link.Target, Value(link.Source, link.Target))),
            ValueKind,
            ValueName!
        );
    }

    private static Relation Valued(
        int sourceCount,
        int targetCount,
        IEnumerable<(int Source, int Target, double Value)> links,
        LinkValueKind kind,
        string name
    )
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        var isWeight = kind == LinkValueKind.Weight;
        var rows = links.Where(link => !(isWeight && link.Value == 0)).ToList();
        foreach (var (x, y, value) in rows)
        {
            if (Math.Abs(value) <= GreatestValue && !(isWeight && value < 0))
                continue;
            throw new ArgumentException(
                FormattableString.Invariant($"The link ({x}, {y}) has the {name} {value}, but needs a number ")
                    + (
                        isWeight
                            ? "from 0 to 1e100. Numbers that can be negative are ratings."
                            : "from -1e100 to 1e100."
                    ),
                nameof(links)
            );
        }
        return new Relation(sourceCount, targetCount, rows.Select(row => (row.Source, row.Target))).With(
            rows,
            kind,
            name
        );
    }
}
