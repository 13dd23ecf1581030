using Plotly.NET;

namespace GranularRules.Interactive;

public static partial class Plot
{
    private const int MostRows = 200,
        MostColumns = 120;

    /// <summary>The relation as a matrix, in table order. Of more than 200 × 120 objects, evenly spaced ones.</summary>
    public static GenericChart Relation(Mmer mmer)
    {
        ArgumentNullException.ThrowIfNull(mmer);
        var options = new PlotOptions(
            $"which {mmer.Source.Name} {mmer.Verb} which {mmer.Target.Name}",
            mmer.Target.Name,
            mmer.Source.Name
        )
        {
            Data = mmer,
        };
        if (mmer.Source.Count == 0 || mmer.Target.Count == 0)
            return Figure.Empty(options, "There are no objects on one side.");
        var rows = Enumerable
            .Range(0, mmer.Source.Count)
            .Select(x => (x, mmer.Relation.Neighborhood(x).Length))
            .ToList();
        options = options with { Subtitle = $"{Wording.Count(mmer.Relation.Count, "link")}. A filled cell is a link." };
        return LinkGrid(mmer, options, rows, [.. Enumerable.Range(0, mmer.Target.Count)], least: null);
    }

    /// <summary>
    /// Links as filled cells. With <paramref name="least"/>, rows must descend by links, and those that have fewer are
    /// set apart.
    /// </summary>
    private static GenericChart LinkGrid(
        Mmer mmer,
        PlotOptions options,
        List<(int Object, int Links)> allRows,
        List<int> allColumns,
        int? least
    )
    {
        var rows = EvenlySpaced(allRows, MostRows);
        var columns = EvenlySpaced(allColumns, MostColumns);
        if (rows.Count < allRows.Count || columns.Count < allColumns.Count)
        {
            var part =
                $"{Phrase.Part(rows.Count, allRows.Count)} rows and "
                + $"{Phrase.Part(columns.Count, allColumns.Count)} columns";
            options = options with { Subtitle = $"{options.Subtitle} Showing {part}, evenly spaced." };
        }
        var namedRows = rows.Count <= 30;
        var namedColumns = columns.Count <= 40;

        // A chart is saved with its notebook. Keys for hundreds of rows would make it a copy of data that may not be
        // passed on.
        var rowNames = namedRows
            ? AxisNames(mmer.Source, rows.Select(row => row.Object))
            : [.. rows.Select((row, i) => $"row {Wording.Number(i + 1)}, with {Wording.Count(row.Links, "link")}")];
        var columnNames = AxisNames(mmer.Target, columns);
        var parts = rows.Index().GroupBy(row => row.Item.Links >= (least ?? 0)).ToList();
        var trace = new
        {
            type = "heatmap",
            x = columnNames,
            y = rowNames,
            z = rows.Select(row =>
                columns.Select(y =>
                    !mmer.Relation.Contains(row.Object, y) ? 0
                    : row.Links < least ? 2
                    : 1
                )
            ),
            zmin = 0,
            zmax = 2,
            colorscale = new object[][] { [0, "#f0f2f5"], [0.5, Theme.Color(0)], [1, Theme.Color(1)] },
            showscale = false,
            xgap = namedColumns ? 2 : 0,
            ygap = namedRows ? 2 : 0,
            hovertemplate = "%{y}<br>%{x}<extra></extra>",
        };
        var right = Math.Min(least is null ? 1 : 0.84, Math.Max(0.3, columns.Count / 9.0));
        var annotations = parts
            .Where(_ => least is not null)
            .Select(part => new
            {
                text = $"{Wording.Number(allRows.Count(row => row.Links >= least == part.Key))} with<br>"
                    + $"{(part.Key ? "at least" : "fewer than")}<br>{Wording.Count(least ?? 0, "link")}",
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
        return Figure.Create(
            options,
            [trace],
            new
            {
                annotations,
                xaxis = new
                {
                    type = "category",
                    domain = (double[])[0, right],
                    showticklabels = namedColumns,
                    ticks = "",
                    tickangle = slanted ? -45 : 0,
                },
                yaxis = new
                {
                    type = "category",
                    autorange = "reversed",
                    showticklabels = namedRows,
                    ticks = "",
                },
            },
            110 + Math.Clamp(40 * rows.Count, 240, namedRows ? 480 : 400) + (slanted ? 4 * longest : 0)
        );
    }

    /// <summary>The labels of some objects, made distinct, as categories must be.</summary>
    private static string[] AxisNames(InformationSystem table, IEnumerable<int> objects)
    {
        var labels = objects
            .Select(x => Phrase.Clip(table.Labels[x] is "" ? table.Keys[x] : table.Labels[x], 36))
            .ToList();
        var used = new HashSet<string>();
        string Unused(string label) =>
            Enumerable.Range(1, labels.Count).Select(n => n == 1 ? label : $"{label} [{n}]").First(used.Add);
        return [.. labels.Select(Unused).Select(ChartText.Escape)];
    }
}
