using Plotly.NET;

namespace GranularRules.Interactive;

public static partial class Plot
{
    /// <summary>A line for each series, through its rows in order of x. An undefined y leaves a gap.</summary>
    /// <param name="rows">One row a point.</param>
    /// <param name="x">The horizontal position.</param>
    /// <param name="y">The vertical position. Null or NaN is undefined.</param>
    /// <param name="options">The title and axes.</param>
    /// <param name="series">Names the line that a row belongs to.</param>
    /// <param name="hover">More text to show over a point.</param>
    public static GenericChart Lines<T>(
        IEnumerable<T> rows,
        Func<T, double> x,
        Func<T, double?> y,
        PlotOptions options,
        Func<T, object?>? series = null,
        Func<T, string>? hover = null
    ) => Points(rows, x, y, options, series, hover, joined: true);

    private static GenericChart Points<T>(
        IEnumerable<T> rows,
        Func<T, double> x,
        Func<T, double?> y,
        PlotOptions options,
        Func<T, object?>? series,
        Func<T, string>? hover,
        bool joined
    )
    {
        var points = rows.Select(row =>
                (X: x(row), Y: Defined(y(row)), Series: series?.Invoke(row), Hover: hover?.Invoke(row))
            )
            .ToList();
        if (points.All(point => point.Y is null))
            return Figure.Empty(options, NoRows);

        var traces = new List<object>();
        foreach (var (i, group) in points.GroupBy(point => point.Series).Index())
        {
            var sorted = group.OrderBy(point => point.X).ToList();
            traces.Add(
                new
                {
                    type = "scatter",
                    mode = joined ? "lines+markers" : "markers",
                    name = ChartText.Wrap(Name(group.Key), 30),
                    x = sorted.Select(point => point.X),
                    y = sorted.Select(point => point.Y),
                    line = new { color = Theme.Color(i), width = 2 },
                    marker = new
                    {
                        color = Theme.Color(i),
                        symbol = Theme.Symbol(i),
                        size = sorted.Count > 40 ? 5 : 7,
                        opacity = joined ? 1 : 0.75,
                    },
                    hoverinfo = "text",
                    hovertext = sorted.Select(point =>
                        ChartText.Lines(
                            series is null ? null : Name(point.Series),
                            point.Hover,
                            $"{options.XTitle}: {ChartText.Of(point.X, options.PercentX)}",
                            $"{options.YTitle}: {ChartText.Of(point.Y, options.PercentY)}"
                        )
                    ),
                }
            );
        }
        var offScale = points.Count(point => (options.LogX && point.X <= 0) || (options.LogY && point.Y <= 0));
        return Figure.Create(
            OffScale(options, offScale),
            traces,
            new
            {
                showlegend = series is not null,
                xaxis = new { dtick = LogTicks(options.LogX, points.Select(point => point.X)) },
                yaxis = new { dtick = LogTicks(options.LogY, points.Select(point => point.Y ?? 0)) },
            }
        );
    }
}
