using Plotly.NET.CSharp;

namespace GranularRules.Interactive.Tests;

public class GeneralChartTests
{
    private static readonly PlotOptions Options = new("Title", "across", "up");
    private static readonly (string Name, double X, double? Y)[] Rows =
    [
        ("a", 3, 9),
        ("a", 1, 0),
        ("b", 1, 5),
        ("a", 2, null),
        ("b", 2, double.NaN),
    ];

    [Fact]
    public void Lines_UnsortedRowsWithUndefinedValues_AreSortedWithGaps()
    {
        var chart = new Drawn(Plot.Lines(Rows, row => row.X, row => row.Y, Options, series: row => row.Name));
        Assert.Equal(["a", "b"], chart.Traces.Select(trace => (string?)trace!["name"]));
        Assert.Equal([1, 2, 3], Drawn.Numbers(chart.Traces[0]!["x"]));
        Assert.Equal([0, null, 9], Drawn.Numbers(chart.Traces[0]!["y"]));
        Assert.Equal([5, null], Drawn.Numbers(chart.Traces[1]!["y"]));
    }

    [Fact]
    public void Scatter_ZeroOnALogAxis_SaysThatItIsLeftOut()
    {
        var chart = new Drawn(Plot.Scatter(Rows, row => row.X, row => row.Y, Options with { LogY = true }));
        Assert.Equal("log", (string?)chart.Layout["yaxis"]!["type"]);
        Assert.EndsWith(", log scale", (string?)chart.Layout["yaxis"]!["title"]!["text"]);
        Assert.Contains("leaves out 1 value.", chart.Title);
    }

    [Fact]
    public void HeatMap_NumbersAndNames_SortsOnlyTheNumbers()
    {
        var chart = new Drawn(Plot.HeatMap(Rows, row => row.X, row => row.Name, row => row.Y, Options));
        Assert.Equal(["1", "2", "3"], chart.Ticks("xaxis"));
        Assert.Equal(["a", "b"], chart.Ticks("yaxis"));
        Assert.Equal(
            [
                [0, null, 9],
                [5, null, null],
            ],
            chart.Cells()
        );
    }

    [Fact]
    public void Bars_SeriesAndErrors_KeepTheOrderOfTheRows()
    {
        var chart = new Drawn(
            Plot.Bars(Rows, row => row.X, row => row.Y, Options, series: row => row.Name, error: row => row.X / 10)
        );
        Assert.Equal(["3", "1", "2"], chart.Ticks("xaxis"));
        Assert.Equal([1, 2], Drawn.Numbers(chart.Traces[1]!["x"]));
        Assert.Equal([0.1, 0.2], Drawn.Numbers(chart.Traces[1]!["error_y"]!["array"]));
    }

    [Fact]
    public void Bars_TwoRowsInOnePlace_AreRefused() =>
        Assert.Contains(
            "'a'",
            Assert.Throws<ArgumentException>(() => Plot.Bars(Rows, row => row.Name, row => row.Y, Options)).Message
        );

    [Fact]
    public void Lines_NoRows_SaysSo() =>
        Assert.Contains(
            "nothing to draw",
            new Drawn(Plot.Lines(Rows[..0], row => row.X, row => row.Y, Options)).Layout["annotations"]!.ToString()
        );

    [Fact]
    public void WithXAxisStyle_OnOurChart_ChangesOnlyWhatItNames()
    {
        var ours = Plot.Lines(Rows, row => row.X, row => row.Y, Options with { LogX = true });
        var axis = new Drawn(ours.WithXAxisStyle<double, double, string>(TitleText: "mine")).Layout["xaxis"]!;
        Assert.Equal(("mine", "log"), ((string?)axis["title"]!["text"], (string?)axis["type"]));
    }

    [Theory]
    [InlineData("age=18..24 & occupation=home maker", 28, "age=18..24 &amp;<br>occupation=home maker")]
    [InlineData("status=league-member", 16, "status=<br>league-member")]
    [InlineData("abcdefgh", 3, "abc<br>def<br>gh")]
    [InlineData("ab😀c", 3, "ab😀<br>c")]
    [InlineData("<i>&amp;", 40, "&lt;i&gt;&amp;amp;")]
    public void Wrap_LongOrMarkedUpText_LosesNothing(string text, int width, string expected) =>
        Assert.Equal(expected, ChartText.Wrap(text, width));
}
