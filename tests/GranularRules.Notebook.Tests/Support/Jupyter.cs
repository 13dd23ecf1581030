using System.Text.Json;
using GranularRules.Cli;

namespace GranularRules.Testing;

/// <summary>Real Jupyter with the pinned kernel, kept away from the user's own Jupyter settings.</summary>
internal static class Jupyter
{
    private static readonly Lazy<Task> Restored = new(() =>
        KernelSpec.RestoreAsync(new Workspace(Checkout.Root), CancellationToken.None)
    );

    public static string RequireNbconvert() => Child.Require("jupyter-nbconvert", "install Jupyter's nbconvert");

    public static Task RestoreKernelAsync() => Restored.Value;

    public static (string, string?)[] SettingsIn(TempFolder home) =>
        [
            ("JUPYTER_CONFIG_DIR", home.PathOf("config")),
            ("JUPYTER_DATA_DIR", home.PathOf("data")),
            ("JUPYTER_RUNTIME_DIR", home.PathOf("runtime")),
        ];

    /// <summary>
    /// Executes a notebook through nbconvert, which fails at a failed cell unless errors are allowed.
    /// </summary>
    public static async Task<Executed> ConvertAsync(
        string path,
        bool allowErrors = false,
        params (string, string?)[] variables
    )
    {
        var nbconvert = RequireNbconvert();
        await RestoreKernelAsync();
        using var home = new TempFolder();
        var child = new Child(
            home.Root,
            [.. SettingsIn(home), ("JUPYTER_PATH", KernelSpec.Register(home.PathOf("spec"))), .. variables]
        );
        await child.RunAsync(
            nbconvert,
            path,
            "--to=notebook",
            "--execute",
            $"--output-dir={home.Root}",
            $"--ExecutePreprocessor.allow_errors={allowErrors}",
            "--ExecutePreprocessor.timeout=-1",
            "--ExecutePreprocessor.startup_timeout=600",
            "--ExecutePreprocessor.iopub_timeout=120"
        );
        return new Executed(Cli.Notebook.Read(home.PathOf(Path.GetFileName(path))));
    }

    /// <summary>Writes a notebook of code cells.</summary>
    public static string Write(string path, params string[] cells)
    {
        File.WriteAllText(
            path,
            JsonSerializer.Serialize(
                new
                {
                    cells = cells.Select(source => new
                    {
                        cell_type = "code",
                        execution_count = (int?)null,
                        metadata = new { },
                        outputs = Array.Empty<int>(),
                        source,
                    }),
                    metadata = new
                    {
                        kernelspec = new
                        {
                            display_name = ".NET (C#)",
                            language = "C#",
                            name = ".net-csharp",
                        },
                    },
                    nbformat = 4,
                    nbformat_minor = 4,
                }
            )
        );
        return path;
    }
}
