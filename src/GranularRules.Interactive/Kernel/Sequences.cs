using System.Collections;
using Microsoft.DotNet.Interactive.Formatting;

namespace GranularRules.Interactive;

/// <summary>Shows a query of our values, or a projection, as a table. Any other is left to the kernel.</summary>
/// <remarks>
/// The kernel asks for the HTML and then for the text. A query may be slow or random, so it runs once for both.
/// </remarks>
internal static class Sequences
{
    private static readonly Type[] OurTypes = [.. Displays.Types];

    [ThreadStatic]
    private static (object Rows, object Settled)? latest;

    public static void Register()
    {
        // A query of numbers is no sequence of objects, but every query is its own enumerator.
        foreach (var type in (Type[])[typeof(IEnumerator), typeof(IEnumerable<object>)])
        {
            foreach (var mimeType in (string[])[HtmlFormatter.MimeType, PlainTextFormatter.MimeType])
                Formatter.Register(type, (rows, context) => Write(rows, context, mimeType), mimeType);
        }
    }

    /// <summary>Whether the value is being written inside another.</summary>
    public static bool IsNested(this FormatContext context) => context.Depth > 1;

    private static bool Write(object rows, FormatContext context, string mimeType)
    {
        var isHtml = mimeType == HtmlFormatter.MimeType;
        if (context.IsNested() && !IsOurs(rows))
            return WriteAsTheKernelWould(rows, context, mimeType);
        if (context.IsNested())
        {
            context.Writer.Write(isHtml ? Html.Escape(CellText.Of(rows)) : CellText.Of(rows));
            return true;
        }
        var settled = !isHtml && latest is { } shown && shown.Rows == rows ? shown.Settled : Settle(rows);
        latest = isHtml ? (rows, settled) : null;
        if (settled is not View view)
            return WriteAsTheKernelWould(settled, context, mimeType);
        context.Writer.Write(isHtml ? view.ToHtml() : view.ToString());
        return true;
    }

    /// <summary>Something that reads the same each time.</summary>
    private static object Settle(object rows)
    {
        var interfaces = rows.GetType().GetInterfaces();
        if (IsOurs(rows) || interfaces.Any(IsOfAnonymousRows))
            return Displays.Of(rows);
        return rows is IEnumerator && interfaces.FirstOrDefault(IsSequence) is { } sequence
            ? Activator.CreateInstance(typeof(Query<>).MakeGenericType(sequence.GenericTypeArguments), rows)!
            : rows;
    }

    private static bool IsOurs(object rows) => OurTypes.Any(type => type.IsInstanceOfType(rows));

    private static bool IsSequence(Type type) =>
        type.IsGenericType && type.GetGenericTypeDefinition() == typeof(IEnumerable<>);

    private static bool IsOfAnonymousRows(Type type) =>
        IsSequence(type) && type.GenericTypeArguments[0].Name.Contains("AnonymousType", StringComparison.Ordinal);

    /// <remarks>
    /// Once a registered formatter fits a type, the kernel tries none of its own, even if that one declines.
    /// </remarks>
    private static bool WriteAsTheKernelWould(object rows, FormatContext context, string mimeType)
    {
        var fitting = Formatter
            .RegisteredFormatters()
            .Except(Formatter.RegisteredFormatters(includeDefaults: false))
            .Where(formatter => formatter.MimeType == mimeType && formatter.Type.IsInstanceOfType(rows))
            .ToList();
        int Specificity(ITypeFormatter formatter) =>
            fitting.Count(other => other.Type.IsAssignableFrom(formatter.Type));
        return fitting.OrderByDescending(Specificity).Any(formatter => formatter.Format(rows, context));
    }

    /// <summary>Remembers the items as they are asked for, since a query may have no end.</summary>
    private sealed class Query<T>(IEnumerable<T> query) : IEnumerable<T>
    {
        private readonly IEnumerator<T> rest = query.GetEnumerator();
        private readonly List<T> seen = [];

        public IEnumerator<T> GetEnumerator()
        {
            for (var index = 0; index < seen.Count || rest.MoveNext(); index++)
            {
                if (index == seen.Count)
                    seen.Add(rest.Current);
                yield return seen[index];
            }
        }

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
