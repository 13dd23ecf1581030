using GranularRules.Cli;

namespace GranularRules.Notebook.Tests;

/// <summary>A fresh clone of the last commit, in a path with spaces and with no real data in reach.</summary>
public sealed class Clone : IDisposable
{
    private readonly TempFolder temp = new();
    private readonly Lazy<Task> built;

    public Clone() => built = new(BuildAsync);

    public string Root => temp.PathOf("my research", "granular notebooks");

    // The analyzers take most of a build's time, and have already passed these sources.
    internal Child User =>
        new(Root, ("GRANULAR_DATA", null), ("XDG_DATA_HOME", temp.PathOf("no cache")), ("RunAnalyzers", "false"));

    public string PathOf(params string[] parts) => Path.Combine([Root, .. parts]);

    public Task ReadyAsync()
    {
        Child.Require("git", "install git");
        Assert.SkipUnless(Path.Exists(Checkout.PathOf(".git")), "Needs a git checkout to clone.");
        return built.Value;
    }

    public void Dispose()
    {
        // Git makes its objects read-only, which stops their removal on Windows.
        foreach (var file in Directory.EnumerateFiles(temp.Root, "*", SearchOption.AllDirectories))
            File.SetAttributes(file, FileAttributes.Normal);
        temp.Dispose();
    }

    private async Task BuildAsync()
    {
        await new Child(temp.Root).RunAsync(
            "git",
            "clone",
            "--quiet",
            "--depth=1",
            new Uri(Checkout.Root).AbsoluteUri,
            Root
        );
        await User.RunAsync(Programs.Dotnet, "build", "-c", "Release", "src/GranularRules.Cli");
    }
}
