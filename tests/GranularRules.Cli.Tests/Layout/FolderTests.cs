using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GranularRules.Cli.Tests;

/// <summary>
/// Within a project, folders depend on each other one way. Namespaces do not follow folders, so the compiler cannot
/// check that.
/// </summary>
[Trait("Category", "Slow")]
public class FolderTests
{
    // The one exception: the model's own methods, such as Mmer.Mine, reach the engine through this file.
    private const string Exception = "EngineDoor.cs";

    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Net.Http;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    // Binding a project takes seconds, so each is bound once.
    private static readonly ConcurrentDictionary<string, List<Use>> Known = new();

    public static TheoryData<string> EveryProject => [.. Projects.Names];

    [Theory]
    [MemberData(nameof(EveryProject))]
    public void NoFolder_DependsOnItselfThroughAnother(string project)
    {
        var uses = UsesIn(project);
        Assert.NotEmpty(uses);

        // Peel off the folders that use nothing, or that nothing uses. What remains lies on a cycle.
        int peeled;
        do
        {
            var users = uses.Select(use => use.From).ToHashSet();
            var used = uses.Select(use => use.To).ToHashSet();
            peeled = uses.RemoveAll(use => !users.Contains(use.To) || !used.Contains(use.From));
        } while (peeled > 0);

        Assert.True(uses.Count == 0, string.Join('\n', uses));
    }

    [Theory]
    [MemberData(nameof(EveryProject))]
    public void EachFolder_UsesOnlyThoseBeforeItInTheManual(string project)
    {
        var row = File.ReadLines(Checkout.PathOf("docs", "maintaining.md"))
            .Single(line => line.StartsWith($"| `{project}`", StringComparison.Ordinal));
        var order = row.Split('|')[2].Split('`').Where((_, at) => at % 2 == 1).ToList();

        // A folder's places are those of the parts of its path. A part that the manual does not name has none.
        int[] PlacesOf(string folder) =>
            [.. folder.Split(Path.DirectorySeparatorChar).Select(part => order.IndexOf(part)).TakeWhile(at => at >= 0)];

        Assert.All(UsesIn(project).Where(use => use.From != "."), use =>
        {
            var (from, to) = (PlacesOf(use.From), PlacesOf(use.To));
            Assert.True(from is not [] && to is not [], $"The manual lacks a folder of {use}");
            var parting = from.Zip(to).FirstOrDefault(pair => pair.First != pair.Second);
            Assert.True(parting.Second <= parting.First, use.ToString());
        });
    }

    [Fact]
    public void ThePapersAlgorithms_DoNotLeanOnTheEngine() =>
        Assert.DoesNotContain(UsesIn("GranularRules"), use =>
            use.From.StartsWith("Paper", StringComparison.Ordinal)
            && use.To.StartsWith("Engine", StringComparison.Ordinal)
        );

    private static List<Use> UsesIn(string project) => [.. Known.GetOrAdd(project, Compile)];

    private static List<Use> Compile(string project)
    {
        var root = Path.Combine(Checkout.Root, "src", project);
        string FolderOf(SyntaxTree tree) => Path.GetRelativePath(root, Path.GetDirectoryName(tree.FilePath)!);
        var trees = Directory
            .EnumerateFiles(root, "*.cs", SearchOption.AllDirectories)
            .Where(file =>
                Path.GetRelativePath(root, file).Split(Path.DirectorySeparatorChar)[0] is not ("bin" or "obj")
            )
            .Select(file => CSharpSyntaxTree.ParseText(File.ReadAllText(file), new(LanguageVersion.Preview), file))
            .ToList();
        var references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Where(file => Path.GetFileNameWithoutExtension(file) != project)
            .Select(file => MetadataReference.CreateFromFile(file));
        var usings = CSharpSyntaxTree.ParseText(ImplicitUsings, new(LanguageVersion.Preview));
        var compilation = CSharpCompilation.Create(project, [.. trees, usings], references);

        var uses =
            from tree in trees
            where Path.GetFileName(tree.FilePath) != Exception
            let model = compilation.GetSemanticModel(tree)
            from name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
            let symbol = model.GetSymbolInfo(name).Symbol
            where symbol is not (null or INamespaceSymbol)
            let homes = symbol.DeclaringSyntaxReferences.Select(home => FolderOf(home.SyntaxTree)).ToList()
            where homes.Count > 0 && !homes.Contains(FolderOf(tree))
            select new Use(FolderOf(tree), homes[0], $"{Path.GetFileName(tree.FilePath)} names {name}");
        return [.. uses.DistinctBy(use => (use.From, use.To))];
    }

    private sealed record Use(string From, string To, string Example);
}
