using System.Reflection;
using System.Runtime.Loader;

namespace GranularRules.Interactive;

/// <summary>Connects the library to a .NET Interactive kernel. Nothing else in the package needs a kernel.</summary>
public static class KernelSetup
{
    private static readonly Lock Gate = new();
    private static bool resolving;

    /// <summary>
    /// Makes cells display charts, data and rules, and long work a progress bar. Calling it again is harmless.
    /// </summary>
    /// <remarks>
    /// The first chart writes a copy of plotly.js into the current folder, so that charts draw with no network.
    /// </remarks>
    public static void Register()
    {
        lock (Gate)
        {
            if (!resolving)
                AssemblyLoadContext.Default.Resolving += Resolve;
            resolving = true;

            // This is a call to another class so that nothing of Plotly.NET loads before the handler is in place.
            Formatters.Register();
        }
    }

    // The kernel ships an older FSharp.Core than Plotly.NET asks for, and one process cannot hold both.
    private static Assembly? Resolve(AssemblyLoadContext context, AssemblyName name) =>
        name is { Name: "FSharp.Core", Version: not null }
            ? context.LoadFromAssemblyName(new AssemblyName(name.Name))
            : null;
}
