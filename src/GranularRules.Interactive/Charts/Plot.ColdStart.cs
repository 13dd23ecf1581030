using Plotly.NET;

namespace GranularRules.Interactive;

public static partial class Plot
{
    /// <summary>
    /// Each method's mean precision in each case, with whiskers of one standard deviation over the folds.
    /// </summary>
    public static GenericChart ColdStart(ColdStartResult result)
    {
        var methods = result.Summary.Select(row => row.Method).Distinct().ToList();
        var cases = result.Summary.ToLookup(row => row.Case);
        var marks = cases.Select(
            (rows, i) =>
                new
                {
                    type = "scatter",
                    mode = "markers",
                    name = ResultText.Name(rows.Key),
                    x = rows.Select(row => row.Precision),
                    y = rows.Select(row => methods.IndexOf(row.Method) + (0.22 * (i - ((cases.Count - 1) / 2.0)))),
                    error_x = new
                    {
                        array = rows.Select(row => row.PrecisionSd),
                        thickness = 1.2,
                        width = 0,
                    },
                    marker = new
                    {
                        color = Theme.Color(i),
                        symbol = Theme.Symbol(i),
                        size = 8,
                    },
                    hoverinfo = "text",
                    hovertext = rows.Select(row => ChartText.Lines(row.Method, PrecisionText(row))),
                }
        );
        return Figure.Create(
            new("cold-start precision", $"precision@{result.K}", "method")
            {
                Data = result.Mmer,
                Subtitle = "Mean over the folds, ± one standard deviation.",
            },
            marks,
            new
            {
                showlegend = true,
                xaxis = new { rangemode = "tozero" },
                yaxis = Figure.Labels(methods, downward: true),
            },
            160 + (46 * methods.Count)
        );
    }

    private static string PrecisionText(ColdStartSummary row) =>
        $"{ResultText.Name(row.Case)}: {CellText.Of(row.Precision)} ± {CellText.Of(row.PrecisionSd)}";
}
