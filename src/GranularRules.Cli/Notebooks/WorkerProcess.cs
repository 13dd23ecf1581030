using System.Diagnostics;
using System.IO.Pipes;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace GranularRules.Cli;

/// <summary>
/// A kernel in a process of its own, so that no static state, working directory or crash reaches another.
/// </summary>
/// <remarks>
/// Cells and answers go through a private pipe, a line of JSON each. A program that a cell starts inherits the standard
/// streams, so it finds its input at its end, and cannot take a cell or spoil an answer.
/// </remarks>
internal sealed class WorkerProcess : IAsyncDisposable
{
    public const string CommandName = "worker";

    private const PipeOptions Private = PipeOptions.Asynchronous | PipeOptions.CurrentUserOnly;

    private readonly NamedPipeServerStream pipe;
    private readonly StreamReader answers;
    private readonly Process process;
    private readonly Task<string> lastWords;
    private int count;

    public WorkerProcess(string folder)
    {
        var name = $"granular-{Path.GetRandomFileName()}";
        pipe = new(name, PipeDirection.InOut, 1, PipeTransmissionMode.Byte, Private);
        answers = new(pipe);
        var start = new ProcessStartInfo(Programs.Granular[0], [.. Programs.Granular[1..], CommandName, name])
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardErrorEncoding = Encoding.UTF8,
            // Most of a short run is the compiler warming up, which profile-guided tiering only slows.
            Environment = { ["DOTNET_TieredPGO"] = "0" },
        };
        process = Process.Start(Programs.WithFullDataPath(start))!;
        process.StandardInput.Close();
        _ = process.StandardOutput.BaseStream.CopyToAsync(Stream.Null);
        lastWords = process.StandardError.ReadToEndAsync();
    }

    /// <summary>Whether the process has ended by itself.</summary>
    public bool HasDied { get; private set; }

    /// <summary>The worker's end of the pipe.</summary>
    public static NamedPipeClientStream Connect(string name)
    {
        var pipe = new NamedPipeClientStream(".", name, PipeDirection.InOut, Private);
        pipe.Connect(TimeSpan.FromMinutes(1));
        return pipe;
    }

    /// <summary>
    /// Runs a cell. It gives the outputs of that cell and of any whose display it updated, by execution count.
    /// </summary>
    public async Task<Dictionary<int, JsonArray>> RunAsync(string code, CancellationToken cancellation)
    {
        count++;
        var answer = AskAsync(code, cancellation);

        // A process that dies before it has connected never closes the pipe.
        await Task.WhenAny(answer, process.WaitForExitAsync(cancellation));
        if (pipe.IsConnected && await answer is { } line)
            return JsonSerializer.Deserialize<Dictionary<int, JsonArray>>(line)!;

        await process.WaitForExitAsync(cancellation);
        cancellation.ThrowIfCancellationRequested();
        HasDied = true;
        var cause = (await lastWords.WaitAsync(cancellation)).Split('\n', StringSplitOptions.TrimEntries)[0];
        var error = KernelOutput.Error($"The kernel stopped with exit code {process.ExitCode}. {cause}".Trim());
        return new() { [count] = [CellOutputs.Stored(error)] };
    }

    public async ValueTask DisposeAsync()
    {
        process.Kill(entireProcessTree: true);
        await process.WaitForExitAsync();
        process.Dispose();
        answers.Dispose();
    }

    private async Task<string?> AskAsync(string code, CancellationToken cancellation)
    {
        try
        {
            if (count == 1)
                await pipe.WaitForConnectionAsync(cancellation);
            await pipe.WriteAsync(Encoding.UTF8.GetBytes(JsonSerializer.Serialize(code) + "\n"), cancellation);
            return await answers.ReadLineAsync(cancellation);
        }
        catch (IOException)
        {
            return null;
        }
    }
}
