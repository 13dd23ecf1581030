namespace GranularRules.Interactive;

/// <summary>
/// Still images inside charts' HTML, for readers who run no scripts. The live chart replaces its still.
/// </summary>
/// <remarks>They are WebP, since a few PNGs alone would take a notebook past 1 MB.</remarks>
[Shared]
internal static class Stills
{
    /// <summary>The outputs with a new still in every chart. Other HTML is unchanged, and starts no browser.</summary>
    public static async Task<IReadOnlyList<string>> AddAsync(IReadOnlyList<string> outputs)
    {
        string[] figures =
        [
            .. outputs
                .SelectMany(html => ChartHtml.Box.Matches(html))
                .Select(box => box.Groups["figure"].Value)
                .Distinct(),
        ];
        var images = figures
            .Zip(await Renderer.RenderAsync(figures, "webp", scale: 1).ConfigureAwait(false))
            .ToDictionary();
        string Image(string figure) =>
            $"<img alt=\"{Html.Escape(ChartHtml.Title(figure))}\" style=\"max-width:100%\" "
            + $"src=\"data:image/webp;base64,{Convert.ToBase64String(images[figure])}\">";
        return
        [
            .. outputs.Select(html =>
                ChartHtml.Box.Replace(html, box =>
                    $"{box.Groups["open"].Value}{Image(box.Groups["figure"].Value)}</div>"
                )
            ),
        ];
    }

    /// <summary>The output as the kernel wrote it.</summary>
    public static string Remove(string output) =>
        ChartHtml.Box.Replace(output, box =>
            $"{box.Groups["open"].Value}{ChartHtml.Notice(box.Groups["figure"].Value)}</div>"
        );
}
