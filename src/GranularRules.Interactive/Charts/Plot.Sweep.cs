using Plotly.NET;

namespace GranularRules.Interactive;

public static partial class Plot
{
    private const string ShareTitle = "share of candidates that are rules";

    /// <summary>
    /// The share of candidates that are rules, against one threshold, with a line for each setting of the others: seven
    /// at most.
    /// </summary>
    /// <param name="points">A sweep. Where there is no candidate the share is undefined, and leaves a gap.</param>
    /// <param name="data">The data that was swept, to name in the title.</param>
    /// <param name="along">"ms", "mt", "sc" or "tc". By default, the threshold with most values.</param>
    /// <param name="title">What the chart shows.</param>
    public static GenericChart Sweep(
        IEnumerable<SweepPoint> points,
        Mmer? data = null,
        string? along = null,
        string? title = null
    )
    {
        var all = points.Distinct().ToList();
        var x = along is null
            ? ThresholdAxis.All.MaxBy(axis => axis.Levels(all))!
            : ThresholdAxis.All.FirstOrDefault(axis => axis.Name.Equals(along, StringComparison.OrdinalIgnoreCase))
                ?? throw new ArgumentException(
                    $"'{along}' is not a threshold. Sweep along \"ms\", \"mt\", \"sc\" or \"tc\".",
                    nameof(along)
                );
        var others = ThresholdAxis.All.Where(axis => axis != x && axis.Levels(all) > 1).ToList();
        string Series(SweepPoint point) => ThresholdAxis.Describe(others, point.Thresholds);
        var lines = all.GroupBy(Series).ToList();
        var shown = EvenlySpaced(lines, 7);
        var options = SweepOptions(
            new(title ?? $"rules against {x.Name}", x.Title, ShareTitle),
            all,
            data,
            [x, .. others],
            shown.Count < lines.Count ? $"Showing {Phrase.Part(shown.Count, lines.Count)} lines." : ""
        );
        double[] xs = [.. all.Select(point => x.Of(point.Thresholds)).Distinct().Order()];
        var crowded = xs.Length > 2 && xs[xs.Length / 2] < xs[^1] / 5;
        return Lines(
            shown.SelectMany(line => line),
            point => x.Of(point.Thresholds),
            point => point.Share,
            options with
            {
                PercentY = true,
                LogX = crowded,
            },
            others.Count == 0 ? null : Series,
            point => $"{Phrase.Part(point.Rules, point.Candidates)} candidates"
        );
    }

    private static PlotOptions SweepOptions(
        PlotOptions options,
        List<SweepPoint> points,
        Mmer? data,
        List<ThresholdAxis> drawn,
        string remark
    )
    {
        var held =
            points.Count == 0 || drawn.Count == 4
                ? ""
                : $"At {ThresholdAxis.Describe(ThresholdAxis.All.Except(drawn), points[0].Thresholds)}. ";
        var gaps = points.Any(point => point.Share is null)
            ? "Where there is no candidate, the share is undefined and is left blank. "
            : "";
        var unlabelled = data?.IsSynthetic != true && points.Any(point => point.IsSynthetic);
        return options with
        {
            Title = Phrase.Labelled(options.Title, unlabelled),
            Data = data,
            Subtitle = (held + gaps + remark).Trim(),
        };
    }
}
