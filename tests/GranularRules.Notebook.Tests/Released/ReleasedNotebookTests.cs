namespace GranularRules.Notebook.Tests;

/// <summary>
/// This folder holds the code cells of the notebooks of release 1.0.0. They must run for good, so never edit them.
/// </summary>
public class ReleasedNotebookTests
{
    private static readonly string Folder = Checkout.PathOf("tests", "GranularRules.Notebook.Tests", "Released");

    public static TheoryData<string> Notebooks =>
        [.. Directory.GetFiles(Folder, "*.ipynb").Select(path => Path.GetFileName(path)).Order()];

    [Theory]
    [MemberData(nameof(Notebooks))]
    public async Task Notebook_RunsOnTodaysLibrary(string file)
    {
        using var copy = new TempFolder();
        var kit = Checkout.PathOf("notebooks");
        foreach (
            var path in ((string[])["setup", "samples"]).SelectMany(folder =>
                Directory.GetFiles(Path.Combine(kit, folder))
            )
        )
        {
            var destination = copy.PathOf("notebooks", Path.GetRelativePath(kit, path));
            Directory.CreateDirectory(Path.GetDirectoryName(destination)!);
            File.Copy(path, destination);
        }
        File.Copy(Path.Combine(Folder, file), copy.PathOf("notebooks", file));

        var executed = await Lesson.RunAsync(Cli.Notebook.Read(copy.PathOf("notebooks", file)));

        Assert.NotEqual(0, executed.Charts);
    }
}
