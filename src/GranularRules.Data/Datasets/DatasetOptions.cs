using System.Collections.Immutable;

namespace GranularRules.Data;

/// <summary>
/// Where to look for a real data set, and how to download it. The defaults come from the environment.
/// </summary>
public sealed record DatasetOptions
{
    /// <summary>
    /// Folders that may hold the data set's folder, files or official zip. By default: <c>GRANULAR_DATA</c>, then
    /// <c>data/</c>.
    /// </summary>
    public ImmutableArray<string> Folders { get; init; } =
    [
        .. Environment.GetEnvironmentVariable("GRANULAR_DATA") is { Length: > 0 } named
            ? [named]
            : Array.Empty<string>(),
        .. DataFolders(Environment.CurrentDirectory),
    ];

    /// <summary>
    /// Where downloads are kept. It is searched last. By default: <c>granular-notebooks</c> in the user's local
    /// application data.
    /// </summary>
    public string CacheFolder { get; init; } =
        Path.Combine(
            Environment.GetFolderPath(
                Environment.SpecialFolder.LocalApplicationData,
                Environment.SpecialFolderOption.DoNotVerify
            ),
            "granular-notebooks"
        );

    /// <summary>Whether downloads are forbidden. By default they are where <c>GRANULAR_OFFLINE</c> is 1.</summary>
    public bool Offline { get; init; } = IsOn(Environment.GetEnvironmentVariable("GRANULAR_OFFLINE"));

    /// <summary>An address to download the zip from in place of the official one. The checksums still apply.</summary>
    /// <remarks>Without it, <c>GRANULAR_MIRROR</c> may give the address of a folder that holds the zips.</remarks>
    public Uri? Mirror { get; init; }

    /// <summary>How long a download may go without receiving anything. The default is 15 seconds.</summary>
    public TimeSpan StallTimeout
    {
        get;
        init =>
            field =
                value > TimeSpan.Zero
                    ? value
                    : throw new ArgumentOutOfRangeException(nameof(StallTimeout), "The timeout must be above zero.");
    } = TimeSpan.FromSeconds(15);

    /// <summary>Receives the share of a download that is done, rising to 1.</summary>
    public IProgress<double>? Progress { get; init; }

    internal string? MirrorFolder { get; init; } = Environment.GetEnvironmentVariable("GRANULAR_MIRROR");

    /// <summary>
    /// What <c>data/</c> means from a folder: its own, its parent's (for notebooks), and that of the checkout around
    /// it.
    /// </summary>
    [Shared]
    internal static IEnumerable<string> DataFolders(string from)
    {
        var depth = 0;
        for (var folder = new DirectoryInfo(from); folder is not null; folder = folder.Parent)
        {
            var isCheckout = File.Exists(Path.Combine(folder.FullName, "GranularNotebooks.sln"));
            if (depth++ < 2 || isCheckout)
                yield return Path.Combine(folder.FullName, "data");
            if (isCheckout)
                yield break;
        }
    }

    internal static bool IsOn(string? setting) =>
        setting?.Trim().ToUpperInvariant() is not (null or "" or "0" or "FALSE" or "NO");
}
