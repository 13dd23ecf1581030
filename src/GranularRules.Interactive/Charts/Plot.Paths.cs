using Plotly.NET;

namespace GranularRules.Interactive;

public static partial class Plot
{
    /// <summary>
    /// Three small universes side by side, with their links. A chain's granules and links are picked out.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The MMERs share no middle universe, or the chain is of other data.
    /// </exception>
    public static GenericChart Paths(Mmer first, Mmer second, RuleChain? chain = null)
    {
        const int Most = 40;
        var middle = Composition.MiddleNumbers(first, second);
        if (chain is not null && (chain.First.Mmer != first || chain.Second.Mmer != second))
            throw new ArgumentException("The chain was not mined from these two MMERs.", nameof(chain));
        InformationSystem[] tables = [first.Source, second.Source, second.Target];
        Granule?[] granules = [chain?.First.Source, chain?.Second.Source, chain?.Second.Target];
        var options = ChartedRules.Titled(
            new("three universes", "", "") { Subtitle = chain is null ? null : $"In bold: {chain}" },
            [first, second]
        );
        if (tables.Any(table => table.Count > Most))
            return Figure.Empty(
                options,
                $"A universe has more than {Most} objects, which is too many to draw one by one."
            );

        double Height(int side, int x) => Math.Round((x + 0.5) / tables[side].Count, 4);
        bool Picked(int side, int x) => granules[side]?.Contains(x) ?? true;
        var links = first
            .Relation.Pairs.Select(link => (Side: 0, From: link.Source, To: middle[link.Target]))
            .Concat(second.Relation.Pairs.Select(link => (Side: 1, From: link.Source, To: link.Target)))
            .GroupBy(link => (link.Side, Picked: Picked(link.Side, link.From) && Picked(link.Side + 1, link.To)))
            .OrderBy(kind => kind.Key.Picked)
            .Select(kind => new
            {
                type = "scatter",
                mode = "lines",
                x = kind.SelectMany(link => new double?[] { link.Side + 0.19, link.Side + 0.81, null }),
                y = kind.SelectMany(link =>
                    new double?[] { Height(link.Side, link.From), Height(link.Side + 1, link.To), null }
                ),
                line = new
                {
                    color = kind.Key.Picked ? Theme.Color(kind.Key.Side) : Theme.Faint,
                    width = kind.Key.Picked && chain is not null ? 2.5 : 1.3,
                },
                hoverinfo = "skip",
            });
        var objects = tables
            .SelectMany((table, side) => Enumerable.Range(0, table.Count).Select(x => (Table: table, Side: side, X: x)))
            .ToList();
        return Figure.Create(
            options,
            [
                .. links,
                new
                {
                    type = "scatter",
                    mode = "text",
                    x = objects.Select(o => o.Side),
                    y = objects.Select(o => Height(o.Side, o.X)),
                    text = objects.Select(o =>
                        ChartText.Wrap(Phrase.Clip(o.Table.Labels[o.X], 20), 10) is var label && Picked(o.Side, o.X)
                            ? $"<b>{label}</b>"
                            : label
                    ),
                    textfont = new
                    {
                        size = 13,
                        color = objects.Select(o => Picked(o.Side, o.X) ? Theme.Ink : Theme.Muted),
                    },
                    hoverinfo = "text",
                    hovertext = objects.Select(o =>
                        ChartText.Lines([o.Table.Labels[o.X], .. o.Table.Describe(o.X).Select(pair => pair.ToString())])
                    ),
                },
            ],
            new
            {
                showlegend = false,
                xaxis = new
                {
                    range = (double[])[-0.2, 2.2],
                    tickvals = (int[])[0, 1, 2],
                    ticktext = tables.Select(table => ChartText.Escape(table.Name)),
                    showgrid = false,
                },
                yaxis = new
                {
                    range = (int[])[1, 0],
                    showticklabels = false,
                    showgrid = false,
                    ticks = "",
                },
            },
            130 + Math.Max(240, 30 * tables.Max(table => table.Count))
        );
    }
}
