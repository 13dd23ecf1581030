using Plotly.NET;

namespace GranularRules.Interactive;

public static partial class Plot
{
    /// <summary>Each miner's median time at each setting, with a bar from its fastest run to its slowest.</summary>
    /// <param name="race">The rows of one race.</param>
    /// <exception cref="ArgumentException">The rows are of several data sets or races.</exception>
    public static GenericChart Race(IEnumerable<RaceTiming> race)
    {
        var rows = race.ToList();
        if (rows.DistinctBy(row => row.Mmer).Count() > 1)
            throw new ArgumentException("The times are on several data sets. Draw one chart for each.", nameof(race));
        RefuseRepeats(rows.Select(row => ((object?)row.Miner, (object?)row.Thresholds)));
        var settings = rows.Select(row => row.Thresholds).Distinct().ToList();
        var varying = ThresholdAxis.All.Where(axis => settings.DistinctBy(axis.Of).Count() > 1).ToList();
        var held = settings.Count == 0 ? "" : ThresholdAxis.Describe(ThresholdAxis.All.Except(varying), settings[0]);

        // Thresholds that move together, as ms and mt often do, share one number.
        var together = settings.TrueForAll(at => varying.DistinctBy(axis => axis.Of(at)).Count() == 1);
        var names = string.Join(together ? " = " : ", ", varying.Select(axis => axis.Name));
        var options = new PlotOptions(
            "time to find the same rules",
            names == "" ? "setting" : $"threshold {names}",
            "milliseconds"
        )
        {
            Data = rows.FirstOrDefault()?.Mmer,
            Subtitle = "Medians, with the fastest and slowest run." + (held == "" ? "" : $" At {held}."),
            LogY = true,
        };
        if (rows.Count == 0)
            return Figure.Empty(options, NoRows);

        var labels = settings.Select(at =>
            string.Join(", ", varying.Take(together ? 1 : 4).Select(axis => Phrase.Threshold(axis.Of(at))))
        );
        var times = rows.SelectMany(row => new[] { row.FastestMs, row.SlowestMs });
        return Figure.Create(
            options,
            rows.GroupBy(row => row.Miner).Select((own, i) => RaceLine(i, [.. own], settings)),
            new
            {
                showlegend = true,
                xaxis = Figure.Labels(labels, width: 12),
                yaxis = new { dtick = LogTicks(log: true, times) },
            }
        );
    }

    private static object RaceLine(int series, List<RaceTiming> rows, List<Thresholds> settings) =>
        new
        {
            type = "scatter",
            mode = "lines+markers",
            name = ChartText.Wrap(rows[0].Miner, 30),
            x = rows.Select(row => settings.IndexOf(row.Thresholds)),
            y = rows.Select(row => row.MedianMs),
            error_y = new
            {
                symmetric = false,
                array = rows.Select(row => row.SlowestMs - row.MedianMs),
                arrayminus = rows.Select(row => row.MedianMs - row.FastestMs),
                thickness = 1.2,
            },
            line = new { color = Theme.Color(series), width = 2 },
            marker = new
            {
                color = Theme.Color(series),
                symbol = Theme.Symbol(series),
                size = 7,
            },
            hoverinfo = "text",
            hovertext = rows.Select(row =>
                ChartText.Lines(
                    row.Miner,
                    Phrase.Setting(row.Thresholds),
                    $"{ChartText.Of(row.MedianMs)} ms",
                    $"from {ChartText.Of(row.FastestMs)} to {ChartText.Of(row.SlowestMs)}",
                    Wording.Count(row.Rules, "rule")
                )
            ),
        };
}
