// Makes the library available to the cells that follow. It is safe to run again.
#load "build.csx"

using System.Globalization;
using System.IO;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.CSharp;

await GranularLoader.LoadAsync();

static class GranularLoader
{
    // What cells may name. Everything else in the library's folder is loaded when it is first needed.
    static readonly string[] Visible =
    [
        "GranularRules", "GranularRules.Data", "GranularRules.Interactive",
        "Microsoft.Data.Analysis", "Microsoft.ML.DataView",
        "Plotly.NET", "Plotly.NET.CSharp", "Plotly.NET.Interactive", "DynamicObj", "FSharp.Core", "MathNet.Numerics",
    ];

    public static async Task LoadAsync([CallerFilePath] string script = "")
    {
        if (AppContext.GetData("GranularRules.Loaded") is true)
            return;

        var kernel = (CSharpKernel)KernelInvocationContext.Current.HandlingKernel;
        var root = Path.GetFullPath(Path.Combine(Path.GetDirectoryName(script), "..", ".."));
        var folder = AppContext.GetData("GranularRules.Host") as string;
        if (folder is null && GranularBuild.HasSources(root))
        {
            var stamp = GranularBuild.Stamp(root);
            folder = await GranularBuild.EnsureAsync(root, stamp);
            RefuseCellsWhen(kernel, () => GranularBuild.Stamp(root) != stamp);
        }
        folder ??= Installed(root);

        AssemblyLoadContext.Default.Resolving += (context, wanted) =>
            Locate(wanted.Name + ".dll", folder) is { } path ? context.LoadFromAssemblyPath(path) : null;
        if (folder != AppContext.BaseDirectory && Holds(AppContext.BaseDirectory))
            Prefer(folder);
        kernel.AddAssemblyReferences(Visible.Select(name => Path.Combine(folder, name + ".dll")).Where(File.Exists));

        // Numbers in sentences then read the same on every machine, and the same as under `granular run`.
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        AppContext.SetData("GranularRules.Loaded", true);
    }

    // The stock kernel ships an older FSharp.Core than Plotly.NET asks for, and a process can hold only one.
    // So the kernel's copy of a file comes before the library's.
    static string Locate(string file, string folder)
    {
        var shipped = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator);
        var candidates = shipped.Append(Path.Combine(folder, file));
        return candidates.FirstOrDefault(path => Path.GetFileName(path) == file && File.Exists(path));
    }

    // .NET cannot replace a loaded library, so after an edit only a new kernel can run the new code.
    static void RefuseCellsWhen(Kernel kernel, Func<bool> isStale)
    {
        const string Refusal = "The library's sources changed after this kernel loaded them. "
            + "Restart the kernel, or undo the change.";
        kernel.AddMiddleware(async (command, context, next) =>
        {
            if (command is SubmitCode && isStale())
                context.Fail(command, message: Refusal);
            else
                await next(command, context);
        });
    }

    // `granular kernel` carries a copy of the library. A build that is loaded beside the cells comes before that copy.
    static void Prefer(string folder)
    {
        var cells = AssemblyLoadContext.GetLoadContext(typeof(GranularLoader).Assembly);
        foreach (var path in Directory.GetFiles(folder, "GranularRules*.dll"))
            cells.LoadFromAssemblyPath(path);
    }

    static bool Holds(string folder) => File.Exists(Path.Combine(folder, "GranularRules.Interactive.dll"));

    // For the stock kernel, `granular init` and `granular lab` note where the installed tool keeps the library.
    static string Installed(string root)
    {
        if (Holds(AppContext.BaseDirectory))
            return AppContext.BaseDirectory;
        var note = Path.Combine(root, ".granular", "library.txt");
        var folder = File.Exists(note) ? File.ReadAllText(note).Trim() : null;
        return folder is not null && Holds(folder)
            ? folder
            : throw new InvalidOperationException(
                $"The library was not found. Run `granular init \"{root}\"`, which keeps your files, and try again.");
    }
}
