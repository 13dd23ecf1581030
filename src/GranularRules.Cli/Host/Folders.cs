namespace GranularRules.Cli;

/// <summary>Folders that a user names on the command line.</summary>
internal static class Folders
{
    /// <summary>Makes the folder if it is missing, and returns its full path.</summary>
    public static string Create(string path) =>
        string.IsNullOrWhiteSpace(path) ? throw new ArgumentException("The folder's name is empty.")
        : File.Exists(path) ? throw new IOException($"'{path}' is a file. Name a folder.")
        : Path.TrimEndingDirectorySeparator(Directory.CreateDirectory(path).FullName);
}
