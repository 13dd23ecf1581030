using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace GranularRules.Cli;

/// <summary>The kernel's place among those that the user's own Jupyter knows.</summary>
internal sealed class Installation
{
    private readonly string jupyter;
    private readonly string file;

    /// <param name="name">The kernel's name.</param>
    /// <param name="prefix">A Python environment or system folder, or null for the user's own kernels.</param>
    public Installation(string name, string? prefix)
    {
        // These are Jupyter's rules for a name, and they keep it from leading to another folder.
        if (name.Trim('.') == "" || !name.All(c => char.IsAsciiLetterOrDigit(c) || c is '.' or '_' or '-'))
            throw new ArgumentException($"--name is '{name}', but may hold only letters, digits, '.', '_' and '-'.");
        if (prefix?.Trim() == "")
            throw new ArgumentException("--prefix is empty. Name a folder, such as /usr/local.");
        var system =
            OperatingSystem.IsWindows() ? OSPlatform.Windows
            : OperatingSystem.IsMacOS() ? OSPlatform.OSX
            : OSPlatform.Linux;
        jupyter = prefix is null
            ? UserFolder(system, Environment.GetEnvironmentVariable)
            : Path.Combine(prefix, "share", "jupyter");
        file = KernelSpec.PathOf(Path.GetFullPath(jupyter), name.ToLowerInvariant());
    }

    private string Folder => Path.GetDirectoryName(file)!;

    private string Replaced => file + ".replaced";

    /// <summary>Registers the kernel, and says what it did.</summary>
    public string Install(bool force)
    {
        var isTaken = File.Exists(file) && !IsOurs(file);
        if (isTaken && !force)
            throw new IOException(
                $"Another kernel is at {Folder}. Add --force to set it aside, or choose another --name."
            );
        if (isTaken)
            File.Copy(file, Replaced, overwrite: true);
        KernelSpec.Own.Save(file);
        LabExtension.WriteTo(jupyter);
        return $"Installed the kernel in {Folder}.{(isTaken ? " Uninstalling brings the earlier one back." : "")}";
    }

    /// <summary>Undoes <see cref="Install"/>, and says what it did.</summary>
    public string Uninstall()
    {
        if (!File.Exists(file))
            return $"There is no kernel in {Folder}.";
        if (!IsOurs(file))
            throw new IOException($"The kernel at {Folder} is not this one, so it was left alone.");

        // The extension serves our kernel under every name that it has here.
        var others = Directory.GetFiles(
            Path.GetDirectoryName(Folder)!,
            Path.GetFileName(file),
            SearchOption.AllDirectories
        );
        if (!others.Any(other => other != file && IsOurs(other)))
            LabExtension.RemoveFrom(jupyter);
        if (File.Exists(Replaced))
        {
            File.Move(Replaced, file, overwrite: true);
            return $"Brought back the earlier kernel in {Folder}.";
        }
        File.Delete(file);
        if (Directory.GetFileSystemEntries(Folder) is [])
            Directory.Delete(Folder);
        return $"Removed the kernel from {Folder}.";
    }

    /// <summary>What <c>jupyter --data-dir</c> prints on a system with these environment variables.</summary>
    internal static string UserFolder(OSPlatform system, Func<string, string?> variable)
    {
        if (variable("JUPYTER_DATA_DIR") is [_, ..] chosen)
            return chosen;
        var home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        var usesPlatformFolders =
            variable("JUPYTER_PLATFORM_DIRS")?.ToLowerInvariant()
            is not (null or "no" or "n" or "false" or "off" or "0" or "0.0");
        if (system == OSPlatform.OSX)
            return Path.Combine(home, "Library", usesPlatformFolders ? "Application Support" : "", "Jupyter");
        if (system == OSPlatform.Windows)
            return Path.Combine(variable(usesPlatformFolders ? "LOCALAPPDATA" : "APPDATA") ?? home, "jupyter");
        return variable("XDG_DATA_HOME") is [_, ..] data
            ? Path.Combine(data, "jupyter")
            : Path.Combine(home, ".local", "share", "jupyter");
    }

    private static bool IsOurs(string file)
    {
        try
        {
            var spec = JsonNode.Parse(File.ReadAllText(file)) as JsonObject;
            return spec?["metadata"] is JsonObject metadata && metadata.ContainsKey("granular");
        }
        catch (JsonException)
        {
            return false;
        }
    }
}
