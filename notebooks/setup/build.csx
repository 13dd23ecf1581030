// Builds the library in a checkout. Each build is kept in a folder named after its sources,
// so an old one is never taken for new.

using System.Diagnostics;
using System.IO;
using System.Security.Cryptography;
using Microsoft.DotNet.Interactive;

static class GranularBuild
{
    const string Project = "src/GranularRules.Interactive";

    static readonly string[] SourceFolders =
        ["src/Common", "src/GranularRules", "src/GranularRules.Data", Project, "data/published"];
    static readonly string[] SettingFiles =
        ["Directory.Build.props", "Directory.Packages.props", "global.json", "src/Directory.Build.props"];

    public static bool HasSources(string root) => Directory.Exists(Path.Combine(root, Project));

    /// <summary>A hash of the name and content of every file that the build reads.</summary>
    public static string Stamp(string root)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var files = SourceFolders.SelectMany(folder => FilesBelow(Path.Combine(root, folder)))
            .Concat(SettingFiles.Select(file => Path.Combine(root, file)).Where(File.Exists));
        foreach (var file in files.Order(StringComparer.Ordinal))
        {
            hash.AppendData(Encoding.UTF8.GetBytes(Path.GetRelativePath(root, file) + "\0"));
            hash.AppendData(File.ReadAllBytes(file));
        }
        return Convert.ToHexStringLower(hash.GetHashAndReset())[..16];
    }

    /// <summary>The folder with an optimised build of these sources. Builds only if there is none.</summary>
    public static async Task<string> EnsureAsync(string root, string stamp)
    {
        var builds = Directory.CreateDirectory(Path.Combine(root, "artifacts", "kernel"));
        var folder = Path.Combine(builds.FullName, stamp);
        using var turn = await WaitForTurnAsync(Path.Combine(builds.FullName, "lock"));
        if (Directory.Exists(folder))
            return folder;

        var status = KernelInvocationContext.Current.Display(
            "Building the library. This happens once after each change to its sources.", "text/plain");
        await BuildAsync(root);
        if (Stamp(root) != stamp)
            throw new InvalidOperationException("The library's sources changed during the build. Run this cell again.");
        foreach (var old in builds.GetDirectories())
            Discard(old);

        // Kernels load a copy, so that they never lock the files that the next build writes.
        var copy = builds.CreateSubdirectory(Guid.NewGuid().ToString("N"));
        foreach (var file in Directory.GetFiles(Path.Combine(root, Project, "bin", "Release", "net10.0")))
            File.Copy(file, Path.Combine(copy.FullName, Path.GetFileName(file)));
        copy.MoveTo(folder);
        status.Update("Built the library.");
        return folder;
    }

    static async Task BuildAsync(string root)
    {
        // The dotnet of the running runtime need not be on the PATH.
        var host = Path.Combine(Path.GetDirectoryName(typeof(object).Assembly.Location), "..", "..", "..", "dotnet");
        var dotnet = new[] { host, host + ".exe" }.FirstOrDefault(File.Exists) ?? "dotnet";

        // A build server would stay behind after Jupyter has closed. The analyzers would only make the user wait.
        string[] arguments =
            ["build", Project, "-c", "Release", "-v", "quiet", "--disable-build-servers", "-p:RunAnalyzers=false"];
        using var build = Process.Start(new ProcessStartInfo(dotnet, arguments)
        {
            WorkingDirectory = root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
        var log = await Task.WhenAll(build.StandardOutput.ReadToEndAsync(), build.StandardError.ReadToEndAsync());
        await build.WaitForExitAsync();
        var messages = string.Join("\n", string.Concat(log).Split('\n').Distinct());
        if (build.ExitCode != 0)
            throw new InvalidOperationException("The library did not build.\n" + messages);
    }

    // Two kernels that start together must not build at once.
    static async Task<FileStream> WaitForTurnAsync(string path)
    {
        for (var waited = Stopwatch.StartNew(); ; await Task.Delay(250))
        {
            try
            {
                return new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
            }
            catch (IOException) when (waited.Elapsed < TimeSpan.FromMinutes(10))
            {
            }
        }
    }

    // Renaming first means that no half-deleted build keeps its name.
    // Windows refuses while a kernel uses it, and a later build tries again.
    static void Discard(DirectoryInfo build)
    {
        try
        {
            build.MoveTo(Path.Combine(build.Parent.FullName, Guid.NewGuid().ToString("N")));
            build.Delete(recursive: true);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
        }
    }

    static IEnumerable<string> FilesBelow(string folder) =>
        (Directory.Exists(folder) ? new DirectoryInfo(folder).GetFileSystemInfos() : [])
            .Where(entry => IsSource(entry.Name))
            .SelectMany(entry => entry is DirectoryInfo ? FilesBelow(entry.FullName) : [entry.FullName]);

    // Editors' and spreadsheets' scratch files are not sources.
    static bool IsSource(string name) =>
        name is not ("bin" or "obj" or "packages.lock.json" or ['.' or '~' or '#', ..] or [.., '~']);
}
