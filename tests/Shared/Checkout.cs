namespace GranularRules.Testing;

/// <summary>Where the sources and the real data are.</summary>
internal static class Checkout
{
    public static string Root { get; } = FindRoot(new DirectoryInfo(AppContext.BaseDirectory));

    public static string PathOf(params string[] parts) => Path.Combine([Root, .. parts]);

    /// <summary>The folder of a real data set, "ml-100k" or "oulad". Skips the test where it is absent.</summary>
    public static string RealData(string name)
    {
        var folder = FindRealData(name);
        Assert.SkipWhen(
            folder is null,
            $"Needs the real data: put the folder {name} in data/, or point GRANULAR_DATA at the folder that holds it."
        );
        return folder;
    }

    public static string? FindRealData(string name) =>
        new[] { Environment.GetEnvironmentVariable("GRANULAR_DATA"), PathOf("data") }
            .OfType<string>()
            .Select(root => Path.Combine(root, name))
            .FirstOrDefault(Directory.Exists);

    private static string FindRoot(DirectoryInfo? folder) =>
        folder is null ? throw new DirectoryNotFoundException("The tests must run below GranularNotebooks.sln.")
        : File.Exists(Path.Combine(folder.FullName, "GranularNotebooks.sln")) ? folder.FullName
        : FindRoot(folder.Parent);
}

/// <summary>A new empty folder that is removed on disposal.</summary>
internal sealed class TempFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("granular-").FullName;

    public string PathOf(params string[] parts) => Path.Combine([Root, .. parts]);

    public string Write(string name, string text)
    {
        File.WriteAllText(PathOf(name), text);
        return PathOf(name);
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
