namespace GranularRules.Interactive;

/// <summary>Places the classes of an approximation as tiles, in a band for each region.</summary>
/// <remarks>Lengths are pixels from the top left. A small table names its objects, and fits a phone.</remarks>
internal sealed class TileLayout
{
    public const int TextLine = 14;

    private const int MostNamed = 30,
        MostDots = 1_500,
        MostTilesInBand = 120,
        Gap = 6,
        Pad = 6,
        Heading = 40,
        DotStep = 10,
        NameStep = 18;

    private readonly Approximation rough;
    private readonly HashSet<int> concept;

    public TileLayout(Approximation rough)
    {
        this.rough = rough;
        concept = [.. rough.Concept];
        IsNamed = rough.Table.Count <= MostNamed;
        ObjectsInDot = (rough.Table.Count + MostDots - 1) / MostDots;
        foreach (var region in Enum.GetValues<RoughRegion>())
            AddBand(region);
    }

    public bool IsNamed { get; }

    public int ObjectsInDot { get; }

    public int Width => IsNamed ? 290 : 760;

    public int Height { get; private set; }

    public List<Band> Bands { get; } = [];

    public List<Tile> Tiles { get; } = [];

    public List<Dot> Dots { get; } = [];

    private void AddBand(RoughRegion region)
    {
        var classes = rough.Classes.Where(one => one.Region == region).OrderByDescending(one => one.Members.Length);
        var top = Height;
        var (left, lineTop) = (0, top + Heading);
        Height = lineTop;
        foreach (var one in classes.Take(MostTilesInBand))
        {
            var tile = IsNamed ? Named(one) : Dotted(one);
            if (left + tile.Width > Width)
                (left, lineTop) = (0, Height);
            Tiles.Add(tile with { Left = left, Top = lineTop });
            Dots.AddRange(tile.Dots.Select(dot => dot with { X = dot.X + left, Y = dot.Y + lineTop }));
            left += tile.Width + Gap;
            Height = Math.Max(Height, lineTop + tile.Height + Gap);
        }
        var objects = classes.Sum(one => one.Members.Length);
        Bands.Add(new(region, top, Height - Gap, objects, Math.Max(0, classes.Count() - MostTilesInBand)));
        Height += Gap;
    }

    /// <summary>The class's values, and under them a line for each object.</summary>
    private Tile Named(RoughClass one)
    {
        var caption = ChartText.Wrap(Phrase.Clip(string.Join(", ", RoughText.Values(rough, one)), 48), 13);
        var first = Pad + (TextLine * ChartText.LineCount(caption)) + (NameStep / 2) + 2;
        Dot[] dots =
        [
            .. one.Members.Select(
                (x, i) => new Dot(13, first + (i * NameStep), concept.Contains(x), one, rough.Table.Labels[x])
            ),
        ];
        return new(one, caption, dots, (Width - (2 * Gap)) / 3, dots[^1].Y + NameStep - 3);
    }

    /// <summary>Dots in columns, those of the concept first. Rounding up keeps a lone exception in sight.</summary>
    private Tile Dotted(RoughClass one)
    {
        int DotsFor(int objects) => (objects + ObjectsInDot - 1) / ObjectsInDot;
        var filled = DotsFor(one.Inside);
        var count = filled + DotsFor(one.Members.Length - one.Inside);
        var mostColumns = (Width - Pad) / DotStep;
        var rows = Math.Max(4, (count + mostColumns - 1) / mostColumns);
        static int Place(int step) => ((Pad + DotStep) / 2) + (step * DotStep);
        Dot[] dots =
        [
            .. Enumerable.Range(0, count).Select(i => new Dot(Place(i / rows), Place(i % rows), i < filled, one, null)),
        ];
        return new(one, null, dots, dots[^1].X + Place(0), Pad + (rows * DotStep));
    }

    public sealed record Band(RoughRegion Region, int Top, int Bottom, int Objects, int ClassesLeftOut);

    public sealed record Dot(int X, int Y, bool IsInside, RoughClass Class, string? Label);

    public sealed record Tile(RoughClass Class, string? Caption, Dot[] Dots, int Width, int Height)
    {
        public int Left { get; init; }

        public int Top { get; init; }
    }
}
