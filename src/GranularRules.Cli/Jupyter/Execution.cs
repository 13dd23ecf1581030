using System.Text.Json.Nodes;

namespace GranularRules.Cli;

/// <summary>
/// One execute request: it runs the cell, publishes what that shows, and passes on prompts and interrupts.
/// </summary>
internal sealed class Execution(Sockets sockets, Message request, int executionCount) : IDisposable
{
    private const string StillRunning =
        "The cell is still running. An interrupt stops the library's calls and what prints, but no other "
        + "code of yours. "
        + "Wait for it, or restart the kernel, which loses the variables.\n";

    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(2);

    private readonly CancellationTokenSource interrupt = new();
    private readonly OutputFeed feed = new(sockets, request);
    private volatile TaskCompletionSource<string>? answer;

    public bool IsInterrupted => interrupt.IsCancellationRequested;

    /// <summary>Returns the error that ended the cell, or null.</summary>
    public async Task<KernelOutput?> RunAsync(KernelHost host)
    {
        var code = request.Field("code", "");
        feed.Publish(new("execute_input", new() { ["code"] = code, ["execution_count"] = executionCount }));
        var work = host.RunAsync(
            new(code, executionCount, feed.Publish)
            {
                Interrupt = interrupt.Token,
                Warn = warning => feed.Publish(KernelOutput.Stream("stderr", warning + "\n")),
                Prompt = request.Field("allow_stdin", true) ? PromptAsync : null,
            }
        );
        await using var reminder = interrupt.Token.Register(() => _ = RemindAsync(work));
        var error = await work;
        if (error is not null)
            feed.Publish(error);
        return error;
    }

    /// <summary>
    /// The values of the expressions that a front end may ask for with a cell. They show nothing else.
    /// </summary>
    public async Task<JsonObject> EvaluateAsync(KernelHost host)
    {
        var values = new JsonObject();
        foreach (var (name, code) in request.Content["user_expressions"] as JsonObject ?? [])
        {
            JsonObject value = new() { ["data"] = new JsonObject(), ["metadata"] = new JsonObject() };
            void Keep(KernelOutput output) => value = output.Type == "execute_result" ? output.Content : value;
            var error = await host.RunAsync(
                new(code?.ToString() ?? "", executionCount, Keep) { Interrupt = interrupt.Token }
            );
            value = error?.Content ?? value;
            value.Remove("execution_count");
            value["status"] = error is null ? "ok" : "error";
            values[name] = value;
        }
        return values;
    }

    /// <remarks>A token's callbacks may resume the cell, which must not happen on the thread of the sockets.</remarks>
    public void Interrupt() => _ = interrupt.CancelAsync();

    public void Answer(Message reply) => answer?.TrySetResult(reply.Field("value", ""));

    /// <remarks>
    /// The token's source is left to the collector, since an interrupt may arrive just as the cell ends.
    /// </remarks>
    public void Dispose() => feed.Dispose();

    private async Task RemindAsync(Task work)
    {
        if (await Task.WhenAny(work, Task.Delay(Grace)) != work)
            feed.Publish(KernelOutput.Stream("stderr", StillRunning));
    }

    private Task<string> PromptAsync(string prompt, bool isPassword)
    {
        answer = new(TaskCreationOptions.RunContinuationsAsynchronously);
        feed.Flush();
        sockets.Send(
            Line.Stdin,
            request.Child("input_request", new JsonObject { ["prompt"] = prompt, ["password"] = isPassword })
        );
        return answer.Task.WaitAsync(interrupt.Token);
    }
}
