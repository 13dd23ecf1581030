using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Scripting;

namespace GranularRules.Cli;

/// <summary>
/// A cell that fails still declares its variables. One that it did not reach is null or 0, and hides the earlier one
/// of its name. This gives it the earlier value, or else remembers which cell to blame.
/// </summary>
internal sealed class UnsetVariables
{
    // A variable is known by its place among all that were ever declared.
    private readonly Dictionary<int, int> failedCells = [];

    /// <summary>Mends what a failed submission left, and says what it kept.</summary>
    public List<string> Restore(ScriptState before, ScriptState after, Submission failed)
    {
        List<string> remarks = [];
        foreach (var (place, variable) in after.Variables.Index().Skip(before.Variables.Length))
        {
            if (variable.IsReadOnly || !IsBlank(variable) || PositionOf(variable, after, failed) < failed.Reached)
                continue;
            var earlier = PlaceOf(variable.Name, before);
            if (earlier >= 0 && !IsUnset(earlier, before) && Fits(before.Variables[earlier], variable))
            {
                variable.Value = before.Variables[earlier].Value;
                remarks.Add($"`{variable.Name}` keeps its earlier value.");
            }
            else
            {
                failedCells[place] = failed.Cell;
            }
        }
        return remarks;
    }

    /// <summary>A remark for each variable that some code has read, though it was never set.</summary>
    public List<string> UsedBy(SyntaxTree code, ScriptState state)
    {
        if (failedCells.Count == 0)
            return [];
        List<string> remarks = [];
        foreach (var name in code.GetRoot().DescendantNodes().OfType<IdentifierNameSyntax>())
        {
            var place = PlaceOf(name.Identifier.ValueText, state);
            if (!IsUnset(place, state) || !NamesAField(name))
                continue;
            if (name.Parent is AssignmentExpressionSyntax set && set.Left == name && state.Exception is null)
                failedCells.Remove(place);
            else
                remarks.Add(
                    $"`{name}` was never set, as cell [{failedCells[place]}] failed. Mend that cell, and run it."
                );
        }
        return [.. remarks.Distinct()];
    }

    /// <summary>Whether a name is not a member, an argument's label, or something that its own cell declares.</summary>
    private static bool NamesAField(IdentifierNameSyntax name) =>
        name.Parent is not (NameColonSyntax or NameEqualsSyntax or MemberBindingExpressionSyntax)
        && (name.Parent as MemberAccessExpressionSyntax)?.Name != name
        && !name
            .SyntaxTree.GetRoot()
            .DescendantTokens()
            .Any(token => token.Text == name.Identifier.Text && token.Parent is not IdentifierNameSyntax);

    private bool IsUnset(int place, ScriptState state) =>
        failedCells.ContainsKey(place) && IsBlank(state.Variables[place]);

    private static int PlaceOf(string name, ScriptState state) =>
        state.Variables.ToList().FindLastIndex(variable => variable.Name == name);

    private static bool Fits(ScriptVariable earlier, ScriptVariable later) =>
        later.Type == earlier.Type || later.Type.IsInstanceOfType(earlier.Value);

    private static bool IsBlank(ScriptVariable variable) =>
        variable.Value is null
        || (variable.Type.IsValueType && variable.Value.Equals(RuntimeHelpers.GetUninitializedObject(variable.Type)));

    /// <summary>Where the user's text declares a variable, or -1 if a script that it loads does.</summary>
    private static int PositionOf(ScriptVariable variable, ScriptState state, Submission submission)
    {
        var field = state.Script.GetCompilation().ScriptClass!.GetMembers(variable.Name).FirstOrDefault();
        return
            field?.Locations[0].GetMappedLineSpan() is { Path: "", StartLinePosition: var start }
            && start.Line < submission.Text.Lines.Count
            ? submission.Text.Lines.GetPosition(start)
            : -1;
    }
}
