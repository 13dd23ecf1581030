using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GranularRules.Cli;

/// <summary>
/// Gives new values to what a notebook's <c>parameters</c> cell declares, in a cell after it, as papermill does.
/// </summary>
internal static class Parameters
{
    private const string Tag = "parameters";
    private const string InjectedTag = "injected-parameters";

    /// <summary>Sets each name in every notebook that declares it.</summary>
    /// <param name="notebooks">The notebooks of one run.</param>
    /// <param name="settings">Texts such as <c>sc=0.27</c>.</param>
    public static void Inject(IReadOnlyList<Notebook> notebooks, IEnumerable<string> settings)
    {
        var values = Parse(settings);
        var declared = notebooks.Select(Declarations).ToList();
        string[] known = [.. declared.SelectMany(types => types.Keys).Distinct()];
        if (values.Keys.Except(known).FirstOrDefault() is { } unknown)
        {
            var advice = known is []
                ? $"Declare it in a cell with the tag `{Tag}`."
                : $"Choose from: {Wording.Some(known)}.";
            throw new ArgumentException($"There is no parameter '{unknown}'. {advice}");
        }

        foreach (var (notebook, types) in notebooks.Zip(declared))
        {
            var lines = values
                .Keys.Where(types.ContainsKey)
                .Select(name => Declare(types[name], name, values[name]))
                .ToList();
            if (lines is [])
                continue;
            notebook.RemoveCells(InjectedTag);
            notebook.AddCodeAfter(CellOf(notebook)!, $"// Parameters\n{string.Join('\n', lines)}", InjectedTag);
        }
    }

    private static OrderedDictionary<string, string> Parse(IEnumerable<string> settings)
    {
        var values = new OrderedDictionary<string, string>();
        foreach (var setting in settings)
        {
            if (setting.Split('=', 2) is not [[_, ..] name, var value] || !values.TryAdd(name.Trim(), value))
                throw new FormatException($"-p is '{setting}'. Name each parameter once, as in -p sc=0.27.");
        }
        return values;
    }

    private static Cell? CellOf(Notebook notebook) => notebook.CodeCells.FirstOrDefault(cell => cell.HasTag(Tag));

    /// <summary>Each variable's type, which is null where a <c>var</c> has no plain literal to tell it.</summary>
    private static Dictionary<string, string?> Declarations(Notebook notebook)
    {
        var tree = CSharpSyntaxTree.ParseText(CellOf(notebook)?.Source ?? "", new(kind: SourceCodeKind.Script));
        var types = new Dictionary<string, string?>();
        foreach (var field in tree.GetCompilationUnitRoot().Members.OfType<FieldDeclarationSyntax>())
        {
            var type = field.Declaration.Type;
            foreach (var variable in field.Declaration.Variables)
                types[variable.Identifier.Text] = type.IsVar
                    ? Literals.TypeOf(variable.Initializer?.Value)
                    : type.ToString();
        }
        return types;
    }

    private static string Declare(string? type, string name, string value) =>
        $"{type} {name} = {Literals.Write(type, name, value)};";
}
