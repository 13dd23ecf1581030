using System.Globalization;
using Plotly.NET;

namespace GranularRules.Interactive;

public static partial class Plot
{
    /// <summary>
    /// One pair's r against its r in every random draw, with a panel for each side that is dealt out again. The pair
    /// passes where it lies beyond the bar in both, and the bar allows for all the candidates and both sides' spreads.
    /// </summary>
    public static GenericChart Draws(Association pair, string title = "one pair against chance")
    {
        const int Bins = 60;

        ArgumentNullException.ThrowIfNull(pair);
        var mmer = pair.Discovery.Mmer;
        var panels = new[]
        {
            (Axis: "y", Noun: mmer.Source.Name, P: pair.PSource, Null: pair.NullDistribution(ofSources: true)),
            (Axis: "y2", Noun: mmer.Target.Name, P: pair.PTarget, Null: pair.NullDistribution(ofSources: false)),
        };
        double[] marks = [pair.R, .. panels.SelectMany(panel => panel.Null.Draws.Concat(panel.Null.Bars))];
        var low = marks.Min();
        var width = Math.Max(marks.Max() - low, 1e-6) / Bins;

        List<object> traces = [];
        List<object> labels = [];
        foreach (var (axis, noun, p, (draws, bars)) in panels)
        {
            var bins = draws
                .CountBy(r => Math.Min(Bins - 1, (int)((r - low) / width)))
                .OrderBy(bin => bin.Key)
                .ToList();
            var top = bins.Max(bin => bin.Value);
            object Line(string name, double r, string color, string dash, bool first = true) =>
                new
                {
                    mode = "lines",
                    name,
                    x = new[] { Math.Round(r, 7), Math.Round(r, 7) },
                    y = new[] { 0, top },
                    yaxis = axis,
                    line = new
                    {
                        color,
                        dash,
                        width = 2.5,
                    },
                    showlegend = axis == "y" && first,
                };

            traces.Add(
                new
                {
                    type = "bar",
                    name = "random draws",
                    x = bins.Select(bin => Math.Round(low + ((bin.Key + 0.5) * width), 7)),
                    y = bins.Select(bin => bin.Value),
                    width = Math.Round(0.9 * width, 9),
                    yaxis = axis,
                    marker = new { color = Theme.Color(0) },
                    showlegend = axis == "y",
                }
            );
            traces.AddRange(bars.Select((bar, i) => Line("the bar to pass", bar, Theme.Muted, "dash", first: i == 0)));
            traces.Add(Line("the data", pair.R, Theme.Color(1), "solid"));
            labels.Add(
                new
                {
                    text = ChartText.Escape(
                        string.Create(
                            CultureInfo.InvariantCulture,
                            $"Attributes of {noun} dealt out again: corrected p = {p:G3}"
                        )
                    ),
                    xref = "paper",
                    yref = $"{axis} domain",
                    x = 0,
                    y = 1,
                    xanchor = "left",
                    yanchor = "bottom",
                    showarrow = false,
                }
            );
        }

        var ofRatings = mmer.Relation.ValueKind == LinkValueKind.Rating;
        var options = new PlotOptions(
            title,
            ofRatings ? "r, of the ratings" : "r, the fourth-corner correlation",
            "draws"
        )
        {
            Data = mmer,
            Subtitle = $"{pair.Sentence()} {ResultText.Verdict(pair)}",
        };
        return Figure.Create(
            options,
            traces,
            new
            {
                xaxis = new { anchor = "y2", range = (double[])[low - (2 * width), low + ((Bins + 2) * width)] },
                yaxis = new { domain = (double[])[0.55, 0.94] },
                yaxis2 = new { domain = new[] { 0, 0.39 }, title = new { text = "draws", font = new { size = 13 } } },
                annotations = labels,
            },
            height: 440
        );
    }
}
