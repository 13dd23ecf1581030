using GranularRules.Data;
using Plotly.NET;

namespace GranularRules.Interactive;

/// <summary>Saves any Plotly.NET chart, with no network.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ChartFiles
{
    /// <summary>
    /// Saves a chart as one HTML file, as SVG, or as PNG at twice its size on screen. The file's extension chooses.
    /// </summary>
    /// <remarks>
    /// SVG and PNG need Chrome, Chromium or Edge. It is looked for in <c>GRANULAR_BROWSER</c>, on the PATH and in the
    /// usual places, and is never downloaded. Missing folders are created, and a failure leaves the earlier file whole.
    /// </remarks>
    /// <exception cref="ArgumentException">The path does not end in .html, .svg or .png.</exception>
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
            case ".SVG":
                SaveImage(chart, path, "svg", scale: 1);
                break;
            case ".PNG":
                SaveImage(chart, path, "png", scale: 2);
                break;
            default:
                throw new ArgumentException(
                    $"Cannot save a chart as '{path}'. End the name in .html, .svg or .png.",
                    nameof(path)
                );
        }
    }

    private static void SaveImage(GenericChart chart, string path, string format, double scale)
    {
        // Task.Run keeps the wait from blocking a caller's synchronisation context.
        var images = Task.Run(() => Renderer.RenderAsync([ChartHtml.Json(chart)], format, scale))
            .GetAwaiter()
            .GetResult();
        SafeFile.Write(path, stream => stream.Write(images[0]));
    }
}
