using Plotly.NET;

namespace GranularRules.Interactive;

public static partial class Plot
{
    /// <summary>Precision against granule size, with a line for each weighting and case.</summary>
    /// <remarks>
    /// It draws the methods made by <see cref="ColdStartMethod.Rules"/> with one setting each. Evaluate them on the
    /// cases Seen and BothNew.
    /// </remarks>
    public static GenericChart Overfitting(ColdStartResult result)
    {
        var options = new PlotOptions(
            "fit against prediction as granules shrink",
            "ms (granules get smaller to the right)",
            $"precision@{result.K}"
        )
        {
            Data = result.Mmer,
            Subtitle = "Mean over the folds. The gap between a dashed line and its solid one is over-fitting.",
            LogX = true,
        };
        var points = result
            .Summary.Where(row => row.OnlySetting is not null)
            .Select(row => (Row: row, At: row.OnlySetting!))
            .OrderBy(point => point.At.Ms)
            .ToList();
        if (points.Count == 0)
            return Figure.Empty(
                options,
                "No method has a single setting of granule size. Make them with ColdStartMethod.Rules."
            );
        var lines = points
            .GroupBy(point => (point.At.Weighting, point.Row.Case))
            .Select(line => new
            {
                type = "scatter",
                mode = "lines+markers",
                name = $"{line.Key.Weighting.ToString().ToLowerInvariant()}, {ResultText.Name(line.Key.Case)}",
                x = line.Select(point => point.At.Ms),
                y = line.Select(point => point.Row.Precision),
                line = new
                {
                    color = Theme.Color((int)line.Key.Weighting),
                    dash = Theme.Dash(line.Key.Case == ColdStartCase.Seen ? 1 : 0),
                },
                marker = new { symbol = Theme.Symbol((int)line.Key.Weighting), size = 7 },
                hoverinfo = "text",
                hovertext = line.Select(point => ChartText.Lines(point.At.ToString(), PrecisionText(point.Row))),
            });
        double[] sizes = [.. points.Select(point => point.At.Ms).Distinct()];
        return Figure.Create(
            options,
            lines,
            new
            {
                xaxis = new
                {
                    autorange = "reversed",
                    tickvals = sizes,
                    ticktext = sizes.Select(Phrase.Threshold),
                },
            }
        );
    }
}
