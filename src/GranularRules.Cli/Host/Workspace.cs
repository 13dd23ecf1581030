using GranularRules.Data;

namespace GranularRules.Cli;

/// <summary>
/// A folder that holds notebooks/ with its set-up script: a checkout, or what <c>granular init</c> lays out.
/// </summary>
internal sealed record Workspace(string Root)
{
    /// <summary>What each notebook's first cell loads.</summary>
    public const string SetUpScript = "setup/load.csx";

    public string NotebookFolder => Path.Combine(Root, "notebooks");

    public IReadOnlyList<string> Notebooks => NotebooksIn(NotebookFolder);

    /// <summary>The pages of the manual.</summary>
    public IEnumerable<string> Manual =>
        Path.Combine(Root, "docs") is var docs && Directory.Exists(docs)
            ? Directory.EnumerateFiles(docs, "*.md", SearchOption.AllDirectories).Order(StringComparer.Ordinal)
            : [];

    /// <summary>The workspace around the current folder, or else the checkout that this program was built in.</summary>
    public static Workspace? Find() => Around(Environment.CurrentDirectory) ?? Around(AppContext.BaseDirectory);

    public static Workspace Required() =>
        Find()
        ?? throw new DirectoryNotFoundException(
            "There are no notebooks here. Run `granular init DIR`, and try again in that folder."
        );

    /// <summary>A folder of generated files, which need no keeping.</summary>
    public string OwnFolder => Path.Combine(Root, ".granular");

    /// <summary>Where this workspace's notebooks look for real data.</summary>
    public DatasetOptions DataOptions =>
        new()
        {
            Folders =
            [
                .. Programs.DataFolder is { } named ? [named] : Array.Empty<string>(),
                .. DatasetOptions.DataFolders(NotebookFolder),
            ],
        };

    /// <summary>The notebook files that the arguments name, or all of this workspace's if there are none.</summary>
    public IReadOnlyList<string> Choose(string[] arguments)
    {
        var paths = arguments is [] ? Notebooks : [.. arguments.SelectMany(Resolve).Distinct()];
        return paths.Count > 0
            ? paths
            : throw new FileNotFoundException($"There are no notebooks in {NotebookFolder}.");
    }

    /// <summary>
    /// Tells the set-up script where this program keeps the library. A checkout builds its own instead.
    /// </summary>
    public void NoteLibrary() =>
        File.WriteAllText(
            Path.Combine(Directory.CreateDirectory(OwnFolder).FullName, "library.txt"),
            AppContext.BaseDirectory
        );

    /// <summary>
    /// The files that an argument stands for: a file, a folder, or the start of a name in this workspace, such as "02".
    /// </summary>
    private List<string> Resolve(string argument)
    {
        if (File.Exists(argument))
            return [Path.GetFullPath(argument)];
        if (Directory.Exists(argument) && NotebooksIn(argument) is [_, ..] inside)
            return inside;
        var matches = Notebooks
            .Where(path => Path.GetFileName(path).StartsWith(argument, StringComparison.OrdinalIgnoreCase))
            .ToList();
        var exact = matches.Where(path => Path.GetFileNameWithoutExtension(path) == argument).ToList();
        return exact.Count == 1 ? exact
            : matches.Count == 1 ? matches
            : throw new FileNotFoundException(
                matches.Count == 0
                    ? $"There is no notebook '{argument}'. Give a file, or one of: {Names(Notebooks)}."
                    : $"'{argument}' could mean any of: {Names(matches)}."
            );
    }

    private static string Names(IEnumerable<string> paths) =>
        string.Join(", ", paths.Select(Path.GetFileNameWithoutExtension));

    private static List<string> NotebooksIn(string folder) =>
        [.. Directory.EnumerateFiles(folder, "*.ipynb").Select(Path.GetFullPath).Order(StringComparer.Ordinal)];

    private static Workspace? Around(string? folder) =>
        folder is null ? null
        : File.Exists(Path.Combine(folder, "notebooks", SetUpScript))
            ? new Workspace(Path.TrimEndingDirectorySeparator(folder))
        : Around(Path.GetDirectoryName(folder));
}
