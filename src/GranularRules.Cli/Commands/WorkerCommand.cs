using System.CommandLine;
using System.Text.Json;

namespace GranularRules.Cli;

/// <summary>
/// The hidden command behind <see cref="WorkerProcess"/>: a C# kernel that answers each cell with its outputs.
/// </summary>
internal static class WorkerCommand
{
    public static Command Create()
    {
        var pipe = new Argument<string>("PIPE");
        var command = new Command(WorkerProcess.CommandName) { pipe };
        command.Hidden = true;
        command.SetAction(line => ServeAsync(line.GetValue(pipe)!).GetAwaiter().GetResult());
        return command;
    }

    private static async Task ServeAsync(string name)
    {
        await using var pipe = WorkerProcess.Connect(name);
        using var requests = new StreamReader(pipe);
        await using var answers = new StreamWriter(pipe) { AutoFlush = true };

        // The set-up script sees this, and takes the library that is already here instead of building one.
        AppContext.SetData("GranularRules.Host", AppContext.BaseDirectory);
        using var host = await KernelHost.StartAsync();

        var outputs = new CellOutputs();
        var next = requests.ReadLineAsync();
        for (var count = 1; await next is { } request; count++)
        {
            next = Task.Run(() => requests.ReadLine() ?? Quit());
            var show = outputs.Begin(count);
            if (await host.RunAsync(new(JsonSerializer.Deserialize<string>(request)!, count, show)) is { } error)
                show(error);
            await answers.WriteLineAsync(JsonSerializer.Serialize(outputs.TakeChanged()));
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
}
