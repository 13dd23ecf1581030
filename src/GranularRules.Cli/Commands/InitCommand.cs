using System.CommandLine;

namespace GranularRules.Cli;

/// <summary><c>granular init</c>.</summary>
internal static class InitCommand
{
    public static Command Create()
    {
        var folder = new Argument<string>("DIR")
        {
            Description = "The folder to fill. Files that are already there are kept.",
        };
        var command = new Command("init", "Lay out editable copies of the notebooks and their data.") { folder };
        command.SetAction(line =>
        {
            var workspace = new Workspace(Folders.Create(line.GetValue(folder)!));
            var (added, kept) = Bundle.LayOut(workspace);
            var others = kept > 0 ? $", and kept {kept} that were there" : "";
            var output = line.InvocationConfiguration.Output;
            output.WriteLine($"Wrote {Wording.Count(added, "file")} to {workspace.Root}{others}.");
            output.WriteLine("In that folder, `granular lab` opens the notebooks and `granular run` executes them.");
        });
        return command;
    }
}
