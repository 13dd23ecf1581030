namespace GranularRules.Cli;

/// <summary>A cell's code, and its ties to whoever runs it.</summary>
internal sealed record RunningCell(string Code, int ExecutionCount, Action<KernelOutput> Show)
{
    /// <summary>Stops the library's long calls.</summary>
    public CancellationToken Interrupt { get; init; }

    /// <summary>Gets the compiler's warnings.</summary>
    public Action<string>? Warn { get; init; }

    /// <summary>Asks the user a question, and is told whether the answer is a password.</summary>
    public Func<string, bool, Task<string>>? Prompt { get; init; }
}
