using System.CommandLine;
using System.Text.Json;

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

        // The set-up script sees this, and takes the library that is already here instead of building one.
        AppContext.SetData("GranularRules.Host", AppContext.BaseDirectory);
        using var host = await KernelHost.StartAsync();

        var count = 0;
        var next = requests.ReadLineAsync();
        while (await next is { } request)
        {
            next = Task.Run(() => requests.ReadLine() ?? Quit());
            var outputs = new CellOutputs();
            if (
                await host.RunAsync(new(JsonSerializer.Deserialize<string>(request)!, ++count, outputs.Add)) is
                { } error
            )
                outputs.Add(error);
            await answers.WriteLineAsync(Worker.Marker + outputs.ToJson().ToJsonString());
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
