using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace GranularRules.Cli;

/// <summary>Turns a manual page's lists of types into their reference, which Roslyn reads from the library.</summary>
internal static partial class ApiReference
{
    private static readonly SymbolDisplayFormat Signature = SymbolDisplayFormat
        .MinimallyQualifiedFormat.RemoveMemberOptions(SymbolDisplayMemberOptions.IncludeContainingType)
        .AddMemberOptions(SymbolDisplayMemberOptions.IncludeModifiers)
        .AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.AllowDefaultLiteral)
        .AddParameterOptions(SymbolDisplayParameterOptions.IncludeExtensionThis)
        .WithKindOptions(SymbolDisplayKindOptions.None);

    private static readonly Lazy<CSharpCompilation> Library = new(() =>
    {
        var files = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator);
        var references = files.Select(file =>
            MetadataReference.CreateFromFile(
                file,
                documentation: XmlDocumentationProvider.CreateFromFile(Path.ChangeExtension(file, ".xml"))
            )
        );
        return CSharpCompilation.Create("Reference", references: references);
    });

    /// <summary>Every public type of the three packages.</summary>
    public static IEnumerable<INamedTypeSymbol> Types =>
        Library
            .Value.SourceModule.ReferencedAssemblySymbols.Where(assembly =>
                assembly.Name is "GranularRules" or "GranularRules.Data" or "GranularRules.Interactive"
            )
            .SelectMany(assembly => TypesIn(assembly.GlobalNamespace));

    /// <summary>Replaces each line such as <c>Reference: `Mmer`, `Relation`</c> with an entry for each type.</summary>
    public static string Expand(string markdown) =>
        List()
            .Replace(markdown, line =>
            {
                // A workspace's manual may be older than this program, or may be the user's own.
                var names = line.Groups["name"].Captures.Select(name => name.Value);
                var entries = names.SelectMany(name => Types.Where(type => type.Name == name)).Select(Entry).ToList();
                return entries is [] ? line.Value : string.Join('\n', entries);
            });

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceSymbol space) =>
        space
            .GetTypeMembers()
            .Where(type => type.DeclaredAccessibility == Accessibility.Public)
            .Concat(space.GetNamespaceMembers().SelectMany(TypesIn));

    private static string Entry(INamedTypeSymbol type)
    {
        // What the compiler writes for a record has no comment, and needs none.
        var members =
            from member in type.GetMembers()
            where member.DeclaredAccessibility == Accessibility.Public
            let comment = DocComment.Of(member, Library.Value)
            where comment.Summary != ""
            select $"<dt><code>{Html.Escape(member.ToDisplayString(Signature))}</code></dt>"
                + $"<dd>{comment.Summary}{comment.Details}</dd>";
        var own = DocComment.Of(type, Library.Value);
        var calls = type.GetMembers().OfType<IMethodSymbol>().Where(method => method.IsExtensionMethod);
        var names = calls.Where(call => call.DeclaredAccessibility == Accessibility.Public).Select(call => call.Name);
        var title =
            type.MightContainExtensionMethods && names.Distinct().ToList() is [_, ..] all
                ? string.Join(", ", all.Select(name => $".{name}()"))
                : type.Name;
        return $"<details class=\"api\" id=\"api-{type.Name}\"><summary><b>{title}</b> {own.Summary}</summary>"
            + $"<p><small>{type.ToDisplayString()}</small></p>{own.Details}<dl>{string.Concat(members)}</dl></details>";
    }

    [GeneratedRegex(@"^Reference: (`(?<name>\w+)`(, )?)+(?=\r?$)", RegexOptions.Multiline)]
    private static partial Regex List();
}
