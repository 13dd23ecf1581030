using System.Text.Json.Nodes;

namespace GranularRules.Testing;

/// <summary>
/// Executes several notebooks one after another in one kernel, since starting a kernel costs as much as a notebook.
/// That each of today's also stands alone is shown by <see cref="Executed.NotebookAsync"/>.
/// </summary>
internal static class Joined
{
    /// <summary>Today's notebooks, in their own folder.</summary>
    public static Task<Dictionary<string, Executed>> RunCommittedAsync(Func<string, Task<Executed>> execute) =>
        RunAsync([.. Executed.Names.Select(Executed.Committed)], execute);

    /// <summary>Each notebook by name, with its part of the outputs. The joined file is put beside the first.</summary>
    public static async Task<Dictionary<string, Executed>> RunAsync(
        IReadOnlyList<Cli.Notebook> notebooks,
        Func<string, Task<Executed>> execute
    )
    {
        // The extension keeps it out of any list of the folder's notebooks.
        var path = Path.Combine(notebooks[0].Folder, $".joined-{Guid.NewGuid():N}.json");
        var cells = notebooks.SelectMany(notebook => notebook.CodeCells).ToList();
        try
        {
            var whole = await execute(Jupyter.Write(path, [.. cells.Select(cell => cell.Source)]));
            Assert.Equal(cells.Count, whole.Notebook.Cells.Count);
            foreach (var (cell, done) in cells.Zip(whole.Notebook.Cells))
                cell.SetOutputs(done.ExecutionCount, new JsonArray([.. done.Outputs.Select(each => each.DeepClone())]));
        }
        finally
        {
            File.Delete(path);
        }
        return notebooks.ToDictionary(notebook => notebook.Name, notebook => new Executed(notebook));
    }
}
