using System.Diagnostics;

namespace GranularRules;

/// <summary>Times several miners on the same work, and checks that they find the same rules.</summary>
/// <remarks>
/// A time covers the whole call, finding the granules included. Each run gets a fresh copy of the MMER, so it cannot
/// reuse an earlier run's search. The miners take turns, so a busy moment of the machine falls on all of them.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Racing
{
    // .NET compiles a method well only once it has been in use for a tenth of a second or so.
    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(0.25);

    /// <summary>A row for each setting and miner, with the median time and its spread.</summary>
    /// <param name="mmer">The data.</param>
    /// <param name="settings">The thresholds to race at.</param>
    /// <param name="miners">The miners. The others' speed is stated against the first.</param>
    /// <param name="repeats">The timed runs of each miner at each setting, after those that warm it up.</param>
    /// <param name="cancellationToken">Stops the race between two runs.</param>
    /// <exception cref="ArgumentException">
    /// Two miners disagree or share a name, a granule is of another table, or there is no miner or no setting.
    /// </exception>
    public static IReadOnlyList<RaceTiming> Race(
        this Mmer mmer,
        IEnumerable<Thresholds> settings,
        IEnumerable<Racer> miners,
        int repeats = 5,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(mmer);
        ArgumentNullException.ThrowIfNull(settings);
        ArgumentNullException.ThrowIfNull(miners);
        Arguments.AtLeast(repeats, 1, nameof(repeats));
        Thresholds[] all = [.. settings.Distinct()];
        Racer[] racers = [.. miners];
        if (all.Length == 0 || racers.Length == 0)
            throw new ArgumentException("A race needs at least one setting and one miner.");
        if (racers.CountBy(racer => racer.Name).FirstOrDefault(name => name.Value > 1).Key is { } twice)
            throw new ArgumentException($"Two miners are called '{twice}'. Give each its own name.");

        using var meter = new ProgressMeter("Racing", (long)all.Length * (repeats + 1), null);
        List<RaceTiming> rows = [];
        foreach (var at in all)
        {
            // The first round is not timed. It finds a disagreement before any time is spent on repeats.
            var referee = new Referee(mmer, at);
            foreach (var racer in racers)
            {
                var warmed = TimeSpan.Zero;
                var runs = 0;
                do warmed += Time(racer, mmer, at, referee, cancellationToken);
                while (at == all[0] && warmed < WarmUp && ++runs < 50);
            }
            meter.Advance();

            var times = Array.ConvertAll(racers, _ => new double[repeats]);
            for (var round = 0; round < repeats; round++)
            {
                foreach (var i in Enumerable.Range(round, racers.Length).Select(turn => turn % racers.Length))
                {
                    // Otherwise one miner would pay for clearing away another's garbage.
                    GC.Collect();
                    times[i][round] = Time(racers[i], mmer, at, referee, cancellationToken).TotalMilliseconds;
                }
                meter.Advance();
            }
            rows.AddRange(
                racers.Select((racer, i) => new RaceTiming(mmer, racer.Name, at, referee.Rules, times[i], times[0]))
            );
        }
        return rows;
    }

    private static TimeSpan Time(Racer racer, Mmer mmer, Thresholds at, Referee referee, CancellationToken cancellation)
    {
        cancellation.ThrowIfStopped();
        var fresh = mmer.Like(mmer.Source, mmer.Target, mmer.Relation.Fresh(), mmer.Name);
        var started = Stopwatch.GetTimestamp();
        var pairs = racer.Run(fresh, at);
        var time = Stopwatch.GetElapsedTime(started);
        referee.Check(racer, pairs);
        return time;
    }
}
