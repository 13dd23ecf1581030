using Plotly.NET;

namespace GranularRules.Interactive;

public static partial class Plot
{
    private const int MostRows = 200, MostColumns = 120;

    /// <summary>How many objects have each value of an attribute. Of more than 30 values, the commonest.</summary>
    /// <exception cref="ArgumentException">The attribute is not of this MMER.</exception>
    public static GenericChart Values(Mmer mmer, AttributeColumn attribute)
    {
        ArgumentNullException.ThrowIfNull(mmer);
        ArgumentNullException.ThrowIfNull(attribute);
        var table = new[] { mmer.Source, mmer.Target }.FirstOrDefault(side => side.Attributes.Contains(attribute))
            ?? throw new ArgumentException($"'{attribute.Name}' is not from {mmer.Name}. Use its Source.Attribute or Target.Attribute.", nameof(attribute));
        var (counts, remark) = DataViews.ValueCounts(attribute);
        var options = new PlotOptions($"{table.Name} by {attribute.Name}", table.Name, attribute.Name) { Data = mmer, Subtitle = remark };
        var trace = new
        {
            type = "bar",
            orientation = "h",
            x = counts.Select(count => count.Objects),
            y = Enumerable.Range(0, counts.Count),
            marker = new { color = counts.Select(count => attribute.Values.Contains(count.Value) ? Theme.Color(0) : Theme.Muted) },
            text = counts.Select(count => Wording.Number(count.Objects)),
            textposition = "outside",
            cliponaxis = false,
            hoverinfo = "text",
            hovertext = counts.Select(count => ChartText.Lines(
                count.Value, $"{Phrase.Part(count.Objects, table.Count)} {table.Name} ({Shares.Percent(count.Objects, table.Count)})")),
        };
        return counts.Count == 0 ? Figure.Empty(options, $"There are no {table.Name}.") : Figure.Create(options, [trace], new
        {
            xaxis = new { dtick = counts.Max(count => count.Objects) < 10 ? 1 : (int?)null },
            yaxis = Figure.Labels(counts.Select(count => Phrase.Clip(count.Value, 49)), 50, downward: true),
        }, 120 + Math.Max(90, 22 * counts.Count));
    }

    /// <summary>The relation as a matrix, in table order. Of more than 200 × 120 objects, evenly spaced ones.</summary>
    public static GenericChart Relation(Mmer mmer)
    {
        ArgumentNullException.ThrowIfNull(mmer);
        var options = new PlotOptions($"which {mmer.Source.Name} {mmer.Verb} which {mmer.Target.Name}", mmer.Target.Name, mmer.Source.Name) { Data = mmer };
        if (mmer.Source.Count == 0 || mmer.Target.Count == 0)
            return Figure.Empty(options, "There are no objects on one side.");
        var rows = Enumerable.Range(0, mmer.Source.Count).Select(x => (x, mmer.Relation.Links[x].Length)).ToList();
        options = options with { Subtitle = $"{Phrase.Count(mmer.Relation.Count, "link")}. A filled cell is a link." };
        return LinkGrid(mmer, options, rows, [.. Enumerable.Range(0, mmer.Target.Count)], least: null);
    }

    /// <summary>A rule's block of the relation, LH × RH, with the most linked objects first. A mined rule is split at its own tc.</summary>
    public static GenericChart Block(GranularRule rule) => Block(rule, (rule as MinedRule)?.Thresholds.Tc);

    /// <summary>A rule's block of the relation, LH × RH, split into the source objects that meet tc and those that do not.</summary>
    public static GenericChart Block(GranularRule rule, double tc) => Block(rule, (double?)Thresholds.Checked(tc, nameof(tc)));

    private static GenericChart Block(GranularRule rule, double? tc)
    {
        ArgumentNullException.ThrowIfNull(rule);
        var mmer = rule.Mmer;
        static string Side(Granule granule, string side) => $"{side} granule: {GranuleViews.Extent(granule)}";
        var sconf = tc is { } at ? $" At tc = {Phrase.Threshold(at)}, sconf is {CellText.Of(rule.SourceConfidence(at))}." : "";
        var options = new PlotOptions(rule.ToString(), Side(rule.Target, "target"), Side(rule.Source, "source"))
        {
            Data = mmer,
            Subtitle = $"A filled cell is a link.{sconf}",
        };
        var fans = mmer.Relation.CountLinksFrom(rule.Source.Extension.AsSpan());
        return LinkGrid(mmer, options, [.. rule.Source.Extension.Zip(rule.LinkCounts).OrderByDescending(row => row.Second)],
            [.. rule.Target.Extension.OrderByDescending(y => fans[y])], tc is null ? null : Thresholds.LeastCount(tc.Value, rule.Target.Size));
    }

    /// <summary>Links as filled cells. With <paramref name="least"/>, rows must descend by links, and those that have fewer are set apart.</summary>
    private static GenericChart LinkGrid(Mmer mmer, PlotOptions options, List<(int Object, int Links)> allRows, List<int> allColumns, int? least)
    {
        var (rows, columns) = (EvenlySpaced(allRows, MostRows), EvenlySpaced(allColumns, MostColumns));
        if (rows.Count < allRows.Count || columns.Count < allColumns.Count)
        {
            var part = $"{Phrase.Part(rows.Count, allRows.Count)} rows and {Phrase.Part(columns.Count, allColumns.Count)} columns";
            options = options with { Subtitle = $"{options.Subtitle} Showing {part}, evenly spaced." };
        }
        var (namedRows, namedColumns) = (rows.Count <= 30, columns.Count <= 40);

        // A chart is saved with its notebook. Keys for hundreds of rows would make it a copy of data that may not be passed on.
        var rowNames = namedRows ? AxisNames(mmer.Source, rows.Select(row => row.Object))
            : [.. rows.Select((row, i) => $"row {Wording.Number(i + 1)}, with {Phrase.Count(row.Links, "link")}")];
        var columnNames = AxisNames(mmer.Target, columns);
        var parts = rows.Index().GroupBy(row => row.Item.Links >= (least ?? 0)).ToList();
        var trace = new
        {
            type = "heatmap",
            x = columnNames,
            y = rowNames,
            z = rows.Select(row => columns.Select(y => !mmer.Relation.Contains(row.Object, y) ? 0 : row.Links < least ? 2 : 1)),
            zmin = 0,
            zmax = 2,
            colorscale = new object[][] { [0, "#f0f2f5"], [0.5, Theme.Color(0)], [1, Theme.Color(1)] },
            showscale = false,
            xgap = namedColumns ? 2 : 0,
            ygap = namedRows ? 2 : 0,
            hovertemplate = "%{y}<br>%{x}<extra></extra>",
        };
        var right = Math.Min(least is null ? 1 : 0.84, Math.Max(0.3, columns.Count / 9.0));
        var annotations = parts.Where(_ => least is not null).Select(part => new
        {
            text = $"{Wording.Number(allRows.Count(row => row.Links >= least == part.Key))} with<br>"
                + $"{(part.Key ? "at least" : "fewer than")}<br>{Phrase.Count(least ?? 0, "link")}",
            font = new { color = Theme.Color(part.Key ? 0 : 1), size = 13 },
            xref = "paper",
            x = right + 0.01,
            xanchor = "left",
            align = "left",
            y = part.Average(row => row.Index),
            showarrow = false,
        });
        var longest = namedColumns ? columnNames.Max(name => name.Length) : 0;
        var slanted = longest > 9 || longest * columns.Count > 80;
        return Figure.Create(options, [trace], new
        {
            annotations,
            xaxis = new { type = "category", domain = (double[])[0, right], showticklabels = namedColumns, ticks = "", tickangle = slanted ? -45 : 0 },
            yaxis = new { type = "category", autorange = "reversed", showticklabels = namedRows, ticks = "" },
        }, 110 + Math.Clamp(40 * rows.Count, 240, namedRows ? 480 : 400) + (slanted ? 4 * longest : 0));
    }

    /// <summary>The labels of some objects, made distinct, as categories must be.</summary>
    private static string[] AxisNames(InformationSystem table, IEnumerable<int> objects)
    {
        var labels = objects.Select(x => Phrase.Clip(table.Labels[x] is "" ? table.Keys[x] : table.Labels[x], 36)).ToList();
        var used = new HashSet<string>();
        string Unused(string label) => Enumerable.Range(1, labels.Count).Select(n => n == 1 ? label : $"{label} [{n}]").First(used.Add);
        return [.. labels.Select(Unused).Select(ChartText.Escape)];
    }

    private static List<T> EvenlySpaced<T>(List<T> items, int most) =>
        items.Count <= most ? items : [.. Enumerable.Range(0, most).Select(i => items[(int)((long)i * (items.Count - 1) / (most - 1))])];
}
