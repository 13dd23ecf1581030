using System.Collections;
using Plotly.NET;
using Plotly.NET.LayoutObjects;
using Plotly.NET.TraceObjects;
using Node = DynamicObj.DynamicObj;

namespace GranularRules.Interactive;

/// <summary>Turns anonymous objects, written in plotly.js's own names, into Plotly.NET's objects.</summary>
/// <remarks>
/// Plotly.NET's styling calls keep an existing part only if it has the type that they expect, so each part gets that
/// type.
/// </remarks>
internal static class Spec
{
    public static Trace Trace(object spec)
    {
        var type = Properties(spec).FirstOrDefault(property => property.Name == "type").Value as string ?? "scatter";
        return Merge<Trace>(type == "sankey" ? new TraceDomain(type) : new Trace2D(type), spec);
    }

    /// <summary>Copies the properties that are not null, and merges those that are objects on both sides.</summary>
    public static T Merge<T>(T target, object? spec)
        where T : Node
    {
        foreach (var (name, value) in spec is null ? [] : Properties(spec))
        {
            if (value is not null && !(target is Trace && name == "type"))
                target.SetProperty(name, Convert(name, value, target.TryGetPropertyValue(name)?.Value as Node));
        }
        return target;
    }

    private static object? Convert(string name, object? value, Node? existing) =>
        value switch
        {
            double number when !double.IsFinite(number) => null,
            null or string or ValueType or Node => value,
            IEnumerable items when value is not IDictionary<string, object?> => name switch
            {
                "annotations" => items.Cast<object>().Select(item => Merge(new Annotation(), item)).ToArray(),
                "shapes" => items.Cast<object>().Select(item => Merge(new Shape(), item)).ToArray(),
                _ => items.Cast<object?>().Select(item => Convert("", item, null)).ToArray(),
            },
            _ => Merge(existing ?? Part(name), value),
        };

    private static Node Part(string name) =>
        name.TrimEnd("0123456789".ToCharArray()) switch
        {
            "xaxis" or "yaxis" => new LinearAxis(),
            "title" => new Title(),
            "font" or "tickfont" or "textfont" => new Font(),
            "legend" => new Legend(),
            "margin" => new Margin(),
            "marker" => new Marker(),
            "line" => new Line(),
            "colorbar" => new ColorBar(),
            "error_y" => new Error(),
            _ => new Node(),
        };

    private static IEnumerable<(string Name, object? Value)> Properties(object spec) =>
        spec is IDictionary<string, object?> entries
            ? entries.Select(entry => (entry.Key, entry.Value))
            : spec.GetType().GetProperties().Select(property => (property.Name, property.GetValue(spec)));
}
