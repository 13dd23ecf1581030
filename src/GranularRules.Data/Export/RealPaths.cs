namespace GranularRules.Data;

/// <summary>Tells whether two paths lead to one file.</summary>
[Shared]
internal static class RealPaths
{
    // The limit at which systems give up on a loop of links.
    private const int MostLinks = 40;

    /// <summary>Letter case is ignored on every system, since a mounted disk may ignore it too.</summary>
    public static bool AreSame(string one, string other) =>
        one != "" && other != "" && Of(one).Equals(Of(other), StringComparison.OrdinalIgnoreCase);

    /// <summary>The full path with every symbolic link followed, in its folders too. The file need not exist.</summary>
    public static string Of(string path)
    {
        var links = 0;
        string Resolve(string full)
        {
            if (Path.GetDirectoryName(full) is not { } parent)
                return full;

            // A link's own ".." starts from the real folder, so the folders are followed first.
            var folder = Resolve(parent);
            var here = Path.GetFullPath(Path.Join(folder, Path.GetFileName(full)));
            if (new FileInfo(here).LinkTarget is not { } target)
                return here;
            return ++links <= MostLinks
                ? Resolve(Path.TrimEndingDirectorySeparator(Path.Combine(folder, target)))
                : throw new IOException($"'{path}' leads through a loop of symbolic links.");
        }
        return Resolve(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
    }
}
