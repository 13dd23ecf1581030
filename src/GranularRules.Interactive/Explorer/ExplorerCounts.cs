using System.Globalization;
using System.Text.Json;

namespace GranularRules.Interactive;

/// <summary>The granules in an explorer's range and their packed link counts.</summary>
internal sealed record ExplorerCounts(
    double MinMs,
    double MinMt,
    IReadOnlyList<Granule> Sources,
    IReadOnlyList<Granule> Targets,
    string Packed
)
{
    private const double UsualMinMs = 0.02,
        UsualMinMt = 0.01;

    /// <summary>
    /// The counts for the widest range that fits the limits. A floor that the caller gave is never moved.
    /// </summary>
    public static ExplorerCounts Fit(Mmer mmer, Thresholds start, ExplorerOptions options)
    {
        static double Covering(double value, Granule? selected) => selected?.Support < value ? selected.Support : value;
        static double Raise(double floor, double most) =>
            Math.Min(
                most,
                double.Parse((floor * 1.5).ToString("G2", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
            );

        var mostMs = options.MinMs ?? Covering(start.Ms, options.Select?.Source);
        var mostMt = options.MinMt ?? Covering(start.Mt, options.Select?.Target);
        var ms = options.MinMs ?? Math.Min(UsualMinMs, mostMs);
        var mt = options.MinMt ?? Math.Min(UsualMinMt, mostMt);
        while (true)
        {
            if (TryBuild(mmer, ms, mt, options, out var excess) is { } counts)
                return counts;
            if (ms == mostMs && mt == mostMt)
            {
                throw new LimitExceededException(
                    FormattableString.Invariant(
                        $"An explorer of {mmer.Title} for ms >= {ms} and mt >= {mt} is too large for a page: "
                    )
                        + $"{excess}. Start at a higher ms or mt, raise MinMs or MinMt if you set them, "
                        + "or raise that limit in ExplorerOptions."
                );
            }
            (ms, mt) = mt == mostMt || mostMs / ms > mostMt / mt ? (Raise(ms, mostMs), mt) : (ms, Raise(mt, mostMt));
        }
    }

    /// <summary>A list of granules as the page reads it.</summary>
    public static object Describe(IReadOnlyList<Granule> granules) =>
        new { texts = granules.Select(granule => granule.Shown()), sizes = granules.Select(granule => granule.Size) };

    private static ExplorerCounts? TryBuild(Mmer mmer, double ms, double mt, ExplorerOptions options, out string excess)
    {
        excess = $"it has more than {Wording.Number(options.MaxCandidates)} candidate rules (MaxCandidates)";
        IReadOnlyList<Granule> sources,
            targets;
        try
        {
            sources = mmer.Source.Granules(ms, null, options.MaxCandidates);
            targets = mmer.Target.Granules(mt, null, options.MaxCandidates);
        }
        catch (LimitExceededException)
        {
            return null;
        }
        if ((long)sources.Count * targets.Count > options.MaxCandidates)
        {
            excess +=
                $", from {Wording.Number(sources.Count)} source and {Wording.Number(targets.Count)} target granules";
            return null;
        }

        excess = $"its counts take more than {Wording.Number(options.MaxBytes)} bytes (MaxBytes)";
        var room =
            options.MaxBytes
            - JsonSerializer.SerializeToUtf8Bytes(new[] { Describe(sources), Describe(targets) }).Length;
        return CountPacker.Pack(mmer, sources, targets, room) is { } packed
            ? new(ms, mt, sources, targets, packed)
            : null;
    }
}
