using System.CommandLine;
using System.CommandLine.Invocation;
using System.Text.RegularExpressions;

namespace GranularRules.Cli;

/// <summary>The exit codes, and the one place where a user's mistake becomes a message.</summary>
internal static partial class Exit
{
    public const int Success = 0;
    public const int FailedCell = 1;
    public const int BadInput = 2;
    public const int Interrupted = 130;

    /// <summary>Runs a parsed command line. Ctrl+C cancels the token that an asynchronous action receives.</summary>
    public static async Task<int> CodeOfAsync(ParseResult line, TextWriter? output = null, TextWriter? error = null)
    {
        error ??= Console.Error;
        if (line.Action is ParseErrorAction)
        {
            foreach (var mistake in line.Errors)
                await error.WriteLineAsync($"granular: {mistake.Message}");
            var command = line.CommandResult == line.RootCommandResult ? "" : line.CommandResult.Command.Name + " ";
            await error.WriteLineAsync($"See: granular {command}--help");
            return BadInput;
        }

        try
        {
            return await line.InvokeAsync(
                new()
                {
                    EnableDefaultExceptionHandler = false,
                    Output = output ?? Console.Out,
                    Error = error,
                }
            );
        }
        catch (OperationCanceledException)
        {
            await error.WriteLineAsync("granular: interrupted.");
            return Interrupted;
        }
        catch (Exception exception) when (exception.GetCause() is OutOfMemoryException)
        {
            await error.WriteLineAsync(
                "granular: There is not enough memory. Raise --ms, --mt, --sc or --tc, cap --source-max-length and "
                    + "--target-max-length, or leave out attributes. Lower --max-granules, --max-rules or "
                    + "--max-candidates to be stopped sooner. If it ran out while loading, split the source objects."
            );
            return BadInput;
        }
        catch (Exception exception) when (IsMistake(exception.GetCause()))
        {
            await error.WriteLineAsync($"granular: {ParameterSuffix().Replace(exception.GetCause().Message, "")}");
            return BadInput;
        }
    }

    private static Exception GetCause(this Exception exception) =>
        exception is AggregateException { InnerException: { } inner } ? inner.GetCause() : exception;

    /// <summary>Every exception type that the kit declares describes bad input or a limit.</summary>
    public static bool IsMistake(Exception exception) =>
        exception
            is ArgumentException
                or FormatException
                or IOException
                or InvalidDataException
                or UnauthorizedAccessException
        || exception.GetType().Namespace?.StartsWith(nameof(GranularRules), StringComparison.Ordinal) == true;

    [GeneratedRegex(@" \(Parameter '[^']*'\)(\r?\nActual value was .*)?$")]
    private static partial Regex ParameterSuffix();
}
