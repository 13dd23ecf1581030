namespace GranularRules.Interactive;

/// <summary>The scripts and styles that go into a cell's output.</summary>
internal static class PageAssets
{
    /// <summary>A file on one line and without its comment lines, since every output repeats it.</summary>
    public static string Compact(string name)
    {
        var lines = Resources
            .Text(name)
            .Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return string.Join(' ', lines.Where(line => line is not ['/', '/' or '*', ..]));
    }
}
