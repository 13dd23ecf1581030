using GranularRules.Data;
using Plotly.NET;

namespace GranularRules.Interactive;

/// <summary>Saves any Plotly.NET chart, with no network.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ChartFiles
{
    // The width of the text on a two-column page.
    private const double PageWidthCm = 17;

    /// <summary>
    /// Saves a chart as one HTML file, as SVG, as PNG at twice its size on screen, or as a PDF 17 cm wide. The file's
    /// extension chooses.
    /// </summary>
    /// <remarks>
    /// All but HTML need Chrome, Chromium or Edge. It is looked for in <c>GRANULAR_BROWSER</c>, on the PATH and in the
    /// usual places, and is never downloaded. Missing folders are created, and a failure leaves the earlier file whole.
    /// </remarks>
    /// <exception cref="ArgumentException">The path does not end in .html, .pdf, .svg or .png.</exception>
    /// <exception cref="IOException">No browser was found, or the file cannot be written.</exception>
    public static void Save(this GenericChart chart, string path)
    {
        ArgumentNullException.ThrowIfNull(chart);
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        switch (Path.GetExtension(path).ToUpperInvariant())
        {
            case ".HTML" or ".HTM":
                SafeFile.WriteText(path, ChartHtml.Page(chart));
                break;
            case ".PDF":
                chart.Save(path, PageWidthCm);
                break;
            case ".SVG":
                SaveImage(chart, path, "svg", scale: 1);
                break;
            case ".PNG":
                SaveImage(chart, path, "png", scale: 2);
                break;
            default:
                throw new ArgumentException(
                    $"Cannot save a chart as '{path}'. End the name in .html, .pdf, .svg or .png.",
                    nameof(path)
                );
        }
    }

    /// <summary>Saves a chart, laid out again for its width on paper: as PDF, SVG, or PNG at 600 dpi.</summary>
    /// <remarks>
    /// Text is 6 to 8 points, the legend goes under the plot, and series differ in grey too. The height follows from
    /// what is drawn. A PDF or SVG holds shapes and real text. It needs a browser, as every image does.
    /// </remarks>
    /// <param name="chart">Any Plotly.NET chart.</param>
    /// <param name="path">The file. Its extension chooses the format.</param>
    /// <param name="widthCm">The width, from 6 to 60. A journal's column is about 8.5.</param>
    /// <exception cref="ArgumentException">The width or the extension is not one of those.</exception>
    /// <exception cref="IOException">There is no browser, no room for the labels, or no way to write.</exception>
    public static void Save(this GenericChart chart, string path, double widthCm)
    {
        ArgumentNullException.ThrowIfNull(chart);
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        if (widthCm is not (>= 6 and <= 60))
            throw new ArgumentOutOfRangeException(
                nameof(widthCm),
                FormattableString.Invariant($"widthCm is {widthCm}, but must be from 6 to 60 centimetres. ")
                    + "A journal's column is about 8.5, and its page 17."
            );
        var format = Path.GetExtension(path).TrimStart('.').ToLowerInvariant();
        if (format is not ("pdf" or "svg" or "png"))
            throw new ArgumentException(
                $"Cannot save a chart for print as '{path}'. End the name in .pdf, .svg or .png.",
                nameof(path)
            );
        Write(path, () =>
            Renderer.EachAsync([ChartHtml.Json(chart)], (page, figure) =>
                Printer.PrintAsync(page, figure, format, widthCm)
            )
        );
    }

    private static void SaveImage(GenericChart chart, string path, string format, double scale) =>
        Write(path, () => Renderer.RenderAsync([ChartHtml.Json(chart)], format, scale));

    private static void Write(string path, Func<Task<List<byte[]>>> draw)
    {
        // Task.Run keeps the wait from blocking a caller's synchronisation context.
        var images = Task.Run(draw).GetAwaiter().GetResult();
        SafeFile.Write(path, stream => stream.Write(images[0]));
    }
}
