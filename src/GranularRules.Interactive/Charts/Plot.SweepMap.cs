using Plotly.NET;

namespace GranularRules.Interactive;

public static partial class Plot
{
    /// <summary>
    /// The share of candidates that are rules, as a heat map over the two thresholds that vary: ms and mt in the paper.
    /// </summary>
    /// <inheritdoc cref="Sweep" path="/param[@name!='along']"/>
    /// <exception cref="ArgumentException">More than two thresholds vary.</exception>
    public static GenericChart SweepMap(IEnumerable<SweepPoint> points, Mmer? data = null, string? title = null)
    {
        var all = points.Distinct().ToList();
        var varying = ThresholdAxis.All.Where(axis => axis.Levels(all) > 1).ToList();
        if (varying.Count > 2)
        {
            var names = string.Join(", ", varying.Select(axis => axis.Name));
            throw new ArgumentException(
                $"A heat map has two axes, but {names} vary. Filter the points first.",
                nameof(points)
            );
        }
        var axes = ThresholdAxis.All.Intersect(varying.Union(ThresholdAxis.All).Take(2)).ToList();
        var options = SweepOptions(
            new(title ?? $"rules by {axes[0].Name} and {axes[1].Name}", axes[0].Title, axes[1].Title),
            all,
            data,
            axes,
            ""
        );
        options = options with { ValueTitle = ShareTitle, PercentValue = true };
        return HeatMap(
            all,
            point => axes[0].Of(point.Thresholds),
            point => axes[1].Of(point.Thresholds),
            point => point.Share,
            options
        );
    }
}
