using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.RegularExpressions;
using GranularRules.Cli;

namespace GranularRules.Notebook.Tests;

/// <summary><c>granular lab</c>, running in a folder that <c>granular init</c> laid out.</summary>
internal sealed partial class Lab : IDisposable
{
    private readonly TempFolder home = new();
    private readonly TempFolder folder = new();
    private Process? server;

    public string Root => folder.Root;

    /// <summary>The address that Jupyter printed, with its token.</summary>
    public Uri Address { get; private set; } = null!;

    public async Task StartAsync()
    {
        var notebook = Child.Require("jupyter-notebook", "install Jupyter Notebook 6");
        var user = new Child(folder.Root, Jupyter.SettingsIn(home));
        Assert.SkipUnless(
            Programs.Find("jupyter-lab") is null && (await user.RunAsync(notebook, "--version")).StartsWith('6'),
            "Drives the pages of Jupyter Notebook 6, and `granular lab` would open another front end here."
        );
        await Jupyter.RestoreKernelAsync();
        await user.DotnetAsync(Child.Granular, "init", ".");

        var log = new ConcurrentQueue<string>();
        var printed = new TaskCompletionSource<string>();
        server = user.Start(Programs.Dotnet, Child.Granular, "lab", "--no-browser");
        server.ErrorDataReceived += (_, line) =>
        {
            log.Enqueue(line.Data ?? "");
            if (line.Data is null)
                printed.TrySetException(
                    new InvalidOperationException($"`granular lab` ended:\n{string.Join('\n', log)}")
                );
            else if (TokenAddress().Match(line.Data) is { Success: true } match)
                printed.TrySetResult(match.Value);
        };
        server.BeginErrorReadLine();
        server.BeginOutputReadLine();
        Address = new Uri(await printed.Task.WaitAsync(Child.Patience));
    }

    public void Dispose()
    {
        server?.Kill(entireProcessTree: true);
        server?.WaitForExit(Child.Patience);
        server?.Dispose();
        folder.Dispose();
        home.Dispose();
    }

    [GeneratedRegex(@"http://127\.0\.0\.1:\d+/\?token=[0-9a-f]{32,}")]
    private static partial Regex TokenAddress();
}
