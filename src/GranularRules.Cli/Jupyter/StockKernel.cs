using System.Diagnostics;

namespace GranularRules.Cli;

/// <summary>Microsoft's own dotnet-interactive tool, which also runs F#, PowerShell and other languages.</summary>
internal static class StockKernel
{
    /// <remarks>
    /// Without --http-local-only its HTTP API listens on every interface. Port 0 lets the system choose, since two
    /// kernels that start together would both take the first of a range.
    /// </remarks>
    public static KernelSpec Spec { get; } =
        new(
            [
                Programs.Dotnet,
                .. "tool run dotnet-interactive -- jupyter {connection_file} --default-kernel csharp".Split(' '),
                .. "--http-local-only --http-port-range 0-0".Split(' '),
            ],
            ".NET (C#)",
            new()
            {
                ["DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT"] = "1",
                ["DOTNET_INTERACTIVE_SKIP_FIRST_TIME_EXPERIENCE"] = "1",
                ["Logging__LogLevel__Default"] = "Warning",
            },
            InterruptMode: "signal"
        );

    /// <summary>Installs the kernel named in the workspace's tool manifest, unless it is there already.</summary>
    public static async Task RestoreAsync(Workspace workspace, CancellationToken cancellation)
    {
        if (!File.Exists(Programs.Dotnet))
            throw new FileNotFoundException("The stock kernel needs the .NET SDK. Install it, or drop --stock-kernel.");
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
}
