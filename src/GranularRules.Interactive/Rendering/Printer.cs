using System.Buffers.Binary;
using System.IO.Hashing;
using System.Text;
using PuppeteerSharp;

namespace GranularRules.Interactive;

/// <summary>Draws a figure at its width on paper. The scripts <c>print-*.js</c> lay it out.</summary>
internal static class Printer
{
    private const double DotsPerCm = 600 / 2.54;

    private static readonly string[] Scripts =
    [
        "print-text.js",
        "print-marks.js",
        "print-axes.js",
        "print-parts.js",
        "print-page.js",
    ];

    /// <summary>The file of a figure in "pdf", "svg" or "png". The figure stays in the page.</summary>
    public static async Task<byte[]> PrintAsync(IPage page, string figure, string format, double widthCm)
    {
        var scripts = string.Join('\n', Scripts.Select(name => Resources.Text(name)));
        await page.EvaluateExpressionAsync(
                $"window.printing ??= (() => {{ {scripts}\nreturn {{ layOut, toPng }}; }})(); 0"
            )
            .ConfigureAwait(false);
        var svg = await page.EvaluateFunctionAsync<string>("(json, cm) => printing.layOut(json, cm)", figure, widthCm)
            .ConfigureAwait(false);
        if (format == "svg")
            return Encoding.UTF8.GetBytes(svg);
        if (format == "pdf")
            return await page.PdfDataAsync(
                    new()
                    {
                        PreferCSSPageSize = true,
                        PrintBackground = true,
                        Tagged = false,
                    }
                )
                .ConfigureAwait(false);
        var pixels = (int)Math.Round(widthCm * DotsPerCm);
        var png = await page.EvaluateFunctionAsync<string>("(svg, pixels) => printing.toPng(svg, pixels)", svg, pixels)
            .ConfigureAwait(false);
        return WithResolution(Convert.FromBase64String(png));
    }

    /// <summary>Adds the chunk from which TeX and word processors take a PNG's size on paper.</summary>
    private static byte[] WithResolution(byte[] png)
    {
        // The signature and the header chunk, which must stay first.
        const int Header = 33;
        byte[] chunk = [0, 0, 0, 9, .. "pHYs"u8, .. new byte[8], 1, .. new byte[4]];
        var perMetre = (int)Math.Round(100 * DotsPerCm);
        BinaryPrimitives.WriteInt32BigEndian(chunk.AsSpan(8), perMetre);
        BinaryPrimitives.WriteInt32BigEndian(chunk.AsSpan(12), perMetre);
        BinaryPrimitives.WriteUInt32BigEndian(chunk.AsSpan(17), Crc32.HashToUInt32(chunk.AsSpan(4..17)));
        return [.. png[..Header], .. chunk, .. png[Header..]];
    }
}
