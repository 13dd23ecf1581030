using Plotly.NET;

namespace GranularRules.Interactive;

public static partial class Plot
{
    /// <summary>
    /// The classes of an approximation as tiles, in their three regions. The concept's objects are the filled dots.
    /// </summary>
    /// <remarks>Up to 30 objects are named. Of a region with more than 120 classes, the largest are drawn.</remarks>
    public static GenericChart Tiles(Approximation approximation)
    {
        ArgumentNullException.ThrowIfNull(approximation);
        var table = approximation.Table;
        var concept = RoughText.Concept(approximation);
        var options = new PlotOptions(Phrase.Labelled($"Approximating {concept}", table.IsSynthetic), "", "");
        if (table.Count == 0)
            return Figure.Empty(options, $"There are no {table.Name}.");

        var plan = new TileLayout(approximation);
        string?[] key =
        [
            $"A tile holds {table.Name} that agree on {RoughText.Attributes(approximation.Attributes)}.",
            $"● is in {concept}, and ○ is not.",
            plan.ObjectsInDot > 1 ? $"A dot stands for up to {Wording.Number(plan.ObjectsInDot)}." : null,
            RoughText.Gaps(approximation.Incomplete, table),
        ];

        // The usual title is wrapped for a wider chart than a small table gets.
        var keyLines = key.OfType<string>().Select(line => ChartText.Wrap(line, plan.IsNamed ? 50 : 120));
        var title =
            $"{ChartText.Wrap(options.Title, plan.IsNamed ? 38 : 84)}<br>"
            + $"<span style=\"font-size:12px;color:{Theme.Muted}\">{string.Join("<br>", keyLines)}</span>";
        var top = 18 + (20 * ChartText.LineCount(title));
        var layout = new
        {
            title = new { text = title, pad = new { t = 26 } },
            width = plan.IsNamed ? plan.Width + 48 : (int?)null,
            height = top + plan.Height + 4,
            margin = new
            {
                l = 4,
                r = 2,
                t = top,
                b = 4,
            },
            showlegend = false,
            xaxis = new
            {
                visible = false,
                fixedrange = true,
                range = new[] { -40, plan.Width + 2 },
            },
            yaxis = new
            {
                visible = false,
                fixedrange = true,
                range = new[] { plan.Height, 0 },
            },
            shapes = plan.Tiles.Select(TileShape).Concat(Brackets(plan).Select(bracket => bracket.Line)),
            annotations = TileWords(approximation, plan).Concat(Brackets(plan).Select(bracket => bracket.Name)),
        };
        return Figure.Create(
            options,
            [TileDots(approximation, plan, true), TileDots(approximation, plan, false)],
            layout
        );
    }

    private static object TileDots(Approximation rough, TileLayout plan, bool isInside)
    {
        var dots = plan.Dots.FindAll(dot => dot.IsInside == isInside);
        string Hover(TileLayout.Dot dot) =>
            ChartText.Lines(
                dot.Label,
                Phrase.Clip(string.Join(", ", RoughText.Values(rough, dot.Class)), 200),
                $"{Phrase.Part(dot.Class.Inside, dot.Class.Members.Length)} in the concept"
            );
        return new
        {
            type = "scatter",
            mode = plan.IsNamed ? "markers+text" : "markers",
            name = isInside ? "in the concept" : "not in the concept",
            x = dots.Select(dot => dot.X),
            y = dots.Select(dot => dot.Y),
            text = plan.IsNamed ? dots.Select(dot => " " + ChartText.Escape(Phrase.Clip(dot.Label!, 9))) : null,
            textposition = "middle right",
            marker = new
            {
                color = Theme.Ink,
                symbol = isInside ? "circle" : "circle-open",
                size = plan.IsNamed ? 10 : 6,
                line = new { color = Theme.Ink, width = 1 },
            },
            hoverinfo = "text",
            hovertext = dots.Select(Hover),
        };
    }
}
