using Plotly.NET;

namespace GranularRules.Interactive;

public static partial class Plot
{
    /// <summary>How many objects have each value of an attribute. Of more than 30 values, the commonest.</summary>
    /// <exception cref="ArgumentException">The attribute is not of this MMER.</exception>
    public static GenericChart Values(Mmer mmer, AttributeColumn attribute)
    {
        ArgumentNullException.ThrowIfNull(mmer);
        ArgumentNullException.ThrowIfNull(attribute);
        var table = new[] { mmer.Source, mmer.Target }.FirstOrDefault(side => side.Attributes.Contains(attribute))
            ?? throw new ArgumentException(
                $"'{attribute.Name}' is not from {mmer.Name}. Use its Source.Attribute or Target.Attribute.",
                nameof(attribute)
            );
        var (counts, remark) = ValueCounts.Of(attribute);
        var options = new PlotOptions($"{table.Name} by {attribute.Name}", table.Name, attribute.Name)
        {
            Data = mmer,
            Subtitle = remark,
        };
        var trace = new
        {
            type = "bar",
            orientation = "h",
            x = counts.Select(count => count.Objects),
            y = Enumerable.Range(0, counts.Count),
            marker = new
            {
                color = counts.Select(count => attribute.Values.Contains(count.Value) ? Theme.Color(0) : Theme.Muted),
            },
            text = counts.Select(count => Wording.Number(count.Objects)),
            textposition = "outside",
            cliponaxis = false,
            hoverinfo = "text",
            hovertext = counts.Select(count =>
                ChartText.Lines(
                    count.Value,
                    $"{Phrase.Part(count.Objects, table.Count)} {table.Name} "
                        + $"({Shares.Percent(count.Objects, table.Count)})"
                )
            ),
        };
        return counts.Count == 0
            ? Figure.Empty(options, $"There are no {table.Name}.")
            : Figure.Create(
                options,
                [trace],
                new
                {
                    xaxis = new { dtick = counts.Max(count => count.Objects) < 10 ? 1 : (int?)null },
                    yaxis = Figure.Labels(counts.Select(count => Phrase.Clip(count.Value, 49)), 50, downward: true),
                },
                120 + Math.Max(90, 22 * counts.Count)
            );
    }
}
