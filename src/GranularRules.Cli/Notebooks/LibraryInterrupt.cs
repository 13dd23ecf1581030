using System.Reflection;

namespace GranularRules.Cli;

/// <summary>Until it is disposed, makes the library's long calls obey a token.</summary>
/// <remarks>
/// A notebook may run on a fresh build of the library or on a package, not on this program's copy. So each copy is
/// found by name, whether it was loaded before the cell or during it.
/// </remarks>
internal sealed class LibraryInterrupt : IDisposable
{
    private readonly CancellationToken token;

    public LibraryInterrupt(CancellationToken token)
    {
        this.token = token;
        AppDomain.CurrentDomain.AssemblyLoad += OnLoad;
        SetAll(token);
    }

    public void Dispose()
    {
        AppDomain.CurrentDomain.AssemblyLoad -= OnLoad;
        SetAll(CancellationToken.None);
    }

    private static void SetAll(CancellationToken token)
    {
        foreach (var assembly in AppDomain.CurrentDomain.GetAssemblies())
            Set(assembly, token);
    }

    private static void Set(Assembly assembly, CancellationToken token)
    {
        if (assembly.GetName().Name == nameof(GranularRules))
            assembly
                .GetType($"{nameof(GranularRules)}.{nameof(LongCalls)}")
                ?.GetProperty(nameof(LongCalls.Interrupt))
                ?.SetValue(null, token);
    }

    private void OnLoad(object? sender, AssemblyLoadEventArgs loaded) => Set(loaded.LoadedAssembly, token);
}
