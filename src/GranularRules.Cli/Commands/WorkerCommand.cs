using System.CommandLine;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.CSharp;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;

namespace GranularRules.Cli;

/// <summary>
/// The hidden command behind <see cref="Worker"/>: a C# kernel that reads one cell a line, as a JSON string, and
/// answers with its outputs.
/// </summary>
internal static class WorkerCommand
{
    public static Command Create()
    {
        var command = new Command(Worker.CommandName) { Hidden = true };
        command.SetAction(_ => ServeAsync().GetAwaiter().GetResult());
        return command;
    }

    private static async Task ServeAsync()
    {
        using var requests = new StreamReader(Console.OpenStandardInput());
        await using var answers = new StreamWriter(Console.OpenStandardOutput()) { AutoFlush = true };
        Console.SetIn(TextReader.Null);

        // The set-up script sees this, and takes the library that is already here instead of building one.
        AppContext.SetData("GranularRules.Host", AppContext.BaseDirectory);
        Formatter.DefaultMimeType = HtmlFormatter.MimeType;
        Formatter.SetPreferredMimeTypesFor(typeof(string), PlainTextFormatter.MimeType);
        using var kernel = new CompositeKernel
        {
            { new CSharpKernel().UseKernelHelpers().UseWho().UseValueSharing(), ["c#", "C#"] },
        };
        kernel.DefaultKernelName = "csharp";

        var count = 0;
        var next = requests.ReadLineAsync();
        while (await next is { } request)
        {
            next = Task.Run(() => requests.ReadLine() ?? Quit());
            var outputs = await RunAsync(kernel, JsonSerializer.Deserialize<string>(request)!, ++count);
            await answers.WriteLineAsync(Worker.Marker + outputs.ToJsonString());
        }
    }

    /// <summary>
    /// The pipe closes when the parent ends, however it ends, and even an endless cell must not outlive it.
    /// </summary>
    private static string? Quit()
    {
        Environment.Exit(Exit.Success);
        return null;
    }

    private static async Task<JsonArray> RunAsync(Kernel kernel, string code, int count)
    {
        var outputs = new CellOutputs(count);
        using var subscription = kernel.KernelEvents.Subscribe(outputs.Add);
        var result = await kernel.SendAsync(new SubmitCode(code));
        var json = outputs.ToJson();
        if (result.Events.OfType<CommandFailed>().FirstOrDefault() is { } failure)
            json.Add(CellOutputs.Error(Describe(failure)));
        return json;
    }

    private static string Describe(CommandFailed failure) =>
        failure.Exception switch
        {
            null or CodeSubmissionCompilationErrorException => failure.Message,
            TargetInvocationException { InnerException: { } inner } => $"{inner.GetType().Name}: {inner.Message}",
            var exception => $"{exception.GetType().Name}: {exception.Message}",
        };
}
