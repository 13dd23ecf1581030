namespace GranularRules;

/// <summary>One side's test: its attribute rows are dealt out again, while the relation stays.</summary>
/// <remarks>
/// Say three draws give a pair r = .01, −.02 and .01, and the data gives .04. The mean of all four is .01 and their
/// spread .021, so the draws have z = 0, −1.4 and 0. Of each draw only the greatest z over all pairs is kept.
/// Pairs are taken a tile at a time, which bounds the memory: some own granules against one strip of the other side's.
/// </remarks>
internal sealed class SideTest
{
    // Lets a draw that ties with the data count as reaching it, whatever the rounding.
    private const double Slack = 1e-4;

    private readonly Statistic statistic;
    private readonly DiscoveryOptions options;
    private readonly Dealer dealer;

    // For each pair, by this side's granule and then by the other's.
    private readonly (float R, float Mean, float Spread)[] pairs;

    // Each draw's greatest z in the direction that is asked. It ascends once the test has run.
    private readonly float[] greatest;

    public SideTest(Side side, Statistic statistic, DiscoveryOptions options)
    {
        this.statistic = statistic;
        this.options = options;
        dealer = new(Own.Profiles, Own.Blocks, options.Seed, side);
        pairs = new (float, float, float)[Own.Count * statistic.Other.Count];
        greatest = new float[options.Permutations];
        Array.Fill(greatest, float.NegativeInfinity);

        // Every tile adds up all the objects again, so a side with more objects gets taller tiles.
        Height = Math.Clamp(Own.Degrees.Length / 64, 128, 512);
    }

    /// <summary>The most own granules in a tile. It must not depend on the machine, as it orders the sums.</summary>
    public int Height { get; init; }

    /// <summary>The progress that <see cref="Run"/> will report.</summary>
    public long Steps =>
        (long)Pieces(Own.Count, Height).Count()
        * Pieces(statistic.Other.Count, statistic.Columns).Count()
        * (Batches.Length > 1 ? 2 : 1)
        * (options.Permutations + 1L)
        * Own.Degrees.Length;

    /// <summary>The z that a pair must exceed to pass.</summary>
    public double Demand => greatest[^(Math.Min(options.MostReaching, greatest.Length - 1) + 1)] + Slack;

    private TestedSide Own => statistic.Own;

    private (int First, int Count)[] Batches => field ??= [.. Pieces(options.Permutations + 1, Draws.Batch)];

    /// <summary>A pair's r in the data, and its mean and spread over the draws and the data together.</summary>
    public (float R, float Mean, float Spread) this[int granule, int with] => pairs[At(granule, with)];

    public void Run(ProgressMeter meter, CancellationToken cancellation)
    {
        var strip = new Strip(Own.Degrees.Length);
        foreach (var (first, count) in Pieces(pairs.Length > 0 ? Own.Count : 0, Height))
        {
            using var draws = new Draws(statistic, dealer, first..(first + count), options, cancellation);
            foreach (var (with, columns) in Pieces(statistic.Other.Count, statistic.Columns))
            {
                Threads.For(columns, options.Mining.Threads, i => statistic.Fill(strip, i, with + i), cancellation);
                RunTile(draws, strip, with, columns, () => meter.Advance(Own.Degrees.Length));
            }
        }
        Array.Sort(greatest);
    }

    /// <summary>The number of draws whose greatest z reaches a given one.</summary>
    public int Reaching(double z)
    {
        var low = 0;
        var high = greatest.Length;
        while (low < high)
        {
            var middle = low + ((high - low) / 2);
            if (greatest[middle] + Slack < z)
                low = middle + 1;
            else
                high = middle;
        }
        return greatest.Length - low;
    }

    /// <summary>One pair's r in every draw, made again.</summary>
    public double[] Redraw(int granule, int with)
    {
        var strip = new Strip(Own.Degrees.Length);
        statistic.Fill(strip, 0, with);
        using var draws = new Draws(statistic, dealer, granule..(granule + 1), options, CancellationToken.None);
        using var meter = new ProgressMeter("Dealing again", options.Permutations, null);
        List<double> all = [];
        foreach (var (from, count) in Batches)
        {
            draws.Make(strip, with, from, count, () => meter.Advance());
            all.AddRange(Enumerable.Range(0, count).Select(i => (double)draws[i][0]));
        }
        return [.. all.Skip(1)];
    }

    private static IEnumerable<(int First, int Count)> Pieces(int count, int size) =>
        Enumerable.Range(0, (count + size - 1) / size).Select(i => (i * size, Math.Min(size, count - (i * size))));

    private int At(int granule, int with) => (granule * statistic.Other.Count) + with;

    private void RunTile(Draws draws, Strip strip, int with, int columns, Action advance)
    {
        Moments? moments = null;
        foreach (var (from, count) in Batches)
        {
            draws.Make(strip, with, from, count, advance);
            moments ??= new(draws[0].ToArray());
            for (var i = 0; i < count; i++)
                moments.Add(draws[i]);
        }
        moments!.Finish();

        // A z needs the moments of all draws. One batch is still at hand, but several have to be made again.
        foreach (var (from, count) in Batches)
        {
            if (Batches.Length > 1)
                draws.Make(strip, with, from, count, advance);
            for (var draw = Math.Max(1, from); draw < from + count; draw++)
            {
                var (least, most) = moments.Extremes(draws[draw - from], columns);
                var z = (float)Math.Max(options.Orient(least), options.Orient(most));
                greatest[draw - 1] = Math.Max(greatest[draw - 1], z);
            }
        }

        for (var g = 0; g < draws.Count; g++)
        {
            for (int column = 0, cell = g * Strip.Width; column < columns; column++, cell++)
                pairs[At(draws.First + g, with + column)] = (
                    moments.Observed[cell],
                    moments.Means[cell],
                    moments.Spreads[cell]
                );
        }
    }
}
