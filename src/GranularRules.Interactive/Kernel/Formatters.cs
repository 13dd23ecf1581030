using System.Runtime.CompilerServices;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Formatting;
using Plotly.NET;
using Plotly.NET.Interactive;

namespace GranularRules.Interactive;

/// <summary>Tells the kernel how to write our values, as HTML and as plain text.</summary>
internal static class Formatters
{
    private static ITypeFormatter? registered;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Register()
    {
        Engine.Rehearsal.Start();
        PlotlyScript.NotebookFolder = Environment.CurrentDirectory;
        LongCalls.Progress = ProgressBar.For;
        Show.InCell = view =>
            KernelInvocationContext.Current?.Display(view, HtmlFormatter.MimeType, PlainTextFormatter.MimeType)
                is not null;
        if (Formatter.RegisteredFormatters(includeDefaults: false).Contains(registered))
            return;

        // LaTeX, a terminal and a diff read only the plain form, and the kernel's own values come without one.
        Formatter.SetPreferredMimeTypesFor(typeof(object), HtmlFormatter.MimeType, PlainTextFormatter.MimeType);
        Sequences.Register();
        foreach (var type in Displays.Types)
            Add(type, Show.ToHtml);

        // Plotly.NET.Interactive's formatter needs a network. Ours is for the two cases of a chart, so it wins
        // whichever loads first.
        _ = ((IKernelExtension)new FormatterKernelExtension()).OnLoadAsync(
            KernelInvocationContext.Current?.HandlingKernel
        );
        Add(typeof(GenericChart.Chart), Chart);
        Add(typeof(GenericChart.MultiChart), Chart);
        registered = Formatter.GetPreferredFormatterFor(typeof(View), HtmlFormatter.MimeType);
    }

    private static string Chart(object chart)
    {
        PlotlyScript.Provide();
        return ChartHtml.Fragment((GenericChart)chart);
    }

    private static void Add(Type type, Func<object, string> html)
    {
        // Inside another value's display, a whole table would crowd out its neighbours.
        void Add(string mimeType, Func<object, string> whole, Func<string, string> escape) =>
            Formatter.Register(
                type,
                (value, context) =>
                {
                    context.Writer.Write(
                        context.IsNested() && value is not GenericChart ? escape(CellText.Of(value)) : whole(value)
                    );
                    return true;
                },
                mimeType
            );

        Add(HtmlFormatter.MimeType, html, Html.Escape);
        Add(PlainTextFormatter.MimeType, Show.ToText, text => text);
        Formatter.SetPreferredMimeTypesFor(type, HtmlFormatter.MimeType, PlainTextFormatter.MimeType);
    }
}
