namespace GranularRules.Cli;

/// <summary>The notebooks, samples and data that travel with the tool.</summary>
internal static class Bundle
{
    private const string ScratchName = "granular-bundled-";

    public static string Folder { get; } = Path.Combine(AppContext.BaseDirectory, "kit");

    /// <summary>
    /// A copy to run and remove, since notebooks write beside themselves and the tool's folder may be read-only.
    /// </summary>
    public static Workspace LayOutScratch()
    {
        var workspace = new Workspace(Directory.CreateTempSubdirectory(ScratchName).FullName);
        LayOut(workspace);
        return workspace;
    }

    /// <summary>Adds the files that the workspace lacks, and never replaces one.</summary>
    public static (int Added, int Kept) LayOut(Workspace workspace)
    {
        var files = Directory
            .EnumerateFiles(Folder, "*", SearchOption.AllDirectories)
            .ToDictionary(path => Path.GetRelativePath(Folder, path), File.ReadAllBytes);
        // Packages leave out folders whose names start with a dot.
        files[Path.Combine(".config", "dotnet-tools.json")] = System.Text.Encoding.UTF8.GetBytes(
            Resources.Text("dotnet-tools.json")
        );

        var missing = files.Keys.Where(name => !File.Exists(Path.Combine(workspace.Root, name))).ToList();
        foreach (var name in missing)
        {
            var path = Path.Combine(workspace.Root, name);
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.WriteAllBytes(path, files[name]);
        }
        workspace.NoteLibrary();
        return (missing.Count, files.Count - missing.Count);
    }
}
