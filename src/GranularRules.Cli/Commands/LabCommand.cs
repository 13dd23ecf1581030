using System.CommandLine;
using System.Diagnostics;
using GranularRules.Interactive;

namespace GranularRules.Cli;

/// <summary><c>granular lab</c>.</summary>
internal static class LabCommand
{
    private const string NoJupyter = """
        Jupyter is not on the PATH. Install it with one of these, and try again:
          pip install jupyterlab
          conda install -c conda-forge jupyterlab
        `granular run` executes the notebooks without it.
        """;

    public static Command Create()
    {
        var port = new Option<int?>("--port")
        {
            Description = "The port for Jupyter. The default is the first free one from 8888.",
            HelpName = "N",
        };
        var noBrowser = new Option<bool>("--no-browser") { Description = "Print the address, and open no browser." };
        var stock = new Option<bool>("--stock-kernel")
        {
            Description = "Use Microsoft's kernel, for F# and other languages. It cannot be interrupted.",
        };
        var command = new Command("lab", "Open the notebooks in Jupyter.") { port, noBrowser, stock };
        command.SetAction(
            async (line, cancellation) =>
            {
                if (line.GetValue(port) is < 1 or > 65535)
                    throw new ArgumentException("--port must lie between 1 and 65535.");
                var workspace = Workspace.Required();
                var jupyter = Programs.Find("jupyter-lab")
                    ?? Programs.Find("jupyter-notebook")
                    ?? throw new FileNotFoundException(NoJupyter);
                var log = line.InvocationConfiguration.Error;
                var kernels = await RegisterAsync(workspace, line.GetValue(stock), log, cancellation);

                await log.WriteLineAsync("Starting Jupyter. Ctrl+C stops it.");
                workspace.NoteLibrary();
                // Notebook 6 loads no extension, so its saved charts look for the script here.
                PlotlyScript.WriteTo(workspace.NotebookFolder);
                var start = Start(jupyter, workspace, line.GetValue(port), line.GetValue(noBrowser));
                start.Environment["JUPYTER_PATH"] = kernels;
                return await ServeAsync(start, cancellation);
            }
        );
        return command;
    }

    /// <summary>Makes a kernel known to one Jupyter process, and returns that process's JUPYTER_PATH.</summary>
    private static async Task<string> RegisterAsync(
        Workspace workspace,
        bool isStock,
        TextWriter log,
        CancellationToken cancellation
    )
    {
        if (!isStock)
            return KernelSpec.Own.Register(Path.Combine(workspace.OwnFolder, "jupyter"));
        await log.WriteLineAsync(
            "Restoring the stock kernel. While it runs, any account on this machine can read a notebook's variables."
        );
        await StockKernel.RestoreAsync(workspace, cancellation);
        return StockKernel.Spec.Register(Path.Combine(workspace.OwnFolder, "jupyter-stock"));
    }

    private static ProcessStartInfo Start(string jupyter, Workspace workspace, int? port, bool noBrowser)
    {
        // No path is among them, since Windows hands the arguments of a .cmd or .bat file to its shell.
        string?[] arguments =
        [
            "--ip=127.0.0.1",
            // The whole workspace is served, so that a notebook's links reach the manual.
            "--notebook-dir=.",
            "--FileContentsManager.preferred_dir=notebooks",
            "-y",
            port is null ? null : $"--port={port}",
            noBrowser ? "--no-browser" : null,
            Environment.IsPrivilegedProcess && !OperatingSystem.IsWindows() ? "--allow-root" : null,
        ];
        var start = new ProcessStartInfo(jupyter, arguments.OfType<string>()) { WorkingDirectory = workspace.Root };
        // Jupyter makes a new token unless this names one, and an empty one would turn the token off.
        start.Environment.Remove("JUPYTER_TOKEN");
        return Programs.WithFullDataPath(start);
    }

    private static async Task<int> ServeAsync(ProcessStartInfo start, CancellationToken cancellation)
    {
        using var server = Process.Start(start)!;
        try
        {
            await server.WaitForExitAsync(cancellation);
            return server.ExitCode == 0
                ? Exit.Success
                : throw new IOException($"Jupyter stopped with exit code {server.ExitCode}. Its messages are above.");
        }
        catch (OperationCanceledException)
        {
            // Ctrl+C reaches Jupyter too, so it gets a moment to close its kernels.
            if (!server.WaitForExit(TimeSpan.FromSeconds(1.5)))
                server.Kill(entireProcessTree: true);
            return Exit.Success;
        }
    }
}
