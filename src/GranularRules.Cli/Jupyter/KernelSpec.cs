using System.Text.Json;

namespace GranularRules.Cli;

/// <summary>What a kernel.json tells Jupyter: how to start a kernel, and how to interrupt it.</summary>
internal sealed record KernelSpec(
    string[] Argv,
    string DisplayName,
    Dictionary<string, string> Env,
    string InterruptMode
)
{
    /// <summary>The name that the notebooks ask for. VS Code and the stock kernel use it too.</summary>
    public const string UsualName = ".net-csharp";

    private static readonly JsonSerializerOptions Format = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        WriteIndented = true,
    };

    /// <summary><c>granular kernel</c>, from this copy of the program.</summary>
    public static KernelSpec Own { get; } =
        new(
            [.. Programs.Granular, "kernel", "{connection_file}"],
            "C# (Granular)",
            OwnEnvironment(),
            InterruptMode: "message"
        );

    public string Language { get; } = "C#";

    /// <summary>Marks the file as one that this program may replace or remove.</summary>
    public Dictionary<string, bool> Metadata { get; } = new() { ["granular"] = true };

    public static string PathOf(string jupyterFolder, string name) =>
        Path.Combine(jupyterFolder, "kernels", name, "kernel.json");

    public void Save(string path) => Data.SafeFile.WriteText(path, JsonSerializer.Serialize(this, Format) + "\n");

    /// <summary>
    /// Writes it and the extension for its charts below a folder of our own, and returns the JUPYTER_PATH that puts
    /// them before the user's.
    /// </summary>
    public string Register(string folder)
    {
        Save(PathOf(folder, UsualName));
        LabExtension.WriteTo(folder);
        return Environment.GetEnvironmentVariable("JUPYTER_PATH") is [_, ..] others
            ? folder + Path.PathSeparator + others
            : folder;
    }

    private static Dictionary<string, string> OwnEnvironment()
    {
        // Restoring a package would otherwise leave build servers running after Jupyter has closed.
        Dictionary<string, string> variables = new() { ["MSBUILDDISABLENODEREUSE"] = "1" };

        // A JupyterHub may start the kernel with little of the user's environment.
        if (!Programs.IsSelfContained && Path.GetDirectoryName(Programs.Dotnet) is [_, ..] root)
            variables["DOTNET_ROOT"] = root;
        return variables;
    }
}
