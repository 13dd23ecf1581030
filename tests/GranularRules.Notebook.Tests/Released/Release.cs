using System.Collections.Concurrent;

namespace GranularRules.Notebook.Tests;

/// <summary>
/// Each folder here holds the code cells of one release's notebooks, the checks of their exercises, and their
/// headline results. The notebooks must run for good, so never edit them.
/// </summary>
internal static class Release
{
    public static readonly string Folder = Checkout.PathOf("tests", "GranularRules.Notebook.Tests", "Released");
    private static readonly ConcurrentDictionary<string, Lazy<Task<Dictionary<string, Executed>>>> Runs = new();

    public static IEnumerable<(string Version, string Name)> Notebooks =>
        from release in Directory.GetDirectories(Folder).Order()
        from path in Directory.GetFiles(release, "*.ipynb").Order()
        select (Path.GetFileName(release), Path.GetFileNameWithoutExtension(path));

    /// <summary>A released notebook as it runs on today's library. Each release runs once.</summary>
    public static async Task<Executed> RunAsync(string version, string name) =>
        (await Runs.GetOrAdd(version, _ => new(() => RunAllAsync(version))).Value)[name];

    private static async Task<Dictionary<string, Executed>> RunAllAsync(string version)
    {
        using var copy = new TempFolder();
        var notebooks = copy.PathOf("notebooks");
        Copy(Checkout.PathOf("notebooks", "setup"), Path.Combine(notebooks, "setup"));
        Copy(Checkout.PathOf("notebooks", "samples"), Path.Combine(notebooks, "samples"));
        Copy(Path.Combine(Folder, version), notebooks);
        return await Joined.RunAsync(
            [.. Directory.GetFiles(notebooks, "*.ipynb").Order().Select(Cli.Notebook.Read)],
            path => Lesson.RunAsync(Cli.Notebook.Read(path))
        );
    }

    private static void Copy(string from, string to)
    {
        foreach (var path in Directory.GetFiles(from, "*", SearchOption.AllDirectories))
        {
            var destination = Path.Combine(to, Path.GetRelativePath(from, path));
            Directory.CreateDirectory(Path.GetDirectoryName(destination)!);
            File.Copy(path, destination, overwrite: true);
        }
    }
}
