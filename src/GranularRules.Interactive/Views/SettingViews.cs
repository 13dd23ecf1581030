namespace GranularRules.Interactive;

/// <summary>Views of thresholds and of sweeps over them.</summary>
internal static class SettingViews
{
    public static View Of(Thresholds at) =>
        new View().Table(
            ["threshold", "value", "meaning"],
            ThresholdAxis.All.Select(axis => new object?[] { axis.Name, Phrase.Threshold(axis.Of(at)), axis.Meaning })
        );

    public static View Add(View view, IEnumerable<SweepPoint> sweep, int maxRows)
    {
        var points = sweep.ToList();
        if (points.Count == 0)
            return view.Note("There are no settings.");
        var varying = ThresholdAxis.All.Where(axis => axis.Levels(points) > 1).ToList();
        var sample = Sample.Of(points, maxRows);
        var held = ThresholdAxis.Describe(ThresholdAxis.All.Except(varying), points[0].Thresholds);
        return view.Heading(sample.Size("setting") + (held == "" ? "" : $" at {held}"))
            .Table(
                [
                    .. varying.Select(axis => axis.Name),
                    "source\ngranules",
                    "target\ngranules",
                    "candidates",
                    "rules",
                    "share\nof candidates",
                ],
                sample.Items.Select(point =>
                    (object?[])
                        [
                            .. varying.Select(axis => Phrase.Threshold(axis.Of(point.Thresholds))),
                            point.SourceGranules,
                            point.TargetGranules,
                            point.Candidates,
                            point.Rules,
                            point.Share,
                        ]
                )
            )
            .Aside(
                sample.Items.Any(point => point.Share is null) ? "With no candidate, the share is undefined (–)." : null
            )
            .Aside(sample.Remark("setting"))
            .Origin(points.Any(point => point.IsSynthetic));
    }
}
