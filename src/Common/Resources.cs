using System.Reflection;

namespace GranularRules;

/// <summary>Files that are embedded in an assembly, which by default is the caller's own.</summary>
[Microsoft.CodeAnalysis.Embedded]
internal static class Resources
{
    public static Stream Open(string name, Assembly? assembly = null)
    {
        assembly ??= typeof(Resources).Assembly;
        return assembly.GetManifestResourceStream(name)
            ?? throw new InvalidOperationException(
                $"{assembly.FullName} does not hold {name}. Use the version that this package depends on."
            );
    }

    public static string Text(string name, Assembly? assembly = null)
    {
        using var reader = new StreamReader(Open(name, assembly));
        return reader.ReadToEnd();
    }
}
