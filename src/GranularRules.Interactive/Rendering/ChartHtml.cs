using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Giraffe.ViewEngine;
using Plotly.NET;

namespace GranularRules.Interactive;

/// <summary>A chart as HTML that needs no network, and is the same on every run.</summary>
/// <remarks>
/// The figure is an attribute of a box, and the box may hold a still image for readers who run no scripts.
/// </remarks>
internal static partial class ChartHtml
{
    private static readonly string Script = $"<script>{PlotlyScript.Loader} {PageAssets.Compact("draw.js")}</script>"
        .Replace("FILE_NAME", PlotlyScript.FileName, StringComparison.Ordinal)
        .Replace("VERSION", PlotlyScript.Version, StringComparison.Ordinal);

    /// <summary>Matches a chart's box, with the groups <c>open</c> (its start tag) and <c>figure</c>.</summary>
    [GeneratedRegex(
        """(?<open><div class="granular-chart"[^>']* data-figure='(?<figure>[^']*)'>)(<img [^>]*>)?</div>"""
    )]
    public static partial Regex Box { get; }

    [GeneratedRegex("[<>']|&(?! )")]
    private static partial Regex Markup { get; }

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag { get; }

    /// <summary>The chart for a page that has plotly.js in it or beside it.</summary>
    public static string Fragment(GenericChart chart)
    {
        var description = RenderView.AsString.htmlNodes(
            DisplayOptions.getChartDescription(GenericChart.getDisplayOptions(chart))
        );
        return $"<div class=\"granular-chart\" style=\"width:100%;max-width:{Theme.Width}px\" "
            + $"data-figure='{Json(chart)}'></div>{description}{Script}";
    }

    /// <summary>A whole page, with plotly.js inside.</summary>
    public static string Page(GenericChart chart) =>
        $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{Html.Escape(Title(Json(chart)))}</title>
            <script>{PlotlyScript.Source}</script>
            </head>
            <body>{Fragment(chart)}</body>
            </html>

            """;

    /// <summary>
    /// The figure as JSON without the characters that mean something in HTML. They occur only inside its strings.
    /// </summary>
    public static string Json(GenericChart chart) =>
        Markup.Replace(GenericChart.toJson(chart), match => $"\\u{(int)match.ValueSpan[0]:x4}");

    /// <summary>A figure's title as plain text.</summary>
    public static string Title(string json)
    {
        var title = JsonNode.Parse(json)?["layout"]?["title"];
        var text = (title is JsonObject ? title["text"] : title)?.ToString() ?? "Untitled";
        text = text.Replace("<br><span", ". <span", StringComparison.Ordinal)
            .Replace("<br>", " ", StringComparison.Ordinal);
        return System.Net.WebUtility.HtmlDecode(Tag.Replace(text, ""));
    }
}
