using System.Diagnostics;
using System.Runtime.InteropServices;

namespace GranularRules.Cli;

/// <summary>Finds other programs without asking a shell.</summary>
internal static class Programs
{
    /// <summary>The dotnet host of the running runtime, which need not be on the PATH.</summary>
    public static string Dotnet { get; } =
        FindIn([Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", ".."))], "dotnet") ?? "dotnet";

    /// <summary>GRANULAR_DATA as a full path, or else the current folder's data/, which bundled notebooks in a scratch folder would miss.</summary>
    public static string? DataFolder { get; } =
        Environment.GetEnvironmentVariable("GRANULAR_DATA") is [_, ..] named ? Path.GetFullPath(named)
        : Directory.Exists("data") ? Path.GetFullPath("data") : null;

    public static string? Find(string name) =>
        FindIn((Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries), name);

    /// <summary>Passes <see cref="DataFolder"/> to a program that starts in another folder.</summary>
    public static ProcessStartInfo WithFullDataPath(ProcessStartInfo start)
    {
        if (DataFolder is not null)
            start.Environment["GRANULAR_DATA"] = DataFolder;
        return start;
    }

    private static string? FindIn(string[] folders, string name) =>
        folders.Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? name + ".exe" : name)).FirstOrDefault(File.Exists);
}
