using System.Diagnostics;
using System.Runtime.InteropServices;
using GranularRules.Interactive;

namespace GranularRules.Cli;

/// <summary>Finds other programs without asking a shell.</summary>
internal static class Programs
{
    /// <summary>Whether this build carries its own runtime.</summary>
    public static bool IsSelfContained => RuntimeEnvironment.GetRuntimeDirectory() == AppContext.BaseDirectory;

    /// <summary>The dotnet host of the running runtime, which need not be on the PATH.</summary>
    public static string Dotnet { get; } = FindDotnet();

    /// <summary>
    /// What starts this program again. An installed tool's launcher keeps its path through an update, and a
    /// self-contained build has no dotnet to start it.
    /// </summary>
    public static string[] Granular { get; } =
        Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "granular" || IsSelfContained
            ? [Environment.ProcessPath!]
            : [Dotnet, typeof(Programs).Assembly.Location];

    /// <summary>
    /// GRANULAR_DATA as a full path, or else the current folder's data/, which bundled notebooks in a scratch folder
    /// would miss.
    /// </summary>
    public static string? DataFolder { get; } =
        Environment.GetEnvironmentVariable("GRANULAR_DATA") is [_, ..] named ? Path.GetFullPath(named)
        : Directory.Exists("data") ? Path.GetFullPath("data")
        : null;

    /// <summary>Passes <see cref="DataFolder"/> to a program that starts in another folder.</summary>
    public static ProcessStartInfo WithFullDataPath(ProcessStartInfo start)
    {
        if (DataFolder is not null)
            start.Environment["GRANULAR_DATA"] = DataFolder;
        return start;
    }

    public static string? Find(string name) => SearchPath.Find(name, Environment.GetEnvironmentVariable);

    private static string FindDotnet()
    {
        var root = Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", ".."));
        return SearchPath.Find("dotnet", _ => root) ?? Find("dotnet") ?? "dotnet";
    }
}
