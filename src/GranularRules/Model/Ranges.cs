namespace GranularRules;

/// <summary>
/// The runs of neighbouring bands that are the values of a <see cref="AttributeKind.Ranged"/> column.
/// </summary>
/// <remarks>
/// The breaks 25 and 40 make the bands 0, 1 and 2. The runs are &lt;40 and 25+, and then &lt;25, [25, 40) and 40+.
/// Wider ones come first, so a granule is still listed after every coarser one. The whole would say nothing.
/// </remarks>
[Shared]
internal sealed class Ranges
{
    /// <summary>n bands have about n² / 2 runs, and an object is in up to n² / 4 of them.</summary>
    public const int MostBands = 32;

    private readonly (int Low, int High)[] runs;
    private readonly double[]? breaks;

    /// <param name="ends">The bands on which a run may start or end, ascending.</param>
    /// <param name="breaks">The breaks, where they are numbers.</param>
    private Ranges(int[] ends, double[]? breaks)
    {
        this.breaks = breaks;
        var all = from low in ends from high in ends where low <= high select (Low: low, High: high);
        runs = [.. all.OrderByDescending(run => run.High - run.Low).Skip(1)];
    }

    /// <summary>A column in which each object has every run that holds its band.</summary>
    /// <param name="name">The attribute's name.</param>
    /// <param name="bands">Each object's band, or none where its value is missing.</param>
    /// <param name="ends">The bands on which a run may start or end, from the first band to the last.</param>
    /// <param name="nameOf">Writes the run from one band to another.</param>
    /// <param name="breaks">The breaks, where they are numbers.</param>
    public static AttributeColumn Column(
        string name,
        IndexLists bands,
        int[] ends,
        Func<int, int, string> nameOf,
        double[]? breaks
    )
    {
        var ranges = new Ranges(ends, breaks);
        int[][] ofBand = [.. Enumerable.Range(0, ends.LastOrDefault() + 1).Select(band => ranges.Holding(band, band))];
        var codes = IndexLists.From(
            Enumerable.Range(0, bands.Count).Select(x => bands[x] is [var band] ? ofBand[band] : [])
        );
        return new(name, AttributeKind.Ranged, [.. ranges.runs.Select(run => nameOf(run.Low, run.High))], codes)
        {
            Ranges = ranges,
        };
    }

    /// <summary>The values that are one band each, ascending.</summary>
    public IEnumerable<int> Bands => Enumerable.Range(0, runs.Length).Where(code => runs[code].Low == runs[code].High);

    /// <summary>A value and every wider one.</summary>
    public int[] Widen(int code) => Holding(runs[code].Low, runs[code].High);

    public bool Overlap(int code, int other) =>
        runs[code].Low <= runs[other].High && runs[other].Low <= runs[code].High;

    /// <summary>The values that hold a number. There are none in a column of dates.</summary>
    public int[] At(double number) => breaks?.Count(at => at <= number) is { } band ? Holding(band, band) : [];

    private int[] Holding(int low, int high) =>
        [.. Enumerable.Range(0, runs.Length).Where(code => runs[code].Low <= low && high <= runs[code].High)];
}
