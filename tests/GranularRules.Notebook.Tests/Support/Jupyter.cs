using System.Text.Json;
using GranularRules.Cli;

namespace GranularRules.Testing;

/// <summary>The two kernels that the notebooks must run on.</summary>
public enum KernelKind
{
    Own,
    Stock,
}

/// <summary>Real Jupyter, kept away from the user's own Jupyter settings.</summary>
internal static class Jupyter
{
    private static readonly Lazy<Task> Restored = new(() =>
        StockKernel.RestoreAsync(new Workspace(Checkout.Root), CancellationToken.None)
    );

    public static string Require(string program) =>
        Child.Require(program, "activate the environment of environment.yml");

    public static string RequireNbconvert() => Require("jupyter-nbconvert");

    /// <summary>A user who has the kernel, and whose Jupyter folders are all below <paramref name="home"/>.</summary>
    public static async Task<Child> UserAsync(TempFolder home, KernelKind kernel = KernelKind.Own)
    {
        var user = new Child(home.Root, SettingsIn(home));
        if (kernel == KernelKind.Own)
        {
            await user.DotnetAsync(Child.Granular, "kernel", "install");
            return user;
        }
        await Restored.Value;
        return user.With(("JUPYTER_PATH", StockKernel.Spec.Register(home.PathOf("spec"))));
    }

    public static (string, string?)[] SettingsIn(TempFolder home) =>
        [
            ("JUPYTER_CONFIG_DIR", home.PathOf("config")),
            ("JUPYTER_DATA_DIR", home.PathOf("data")),
            ("JUPYTER_RUNTIME_DIR", home.PathOf("runtime")),
            ("JUPYTER_PATH", null),
            ("JUPYTER_PREFER_ENV_PATH", "0"),
        ];

    /// <summary>
    /// Executes a notebook through nbconvert, which fails at a failed cell unless errors are allowed.
    /// </summary>
    public static async Task<Executed> ConvertAsync(
        string path,
        KernelKind kernel,
        bool allowErrors = false,
        params (string, string?)[] variables
    )
    {
        var nbconvert = RequireNbconvert();
        using var home = new TempFolder();
        var user = (await UserAsync(home, kernel)).With(variables);
        await user.RunAsync(
            nbconvert,
            path,
            "--to=notebook",
            "--execute",
            $"--output-dir={home.Root}",
            "--output=executed.ipynb",
            $"--ExecutePreprocessor.allow_errors={allowErrors}",
            "--ExecutePreprocessor.timeout=-1",
            "--ExecutePreprocessor.startup_timeout=600",
            "--ExecutePreprocessor.iopub_timeout=120"
        );
        return new Executed(Cli.Notebook.Read(home.PathOf("executed.ipynb")));
    }

    /// <summary>Executes a notebook through papermill on our kernel, in the notebook's folder.</summary>
    public static async Task<Executed> MillAsync(string path, params string[] options)
    {
        var papermill = Require("papermill");
        using var home = new TempFolder();
        var user = await UserAsync(home) with { Folder = Path.GetDirectoryName(path)! };
        var executed = home.PathOf(Path.GetFileName(path));
        await user.RunAsync(
            papermill,
            [path, executed, "--start-timeout=600", "--no-request-save-on-cell-execute", .. options]
        );
        return new Executed(Cli.Notebook.Read(executed));
    }

    /// <summary>Writes a notebook of code cells. One that starts with <c>// parameters</c> gets that tag.</summary>
    public static string Write(string path, params string[] cells)
    {
        static object Cell(string source, int index) =>
            new
            {
                cell_type = "code",
                id = $"cell-{index}",
                execution_count = (int?)null,
                metadata = new
                {
                    tags = source.StartsWith("// parameters", StringComparison.Ordinal)
                        ? ["parameters"]
                        : Array.Empty<string>(),
                },
                outputs = Array.Empty<int>(),
                source,
            };

        var kernelspec = new
        {
            display_name = ".NET (C#)",
            language = "C#",
            name = KernelSpec.UsualName,
        };
        var notebook = new
        {
            cells = cells.Select(Cell),
            metadata = new { kernelspec },
            nbformat = 4,
            nbformat_minor = 5,
        };
        File.WriteAllText(path, JsonSerializer.Serialize(notebook));
        return path;
    }
}
