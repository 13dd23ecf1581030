using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Scripting;
using Microsoft.CodeAnalysis.Text;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.CSharp;

namespace GranularRules.Cli;

/// <summary>The C# of one cell, or of the part of it between two magic commands, once it has run.</summary>
/// <param name="Cell">The cell's execution count.</param>
/// <param name="Text">The code as the user wrote it.</param>
/// <param name="LinesAbove">How many of the cell's lines come before this part.</param>
/// <param name="Reached">The position of the last statement that it began outside any function, or -1.</param>
internal sealed record Submission(int Cell, SourceText Text, int LinesAbove, int Reached);

/// <summary>Has the kernel compile cells optimised and with their lines marked, and remembers their code.</summary>
internal sealed class Submissions
{
    private static readonly CSharpParseOptions Script = new(LanguageVersion.Latest, kind: SourceCodeKind.Script);

    private readonly Dictionary<string, Submission> byAssembly = [];
    private readonly UnsetVariables unset = new();
    private readonly CSharpKernel csharp;

    public Submissions(CSharpKernel csharp)
    {
        this.csharp = csharp;
        OptionsOf(csharp) = OptionsOf(csharp)
            .WithOptimizationLevel(OptimizationLevel.Release)
            .WithEmitDebugInformation(true)
            .WithFileEncoding(Encoding.UTF8);
        csharp.AddMiddleware(HandleAsync);
        Positions.Listen();
    }

    public RunningCell? Running { get; private set; }

    /// <summary>What the user should know about the running cell's variables.</summary>
    public List<string> Remarks { get; } = [];

    public void Begin(RunningCell cell)
    {
        Running = cell;
        Remarks.Clear();
    }

    /// <summary>The code that a method was compiled from, or null if it is no cell's.</summary>
    public Submission? Of(MethodBase method) => byAssembly.GetValueOrDefault(method.Module.Assembly.GetName().Name!);

    // .NET Interactive offers neither of these. Its version is pinned, and it is no longer developed.
    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_scriptOptions")]
    private static extern ref ScriptOptions OptionsOf(CSharpKernel kernel);

    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = "set_Code")]
    private static extern void SetCode(SubmitCode command, string code);

    private async Task HandleAsync(
        KernelCommand command,
        KernelInvocationContext context,
        KernelPipelineContinuation next
    )
    {
        if (command is not SubmitCode { Code: var code } submit || Running is not { } cell)
        {
            await next(command, context);
            return;
        }

        var tree = CSharpSyntaxTree.ParseText(code, Script);
        var before = csharp.ScriptState;
        SetCode(submit, LineMarks.AddTo(tree));
        await next(command, context);

        // Code that does not compile leaves the state as it was.
        var after = csharp.ScriptState;
        if (after == before)
            return;
        var start = Math.Max(0, cell.Code.IndexOf(code, StringComparison.Ordinal));
        var linesAbove = cell.Code.AsSpan(0, start).Count('\n');
        var submission = new Submission(cell.ExecutionCount, tree.GetText(), linesAbove, Positions.TakeTop());
        byAssembly[after.Script.GetCompilation().AssemblyName!] = submission;

        Remarks.AddRange(unset.UsedBy(tree, after));
        if (after.Exception is not null)
            Remarks.AddRange(unset.Restore(before, after, submission));
    }
}
