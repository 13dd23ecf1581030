using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.CSharp;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;
using DiagnosticSeverity = Microsoft.CodeAnalysis.DiagnosticSeverity;

namespace GranularRules.Cli;

/// <summary>
/// .NET Interactive's C# kernel, as both <c>granular run</c> and Jupyter drive it: one cell at a time.
/// </summary>
internal sealed class KernelHost : IDisposable
{
    public const string Interrupted = "Interrupted. The variables of earlier cells are kept.";

    // Under Jupyter the stock kernel has these two, which block where GetInputAsync awaits.
    private const string Prelude = """
        using static Microsoft.DotNet.Interactive.Kernel;
        string input(string prompt = "") => GetInputAsync(prompt).GetAwaiter().GetResult();
        Microsoft.DotNet.Interactive.PasswordString password(string prompt = "") =>
            GetPasswordAsync(prompt).GetAwaiter().GetResult();
        """;

    private readonly CompositeKernel kernel;
    private readonly Submissions submissions;
    private RunningCell? running;

    private KernelHost()
    {
        Formatter.DefaultMimeType = HtmlFormatter.MimeType;
        Formatter.SetPreferredMimeTypesFor(typeof(string), PlainTextFormatter.MimeType);
        var csharp = new CSharpKernel().UseWho().UseValueSharing();
        submissions = new(csharp);
        kernel = new CompositeKernel { { csharp, ["c#", "C#"] } };
        kernel.DefaultKernelName = csharp.Name;
        Magics.AddTo(kernel);
        Packages.AddTo(kernel, csharp);
        kernel.SetDefaultTargetKernelNameForCommand(typeof(RequestInput), kernel.Name);
        kernel.RegisterCommandHandler<RequestInput>(PromptAsync);
        kernel.AddMiddleware(
            (command, context, next) =>
                running is { } cell && command is SubmitCode
                    ? CellConsole.RunAsync(cell, () => next(command, context))
                    : next(command, context)
        );
    }

    public static async Task<KernelHost> StartAsync()
    {
        Console.SetIn(TextReader.Null);
        WarmUp.StartCompiler();
        var host = new KernelHost();
        await host.kernel.SendAsync(new SubmitCode(Prelude + Positions.Declaration));
        return host;
    }

    /// <summary>Runs a cell, and returns the error that ended it, or null.</summary>
    public async Task<KernelOutput?> RunAsync(RunningCell cell)
    {
        using var subscription = kernel.KernelEvents.Subscribe(happened => Report(happened, cell));
        using var interrupts = LongCalls.Obey(cell.Interrupt);
        running = cell;
        submissions.Begin(cell);

        // The token stays away from the kernel, which would report the cell as ended and leave its code running.
        var result = await kernel.SendAsync(new SubmitCode(WithSetUpScript(cell.Code)), CancellationToken.None);
        if (result.Events.OfType<CommandFailed>().FirstOrDefault() is { } failure)
            return KernelOutput.Error(string.Join('\n', [Describe(failure, cell), .. submissions.Remarks]));
        foreach (var remark in submissions.Remarks)
            cell.Warn?.Invoke(remark);
        return null;
    }

    /// <summary>The kernel's answer to a question about code, or null if it has none.</summary>
    public async Task<T?> AskAsync<T>(KernelCommand question)
        where T : KernelEvent => (await kernel.SendAsync(question)).Events.OfType<T>().FirstOrDefault();

    public void Dispose() => kernel.Dispose();

    private static void Report(KernelEvent happened, RunningCell cell)
    {
        if (KernelOutput.Of(happened, cell.ExecutionCount) is { } output)
            cell.Show(output);

        // Errors come with the failure.
        if (
            happened is DiagnosticsProduced found
            && found.Diagnostics.All(each => each.Severity != DiagnosticSeverity.Error)
        )
        {
            // Only the formatted ones count lines as the user wrote them.
            foreach (var (diagnostic, text) in found.Diagnostics.Zip(found.FormattedDiagnostics))
            {
                if (diagnostic.Severity == DiagnosticSeverity.Warning)
                    cell.Warn?.Invoke(text.Value);
            }
        }
    }

    /// <summary>A notebook that runs away from its set-up script gets the bundled one.</summary>
    private static string WithSetUpScript(string code) =>
        code.Trim() == $"#load \"{Workspace.SetUpScript}\"" && !File.Exists(Workspace.SetUpScript)
            ? $"#load \"{Path.Combine(Bundle.Folder, "notebooks", Workspace.SetUpScript)}\""
            : code;

    /// <summary>A mistake may happen to come while an interrupt is under way, and must still be shown.</summary>
    private static bool IsStop(Exception? error) =>
        error switch
        {
            null => false,
            AggregateException several => several.InnerExceptions.All(IsStop),

            // A prompt's cancellation comes back only as the text of a plain exception.
            _ when error.Message.StartsWith(typeof(TaskCanceledException).FullName!, StringComparison.Ordinal) => true,
            _ => error is OperationCanceledException || IsStop(error.InnerException),
        };

    private string Describe(CommandFailed failure, RunningCell cell)
    {
        if (cell.Interrupt.IsCancellationRequested && IsStop(failure.Exception))
            return Interrupted;
        if (Magics.Advice(cell.Code) is { } advice)
            return advice;
        return failure.Exception is null or CodeSubmissionCompilationErrorException
            ? failure.Message
            : CellTrace.Describe(failure.Exception, submissions);
    }

    private async Task PromptAsync(RequestInput request, KernelInvocationContext context)
    {
        if (running?.Prompt is { } ask)
            context.Publish(new InputProduced(await ask(request.Prompt, request.IsPassword), request));
        else
            context.Fail(request, message: "This cell asks for input, and there is nobody to ask. Run it in Jupyter.");
    }
}
