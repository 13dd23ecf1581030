using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GranularRules.Cli;

/// <summary>Rewrites a cell so that each statement first notes its own position.</summary>
/// <remarks>
/// Once a loop is hot, the JIT merges its throws and inlines its calls, and a stack trace then gives a wrong line and
/// lacks functions. So <c>int F() { return a[5]; }</c> becomes
/// <c>int F() { int __at; try { __at = 10; return a[5]; } catch (Exception e) when (Note(e, __at)) { throw; } }</c>.
/// The filter is false, so nothing is caught. Outside functions the position goes to a static field.
/// </remarks>
internal static class LineMarks
{
    private const string Top = $"{Positions.Class}.Top";
    private const string NoInlining =
        "[global::System.Runtime.CompilerServices.MethodImpl("
        + "global::System.Runtime.CompilerServices.MethodImplOptions.NoInlining)]";
    private const string Filter =
        $"}} catch (global::System.Exception __error) when ({Positions.Class}.Note(__error, __at)) {{ throw; }}";

    /// <summary>The code with its marks. Code that does not parse is left for the compiler to explain.</summary>
    public static string AddTo(SyntaxTree tree)
    {
        var (root, text) = (tree.GetRoot(), tree.GetText());
        if (tree.GetDiagnostics().Any(each => each.Severity == DiagnosticSeverity.Error))
            return text.ToString();

        var marked = new StringBuilder();
        var done = 0;
        foreach (var (at, addition) in Additions(root, counter: Top).Where(addition => addition.Text != ""))
        {
            // The user's text resumes at its own line and column, so the compiler's messages stay true.
            var place = text.Lines.GetLinePosition(at);
            marked.Append(text.ToString(new(done, at - done))).Append(addition);
            marked.Append("\n#line ").Append(place.Line + 1).Append('\n').Append(' ', place.Character);
            done = at;
        }
        return marked.Append(text.ToString(new(done, text.Length - done))).ToString();
    }

    /// <summary>What to add in and around a node, in order. A null counter means that statements get no mark.</summary>
    private static IEnumerable<(int At, string Text)> Additions(SyntaxNode node, string? counter)
    {
        // No directive can stand in a string. A function with its own MethodImpl is compiled as its author asks.
        if (node is InterpolatedStringExpressionSyntax || node.ChildNodes().Any(IsMethodImpl))
            return [];

        var isBody = node is BlockSyntax && IsFunction(node.Parent!);
        if (isBody)
            counter = node.DescendantNodes(each => !IsFunction(each)).Any(IsYield) ? null : "__at";
        var within = node.ChildNodes().SelectMany(child => Additions(child, counter));
        if (node is BlockSyntax block && counter is not null && Inside(block, isBody, counter) is var (first, last))
            within = [(block.OpenBraceToken.Span.End, first), .. within, (block.CloseBraceToken.SpanStart, last)];
        return Around(node, counter) is var (before, after)
            ? [(node.SpanStart, before), .. within, (node.Span.End, after)]
            : within;
    }

    private static (string First, string Last)? Inside(BlockSyntax block, bool isBody, string counter)
    {
        if (isBody)
            return ($"int __at = {block.SpanStart}; try {{", Filter);

        // The static field is read after the cell has ended, so clearing up must leave it as the error did.
        var saved = $"__was{block.SpanStart}";
        return block.Parent is FinallyClauseSyntax ? ($"int {saved} = {counter};", Mark(counter, saved)) : null;
    }

    private static (string Before, string After)? Around(SyntaxNode node, string? counter)
    {
        if (node is ArrowExpressionClauseSyntax { Parent: BasePropertyDeclarationSyntax })
            return ($"{{ {NoInlining} get", "");
        if (node is BasePropertyDeclarationSyntax && node.ChildNodes().Any(IsArrow))
            return ("", "}");
        if (node is not AnonymousFunctionExpressionSyntax && IsFunction(node) && node.ChildNodes().Any(IsArrow))
            return (NoInlining, "");
        if (node is FieldDeclarationSyntax { Parent: CompilationUnitSyntax })
            return ($"{Top} = {node.SpanStart};", "");
        return counter is not null && node is StatementSyntax statement ? AroundStatement(statement, counter) : null;
    }

    private static (string Before, string After)? AroundStatement(StatementSyntax statement, string counter)
    {
        var parent = statement.Parent!;
        var mark = statement switch
        {
            BlockSyntax or EmptyStatementSyntax or LabeledStatementSyntax or LocalFunctionStatementSyntax => null,
            ContinueStatementSyntax =>
                $"{counter} = {statement.Ancestors().Select(TestOf).OfType<int>().FirstOrDefault()};",
            _ => $"{counter} = {statement.SpanStart};",
        };
        if (parent is BlockSyntax or SwitchSectionSyntax or GlobalStatementSyntax or LabeledStatementSyntax)
            return mark is null ? null : (mark, "");

        // The body of an if or a loop needs braces to hold a mark. After a loop's body, its test runs again.
        var again = TestOf(parent) is { } test ? Mark(counter, $"{test}") : "";

        // Braces would hide the compiler's complaint about these.
        var isFaulty = statement is EmptyStatementSyntax or LocalDeclarationStatementSyntax;
        return isFaulty || (mark is null && again == "") ? null : ("{" + mark, again + "}");
    }

    /// <summary>A mark at the end of a block, which control may never reach.</summary>
    private static string Mark(string counter, string value) =>
        $"\n#pragma warning disable CS0162\n{counter} = {value};\n#pragma warning restore CS0162\n";

    private static int? TestOf(SyntaxNode node) =>
        node switch
        {
            DoStatementSyntax loop => loop.WhileKeyword.SpanStart,
            WhileStatementSyntax or ForStatementSyntax or CommonForEachStatementSyntax => node.SpanStart,
            _ => null,
        };

    private static bool IsFunction(SyntaxNode node) =>
        node
            is BaseMethodDeclarationSyntax
                or LocalFunctionStatementSyntax
                or AccessorDeclarationSyntax
                or AnonymousFunctionExpressionSyntax;

    private static bool IsMethodImpl(SyntaxNode node) =>
        node is AttributeListSyntax && node.ToString().Contains("MethodImpl", StringComparison.Ordinal);

    private static bool IsArrow(SyntaxNode node) => node is ArrowExpressionClauseSyntax;

    // No try with a catch may hold a yield.
    private static bool IsYield(SyntaxNode node) => node is YieldStatementSyntax;
}
