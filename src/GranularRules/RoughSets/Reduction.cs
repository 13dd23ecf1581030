namespace GranularRules;

/// <summary>The core and one reduct, without a search. Conditions go by their numbers.</summary>
internal static class Reduction
{
    /// <summary>The conditions that all the others cannot make up for.</summary>
    public static List<int> Core(DiscernibilityMatrix matrix, CancellationToken cancellation) =>
        Needed(matrix, [.. Enumerable.Range(0, matrix.Conditions.Count)], dropSpare: false, cancellation);

    /// <summary>Takes the condition that meets the most entries not yet met, until all are met.</summary>
    /// <remarks>
    /// The entries are counted from the sizes of the classes, and never listed. The dependency would be a poorer
    /// guide, as it often stays 0 until several conditions are in.
    /// </remarks>
    public static List<int> Greedy(DiscernibilityMatrix matrix, CancellationToken cancellation)
    {
        cancellation.ThrowIfStopped();
        List<int> taken = [];
        var classes = Partition.Whole(matrix.Table.Count);
        while (classes.PairsConfused(matrix.Groups) > 0)
        {
            var best = Enumerable
                .Range(0, matrix.Conditions.Count)
                .Except(taken)
                .MinBy(next => matrix.Split(classes, next, cancellation).PairsConfused(matrix.Groups));
            taken.Add(best);
            classes = matrix.Split(classes, best, cancellation);
        }

        // Later choices can make an earlier one needless.
        return Needed(matrix, taken, dropSpare: true, cancellation);
    }

    /// <summary>Tries to do without each condition in turn. One that is spare may be dropped for good.</summary>
    private static List<int> Needed(
        DiscernibilityMatrix matrix,
        List<int> conditions,
        bool dropSpare,
        CancellationToken cancellation
    )
    {
        // With the classes by all later conditions at hand, each trial takes one split.
        var byLater = new Stack<Partition>([Partition.Whole(matrix.Table.Count)]);
        foreach (var condition in conditions.Skip(1).Reverse())
            byLater.Push(matrix.Split(byLater.Peek(), condition, cancellation));

        List<int> needed = [];
        var byEarlier = Partition.Whole(matrix.Table.Count);
        foreach (var condition in conditions)
        {
            var isNeeded = byEarlier.SplitBy(byLater.Pop()).PairsConfused(matrix.Groups) > 0;
            if (isNeeded)
                needed.Add(condition);
            if (isNeeded || !dropSpare)
                byEarlier = matrix.Split(byEarlier, condition, cancellation);
        }
        return needed;
    }
}
