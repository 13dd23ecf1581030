namespace GranularRules.Interactive;

/// <summary>Looks for programs on the PATH, without asking a shell.</summary>
[Shared]
internal static class SearchPath
{
    /// <summary>The first program of this name, or null.</summary>
    public static string? Find(string name, Func<string, string?> environment) =>
        Find(name, environment, OperatingSystem.IsWindows());

    /// <remarks>
    /// On Windows a program's file ends in .exe, or in .cmd or .bat where an installer wrote a script.
    /// </remarks>
    public static string? Find(string name, Func<string, string?> environment, bool isWindows)
    {
        string[] files = isWindows && !Path.HasExtension(name) ? [name + ".exe", name + ".cmd", name + ".bat"] : [name];
        var folders = (environment("PATH") ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);
        return folders
            .SelectMany(folder => files.Select(file => Path.Combine(folder.Trim('"'), file)))
            .FirstOrDefault(File.Exists);
    }
}
