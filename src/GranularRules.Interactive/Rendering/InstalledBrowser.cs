using PuppeteerSharp;

namespace GranularRules.Interactive;

/// <summary>
/// Finds and starts a browser of the Chromium family that the user already has. None is ever downloaded.
/// </summary>
internal static class InstalledBrowser
{
    public const string Setting = "GRANULAR_BROWSER";
    private const string Advice = $"Set {Setting} to the program file of Chrome, Chromium or Edge.";

    private static readonly string[] Commands =
    [
        "chromium",
        "chromium-browser",
        "google-chrome",
        "google-chrome-stable",
        "chrome",
        "microsoft-edge",
        "msedge",
    ];
    private static readonly string[] MacApps = ["Google Chrome", "Chromium", "Microsoft Edge"];
    private static readonly string[] WindowsRoots = ["ProgramFiles", "ProgramFiles(x86)", "LocalAppData"];
    private static readonly string[] WindowsApps =
    [
        @"Google\Chrome\Application\chrome.exe",
        @"Chromium\Application\chrome.exe",
        @"Microsoft\Edge\Application\msedge.exe",
    ];

    /// <summary>The browser's program file, or null if there is none.</summary>
    /// <exception cref="FileNotFoundException">The setting names a program that does not exist.</exception>
    public static string? Find(Func<string, string?> environment)
    {
        if (environment(Setting)?.Trim().Trim('"') is { Length: > 0 } chosen)
        {
            var program = File.Exists(chosen) ? Path.GetFullPath(chosen) : SearchPath.Find(chosen, environment);
            return program
                ?? throw new FileNotFoundException($"{Setting} is '{chosen}', but there is no such program. {Advice}");
        }

        var onPath = Commands.Select(name => SearchPath.Find(name, environment));
        string[] homes = ["", environment("HOME") ?? ""];
        var onMac = homes.SelectMany(home =>
            MacApps.Select(app => $"{home}/Applications/{app}.app/Contents/MacOS/{app}")
        );
        var roots = WindowsRoots.Select(environment).OfType<string>();
        var onWindows = roots.SelectMany(root => WindowsApps.Select(app => Path.Combine(root, app)));
        return onPath.Concat(onMac).Concat(onWindows).FirstOrDefault(File.Exists);
    }

    /// <summary>Starts the browser with no window, a new profile, and no name resolution beyond this machine.</summary>
    /// <param name="program">What <see cref="Find"/> gave.</param>
    public static async Task<IBrowser> StartAsync(string? program)
    {
        if (program is null)
        {
            throw new FileNotFoundException(
                "Drawing an image needs Chrome, Chromium or Edge, and none was found. "
                    + $"Install one, or set {Setting} to its program file. Saving as .html needs none."
            );
        }
        List<string> flags =
        [
            "--disable-gpu",
            "--disable-quic",
            "--disable-component-update",
            "--disable-lcd-text",
            "--no-proxy-server",
            "--host-resolver-rules=\"MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1\"",
        ];
        // On Linux, Chromium refuses to start its sandbox as root.
        if (OperatingSystem.IsLinux() && Environment.IsPrivilegedProcess)
            flags.Add("--no-sandbox");
        try
        {
            var options = new LaunchOptions
            {
                ExecutablePath = program,
                Headless = true,
                Args = [.. flags],
                Timeout = 120_000,
            };
            return await Puppeteer.LaunchAsync(options).ConfigureAwait(false);
        }
        catch (Exception error) when (error is ProcessException or PuppeteerException)
        {
            throw new IOException($"'{program}' did not start as a browser. {Advice}", error);
        }
    }
}
