using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using GranularRules.Data;
using GranularRules.Interactive;

namespace GranularRules.Cli;

/// <summary>
/// The extension with which JupyterLab and Notebook 7 draw charts and style tables in a notebook that is not trusted,
/// and open a link to the manual as a page.
/// </summary>
/// <remarks>
/// Jupyter trusts a notebook only once every output in it was made by its user, which a half-run lesson never is.
/// </remarks>
internal static class LabExtension
{
    private const string Name = "granular-notebooks";

    /// <summary>Writes it into a folder that is on Jupyter's path, in place of any earlier version.</summary>
    public static void WriteTo(string jupyterFolder)
    {
        var script = $$"""
            (() => {
            const name = "{{Name}}";
            const style = {{JsonSerializer.Serialize(PageAssets.Styles)}};
            const plotlyFile = "{{PlotlyScript.FileName}}";
            {{PlotlyScript.Loader}}
            const drawCharts = () => { {{ChartHtml.Drawing}} };
            {{Resources.Text("lab.js")}}
            })();
            """;

        // A browser keeps an extension's files, so new content needs a new name.
        var entry = $"static/lab.{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(script)))[..16]}.js";
        var package = new
        {
            name = Name,
            version = typeof(LabExtension).Assembly.GetName().Version!.ToString(3),
            description = "Draws the charts of Granular Notebooks.",
            jupyterlab = new { extension = true, _build = new { load = entry, extension = "./extension" } },
        };
        var folder = FolderIn(jupyterFolder);
        SafeFile.WriteText(Path.Combine(folder, entry), script);
        PlotlyScript.WriteTo(Path.Combine(folder, "static"));
        SafeFile.WriteText(Path.Combine(folder, "package.json"), JsonSerializer.Serialize(package));
    }

    public static void RemoveFrom(string jupyterFolder)
    {
        if (Directory.Exists(FolderIn(jupyterFolder)))
            Directory.Delete(FolderIn(jupyterFolder), recursive: true);
    }

    private static string FolderIn(string jupyterFolder) => Path.Combine(jupyterFolder, "labextensions", Name);
}
