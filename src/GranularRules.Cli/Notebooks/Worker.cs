namespace GranularRules.Cli;

/// <summary>The cell at which a notebook stopped, and why.</summary>
internal sealed record CellFailure(Notebook Notebook, Cell Cell, string Message)
{
    public override string ToString() =>
        $"{Notebook.Name} failed at cell {Cell.Number}:\n{Indent(Cell.Source, "  | ")}\n{Indent(Message, "  ")}";

    private static string Indent(string text, string margin) => margin + text.Trim().ReplaceLineEndings("\n" + margin);
}

/// <summary>
/// Executes a notebook in a <see cref="WorkerProcess"/>, with the tags that nbconvert and papermill obey.
/// </summary>
internal static class Worker
{
    private const string Skip = "skip-execution";
    private const string MayFail = "raises-exception";

    /// <summary>Fills in the outputs of the notebook, up to the first cell that fails.</summary>
    public static async Task<CellFailure?> ExecuteAsync(
        Notebook notebook,
        Action<Cell>? onCell,
        CancellationToken cancellation
    )
    {
        var cells = notebook.CodeCells.Where(cell => !cell.HasTag(Skip)).ToList();
        cells.ForEach(cell => cell.SetOutputs(null, []));
        cells.RemoveAll(cell => string.IsNullOrWhiteSpace(cell.Source));

        await using var worker = new WorkerProcess(notebook.Folder);
        foreach (var cell in cells)
        {
            onCell?.Invoke(cell);
            foreach (var (count, outputs) in await worker.RunAsync(cell.Code, cancellation))
                cells[count - 1].SetOutputs(count, outputs);
            var error = cell.Outputs.FirstOrDefault(output => output["evalue"] is not null);
            if (error is not null && (worker.HasDied || !cell.HasTag(MayFail)))
                return new CellFailure(notebook, cell, error["evalue"]!.ToString());
        }
        return null;
    }
}
