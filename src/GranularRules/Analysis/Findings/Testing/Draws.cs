using System.Buffers;
using System.Runtime.CompilerServices;

namespace GranularRules;

/// <summary>Works out r in many draws, for some consecutive granules of the side that is dealt out.</summary>
/// <remarks>
/// A draw adds each object's row to the profile whose seat it took, and each profile's sum to its granules.
/// </remarks>
internal sealed class Draws : IDisposable
{
    /// <summary>The most draws whose r is held at once.</summary>
    public const int Batch = 1000;

    private readonly Statistic statistic;
    private readonly Dealer dealer;
    private readonly int threads;
    private readonly CancellationToken cancellation;
    private readonly SumPlan plan;
    private readonly SumPlan marginPlan;
    private readonly IndexLists ownRows;
    private readonly Room?[] rooms;
    private readonly float[] r;

    // Margins do not depend on the other side, so the latest batch keeps them from strip to strip.
    private double[][] margins = [];
    private int marginsFrom = -1;

    public Draws(
        Statistic statistic,
        Dealer dealer,
        Range granules,
        DiscoveryOptions options,
        CancellationToken cancellation
    )
    {
        this.statistic = statistic;
        this.dealer = dealer;
        this.cancellation = cancellation;
        threads = options.Mining.Threads;
        (First, Count) = granules.GetOffsetAndLength(Own.Count);
        var profiles = Own.Profiles.Count;
        var lists = Own.ProfilesOf.Select([.. Enumerable.Range(First, Count)]);

        // Planning repays itself only where the profiles' additions outweigh the objects', and are made many times.
        var repays = lists.Total > 2L * Own.Degrees.Length && options.Permutations >= 99;
        plan = repays ? SumPlan.Shared(lists, profiles, cancellation) : SumPlan.Direct(lists, profiles);

        // Margins add up the slots once for each block, so many blocks need few slots.
        marginPlan = repays && Own.Blocks.Count > 16 ? SumPlan.Direct(lists, profiles) : plan;
        ownRows = IndexLists.Singletons(Count);
        rooms = new Room?[threads];
        r = ArrayPool<float>.Shared.Rent(Math.Min(Batch, options.Permutations + 1) * Count * Strip.Width);
    }

    public int First { get; }

    public int Count { get; }

    private TestedSide Own => statistic.Own;

    /// <summary>The r of one draw of the latest batch: a strip's row for each granule.</summary>
    public Span<float> this[int index] => r.AsSpan(index * Count * Strip.Width, Count * Strip.Width);

    /// <summary>
    /// Makes a batch of draws against the granules in a strip, which start at <paramref name="with"/>.
    /// </summary>
    public void Make(Strip strip, int with, int from, int count, Action advance)
    {
        if (marginsFrom != from)
            margins = new double[count][];
        marginsFrom = from;

        var next = -1;
        void Work(int thread)
        {
            var (seated, slots, sums) = rooms[thread] ??= new(new int[Own.Degrees.Length], new(plan.Slots), new(Count));
            while (Interlocked.Increment(ref next) is var i && i < count)
            {
                cancellation.ThrowIfStopped();
                dealer.Deal(from + i, seated);
                slots.Cells.Clear();
                strip.AddUp(new(Own.Profiles.Members.Starts, seated), plan.SlotsOfProfile, slots);
                sums.Cells.Clear();
                slots.AddUp(plan.SlotsOfGranule, ownRows, sums);
                Correlate(sums.Cells, margins[i] ??= Margins(seated), with, this[i]);
                advance();
            }
        }
        Threads.For(threads, threads, Work, cancellation);
    }

    public void Dispose() => ArrayPool<float>.Shared.Return(r);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Correlate(Span<float> sums, double[] ofGranules, int with, Span<float> into)
    {
        for (var g = 0; g < Count; g++)
        {
            var row = (g * Strip.Width)..((g + 1) * Strip.Width);
            statistic.Correlate(sums[row], ofGranules[g], with, into[row]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] Margins(int[] seated)
    {
        var degrees = Own.Degrees;
        var profileEnds = Own.Profiles.Members.Starts.AsSpan(1);
        var ofGranules = new double[Count];
        var slots = new double[marginPlan.Slots];
        for (var block = 0; block < Own.Blocks.Count; block++)
        {
            var seats = dealer.Seats[block];
            var i = 0;
            while (i < seats.Length)
            {
                // A block's seats of one profile are neighbours, and their granules are the same.
                var profile = dealer.ProfileOfSeat[seats[i]];
                var degree = 0.0;
                for (var end = profileEnds[profile]; i < seats.Length && seats[i] < end; i++)
                    degree += degrees[seated[seats[i]]];
                foreach (var slot in marginPlan.SlotsOfProfile[profile])
                    slots[slot] += degree;
            }
            var inBlock = marginPlan.SlotsOfGranule.Sums(slots);
            for (var g = 0; g < Count; g++)
                ofGranules[g] += statistic.Margin(inBlock[g], Own.BlockDegrees[block]);
            Array.Clear(slots);
        }
        return ofGranules;
    }

    /// <summary>What one thread works in.</summary>
    private sealed record Room(int[] Seated, Strip Slots, Strip Sums);
}
