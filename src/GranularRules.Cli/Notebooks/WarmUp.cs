using Microsoft.CodeAnalysis.CSharp.Scripting;
using Microsoft.CodeAnalysis.Scripting;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.CSharp;

namespace GranularRules.Cli;

/// <summary>Rehearses slow first calls on a spare core.</summary>
/// <remarks>The C# compiler ships without native code, so its first use is mostly spent in the JIT.</remarks>
internal static class WarmUp
{
    // The kinds of code that the set-up script and a first cell hold.
    private const string Sample = """
        using System; using System.Linq; using System.Threading.Tasks;
        static async Task<string> Read(string[] names, double share = 0.5)
        {
            using var text = new System.IO.StringWriter();
            foreach (var name in names.Where(name => name is not ("a" or [.., '~'])).Append($"{share}"))
                try { await text.WriteAsync(name); } catch (Exception error) when (error is FormatException) { }
            return text.ToString() ?? throw new InvalidOperationException();
        }
        var read = await Read(["a", "b"]);
        """;

    private static bool hasHelped;

    /// <summary>Compiles a sample, while the kernel is built.</summary>
    public static void StartCompiler() =>
        Task.Run(() =>
        {
            var script = CSharpScript.Create(Sample, ScriptOptions.Default.AddReferences(typeof(Enumerable).Assembly));
            return script.GetCompilation().Emit(Stream.Null);
        });

    /// <summary>
    /// Completes and explains a name, in a kernel of its own. JupyterLab waits only a second for the real thing.
    /// </summary>
    public static void StartHelp() =>
        Task.Run(async () =>
        {
            if (Interlocked.Exchange(ref hasHelped, true))
                return;
            const string Code = "new[] { 1 }.Take(";
            using var spare = new CSharpKernel();
            await spare.SendAsync(new RequestCompletions(Code, new LinePosition(0, Code.Length - 2)));
            await spare.SendAsync(new RequestHoverText(Code, new LinePosition(0, Code.Length - 2)));
            await spare.SendAsync(new RequestSignatureHelp(Code, new LinePosition(0, Code.Length)));
        });
}
