using System.Diagnostics;
using GranularRules.Cli;

namespace GranularRules.Testing;

/// <summary>
/// A folder and an environment in which to start programs, as a user would. A null value removes a variable.
/// </summary>
internal sealed record Child(string Folder, params (string Name, string? Value)[] Variables)
{
    /// <summary>Long enough for a slow, busy machine. It only ends a hang.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(30);

    /// <summary>The command line that this test project was built with, for <c>dotnet</c> to start.</summary>
    public static readonly string Granular = typeof(Workspace).Assembly.Location;

    public static string Require(string program, string install)
    {
        var path = Programs.Find(program);
        Assert.SkipWhen(path is null, $"Needs {program} on the PATH: {install}.");
        return path;
    }

    public Child With(params (string Name, string? Value)[] more) => this with { Variables = [.. Variables, .. more] };

    public Process Start(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = Folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        // No test downloads a data set, or leaves a build server holding its folders.
        (string, string?)[] always =
        [
            ("GRANULAR_OFFLINE", "1"),
            ("MSBUILDDISABLENODEREUSE", "1"),
            ("DOTNET_CLI_TELEMETRY_OPTOUT", "1"),
        ];
        foreach (var (name, value) in always.Concat(Variables))
        {
            if (value is null)
                start.Environment.Remove(name);
            else
                start.Environment[name] = value;
        }
        return Process.Start(start)!;
    }

    /// <summary>Standard output and then standard error of a program that must succeed.</summary>
    public async Task<string> RunAsync(string program, params string[] arguments)
    {
        var (code, log) = await TryAsync(program, arguments);
        Assert.True(code == 0, $"{program} {string.Join(' ', arguments)} exited with {code}:\n{log}");
        return log;
    }

    public Task<string> DotnetAsync(params string[] arguments) => RunAsync(Programs.Dotnet, arguments);

    public async Task<(int Code, string Log)> TryAsync(string program, params string[] arguments)
    {
        using var process = Start(program, arguments);
        try
        {
            var log = await Task.WhenAll(
                    process.StandardOutput.ReadToEndAsync(),
                    process.StandardError.ReadToEndAsync()
                )
                .WaitAsync(Patience);
            await process.WaitForExitAsync();
            return (process.ExitCode, string.Concat(log));
        }
        finally
        {
            process.Kill(entireProcessTree: true);
        }
    }
}
