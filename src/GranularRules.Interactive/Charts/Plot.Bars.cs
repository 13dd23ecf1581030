using Plotly.NET;

namespace GranularRules.Interactive;

public static partial class Plot
{
    /// <summary>A bar for each row, grouped by category in order of first appearance.</summary>
    /// <param name="rows">One row a bar.</param>
    /// <param name="x">The category.</param>
    /// <param name="y">The height. Null or NaN is undefined.</param>
    /// <param name="options">The title and axes.</param>
    /// <param name="series">Names the bar within its category.</param>
    /// <param name="error">How far a whisker reaches above and below the bar's end.</param>
    /// <exception cref="ArgumentException">Two rows have the same category and series.</exception>
    public static GenericChart Bars<T>(
        IEnumerable<T> rows,
        Func<T, object?> x,
        Func<T, double?> y,
        PlotOptions options,
        Func<T, object?>? series = null,
        Func<T, double?>? error = null
    )
    {
        var bars = rows.Select(row =>
                (X: x(row), Y: Defined(y(row)), Series: series?.Invoke(row), Error: error?.Invoke(row))
            )
            .ToList();
        if (bars.All(bar => bar.Y is null))
            return Figure.Empty(options, NoRows);
        RefuseRepeats(bars.Select(bar => (bar.X, bar.Series)));
        var categories = bars.Select(bar => bar.X).Distinct().ToList();
        string Amount(double? value) => ChartText.Of(value, options.PercentY);
        string Hover(object? category, object? name, double? height, double? reach) =>
            ChartText.Lines(
                series is null ? null : Name(name),
                $"{options.XTitle}: {Name(category)}",
                $"{options.YTitle}: {Amount(height)}{(reach is null ? "" : $" ± {Amount(reach)}")}"
            );

        var traces = new List<object>();
        foreach (var (i, group) in bars.GroupBy(bar => bar.Series).Index())
        {
            var whiskers = new
            {
                array = group.Select(bar => bar.Error),
                color = Theme.Ink,
                thickness = 1.2,
            };
            traces.Add(
                new
                {
                    type = "bar",
                    name = ChartText.Wrap(Name(group.Key), 30),
                    x = group.Select(bar => categories.IndexOf(bar.X)),
                    y = group.Select(bar => bar.Y),
                    marker = new { color = Theme.Color(i) },
                    error_y = error is null ? null : whiskers,
                    hoverinfo = "text",
                    hovertext = group.Select(bar => Hover(bar.X, bar.Series, bar.Y, bar.Error)),
                }
            );
        }
        var xaxis = Figure.Labels(
            categories.Select(value => Name(value, options.PercentX)),
            categories.Count > 8 ? 30 : 96 / categories.Count
        );
        var layout = new
        {
            xaxis,
            barmode = "group",
            showlegend = series is not null,
        };
        return Figure.Create(OffScale(options, bars.Count(bar => options.LogY && bar.Y <= 0)), traces, layout);
    }
}
