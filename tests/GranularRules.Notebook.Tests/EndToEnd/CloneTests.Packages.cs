using System.IO.Compression;
using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace GranularRules.Notebook.Tests;

public sealed partial class CloneTests
{
    // A version that nobody has cached, installed into a cache of its own, so that old packages reach neither the test
    // nor the user. It has no suffix, because NuGet checks a stable version more strictly.
    private const string Version = "0.0.1";

    [Fact]
    public async Task Pack_Libraries_HoldTheirDocsAndReadme()
    {
        var feed = await PackAsync();

        Assert.All(["GranularRules", "GranularRules.Data", "GranularRules.Interactive"], id =>
        {
            using var package = ZipFile.OpenRead(Path.Combine(feed, $"{id}.{Version}.nupkg"));
            Assert.Superset(
                new HashSet<string> { $"lib/net10.0/{id}.dll", $"lib/net10.0/{id}.xml", "package.md" },
                package.Entries.Select(entry => entry.FullName).ToHashSet()
            );
        });
    }

    [Fact]
    public async Task Tool_InAnEmptyFolder_RunsBundledAndEditedNotebooks()
    {
        var feed = await PackAsync();
        using var folder = new TempFolder();
        var user = new Child(folder.Root, await UseFeedAsync(folder, feed));
        await user.DotnetAsync("tool", "install", "GranularRules.Cli", "--version", Version, "--tool-path", "tool");
        var granular = folder.PathOf("tool", "granular");
        user = user.With(("DOTNET_ROOT", Path.GetDirectoryName(Cli.Programs.Dotnet)));

        await user.RunAsync(granular, "run", "07", "--out", "bundled");
        Assert.NotEqual(0, new Executed(Cli.Notebook.Read(folder.PathOf("bundled", "07-your-own-data.ipynb"))).Charts);

        // The launcher's path outlasts an update of the tool.
        await user.RunAsync(granular, "kernel", "install", "--prefix", "python");
        var spec = JsonNode.Parse(
            File.ReadAllText(Cli.KernelSpec.PathOf(folder.PathOf("python", "share", "jupyter"), ".net-csharp"))
        );
        Assert.StartsWith(granular, spec!["argv"]![0]!.ToString());

        await user.RunAsync(granular, "init", "my copy");
        Assert.Equal(
            new Cli.Workspace(clone.Root).Notebooks.Select(Path.GetFileName),
            new Cli.Workspace(folder.PathOf("my copy")).Notebooks.Select(Path.GetFileName)
        );
        var toy = folder.PathOf("my copy", "data", "toy", "customers.csv");
        var lines = await File.ReadAllLinesAsync(toy, TestContext.Current.CancellationToken);
        await File.AppendAllLinesAsync(
            toy,
            ["c6" + lines[^1][lines[^1].IndexOf(',', StringComparison.Ordinal)..]],
            TestContext.Current.CancellationToken
        );
        Jupyter.Write(
            folder.PathOf("my copy", "notebooks", "count.ipynb"),
            Load,
            "GranularRules.Data.Datasets.Toy().Source.Count + \" customers\""
        );
        await (user with { Folder = folder.PathOf("my copy") }).RunAsync(granular, "run", "count");
        Assert.Equal(
            "6 customers",
            new Executed(Cli.Notebook.Read(folder.PathOf("my copy", "report", "count.ipynb"))).Text
        );
    }

    [Theory]
    [InlineData(KernelKind.Own)]
    [InlineData(KernelKind.Stock)]
    public async Task InteractivePackage_InABlankNotebook_MinesAndDrawsOffline(KernelKind kernel)
    {
        Jupyter.RequireNbconvert();
        var feed = await PackAsync();
        using var folder = new TempFolder();
        File.Copy(
            Checkout.PathOf(".config", "dotnet-tools.json"),
            Path.Combine(Directory.CreateDirectory(folder.PathOf(".config")).FullName, "dotnet-tools.json")
        );
        var example = File.ReadAllText(clone.PathOf("src", "package.md")).Split("```")[1]["csharp".Length..];
        var path = Jupyter.Write(
            folder.PathOf("blank.ipynb"),
            $"#i \"nuget:{feed}\"\n#r \"nuget: GranularRules.Interactive, {Version}\"",
            example,
            "rules"
        );

        var blank = await Jupyter.ConvertAsync(path, kernel, allowErrors: false, await UseFeedAsync(folder, feed));

        Assert.Equal(1, blank.Charts);
        Assert.True(File.Exists(folder.PathOf(Interactive.PlotlyScript.FileName)));
        Assert.Contains("class=\"granular", Executed.RawOutputOf(blank.Notebook.Cells[^1]), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Package_WithAnExtensionLibrary_HasItLoadedByOurKernel()
    {
        var feed = await PackAsync();
        using var folder = new TempFolder();
        const string Formatters = """
            "formatters " + Microsoft.DotNet.Interactive.Formatting.Formatter.RegisteredFormatters(false)
                .Count(formatter => formatter.Type.Name == "GenericChart")
            """;
        var path = Jupyter.Write(
            folder.PathOf("n.ipynb"),
            Formatters,
            "#r \"nuget: Plotly.NET.Interactive, 6.0.0\"",
            Formatters
        );

        var executed = await Jupyter.ConvertAsync(
            path,
            KernelKind.Own,
            allowErrors: false,
            await UseFeedAsync(folder, feed)
        );

        Assert.Matches("^formatters 0.*formatters [1-9]$", executed.Text);
    }

    private async Task<string> PackAsync()
    {
        await clone.ReadyAsync();
        var feed = clone.PathOf("artifacts", "packages");
        foreach (var project in Directory.GetDirectories(clone.PathOf("src"), "GranularRules*"))
        {
            if (!File.Exists(Path.Combine(feed, $"{Path.GetFileName(project)}.{Version}.nupkg")))
                await clone.User.DotnetAsync("pack", project, "--no-build", $"-p:Version={Version}");
        }
        return feed;
    }

    /// <summary>
    /// Points NuGet at the feed, and at the packages that the build has already fetched, which it only reads.
    /// </summary>
    private async Task<(string, string?)[]> UseFeedAsync(TempFolder folder, string feed)
    {
        var fetched = (await clone.User.DotnetAsync("nuget", "locals", "global-packages", "--list"))
            .Split(": ", 2)[1]
            .Trim();
        XElement Source(string key, string path) =>
            new("add", new XAttribute("key", key), new XAttribute("value", path));
        new XElement(
            "configuration",
            new XElement("packageSources", new XElement("clear"), Source("feed", feed), Source("fetched", fetched))
        ).Save(folder.PathOf("nuget.config"));
        return [("NUGET_PACKAGES", folder.PathOf("packages")), ("NUGET_FALLBACK_PACKAGES", fetched)];
    }
}
