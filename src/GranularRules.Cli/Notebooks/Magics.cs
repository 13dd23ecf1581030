using System.Diagnostics;
using System.Reflection;
using Markdig;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Directives;

namespace GranularRules.Cli;

/// <summary>The magic commands that the stock tool adds to .NET Interactive's own.</summary>
internal static class Magics
{
    private const string PlainText = "text/plain";

    private static readonly string[] StockOnly =
    [
        "#!fsharp",
        "#!f#",
        "#!F#",
        "#!pwsh",
        "#!powershell",
        "#!mermaid",
        "#!http",
        "#!connect",
    ];

    public static void AddTo(CompositeKernel kernel)
    {
        kernel.Add(new HtmlKernel());
        kernel.Add(new JavaScriptKernel(), ["js"]);
        kernel.Add(new KeyValueStoreKernel().UseWho());
        kernel.UseImportMagicCommand();
        Add(kernel, "#!time", "Time the rest of the cell.", Time);
        Add(kernel, "#!markdown", "Show the rest of the cell as Markdown.", ShowMarkdown);
        Add(kernel, "#!lsmagic", "List the magic commands.", context => List(kernel, context));
        Add(kernel, "#!about", "Show the kernel's version.", context => context.DisplayAs(Banner(), PlainText));
    }

    /// <summary>The names and versions of this program and of the kernel in it.</summary>
    public static string Banner() =>
        $"Granular Notebooks {VersionOf(typeof(Magics))}, on .NET Interactive {VersionOf(typeof(Kernel))}";

    /// <summary>Where to go with a cell that uses a magic command that is not here, or null if it uses none.</summary>
    public static string? Advice(string code) =>
        code.Split('\n').Select(line => line.Trim().Split(' ')[0]).FirstOrDefault(StockOnly.Contains) is { } magic
            ? $"This kernel has no {magic}. Start Jupyter with `granular lab --stock-kernel` to use it."
            : null;

    private static string? VersionOf(Type type) =>
        type.Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion.Split('+')[0];

    private static void Add(Kernel kernel, string name, string description, Action<KernelInvocationContext> handle)
    {
        Task HandleAsync(KernelCommand command, KernelInvocationContext context)
        {
            handle(context);
            return Task.CompletedTask;
        }

        kernel.AddDirective(new KernelActionDirective(name) { Description = description }, HandleAsync);
    }

    private static void Time(KernelInvocationContext context)
    {
        var clock = Stopwatch.StartNew();
        context.OnComplete(ended => ended.DisplayAs($"Wall time: {clock.Elapsed.TotalMilliseconds}ms", PlainText));
    }

    private static void ShowMarkdown(KernelInvocationContext context)
    {
        if (context.Command is not SubmitCode cell)
            return;
        var text = cell.Code.Replace("#!markdown", "", StringComparison.Ordinal).Trim();
        context.DisplayAs(
            Markdown.ToHtml(text, new MarkdownPipelineBuilder().UseAdvancedExtensions().Build()),
            "text/html"
        );

        // The text is not C#, so the cell ends here.
        context.Complete(cell);
    }

    private static void List(CompositeKernel kernel, KernelInvocationContext context)
    {
        var directives = kernel.ChildKernels.Prepend(kernel).SelectMany(each => each.KernelInfo.SupportedDirectives);
        var shown = directives.Where(directive => !directive.Hidden).DistinctBy(directive => directive.Name);
        var lines = shown.Select(directive => $"{directive.Name.PadRight(14)}{directive.Description}".TrimEnd());
        context.DisplayAs(string.Join('\n', lines.Order(StringComparer.Ordinal)), PlainText);
    }
}
