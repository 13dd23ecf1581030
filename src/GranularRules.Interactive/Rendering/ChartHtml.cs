using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Giraffe.ViewEngine;
using Plotly.NET;

namespace GranularRules.Interactive;

/// <summary>A chart as HTML that needs no network, and is the same on every run.</summary>
/// <remarks>
/// The figure is an attribute of a box. For readers who run no scripts, the box holds a still image or a line of text.
/// </remarks>
internal static partial class ChartHtml
{
    /// <summary>Script that draws the charts of a page. It needs <see cref="PlotlyScript.Loader"/>.</summary>
    [Shared]
    public static string Drawing { get; } =
        PageAssets
            .Compact("draw.js")
            .Replace("FILE_NAME", PlotlyScript.FileName, StringComparison.Ordinal)
            .Replace("VERSION", PlotlyScript.Version, StringComparison.Ordinal)
            .Replace("LEAST_WIDTH", $"{Theme.LeastWidth}", StringComparison.Ordinal)
            .Replace("SCROLLING", JsonSerializer.Serialize(PageAssets.Scrolling), StringComparison.Ordinal);

    /// <summary>Matches a chart's box, with the groups <c>open</c> (its start tag) and <c>figure</c>.</summary>
    [GeneratedRegex(
        """(?<open><div class="granular-chart"[^>']* data-figure='(?<figure>[^']*)'>)"""
            + "(<img [^>]*>|<p [^<]*</p>)?</div>"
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
        var figure = Json(chart);
        return $"<div class=\"granular-chart\" style=\"width:100%;max-width:{Theme.Width}px\" "
            + $"data-figure='{figure}'>{Notice(figure)}</div>{description}"
            + $"<script>{PlotlyScript.Loader} {Drawing}</script>";
    }

    /// <summary>What stands in a chart's place until it is drawn.</summary>
    public static string Notice(string figure) =>
        "<p class=\"tex2jax_ignore mathjax_ignore\">"
        + $"Chart: {Html.Escape(Title(figure).ReplaceLineEndings(" ").TrimEnd('.'))}. "
        + "It is not drawn, because its script has not run here. To see it, run its cell in Jupyter.</p>";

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
