namespace GranularRules.Interactive;

// The boxes, brackets and words of Plot.Tiles.
public static partial class Plot
{
    private static object TileShape(TileLayout.Tile tile)
    {
        var style = RegionStyle.Of(tile.Class.Region);
        return new
        {
            type = "rect",
            layer = "below",
            x0 = tile.Left,
            x1 = tile.Left + tile.Width,
            y0 = tile.Top,
            y1 = tile.Top + tile.Height,
            fillcolor = style.Fill,
            line = new
            {
                color = style.Edge,
                dash = style.Dash,
                width = 1.2,
            },
        };
    }

    private static IEnumerable<object> TileWords(Approximation rough, TileLayout plan)
    {
        static object Words(string text, int x, int y, int size) =>
            new
            {
                text,
                x,
                y,
                xanchor = "left",
                yanchor = "top",
                align = "left",
                showarrow = false,
                font = new { size },
            };
        foreach (var band in plan.Bands)
        {
            var name = band.Region == RoughRegion.Boundary ? "Boundary" : $"{band.Region} region";
            var unseen =
                band.ClassesLeftOut > 0 ? $" Not drawn: {Wording.Count(band.ClassesLeftOut, "more tile")}." : "";
            var meaning = band.Objects == 0 ? "It is empty." : $"In each tile {RoughText.Meaning(rough, band.Region)}.";
            var size = Phrase.Part(band.Objects, rough.Table.Count);
            yield return Words($"<b>{name}</b>: {size}<br>{meaning}{unseen}", -2, band.Top + 2, 12);
        }
        foreach (var tile in plan.Tiles.Where(tile => tile.Caption is { Length: > 0 }))
            yield return Words(tile.Caption!, tile.Left + 4, tile.Top + 3, 11);
    }

    /// <summary>The lower approximation spans the first band, and the upper the first two.</summary>
    private static IEnumerable<(object Line, object Name)> Brackets(TileLayout plan)
    {
        foreach (var (name, last, x) in new[] { ("lower", plan.Bands[0], -13), ("upper", plan.Bands[1], -31) })
        {
            var (top, bottom) = (4, last.Bottom);
            var line = new
            {
                type = "path",
                path = FormattableString.Invariant($"M{x + 6},{top}L{x},{top}L{x},{bottom}L{x + 6},{bottom}"),
                line = new { color = Theme.Muted, width = 1.2 },
            };
            var label = new
            {
                text = bottom - top > 110 ? $"{name} approximation" : name,
                x,
                y = (top + bottom) / 2,
                textangle = -90,
                showarrow = false,
                bgcolor = "white",
                borderpad = 0,
                font = new { size = 11 },
            };
            yield return (line, label);
        }
    }
}
