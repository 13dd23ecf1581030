using System.Runtime.ExceptionServices;
using System.Text;

namespace GranularRules.Cli;

/// <summary>
/// Hands what a cell prints straight to whoever runs it, and stops a loop that prints at an interrupt.
/// </summary>
/// <remarks>.NET Interactive's own console makes an event of every write, and keeps them all.</remarks>
internal sealed class CellConsole(string stream, RunningCell cell) : TextWriter
{
    // Flows into the tasks and threads that a cell starts. Those of earlier cells must outlive a later interrupt.
    private static readonly AsyncLocal<RunningCell?> Owner = new();

    // An interrupt that reaches a thread or a timer of the user's must end only that, and not the kernel.
    static CellConsole() =>
        ExceptionHandling.SetUnhandledExceptionHandler(error => error is OperationCanceledException);

    public override Encoding Encoding => Encoding.UTF8;

    /// <summary>Does some of a cell's work with the console turned to that cell.</summary>
    public static async Task RunAsync(RunningCell cell, Func<Task> work)
    {
        var (output, error) = (Console.Out, Console.Error);
        Console.SetOut(new CellConsole("stdout", cell));
        Console.SetError(new CellConsole("stderr", cell));
        Owner.Value = cell;
        try
        {
            await work();
        }
        finally
        {
            Console.SetOut(output);
            Console.SetError(error);
        }
    }

    public override void Write(char value) => Write(value.ToString());

    public override void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));

    public override void WriteLine(string? value) => Write(value + "\n");

    public override void Write(string? value)
    {
        if (!string.IsNullOrEmpty(value))
            cell.Show(KernelOutput.Stream(stream, value.Replace("\r\n", "\n", StringComparison.Ordinal)));

        // The text goes out first, so that a catch or finally block can still say its last words.
        if (ReferenceEquals(Owner.Value, cell))
            cell.Interrupt.ThrowIfCancellationRequested();
    }
}
