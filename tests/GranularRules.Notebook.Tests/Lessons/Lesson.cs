using GranularRules.Cli;

namespace GranularRules.Notebook.Tests;

/// <summary>Runs a notebook that a test has changed.</summary>
internal static class Lesson
{
    /// <summary>A notebook with parameters set as <c>granular run -p</c> sets them, such as <c>sc=0.27</c>.</summary>
    public static Task<Executed> WithAsync(string name, params string[] settings) =>
        ChangedAsync(name, notebook => Parameters.Inject([notebook], settings));

    public static Task<Executed> ChangedAsync(string name, Action<Cli.Notebook> change)
    {
        var notebook = Executed.Committed(name);
        change(notebook);
        return RunAsync(notebook);
    }

    public static async Task<Executed> RunAsync(Cli.Notebook notebook)
    {
        // It is made first, since that turns downloads off.
        var executed = new Executed(notebook);
        using var patience = new CancellationTokenSource(Child.Patience);
        var failure = await Worker.ExecuteAsync(notebook, null, patience.Token);
        Assert.True(failure is null, failure?.ToString());
        return executed;
    }
}
