using System.CommandLine;
using System.Runtime.InteropServices;

namespace GranularRules.Cli;

/// <summary><c>granular kernel</c>, with <c>install</c> and <c>uninstall</c>.</summary>
internal static class JupyterKernelCommand
{
    public static Command Create()
    {
        var file = new Argument<string?>("CONNECTION_FILE")
        {
            Description = "The ports and key, as Jupyter writes them.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var command = new Command("kernel", "Be a C# kernel for Jupyter, or register as one.")
        {
            file,
            Install(),
            Uninstall(),
        };

        // `jupyter run` passes its own arguments on to the kernel.
        command.TreatUnmatchedTokensAsErrors = false;
        command.SetAction(line => Serve(line.GetValue(file)));
        return command;
    }

    private static void Serve(string? file)
    {
        var connection = ConnectionFile.Read(
            file
                ?? throw new ArgumentException(
                    "Jupyter starts this command itself. To register it, run `granular kernel install`."
                )
        );
        using (new StartupProfile("kernel"))
        using (var sockets = new Sockets(connection))
        {
            var server = new KernelServer(sockets, Task.Run(KernelHost.StartAsync));
            using var signal = PosixSignalRegistration.Create(PosixSignal.SIGINT, context =>
            {
                context.Cancel = true;
                server.Interrupt();
            });
            Launcher.WhenGone(sockets.Stop);
            server.Run();
        }

        // A thread that a cell started must not keep the process alive.
        Environment.Exit(Exit.Success);
    }

    private static Command Install()
    {
        var force = new Option<bool>("--force") { Description = "Set aside another kernel that has the name." };
        var command = new Command("install", "Register the kernel with your own Jupyter.") { force };
        Act(command, (place, line) => place.Install(line.GetValue(force)));
        return command;
    }

    private static Command Uninstall()
    {
        var command = new Command("uninstall", "Undo an install.");
        Act(command, (place, _) => place.Uninstall());
        return command;
    }

    private static void Act(Command command, Func<Installation, ParseResult, string> act)
    {
        var name = new Option<string>("--name")
        {
            Description = "The kernel's name. The notebooks ask for the default.",
            HelpName = "NAME",
            DefaultValueFactory = _ => KernelSpec.UsualName,
        };
        var prefix = new Option<string>("--prefix")
        {
            Description = "For every user of the Jupyter in this environment, such as /usr/local.",
            HelpName = "DIR",
        };
        command.Add(name);
        command.Add(prefix);
        command.SetAction(line =>
        {
            var place = new Installation(line.GetValue(name)!, line.GetValue(prefix));
            line.InvocationConfiguration.Output.WriteLine(act(place, line));
        });
    }
}
