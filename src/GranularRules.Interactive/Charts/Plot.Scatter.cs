using Plotly.NET;

namespace GranularRules.Interactive;

public static partial class Plot
{
    /// <summary>A marker for each row, with a colour and shape for each series.</summary>
    /// <inheritdoc cref="Lines" path="/param"/>
    public static GenericChart Scatter<T>(
        IEnumerable<T> rows,
        Func<T, double> x,
        Func<T, double?> y,
        PlotOptions options,
        Func<T, object?>? series = null,
        Func<T, string>? hover = null
    ) => Points(rows, x, y, options, series, hover, joined: false);
}
