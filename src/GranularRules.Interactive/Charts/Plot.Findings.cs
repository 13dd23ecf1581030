using Plotly.NET;
using static System.FormattableString;

namespace GranularRules.Interactive;

public static partial class Plot
{
    /// <summary>
    /// Source granules against target granules, coloured by what is observed against what is expected. A star marks a
    /// finding and a dot an echo. Of many granules it shows those of the findings, then those with the strongest pairs.
    /// </summary>
    public static GenericChart Findings(Discovery found, string title = "links against expected links")
    {
        const int RowWidth = 52;
        const int ColumnWidth = 66;

        ArgumentNullException.ThrowIfNull(found);
        var relation = found.Mmer.Relation;
        var ofRatings = relation.ValueKind == LinkValueKind.Rating;
        var noun = ofRatings ? "rating" : relation.ValueName ?? "links";
        title = title == "links against expected links" ? $"{noun} against expected {noun}" : title;
        var options = new PlotOptions(title, "target granule", "source granule") { Data = found.Mmer };
        if (found.Candidates.Count == 0)
            return Figure.Empty(options, found.Outcome);

        var strongest = found.Concat(found.Candidates.OrderByDescending(pair => found.Options.Orient(pair.R))).ToList();
        var sources = InTableOrder(
            Fitting(strongest.Select(pair => pair.Source).Distinct(), RowWidth, room: 48),
            found.SourceGranules
        );
        var targets = InTableOrder(
            Fitting(strongest.Select(pair => pair.Target).Distinct(), ColumnWidth, room: 24),
            found.TargetGranules
        );
        var grid = sources.ConvertAll(source =>
            targets.ConvertAll(target => found.Of(found.Mmer.Rule(source, target)))
        );

        // On a log scale, twice as many and half as many are equally far from the middle.
        var widestGap = ofRatings ? WidestGap(grid.SelectMany(row => row)) : 0;
        double? Level(Association pair)
        {
            var level = ofRatings ? (pair.Observed - pair.Expected) / widestGap : Math.Log2(pair.Ratio);
            return double.IsNaN(level) ? null : Math.Round(Math.Clamp(level, -1, 1), 3);
        }
        var fewer = relation.ValueKind == LinkValueKind.None ? "fewer" : "less";
        (double At, string Text)[] ticks = ofRatings
            ? [(-1, Invariant($"{widestGap:G2} lower")), (0, "0"), (1, Invariant($"{widestGap:G2} higher"))]
            : [(-1, $"≤ 0.5, {fewer}"), (Math.Log2(0.75), "0.75"), (0, "1"), (Math.Log2(1.5), "1.5"), (1, "≥ 2, more")];
        var map = new
        {
            type = "heatmap",
            z = grid.Select(row => row.Select(Level)),
            zmin = -1,
            zmax = 1,
            colorscale = new object[][] { [0, "#3d8fc4"], [0.5, "#f7f7f7"], [1, "#ee8133"] },
            colorbar = new
            {
                title = new { text = ChartText.Escape($"{noun} {(ofRatings ? "−" : "/")} expected"), side = "right" },
                thickness = 12,
                outlinewidth = 0,
                tickvals = ticks.Select(tick => tick.At),
                ticktext = ticks.Select(tick => tick.Text),
            },
            xgap = 2,
            ygap = 2,
            hoverinfo = "text",
            hovertext = grid.Select(row =>
                row.Select(pair => ChartText.Lines(pair.Sentence(), ResultText.Name(pair.Role)))
            ),
        };

        object Marks(AssociationRole role, string symbol, int size)
        {
            var marked = grid.SelectMany(row => row).Where(pair => pair.Role == role).ToList();
            return new
            {
                mode = "markers",
                name = ResultText.Name(role),
                x = marked.Select(pair => targets.IndexOf(pair.Target)),
                y = marked.Select(pair => sources.IndexOf(pair.Source)),
                marker = new
                {
                    symbol,
                    size,
                    color = "#111111",
                },
                hoverinfo = "skip",
                showlegend = false,
            };
        }

        var drawn = grid.SelectMany(row => row).ToList();
        var findings = Phrase.Part(drawn.Count(pair => pair.Role == AssociationRole.Finding), found.Count);
        var key =
            found.Count == 0
                ? "There is no finding, so chance could give these colours."
                : $"★ a finding ({findings} shown)   • an echo.";
        var names = Math.Min(ColumnWidth, targets.Max(target => ChartedRules.Label(target).Length));
        return Figure.Create(
            options with
            {
                Subtitle = $"{key} Showing {Phrase.Part(drawn.Count, found.Candidates.Count)} candidates.",
            },
            [map, Marks(AssociationRole.Echo, "circle", 4), Marks(AssociationRole.Finding, "star", 13)],
            new
            {
                xaxis = Figure.Labels(targets.Select(ChartedRules.Label), ColumnWidth, angle: -45, size: 11),
                yaxis = Figure.Labels(sources.Select(ChartedRules.Label), RowWidth, downward: true, size: 11),
            },
            120
                + (int)(4.2 * names)
                + Math.Max(150, sources.Count * RowHeight(sources.Max(source => LabelLines(source, RowWidth))))
        );
    }

    /// <summary>Ratings have no scale of their own, so the colours reach as far as the pairs on show.</summary>
    private static double WidestGap(IEnumerable<Association> pairs) =>
        pairs.Select(pair => Math.Abs(pair.Observed - pair.Expected)).Where(gap => gap > 1e-9).DefaultIfEmpty(1).Max();

    private static List<Granule> InTableOrder(List<Granule> chosen, IReadOnlyList<Granule> all) =>
        [.. all.Where(chosen.ToHashSet().Contains)];
}
