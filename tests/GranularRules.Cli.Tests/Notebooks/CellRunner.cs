namespace GranularRules.Cli.Tests;

/// <summary>One kernel with the library loaded, which goes on after a failed cell as it does in Jupyter.</summary>
public sealed class CellRunner : IDisposable
{
    private readonly TempFolder folder = new();
    private readonly WorkerProcess worker;

    public CellRunner()
    {
        worker = new(folder.Root);
        Run("#load \"setup/load.csx\"");
        Run("using GranularRules; using GranularRules.Data; var toy = Datasets.Toy();");
    }

    /// <summary>The execution count of the last cell.</summary>
    public int Count { get; private set; }

    /// <summary>The error of a cell, or else the text of its last output.</summary>
    public string Run(string code)
    {
        var last = worker.RunAsync(code, CancellationToken.None).GetAwaiter().GetResult()[++Count].LastOrDefault();
        return Notebook.TextOf(last?["evalue"] ?? last?["data"]?["text/plain"] ?? last?["data"]?["text/html"]);
    }

    public void Dispose()
    {
        worker.DisposeAsync().AsTask().GetAwaiter().GetResult();
        folder.Dispose();
    }
}
