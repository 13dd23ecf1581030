using System.Runtime.CompilerServices;

namespace GranularRules;

/// <summary>Objects divided into classes. Each step takes time in proportion to the objects, not to pairs.</summary>
/// <param name="classOf">The number of each object's class.</param>
/// <param name="count">A number above that of every class.</param>
internal sealed class Partition(int[] classOf, int count)
{
    public int[] ClassOf { get; } = classOf;

    public int Count { get; } = count;

    /// <summary>The objects of each class, ascending.</summary>
    public IndexLists Members => field ??= IndexLists.Group(ClassOf);

    /// <summary>What no attribute at all tells apart: one class of everything.</summary>
    public static Partition Whole(int objects) => new(new int[objects], 1);

    public static Partition By(InformationSystem table, string attribute)
    {
        var column = table.Attribute(attribute);
        if (column.HasOneValueEach)
            return new(column.Codes.Items[..table.Count], column.Values.Length);

        // The table knows what a gap, a flag and several values mean.
        var classes = table.EquivalenceClasses(attribute);
        var classOf = new int[table.Count];
        foreach (var (number, members) in classes.Index())
        {
            foreach (var x in members)
                classOf[x] = number;
        }
        return new(classOf, classes.Count);
    }

    /// <summary>Objects stay together only if they are together in both partitions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Partition SplitBy(Partition other)
    {
        var split = new int[ClassOf.Length];
        var latestPart = new int[Count];
        latestPart.AsSpan().Fill(-1);
        var parts = 0;
        for (var group = 0; group < other.Members.Count; group++)
        {
            // A part with a lower number was cut off for an earlier group.
            var firstPart = parts;
            foreach (var x in other.Members[group])
            {
                ref var part = ref latestPart[ClassOf[x]];
                if (part < firstPart)
                    part = parts++;
                split[x] = part;
            }
        }
        return new(split, parts);
    }

    /// <summary>The number of pairs that share a class here, although the other partition tells them apart.</summary>
    public long PairsConfused(Partition other) => PairsTogether() - SplitBy(other).PairsTogether();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long PairsTogether()
    {
        var sizes = new int[Count];
        var pairs = 0L;
        foreach (var number in ClassOf)
            pairs += sizes[number]++;
        return pairs;
    }
}
