using System.Text.Json.Nodes;

namespace GranularRules.Interactive.Tests;

public class ColourTests
{
    private static readonly Mmer Toy = Data.Datasets.Toy();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void HeatMap_AlongTheWholeScale_HasLabelsThatMeetWcagContrast(bool isDark)
    {
        var map = new Drawn(
            Plot.HeatMap(Enumerable.Range(0, 200), i => i % 10, i => i / 10, i => i - 50, new("t", "x", "y"))
        );
        var onDark = map.Layout["template"]!["layout"]!["meta"]!["dark"]!;
        string Hex(string colour) =>
            (colour, isDark) switch
            {
                ("white", false) => "#ffffff",
                ("white", true) => "#1e1e1e", // the page's background
                (_, true) => (string?)onDark[colour] ?? colour,
                _ => colour,
            };
        double[] Rgb(JsonNode? colour) =>
            [.. Convert.FromHexString(Hex((string)colour!)[1..]).Select(part => part / 255.0)];
        var stops = map.Traces[0]!["colorscale"]!.AsArray().Select(stop => Rgb(stop![1])).ToList();
        var inks = map.Traces[1]!["textfont"]!["color"]!.AsArray();

        Assert.Equal(200, inks.Count);
        Assert.All(inks, (ink, i) =>
        {
            var place = i / 199.0 * (stops.Count - 1);
            var stop = Math.Min((int)place, stops.Count - 2);
            double[] fill = [.. stops[stop].Zip(stops[stop + 1], (from, to) => double.Lerp(from, to, place - stop))];
            var ratio = (Luminance(fill) + 0.05) / (Luminance(Rgb(ink)) + 0.05);
            Assert.InRange(Math.Max(ratio, 1 / ratio), 4.5, 21);
        });
    }

    [Fact]
    public void Charts_OfOneValue_StateItAndHaveNoColourBar()
    {
        var complete = Toy.Mine(0.4, 0.3, 1, 1);
        Drawn[] charts =
        [
            new(Plot.Measures(complete)),
            new(Plot.Matrix(complete)),
            new(Plot.HeatMap([1, 2], i => i, _ => 0, _ => 1, new("t", "x", "y") { PercentValue = true })),
        ];

        Assert.All(charts, chart => Assert.Contains("100%.", chart.Title));
        Assert.All(charts, chart => Assert.True(HidesBar(chart)));
        Assert.True(HidesBar(new(Plot.Lattice(Toy.Target.Granules(0.3).Where(granule => granule.Size == 2)))));
    }

    [Fact]
    public void Charts_OfSeveralValues_KeepTheirColourBar() =>
        Assert.All(Drawn.Gallery(Toy.Mine(0.4, 0.3, 0.6, 0.5)).Select(chart => new Drawn(chart)).Where(HasBar), chart =>
            Assert.False(HidesBar(chart))
        );

    private static bool HasBar(Drawn chart) =>
        chart.Traces.ToJsonString().Contains("\"colorbar\"", StringComparison.Ordinal);

    private static bool HidesBar(Drawn chart) =>
        chart.Traces.ToJsonString().Contains("\"showscale\":false", StringComparison.Ordinal);

    private static double Luminance(double[] rgb) =>
        rgb.Select(part => part <= 0.04045 ? part / 12.92 : Math.Pow((part + 0.055) / 1.055, 2.4))
            .Zip([0.2126, 0.7152, 0.0722], (light, weight) => light * weight)
            .Sum();
}
