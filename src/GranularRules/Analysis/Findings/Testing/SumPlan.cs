using System.Runtime.CompilerServices;

namespace GranularRules;

/// <summary>
/// How profiles add up to granules: each profile goes into some slots, and each granule adds up some slots.
/// </summary>
/// <remarks>
/// The granules {0, 1, 2, 3}, {0, 1, 2, 4} and {0, 1, 2} take 11 additions with a slot each. None of them parts
/// profiles 0, 1 and 2, so those can share a slot, beside one for 3 and one for 4. That is 5 additions, and 5 more for
/// the granules. The gain grows with the table, where the granules on any four attributes leave few parts of many
/// profiles.
/// </remarks>
/// <param name="SlotsOfProfile">The slots that each profile is added to.</param>
/// <param name="SlotsOfGranule">The slots whose sum each granule is.</param>
/// <param name="Slots">The number of slots.</param>
internal sealed record SumPlan(IndexLists SlotsOfProfile, IndexLists SlotsOfGranule, int Slots)
{
    // A group's parts hold at least this many profiles on average.
    private const int RowsPerPart = 16;

    /// <summary>A slot for each granule, given each granule's profiles.</summary>
    public static SumPlan Direct(IndexLists granules, int profiles) =>
        new(granules.Transpose(profiles), IndexLists.Singletons(granules.Count), granules.Count);

    /// <summary>Takes the granules in groups that share their slots, for as long as that saves additions.</summary>
    public static SumPlan Shared(IndexLists granules, int profiles, CancellationToken cancellation)
    {
        List<int[]> slots = [];
        var slotsOf = new int[granules.Count][];
        List<int> waiting = [.. Enumerable.Range(0, granules.Count)];
        while (waiting.Count > 0)
        {
            cancellation.ThrowIfStopped();
            var parts = new Parts(profiles, most: profiles / RowsPerPart);
            var group = waiting.FindAll(g => parts.TrySplit(granules[g]));
            var partsOf = group.ConvertAll(g => parts.Covering(granules[g]));
            var before = group.Sum(g => granules[g].Length);
            var after = parts.RowsUsed + partsOf.Sum(list => list.Length);
            if (after >= 0.7 * before)
                break;

            // Part 0 holds the profiles that no granule of the group has, so it gets no slot.
            foreach (var (g, covering) in group.Zip(partsOf))
                slotsOf[g] = Array.ConvertAll(covering, part => slots.Count + part - 1);
            var members = IndexLists.Group(parts.Of);
            slots.AddRange(Enumerable.Range(1, members.Count - 1).Select(part => members[part].ToArray()));
            waiting = [.. waiting.Except(group)];
        }
        foreach (var g in waiting)
        {
            slotsOf[g] = [slots.Count];
            slots.Add(granules[g].ToArray());
        }
        return new(IndexLists.From(slots).Transpose(profiles), IndexLists.From(slotsOf), slots.Count);
    }

    /// <summary>The rows, parted so that each list so far holds a part whole or not at all.</summary>
    private sealed class Parts(int rows, int most)
    {
        // Part 0 has a row too many, so that no list ever holds it whole.
        private readonly int[] sizes = [rows + 1, .. new int[most]];
        private int count = 1;

        public int[] Of { get; } = new int[rows];

        public int RowsUsed => rows + 1 - sizes[0];

        /// <summary>Takes in a list, unless that would make too many parts.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public bool TrySplit(ReadOnlySpan<int> list)
        {
            var held = Held(list);
            var movedTo = new int[count];
            var next = count;
            for (var part = 0; part < count; part++)
                movedTo[part] = held[part] > 0 && held[part] < sizes[part] ? next++ : part;
            if (next > most)
                return false;

            count = next;
            foreach (var row in list)
            {
                sizes[Of[row]]--;
                Of[row] = movedTo[Of[row]];
                sizes[Of[row]]++;
            }
            return true;
        }

        public int[] Covering(ReadOnlySpan<int> list) =>
            [.. Held(list).Index().Where(part => part.Item > 0).Select(part => part.Index)];

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private int[] Held(ReadOnlySpan<int> list)
        {
            var held = new int[count];
            foreach (var row in list)
                held[Of[row]]++;
            return held;
        }
    }
}
