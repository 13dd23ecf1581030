using Plotly.NET;
using Plotly.NET.LayoutObjects;

namespace GranularRules.Interactive;

/// <summary>Builds a themed chart from traces and layout written as anonymous objects.</summary>
internal static class Figure
{
    /// <summary>A chart with the options' titles and axes, and <paramref name="layout"/> merged over them.</summary>
    public static GenericChart Create(
        PlotOptions options,
        IEnumerable<object> traces,
        object? layout = null,
        int height = 420
    )
    {
        ArgumentNullException.ThrowIfNull(options);
        var title = ChartText.Wrap(options.Data is null ? options.Title : $"{options.Data.Title}: {options.Title}", 84);
        if (options.Subtitle is { Length: > 0 } subtitle)
            title += $"<br><span style=\"font-size:12px;color:{Theme.Muted}\">{ChartText.Wrap(subtitle, 128)}</span>";
        var lines = ChartText.LineCount(title);
        var top = 28 + (20 * lines);
        var merged = Spec.Merge(
            new Layout(),
            new
            {
                template = Theme.Template,
                title = new
                {
                    text = title,
                    font = new { size = 15 },
                    x = 0.015,
                    xanchor = "left",
                    y = 1,
                    yanchor = "top",
                    pad = new { t = lines > 1 ? 26 : 15 },
                },
                height = height + top - 48,
                margin = new
                {
                    l = 64,
                    r = 24,
                    t = top,
                    b = 56,
                },
                hovermode = "closest",
                xaxis = Axis(options.XTitle, options.LogX, options.PercentX),
                yaxis = Axis(options.YTitle, options.LogY, options.PercentY),
            }
        );
        Spec.Merge(merged, layout);

        // plotly.js puts the title of an axis without labels in the wrong place if it has a standoff.
        foreach (var axis in merged.GetProperties(true).Select(part => part.Value).OfType<LinearAxis>())
        {
            if (axis.TryGetPropertyValue("showticklabels")?.Value is false)
                (axis.TryGetPropertyValue("title")?.Value as Title)?.RemoveProperty("standoff");
        }

        // An empty trace stands in for none, as Plotly.NET cannot style a chart without one.
        var chart = GenericChart.ofTraceObjects(
            false,
            traces.DefaultIfEmpty(new { type = "scatter" }).Select(Spec.Trace).ToList()
        );
        var config = Spec.Merge(
            new Config(),
            new
            {
                responsive = true,
                displaylogo = false,
                typesetMath = false,
            }
        );
        return GenericChart.setConfig(config, GenericChart.setLayout(merged, chart));
    }

    /// <summary>A chart that says why it has nothing to show.</summary>
    public static GenericChart Empty(PlotOptions options, string reason) =>
        Create(
            options with
            {
                LogX = false,
                LogY = false,
            },
            [],
            new
            {
                xaxis = new
                {
                    showticklabels = false,
                    showgrid = false,
                    ticks = "",
                },
                yaxis = new
                {
                    showticklabels = false,
                    showgrid = false,
                    ticks = "",
                },
                annotations = new[]
                {
                    new
                    {
                        text = ChartText.Wrap(reason, 100),
                        xref = "paper",
                        yref = "paper",
                        x = 0.5,
                        y = 0.5,
                        showarrow = false,
                    },
                },
            },
            height: 240
        );

    /// <summary>
    /// An axis with a name at each of 0, 1, 2 and so on. Unlike categories, two positions may share a name.
    /// </summary>
    public static object Labels(
        IEnumerable<string> names,
        int width = 40,
        bool downward = false,
        int? angle = null,
        int? size = null
    )
    {
        string[] ticktext = [.. names.Select(name => ChartText.Wrap(name, width))];
        double[] range = downward ? [ticktext.Length - 0.5, -0.5] : [-0.5, ticktext.Length - 0.5];
        var tickvals = Enumerable.Range(0, ticktext.Length);
        return new
        {
            type = "linear",
            tickvals,
            ticktext,
            range,
            showgrid = false,
            tickangle = angle,
            tickfont = new { size },
        };
    }

    public static object Axis(string title, bool log = false, bool percent = false) =>
        new
        {
            title = new
            {
                text = ChartText.Wrap(log ? $"{title}, log scale" : title, 70),
                standoff = 10,
                font = new { size = 13 },
            },
            type = log ? "log" : null,
            tickformat = percent ? "~%"
            : log ? ",~g"
            : null,
            nticks = log ? 5 : (int?)null,
            exponentformat = "none",
            automargin = true,
        };
}
