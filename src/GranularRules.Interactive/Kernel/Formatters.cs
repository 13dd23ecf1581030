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

        Formatter.Register<IEnumerable<object>>(WriteProjection, HtmlFormatter.MimeType);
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

    /// <summary>Shows the result of a LINQ projection as a table. Any other sequence is left to the kernel.</summary>
    private static bool WriteProjection(object rows, FormatContext context)
    {
        var isProjection = !IsNested(context) && rows.GetType().GetInterfaces().Any(IsOfAnonymousRows);
        if (!isProjection)
            return WriteAsTheKernelWould(rows, context);
        context.Writer.Write(Show.ToHtml(rows));
        return true;
    }

    private static bool IsOfAnonymousRows(Type type) =>
        type.IsGenericType
        && type.GetGenericTypeDefinition() == typeof(IEnumerable<>)
        && type.GenericTypeArguments[0].Name.Contains("AnonymousType", StringComparison.Ordinal);

    /// <remarks>
    /// Once a registered formatter fits a type, the kernel tries none of its own, even if that one declines.
    /// </remarks>
    private static bool WriteAsTheKernelWould(object rows, FormatContext context)
    {
        var fitting = Formatter
            .RegisteredFormatters()
            .Except(Formatter.RegisteredFormatters(includeDefaults: false))
            .Where(formatter => formatter.MimeType == HtmlFormatter.MimeType && formatter.Type.IsInstanceOfType(rows))
            .ToList();
        int Specificity(ITypeFormatter formatter) =>
            fitting.Count(other => other.Type.IsAssignableFrom(formatter.Type));
        return fitting.OrderByDescending(Specificity).Any(formatter => formatter.Format(rows, context));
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
                        IsNested(context) && value is not GenericChart ? escape(CellText.Of(value)) : whole(value)
                    );
                    return true;
                },
                mimeType
            );

        Add(HtmlFormatter.MimeType, html, Html.Escape);
        Add(PlainTextFormatter.MimeType, Show.ToText, text => text);
        Formatter.SetPreferredMimeTypesFor(type, HtmlFormatter.MimeType, PlainTextFormatter.MimeType);
    }

    private static bool IsNested(FormatContext context) => context.Depth > 1;
}
