using System.Buffers.Binary;
using System.Xml.Linq;
using Plotly.NET;

namespace GranularRules.Interactive.Tests;

[Trait("Category", "Slow")]
public class ChartFilesTests
{
    private static GenericChart Squares =>
        Plot.Lines([1, 2, 3], n => n, n => n * n, new("Squares <b>x</b> 学生", "n", "n²"));

    [Fact]
    public async Task Save_Html_DrawsAloneWithNoRequest()
    {
        using var folder = new TempFolder();
        Squares.Save(folder.PathOf("new folder", "chart.HTML"));
        await using var browser = await HeadlessBrowser.StartAsync();
        var page = await browser.OpenAsync(folder.PathOf("new folder", "chart.HTML"));
        Assert.Equal(1, await HeadlessBrowser.WaitForChartsAsync(page));
        Assert.Equal("Squares <b>x</b> 学生", await page.GetTitleAsync());
        Assert.Single(Directory.GetFiles(folder.PathOf("new folder")));
        Assert.Empty(browser.Errors.Concat(browser.Blocked));
    }

    [Fact]
    public void Save_Svg_HoldsTheTitleAsText()
    {
        HeadlessBrowser.Require();
        using var folder = new TempFolder();
        Squares.Save(folder.PathOf("chart.svg"));
        Assert.Contains(XDocument.Load(folder.PathOf("chart.svg")).Descendants(), node =>
            node.Name.LocalName == "text" && node.Value == "Squares <b>x</b> 学生"
        );
    }

    [Fact]
    public void Save_Png_IsTwiceTheChartsSize()
    {
        HeadlessBrowser.Require();
        using var folder = new TempFolder();
        Plotly.NET.CSharp.GenericChartExtensions.WithSize(Squares, 500, 300).Save(folder.PathOf("chart.png"));
        var png = File.ReadAllBytes(folder.PathOf("chart.png"));
        Assert.Equal("PNG"u8, png.AsSpan(1, 3));
        Assert.Equal(
            (1000, 600),
            (BinaryPrimitives.ReadInt32BigEndian(png.AsSpan(16)), BinaryPrimitives.ReadInt32BigEndian(png.AsSpan(20)))
        );
    }

    [Fact]
    public void Save_UnknownExtension_NamesTheFormatsAndKeepsTheFile()
    {
        using var folder = new TempFolder();
        var path = folder.Write("chart.eps", "earlier");
        Assert.Contains(
            ".html, .pdf, .svg or .png",
            Assert.Throws<ArgumentException>(() => Squares.Save(path)).Message
        );
        Assert.Equal("earlier", File.ReadAllText(path));
    }

    [Fact]
    public async Task AddAsync_MixedOutputs_GivesEachChartOneStillThatRemoveUndoes()
    {
        HeadlessBrowser.Require();
        var chart = ChartHtml.Fragment(Squares);
        var outputs = await Stills.AddAsync(["<p>text</p>", chart + chart]);
        Assert.Equal("<p>text</p>", outputs[0]);
        Assert.Equal(2, outputs[1].AsSpan().Count("<img alt=\"Squares &lt;b&gt;x&lt;/b&gt; 学生\""));
        Assert.Equal(chart + chart, Stills.Remove(outputs[1]));
    }

    [Fact]
    public void Find_SettingThenPath_InThatOrder()
    {
        using var folder = new TempFolder();
        var onPath = folder.Write(OperatingSystem.IsWindows() ? "chromium.exe" : "chromium", "");
        var chosen = folder.Write("my browser", "");
        string? Find(string? setting) =>
            InstalledBrowser.Find(name =>
                name switch
                {
                    "PATH" => folder.Root,
                    InstalledBrowser.Setting => setting,
                    _ => null,
                }
            );
        Assert.Equal(onPath, Find(null));
        Assert.Equal(onPath, Find("chromium"));
        Assert.Equal(chosen, Find($"\"{chosen}\""));
        Assert.Contains(
            "GRANULAR_BROWSER is 'absent'",
            Assert.Throws<FileNotFoundException>(() => Find("absent")).Message
        );
    }

    [Fact]
    public async Task StartAsync_NoBrowserOrNotOne_SaysWhatToSet()
    {
        using var folder = new TempFolder();
        Assert.Contains(
            "Install one, or set GRANULAR_BROWSER",
            (await Assert.ThrowsAsync<FileNotFoundException>(() => InstalledBrowser.StartAsync(null))).Message
        );
        Assert.Contains(
            "did not start",
            (
                await Assert.ThrowsAsync<IOException>(() => InstalledBrowser.StartAsync(folder.Write("notes.txt", "")))
            ).Message
        );
    }
}
