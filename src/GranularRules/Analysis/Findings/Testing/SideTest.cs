using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace GranularRules;

/// <summary>One side's test: its attribute rows are dealt out again, while the relation stays.</summary>
/// <remarks>
/// The first pass over the draws finds each pair's mean and spread, and the second each draw's greatest z. Draws that
/// do not all fit in a fixed 32 MB are made again, so memory does not grow as draws times candidates.
/// </remarks>
internal sealed class SideTest
{
    // Sums of fractions depend on their order. Batches of a fixed size, added in order, keep the threads out of it.
    private const int DrawsPerBatch = 64;

    private const int MaxKept = (32 << 20) / sizeof(double);

    // Below this spread, r is the same in every draw but for rounding.
    private const double LeastSpread = 1e-9;

    // Lets a draw that ties with the data count as reaching it, whatever the rounding.
    private const double Slack = 1e-6;

    private readonly TestedSide own;
    private readonly TestedSide other;
    private readonly DiscoveryOptions options;
    private readonly Dealer dealer;

    // For each pair, by this side's granule and then by the other's.
    private readonly int[] links;
    private readonly double[] z;
    private readonly double[] means;
    private readonly double[] spreads;

    // Each draw's greatest z. It ascends once the test has run.
    private readonly double[] greatest;

    public SideTest(Side side, TestedSide own, TestedSide other, DiscoveryOptions options)
    {
        this.own = own;
        this.other = other;
        this.options = options;
        dealer = new(options.Seed, side);
        links = new int[own.Count * other.Count];
        z = new double[links.Length];
        means = new double[links.Length];
        spreads = new double[links.Length];
        greatest = new double[options.Permutations];
        Array.Fill(greatest, double.NegativeInfinity);
        Tiles = Tile.Split(own, other);
    }

    public Range[] Tiles { get; init; }

    /// <summary>The progress that <see cref="Run"/> will report.</summary>
    public long Steps => 2L * Tiles.Length * options.Permutations * StepsPerDraw;

    private long StepsPerDraw => own.Relation.SourceCount + (long)own.GranulesOf.Total;

    private int Batches => ((options.Permutations - 1) / DrawsPerBatch) + 1;

    public void Run(ProgressMeter meter, CancellationToken cancellation)
    {
        var threads = Math.Min(options.Mining.Threads, Batches);
        foreach (var columns in Tiles)
        {
            var tile = new Tile(own, other, columns, threads, cancellation);
            Draw[] rooms = [.. Enumerable.Range(0, threads).Select(_ => new Draw(tile, dealer))];
            var observed = new Draw(tile, dealer);
            observed.Observe();

            var total = new Moments(observed.R);
            var parts = Array.ConvertAll(rooms, _ => new Moments(observed.R));
            var length = observed.R.Length;
            var fits = (long)length * options.Permutations <= MaxKept;
            var kept = fits ? ArrayPool<double>.Shared.Rent(length * options.Permutations) : null;
            void Measure(int room, int draw)
            {
                parts[room].Add(rooms[room].R);
                if (kept is not null)
                    rooms[room].R.CopyTo(kept, draw * length);
            }
            ForEachDraw(rooms, Measure, room => parts[room].MoveInto(total), meter, cancellation);

            var (centres, scales) = Standardise(tile, observed, total);
            void Record(int draw, Span<double> r) =>
                greatest[draw] = Math.Max(greatest[draw], GreatestZ(r, centres, scales));
            if (kept is null)
            {
                ForEachDraw(rooms, (room, draw) => Record(draw, rooms[room].R), afterBatch: null, meter, cancellation);
                continue;
            }
            for (var draw = 0; draw < options.Permutations; draw++)
            {
                Record(draw, kept.AsSpan(draw * length, length));
                meter.Advance(StepsPerDraw);
            }
            ArrayPool<double>.Shared.Return(kept);
        }
        Array.Sort(greatest);
    }

    public int Links(int granule, int with) => links[At(granule, with)];

    public double Z(int granule, int with) => z[At(granule, with)];

    /// <summary>The number of draws whose greatest z reaches a pair's z.</summary>
    public int Reaching(int granule, int with)
    {
        var bar = Z(granule, with) - Slack;
        var low = 0;
        var high = greatest.Length;
        while (low < high)
        {
            var middle = low + ((high - low) / 2);
            if (greatest[middle] < bar)
                low = middle + 1;
            else
                high = middle;
        }
        return greatest.Length - low;
    }

    /// <summary>The r that a pair must exceed to pass. It is infinite where the draws cannot change r.</summary>
    public double Bar(int granule, int with)
    {
        var pair = At(granule, with);
        var zToBeat = greatest[^(Math.Min(options.MostReaching, greatest.Length - 1) + 1)] + Slack;
        return spreads[pair] > LeastSpread ? means[pair] + (zToBeat * spreads[pair]) : double.PositiveInfinity;
    }

    /// <summary>One pair's r in every draw, made again.</summary>
    public double[] Draws(int granule, int with)
    {
        var tile = new Tile(own, other, with..(with + 1), options.Mining.Threads, CancellationToken.None);
        Draw[] rooms = [.. Enumerable.Range(0, options.Mining.Threads).Select(_ => new Draw(tile, dealer))];
        var draws = new double[options.Permutations];
        using var meter = new ProgressMeter("Dealing again", draws.Length * StepsPerDraw, null);
        ForEachDraw(
            rooms,
            (room, draw) => draws[draw] = rooms[room].R[granule * tile.Width],
            afterBatch: null,
            meter,
            CancellationToken.None
        );
        return draws;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double GreatestZ(Span<double> draw, double[] centres, double[] scales)
    {
        var r = Moments.Lanes(draw);
        var centre = Moments.Lanes(centres);
        var scale = Moments.Lanes(scales);
        var most = new Vector<double>(double.NegativeInfinity);
        for (var v = 0; v < r.Length; v++)
            most = Vector.MaxNative(most, (r[v] - centre[v]) * scale[v]);
        var greatest = most[0];
        for (var lane = 1; lane < Vector<double>.Count; lane++)
            greatest = Math.Max(greatest, most[lane]);
        return greatest;
    }

    private int At(int granule, int with) => (granule * other.Count) + with;

    /// <summary>
    /// Makes every draw, a batch for each room at a time. <paramref name="afterBatch"/> runs in batch order.
    /// </summary>
    private void ForEachDraw(
        Draw[] rooms,
        Action<int, int> use,
        Action<int>? afterBatch,
        ProgressMeter meter,
        CancellationToken cancellation
    )
    {
        for (var first = 0; first < Batches; first += rooms.Length)
        {
            void RunBatch(int room)
            {
                var start = (first + room) * DrawsPerBatch;
                var end = start + Math.Min(DrawsPerBatch, options.Permutations - start);
                for (var draw = start; draw < end; draw++)
                {
                    cancellation.ThrowIfStopped();
                    rooms[room].Deal(draw);
                    use(room, draw);
                    meter.Advance(StepsPerDraw);
                }
            }

            var busy = Math.Min(rooms.Length, Batches - first);
            Threads.For(busy, busy, RunBatch, cancellation);
            for (var room = 0; room < busy; room++)
                afterBatch?.Invoke(room);
        }
    }

    /// <summary>Notes the observed figures of a tile's pairs, and returns what turns a draw's r into z.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double[] Centres, double[] Scales) Standardise(Tile tile, Draw observed, Moments moments)
    {
        // Padding starts out at a z far below any real one.
        var centres = new double[observed.R.Length];
        var scales = new double[centres.Length];
        Array.Fill(centres, double.MaxValue);
        Array.Fill(scales, 1);
        for (var g = 0; g < own.Count; g++)
        {
            for (var t = 0; t < tile.Count; t++)
            {
                var cell = (g * tile.Width) + t;
                var pair = At(g, tile.First + t);
                (means[pair], spreads[pair]) = moments.Of(cell, options.Permutations);
                centres[cell] = means[pair];
                scales[cell] = spreads[pair] > LeastSpread ? 1 / spreads[pair] : 0;
                z[pair] = (observed.R[cell] - centres[cell]) * scales[cell];
                links[pair] = observed.Links[cell];
            }
        }
        return (centres, scales);
    }
}
