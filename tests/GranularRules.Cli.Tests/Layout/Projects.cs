namespace GranularRules.Cli.Tests;

internal static class Projects
{
    /// <summary>The four packages. Each may use those before it.</summary>
    public static string[] Names { get; } =
    ["GranularRules", "GranularRules.Data", "GranularRules.Interactive", "GranularRules.Cli"];
}
