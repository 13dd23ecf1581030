using System.Numerics;

namespace GranularRules;

/// <summary>Finds all the least sets that meet every entry of the discernibility matrix, from few entries.</summary>
/// <remarks>
/// The candidates are the least sets that meet the entries seen so far. Each is tried on the table. Either it is a
/// reduct, or it confuses two objects, whose entry is the next to be seen. A set has one bit for each condition.
/// </remarks>
internal static class ReductSearch
{
    private const int MostConditions = 64;

    private const string Remedy =
        "GreedyReduct() finds one reduct in a table of any size. To list them all, name fewer conditions";

    public static IEnumerable<int[]> All(DiscernibilityMatrix matrix, int most, CancellationToken cancellation)
    {
        if (matrix.Conditions.Count > MostConditions)
            throw new LimitExceededException(
                $"Reducts() takes at most {MostConditions} conditions, and there are "
                    + $"{Wording.Number(matrix.Conditions.Count)}. {Remedy}."
            );

        // The first of the candidates are those that proved to be reducts. They meet every entry, so they stay first.
        List<ulong> candidates = [0];
        var proven = 0;
        while (proven < candidates.Count)
        {
            cancellation.ThrowIfStopped();
            if (MissedEntry(matrix, candidates[proven], cancellation) is { } entry)
                candidates = Meeting(entry, candidates, most, cancellation);
            else
                proven++;
        }
        var inColumnOrder = Comparer<int[]>.Create((one, other) => one.AsSpan().SequenceCompareTo(other));
        return candidates.Select(Members).OrderBy(set => set.Length).ThenBy(set => set, inColumnOrder);
    }

    /// <summary>An entry that a set does not meet, or null. A short one is best, as it adds few candidates.</summary>
    private static ulong? MissedEntry(DiscernibilityMatrix matrix, ulong set, CancellationToken cancellation)
    {
        var classes = matrix.ClassesBy(Members(set), cancellation);
        var latest = new int?[classes.Count];
        ulong? shortest = null;
        for (var x = 0; x < classes.ClassOf.Length; x++)
        {
            // A class that mixes two groups has two neighbours from different groups.
            if (latest[classes.ClassOf[x]] is { } y && matrix.MustDiffer(x, y))
            {
                var entry = Entry(matrix, x, y);
                if (shortest is null || BitOperations.PopCount(entry) < BitOperations.PopCount(shortest.Value))
                    shortest = entry;
            }
            latest[classes.ClassOf[x]] = x;
        }
        return shortest;
    }

    private static ulong Entry(DiscernibilityMatrix matrix, int x, int y)
    {
        var entry = 0UL;
        for (var condition = 0; condition < matrix.Conditions.Count; condition++)
            entry |= (matrix.Differ(x, y, condition) ? 1UL : 0) << condition;
        return entry;
    }

    /// <summary>The least sets that meet one more entry: those that do already, then the others extended.</summary>
    private static List<ulong> Meeting(ulong entry, List<ulong> candidates, int most, CancellationToken cancellation)
    {
        var next = candidates.FindAll(set => (set & entry) != 0);
        var missing = candidates.FindAll(set => (set & entry) == 0);
        foreach (var added in Members(entry).Select(condition => 1UL << condition))
        {
            // An extended set is not least if it holds a candidate. That one meets the entry in the same condition.
            var rivals = candidates.FindAll(set => (set & entry) == added);
            foreach (var extended in missing.Select(set => set | added))
            {
                cancellation.ThrowIfStopped();
                if (!rivals.Exists(rival => (rival & extended) == rival))
                    next.Add(extended);
                if (next.Count > most)
                    throw new LimitExceededException(
                        $"The search for all reducts has more than {Wording.Count(most, "candidate")}. "
                            + $"{Remedy}, or raise maxCandidates."
                    );
            }
        }
        return next;
    }

    private static int[] Members(ulong set) =>
        [.. Enumerable.Range(0, MostConditions).Where(condition => ((set >> condition) & 1) != 0)];
}
