using System.Diagnostics;
using System.Text.Json;

namespace GranularRules.Cli;

/// <summary>
/// Makes the pinned .NET Interactive kernel known to one Jupyter process, and leaves the user's own kernels alone.
/// </summary>
internal static class KernelSpec
{
    /// <summary>The name that the notebooks ask for. VS Code and a machine-wide install use it too.</summary>
    private const string Name = ".net-csharp";

    /// <summary>Installs the kernel named in the workspace's tool manifest, unless it is there already.</summary>
    public static async Task RestoreAsync(Workspace workspace, CancellationToken cancellation)
    {
        using var restore = Process.Start(
            new ProcessStartInfo(Programs.Dotnet, ["tool", "restore"])
            {
                WorkingDirectory = workspace.Root,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;
        var log = await Task.WhenAll(
            restore.StandardOutput.ReadToEndAsync(cancellation),
            restore.StandardError.ReadToEndAsync(cancellation)
        );
        await restore.WaitForExitAsync(cancellation);
        if (restore.ExitCode != 0)
            throw new IOException(
                $"The kernel could not be installed. The first start needs NuGet.\n{string.Concat(log).Trim()}"
            );
    }

    /// <summary>Writes the kernel's description below the folder, and returns the value for JUPYTER_PATH.</summary>
    public static string Register(string folder)
    {
        var spec = new
        {
            // Without --http-local-only the kernel's HTTP API listens on every interface.
            // Port 0 lets the system choose, since two kernels that start together would both take the first of a
            // range.
            argv = new[]
            {
                Programs.Dotnet,
                "tool",
                "run",
                "dotnet-interactive",
                "--",
                "jupyter",
                "{connection_file}",
                "--default-kernel",
                "csharp",
                "--http-local-only",
                "--http-port-range",
                "0-0",
            },
            display_name = ".NET (C#)",
            language = "C#",
            env = new { DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT = "1" },
        };
        var kernel = Directory.CreateDirectory(Path.Combine(folder, "kernels", Name));
        File.WriteAllText(Path.Combine(kernel.FullName, "kernel.json"), JsonSerializer.Serialize(spec));
        return Environment.GetEnvironmentVariable("JUPYTER_PATH") is [_, ..] others
            ? folder + Path.PathSeparator + others
            : folder;
    }
}
