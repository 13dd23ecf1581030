using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.RegularExpressions;
using GranularRules.Cli;

namespace GranularRules.Notebook.Tests;

/// <summary><c>granular lab</c>, running in a folder that <c>granular init</c> laid out.</summary>
internal sealed partial class Lab : IDisposable
{
    // The pages must offer their application to the tests, and the server must not look for news or extensions.
    private const string Settings = """
        {
          "LabApp": {
            "expose_app_in_browser": true,
            "check_for_updates_class": "jupyterlab.NeverCheckForUpdate",
            "news_url": null,
            "extension_manager": "readonly"
          },
          "JupyterNotebookApp": { "expose_app_in_browser": true }
        }
        """;

    private readonly TempFolder home = new();
    private readonly TempFolder folder = new();
    private readonly ConcurrentQueue<string> log = [];
    private Process? server;

    /// <summary>The address that Jupyter printed, with its token.</summary>
    public Uri Address { get; private set; } = null!;

    public string Log => string.Join('\n', log);

    public Process Server => server!;

    public async Task StartAsync(params string[] options)
    {
        Jupyter.Require("jupyter-lab");
        Configure("jupyter_config.json", Settings);
        Configure(Extension("apputils", "notification"), """{ "fetchNews": "false", "checkForUpdates": false }""");

        // On a busy machine a completion may take longer than the usual second.
        Configure(Extension("completer", "manager"), """{ "providerTimeout": 300000 }""");
        var user = new Child(folder.Root, Jupyter.SettingsIn(home));
        await user.DotnetAsync(Child.Granular, "init", ".");

        var printed = new TaskCompletionSource<string>();
        server = user.Start(Programs.Dotnet, [Child.Granular, "lab", "--no-browser", .. options]);
        server.OutputDataReceived += (_, line) => log.Enqueue(line.Data ?? "");
        server.ErrorDataReceived += (_, line) =>
        {
            log.Enqueue(line.Data ?? "");
            if (line.Data is null)
                printed.TrySetException(new InvalidOperationException($"`granular lab` ended:\n{Log}"));
            else if (TokenAddress().Match(line.Data) is { Success: true } match)
                printed.TrySetResult(match.Value);
        };
        server.BeginErrorReadLine();
        server.BeginOutputReadLine();
        Address = new Uri(await printed.Task.WaitAsync(Child.Patience));
    }

    public string Write(string name, params string[] cells) => Jupyter.Write(folder.PathOf("notebooks", name), cells);

    public string UrlOf(string path) => new Uri(Address, path + Address.Query).AbsoluteUri;

    public void Dispose()
    {
        server?.Kill(entireProcessTree: true);
        server?.WaitForExit(Child.Patience);
        server?.Dispose();
        folder.Dispose();
        home.Dispose();
    }

    private static string Extension(string name, string part) =>
        $"lab/user-settings/@jupyterlab/{name}-extension/{part}.jupyterlab-settings";

    private void Configure(string file, string json)
    {
        var path = home.PathOf("config", file);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllText(path, json);
    }

    [GeneratedRegex(@"http://127\.0\.0\.1:\d+/lab\?token=[0-9a-f]{32,}")]
    private static partial Regex TokenAddress();
}
