using System.CommandLine;
using System.CommandLine.Help;
using System.Globalization;
using System.Text;
using GranularRules.Cli;

// On small tables these commands spend most of their time being compiled.
if (args is ["mine" or "discover", ..])
    LoadRehearsal.Start();

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;
Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

var root = new Command("granular", "Granular association rules: run the notebooks, or mine your own tables.")
{
    new HelpOption(),
    new VersionOption(),
    RunCommand.Create(),
    LabCommand.Create(),
    InitCommand.Create(),
    MineCommand.Create(),
    DiscoverCommand.Create(),
    RefreshCommand.Create(),
    JupyterKernelCommand.Create(),
    WorkerCommand.Create(),
};

// Without response files, a name that starts with @ is only a name.
return await Exit.CodeOfAsync(root.Parse(args is [] ? ["--help"] : args, new() { ResponseFileTokenReplacer = null }));
