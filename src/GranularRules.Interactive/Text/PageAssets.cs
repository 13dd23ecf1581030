namespace GranularRules.Interactive;

/// <summary>The scripts and styles that go into a cell's output.</summary>
internal static class PageAssets
{
    /// <summary>The style of a box of the class <c>granular-scroll</c>, which holds a wide table or chart.</summary>
    [Shared]
    public static string Scrolling { get; } = Compact("scroll.css");

    /// <summary>The style of every display.</summary>
    [Shared]
    public static string Styles { get; } = $"{Compact("view.css")} {Scrolling}";

    /// <summary>A file on one line and without its comment lines, since every output repeats it.</summary>
    public static string Compact(string name)
    {
        var lines = Resources
            .Text(name)
            .Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return string.Join(' ', lines.Where(line => line is not ['/', '/' or '*', ..]));
    }
}
