using Plotly.NET;

namespace GranularRules.Interactive;

public static partial class Plot
{
    /// <summary>
    /// A coloured cell for each row. Numbers ascend along an axis, and other values keep their order. An undefined
    /// value is a gap.
    /// </summary>
    /// <exception cref="ArgumentException">Two rows have the same x and y.</exception>
    public static GenericChart HeatMap<T>(
        IEnumerable<T> rows,
        Func<T, object?> x,
        Func<T, object?> y,
        Func<T, double?> value,
        PlotOptions options
    )
    {
        var cells = rows.Select(row => (X: x(row), Y: y(row), Value: Defined(value(row)))).ToList();
        if (cells.All(cell => cell.Value is null))
            return Figure.Empty(options, NoRows);
        RefuseRepeats(cells.Select(cell => (cell.X, cell.Y)));
        var values = cells.ToDictionary(cell => (cell.X, cell.Y), cell => cell.Value);
        var xs = Levels(cells.Select(cell => cell.X));
        var ys = Levels(cells.Select(cell => cell.Y));
        double? At(object? column, object? row) => values.GetValueOrDefault((column, row));
        var isLabelled = xs.Count <= 12 && ys.Count <= 20;
        var known = cells
            .Where(cell => cell.Value is not null)
            .Select(cell => (cell.X, cell.Y, cell.Value!.Value))
            .ToList();
        var least = known.Min(cell => cell.Value);
        var most = known.Max(cell => cell.Value);
        var trace = new
        {
            type = "heatmap",
            z = ys.Select(row => xs.Select(column => At(column, row))),
            colorscale = Theme.Scale,
            colorbar = Theme.ColorBar(options.ValueTitle, options.PercentValue),
            showscale = Theme.ShowScale([least, most]),
            xgap = 1,
            ygap = 1,
            hoverinfo = "text",
            hovertext = ys.Select(row =>
                xs.Select(column =>
                    ChartText.Lines(
                        $"{options.XTitle}: {Name(column, options.PercentX)}",
                        $"{options.YTitle}: {Name(row, options.PercentY)}",
                        $"{options.ValueTitle}: {ChartText.Of(At(column, row), options.PercentValue)}"
                    )
                )
            ),
        };

        // A heat map's own labels are grey or white, and neither reads well in the middle of the scale.
        var labels = new
        {
            type = "scatter",
            mode = "text",
            x = known.Select(cell => xs.IndexOf(cell.X)),
            y = known.Select(cell => ys.IndexOf(cell.Y)),
            text = known.Select(cell => ChartText.Of(cell.Value, options.PercentValue, digits: 3)),
            textfont = new
            {
                color = known.Select(cell =>
                    Theme.InkOnScale(least < most ? (cell.Value - least) / (most - least) : 0.5)
                ),
            },
            hoverinfo = "skip",
            showlegend = false,
        };
        var remark = least < most ? "" : $"Every cell is {ChartText.Of(most, options.PercentValue)}.";
        return Figure.Create(
            options with
            {
                Subtitle = $"{options.Subtitle} {remark}".Trim(),
                PercentX = false,
                PercentY = false,
            },
            isLabelled ? [trace, labels] : [trace],
            new
            {
                xaxis = Figure.Labels(xs.Select(level => Name(level, options.PercentX)), 24),
                yaxis = Figure.Labels(
                    ys.Select(level => Name(level, options.PercentY)),
                    downward: !CellText.IsNumber(ys[0])
                ),
            },
            Math.Clamp(140 + (18 * ys.Count), 420, 1200)
        );
    }

    private static List<object?> Levels(IEnumerable<object?> values) =>
        values.Distinct().ToList() is var levels && levels.All(CellText.IsNumber)
            ? [.. levels.OrderBy(CellText.ToDouble)]
            : levels;
}
