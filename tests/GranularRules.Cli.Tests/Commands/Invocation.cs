using System.CommandLine;
using System.Text.Json;

namespace GranularRules.Cli.Tests;

/// <summary>One command, run in this process.</summary>
internal sealed record Invocation(int Code, string Output, string Error)
{
    public static async Task<Invocation> OfAsync(Command command, params string[] arguments)
    {
        using StringWriter output = new(),
            error = new();
        var code = await Exit.CodeOfAsync(
            new Command("granular") { command }.Parse([command.Name, .. arguments]),
            output,
            error
        );
        return new(code, output.ToString(), error.ToString());
    }

    /// <summary>Writes a notebook. Cells that start with "# " are prose.</summary>
    public static string Notebook(string path, params string[] cells)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllText(
            path,
            JsonSerializer.Serialize(
                new
                {
                    cells = cells.Select(source => new
                    {
                        cell_type = source.StartsWith("# ", StringComparison.Ordinal) ? "markdown" : "code",
                        source,
                    }),
                }
            )
        );
        return path;
    }
}
