using System.Text;
using GranularRules.Data;
using Plotly.NET;

namespace GranularRules.Interactive;

/// <summary>The copy of plotly.js inside Plotly.NET, and the ways that a page gets it without a network.</summary>
internal static class PlotlyScript
{
    public const string Version = "2.28.0";

    [Shared]
    public static string FileName { get; } = $"plotly-{Version}-offline.min.js";

    private static readonly Lazy<string> Wrapped = new(() =>
        "(function (define, module, exports) {\n"
        + Resources.Text($"Plotly.NET.plotly-{Version}.min.js", typeof(GenericChart).Assembly)
        + "\n}).call(window);\n"
    );

    /// <summary>
    /// plotly.js, wrapped so that it sets <c>window.Plotly</c> even in a page that uses require.js, as Jupyter does.
    /// </summary>
    public static string Source => Wrapped.Value;

    /// <summary>Script that defines <c>granularPlotly()</c>, a promise of plotly.js.</summary>
    [Shared]
    public static string Loader { get; } =
        PageAssets.Compact("loader.js").Replace("FILE_NAME", FileName, StringComparison.Ordinal);

    /// <summary>The folder of the notebook that is running, or null outside a kernel.</summary>
    public static string? NotebookFolder { get; set; }

    /// <summary>Puts the script beside the running notebook, where its charts look for it.</summary>
    public static void Provide()
    {
        try
        {
            if (NotebookFolder is { } folder)
                WriteTo(folder);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The folder is read-only. A chart that cannot find the script says so in its own place.
        }
    }

    /// <summary>Writes the script into a folder, unless it is there.</summary>
    [Shared]
    public static void WriteTo(string folder)
    {
        var file = new FileInfo(Path.Combine(folder, FileName));
        if (!file.Exists || file.Length != Encoding.UTF8.GetByteCount(Source))
            SafeFile.WriteText(file.FullName, Source);
    }
}
