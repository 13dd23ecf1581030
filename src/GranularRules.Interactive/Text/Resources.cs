using System.Reflection;

namespace GranularRules.Interactive;

/// <summary>Scripts and styles that are embedded in an assembly.</summary>
internal static class Resources
{
    public static string Read(Assembly assembly, string name)
    {
        using var reader = new StreamReader(assembly.GetManifestResourceStream(name)
            ?? throw new InvalidOperationException($"{assembly.FullName} does not hold {name}. Use the version that this package depends on."));
        return reader.ReadToEnd();
    }

    /// <summary>One of our files on one line and without its comment lines, since every output repeats it.</summary>
    public static string Compact(string name) => string.Join(' ', Read(typeof(Resources).Assembly, name)
        .Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
        .Where(line => !line.StartsWith("//", StringComparison.Ordinal) && !line.StartsWith("/*", StringComparison.Ordinal)));
}
