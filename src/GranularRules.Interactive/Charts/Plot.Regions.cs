using Plotly.NET;
using Plotly.NET.LayoutObjects;

namespace GranularRules.Interactive;

public static partial class Plot
{
    /// <summary>
    /// The sizes of the three regions as alpha moves, and as beta moves. The other stays at the approximation's own.
    /// </summary>
    /// <remarks>The thresholds move in steps of 0.005.</remarks>
    public static GenericChart Regions(Approximation approximation)
    {
        ArgumentNullException.ThrowIfNull(approximation);
        var (table, alpha, beta) = (approximation.Table, approximation.Alpha, approximation.Beta);
        var title = Phrase.Labelled($"The regions of {RoughText.Concept(approximation)}", table.IsSynthetic);
        var options = new PlotOptions(title, $"α, with β at {Phrase.Threshold(beta)}", table.Name)
        {
            Subtitle = (
                $"By {RoughText.Attributes(approximation.Attributes)}. Dotted: {RoughText.Setting(alpha, beta)}. "
                + RoughText.Gaps(approximation.Incomplete, table)
            ).TrimEnd(),
        };
        if (table.Count == 0)
            return Figure.Empty(options, $"There are no {table.Name}.");

        double[] steps = [.. Enumerable.Range(0, 201).Select(step => step / 200.0).Union([alpha, beta]).Order()];
        var alphas = steps.Where(at => Precision.AreInOrder(at, beta)).Select(at => (at, new Precision(at, beta)));
        var betas = steps.Where(at => Precision.AreInOrder(alpha, at)).Select(at => (at, new Precision(alpha, at)));
        static object Mark(string xref, double at) =>
            new
            {
                type = "line",
                xref,
                yref = "paper",
                x0 = at,
                x1 = at,
                y0 = 0,
                y1 = 1,
                line = new
                {
                    color = Theme.Ink,
                    dash = "dot",
                    width = 2,
                },
            };

        // Side by side, each panel fits the screen of a phone.
        double[] left = [0, 0.42],
            right = [0.5, 0.92];
        var betaAxis = Spec.Merge(new LinearAxis(), Figure.Axis($"β, with α at {Phrase.Threshold(alpha)}"));
        var layout = new
        {
            xaxis = new { domain = left, showgrid = false },
            xaxis2 = Spec.Merge(
                betaAxis,
                new
                {
                    domain = right,
                    anchor = "y",
                    showgrid = false,
                }
            ),
            yaxis = new { range = new[] { 0, table.Count }, showgrid = false },
            legend = new
            {
                orientation = "h",
                x = -0.08,
                y = -0.2,
                traceorder = "normal",
            },
            shapes = new[] { Mark("x", alpha), Mark("x2", beta) },
        };
        return Figure.Create(
            options,
            [.. RegionAreas(approximation, "x", [.. alphas]), .. RegionAreas(approximation, "x2", [.. betas])],
            layout
        );
    }

    /// <summary>One panel: the three regions, stacked to the number of objects.</summary>
    private static IEnumerable<object> RegionAreas(Approximation rough, string xaxis, (double X, Precision At)[] points)
    {
        var kinds = rough.Classes.CountBy(one => (one.Inside, Size: one.Members.Length)).ToList();
        int[] SizesAt(Precision at)
        {
            var sizes = new int[3];
            foreach (var ((inside, size), classes) in kinds)
                sizes[(int)at.RegionOf(inside, size)] += classes * size;
            return sizes;
        }
        var sizes = Array.ConvertAll(points, point => SizesAt(point.At));
        foreach (var region in Enum.GetValues<RoughRegion>())
        {
            var style = RegionStyle.Of(region);
            yield return new
            {
                type = "scatter",
                mode = "lines",
                name = RoughText.Name(region),
                legendgroup = RoughText.Name(region),
                showlegend = xaxis == "x",
                xaxis,
                x = points.Select(point => point.X),
                y = sizes.Select(three => three.Take((int)region + 1).Sum()),
                line = new
                {
                    color = style.Edge,
                    width = 1.5,
                    shape = "hvh",
                },
                fill = region == RoughRegion.Positive ? "tozeroy" : "tonexty",
                fillcolor = style.Fill,
                fillpattern = new
                {
                    shape = style.Hatch,
                    fgcolor = style.Edge,
                    bgcolor = style.Fill,
                    solidity = 0.12,
                },
                hoverinfo = "text",
                hovertext = points.Zip(sizes, (point, three) =>
                    $"{RoughText.Setting(point.At.Alpha, point.At.Beta)}: {Wording.Number(three[(int)region])} "
                    + RoughText.Name(region)
                ),
            };
        }
    }
}
