using System.Text.Json.Nodes;
using System.Threading.Channels;

namespace GranularRules.Cli;

/// <summary>Answers Jupyter's requests with a <see cref="KernelHost"/>.</summary>
/// <remarks>
/// Shell requests wait in line and run one at a time. Control requests and answers to prompts are handled as they
/// come, so that they reach a busy kernel.
/// </remarks>
internal sealed class KernelServer(Sockets sockets, Task<KernelHost> host)
{
    private static readonly TimeSpan Lull = TimeSpan.FromSeconds(1);

    private readonly Channel<Message> waiting = Channel.CreateUnbounded<Message>();

    // What was waiting when a cell failed or was interrupted. The cells among it must not run.
    private readonly Queue<Message> overtaken = [];
    private volatile Execution? running;
    private int executionCount;

    /// <summary>Serves until Jupyter asks for a shutdown.</summary>
    public void Run()
    {
        _ = Task.Run(ServeShellAsync);
        sockets.Run(Receive);
    }

    public void Interrupt() => running?.Interrupt();

    private void Receive(Line line, Message message)
    {
        if (line == Line.Stdin)
            running?.Answer(message);
        else if (line == Line.Shell && message.Type != "shutdown_request")
            waiting.Writer.TryWrite(message);
        else
            Control(line, message);
    }

    private void Control(Line line, Message request)
    {
        if (request.Type == "interrupt_request")
            Interrupt();
        SetState(request, "busy");
        Finish(
            line,
            request,
            request.Type switch
            {
                "kernel_info_request" => KernelInfo(),
                "interrupt_request" => [],
                "shutdown_request" => new() { ["restart"] = request.Field("restart", false) },
                _ => null,
            }
        );
        if (request.Type == "shutdown_request")
            sockets.Stop();
    }

    private async Task ServeShellAsync()
    {
        await using var lull = new Timer(_ => WarmUp.StartHelp());
        while (true)
        {
            var isOvertaken = overtaken.TryDequeue(out var request);
            if (request is null && waiting.Reader.Count == 0 && executionCount > 0)
                lull.Change(Lull, Timeout.InfiniteTimeSpan);
            request ??= await waiting.Reader.ReadAsync();
            lull.Change(Timeout.Infinite, Timeout.Infinite);

            SetState(request, "busy");
            var isAborted = isOvertaken && request.Type == "execute_request";
            Finish(Line.Shell, request, isAborted ? new() { ["status"] = "aborted" } : await TryAnswerAsync(request));
        }
    }

    /// <summary>A client waits for ever for a reply that does not come, so even a fault of ours gets one.</summary>
    private async Task<JsonObject?> TryAnswerAsync(Message request)
    {
        try
        {
            return await AnswerAsync(request);
        }
        catch (Exception fault)
        {
            var error = KernelOutput.Error($"The kernel failed. {fault.Message}", fault.StackTrace);
            sockets.Publish(request, error.Type, error.Content);
            return Failure(error);
        }
    }

    private async Task<JsonObject?> AnswerAsync(Message request) =>
        request.Type switch
        {
            "kernel_info_request" => KernelInfo(),
            "execute_request" => await ExecuteAsync(request),
            "complete_request" => await Completion.AnswerAsync(await host, Cursor.Of(request)),
            "inspect_request" => await Inspection.AnswerAsync(await host, Cursor.Of(request)),
            "is_complete_request" => Completeness.Answer(request.Field("code", "")),
            "comm_info_request" => new() { ["comms"] = new JsonObject() },
            "history_request" => new() { ["history"] = new JsonArray() },
            "comm_open" => RefuseComm(request),
            _ => null,
        };

    private async Task<JsonObject> ExecuteAsync(Message request)
    {
        if (!request.Field("silent", false) && request.Field("store_history", true))
            executionCount++;
        using var execution = new Execution(sockets, request, executionCount);
        running = execution;
        var error = await execution.RunAsync(await host);
        var values = error is null ? await execution.EvaluateAsync(await host) : null;
        running = null;

        // A silent request comes from the front end itself, and its failure is no reason to drop the user's cells.
        var stopsOnError = request.Field("stop_on_error", true) && !request.Field("silent", false);
        var stopsTheRest = execution.IsInterrupted || (error is not null && stopsOnError);
        while (stopsTheRest && waiting.Reader.TryRead(out var later))
            overtaken.Enqueue(later);
        return error is null ? Success(values!) : Failure(error);
    }

    private JsonObject Success(JsonObject values) =>
        new()
        {
            ["execution_count"] = executionCount,
            ["user_expressions"] = values,
            ["payload"] = new JsonArray(),
        };

    private JsonObject Failure(KernelOutput error)
    {
        var reply = error.Content.DeepClone().AsObject();
        reply["status"] = "error";
        reply["execution_count"] = executionCount;
        return reply;
    }

    /// <summary>There are no widgets, and the protocol asks that a channel to an unknown one be closed.</summary>
    private JsonObject? RefuseComm(Message request)
    {
        sockets.Publish(
            request,
            "comm_close",
            new() { ["comm_id"] = request.Field("comm_id", ""), ["data"] = new JsonObject() }
        );
        return null;
    }

    private void Finish(Line line, Message request, JsonObject? reply)
    {
        if (reply is not null)
            sockets.Send(line, request.Reply(reply));
        SetState(request, "idle");
    }

    private void SetState(Message request, string state) =>
        sockets.Publish(request, "status", new() { ["execution_state"] = state });

    private static JsonObject KernelInfo() =>
        new()
        {
            ["protocol_version"] = Message.ProtocolVersion,
            ["implementation"] = "granular",
            ["implementation_version"] = typeof(KernelServer).Assembly.GetName().Version?.ToString(3),
            ["language_info"] = new JsonObject
            {
                ["name"] = "C#",
                ["version"] = "14.0",
                ["mimetype"] = "text/x-csharp",
                ["file_extension"] = ".cs",
                ["pygments_lexer"] = "csharp",
            },
            ["banner"] = Magics.Banner(),
            ["help_links"] = new JsonArray(),
        };
}
