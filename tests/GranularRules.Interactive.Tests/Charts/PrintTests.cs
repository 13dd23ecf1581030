using System.Buffers.Binary;
using System.Text;
using System.Xml.Linq;
using Plotly.NET;

namespace GranularRules.Interactive.Tests;

[Trait("Category", "Slow")]
public class PrintTests
{
    private static GenericChart Powers =>
        Plot.Lines(
            from power in Enumerable.Range(1, 3)
            from n in Enumerable.Range(1, 4)
            select (power, n),
            row => row.n,
            row => Math.Pow(row.n, row.power),
            new("Powers <b>x</b> & y", "n", "n to the power"),
            row => $"a series with a long name, which will not fit on one line: {row.power}"
        );

    [Fact]
    public async Task Print_AtOneColumn_LeavesEveryLabelLegibleAndApart()
    {
        HeadlessBrowser.Require();
        var rules = Examples.Toy.Mine(0.4, 0.3, 0.6, 0.5, cancellationToken: TestContext.Current.CancellationToken);
        var faultsOf = await File.ReadAllTextAsync(
            Checkout.PathOf("tests", "GranularRules.Interactive.Tests", "Charts", "print-faults.js"),
            TestContext.Current.CancellationToken
        );
        var wide = Plot.HeatMap(
            Enumerable.Range(0, 24),
            n => n % 12,
            n => n / 12,
            n => 123_456 + n,
            new("Wide", "x", "y")
        );
        GenericChart[] charts = [.. Drawn.Gallery(rules), Plot.Readings(rules[0]), Plot.Intervals(rules), Powers, wide];

        var faults = await Renderer.EachAsync([.. charts.Select(ChartHtml.Json)], async (page, figure) =>
        {
            await Printer.PrintAsync(page, figure, "svg", widthCm: 8.5);
            var found = await page.EvaluateExpressionAsync<string[]>(faultsOf);
            return found.Select(fault => $"{ChartHtml.Title(figure)}: {fault}");
        });

        var all = string.Join('\n', faults.SelectMany(found => found));
        Assert.True(all == "", all);
    }

    [Fact]
    public async Task Print_EachFormat_HasTheWidthAskedFor()
    {
        HeadlessBrowser.Require();
        var formats = new Queue<string>(["pdf", "svg", "png"]);

        var files = await Renderer.EachAsync([.. formats.Select(_ => ChartHtml.Json(Powers))], (page, figure) =>
            Printer.PrintAsync(page, figure, formats.Dequeue(), widthCm: 8.5)
        );

        // 8.5 cm is 240.9 points, and 2,008 pixels at 23,622 a metre.
        var pdf = Encoding.Latin1.GetString(files[0]);
        Assert.Matches(@"/MediaBox \[0 0 24(0\.[89]|1\.0)", pdf);
        Assert.Matches(@"/Count 1\s", pdf);
        Assert.Contains("/ToUnicode", pdf, StringComparison.Ordinal);
        Assert.DoesNotContain("/Subtype /Image", pdf, StringComparison.Ordinal);
        var svg = XDocument.Parse(Encoding.UTF8.GetString(files[1])).Root!;
        Assert.Equal("8.5cm", svg.Attribute("width")?.Value);
        Assert.Contains(svg.Descendants(), node => node.Value == "Powers <b>x</b> & y");
        Assert.Equal(2008, BinaryPrimitives.ReadInt32BigEndian(files[2].AsSpan(16)));
        Assert.Equal(
            23_622,
            BinaryPrimitives.ReadInt32BigEndian(files[2].AsSpan(files[2].AsSpan().IndexOf("pHYs"u8) + 4))
        );
    }

    [Theory]
    [InlineData("chart.pdf", 85, "from 6 to 60 centimetres")]
    [InlineData("chart.pdf", double.NaN, "from 6 to 60 centimetres")]
    [InlineData("chart.html", 8.5, "End the name in .pdf, .svg or .png")]
    public void Save_AWidthOrFormatThatIsNotForPrint_IsRefused(string name, double widthCm, string says) =>
        Assert.Matches(says, Assert.ThrowsAny<ArgumentException>(() => Powers.Save(name, widthCm)).Message);
}
