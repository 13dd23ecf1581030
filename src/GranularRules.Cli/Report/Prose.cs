using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Extensions.Mathematics;
using Markdig.Extensions.Tables;
using Markdig.Renderers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace GranularRules.Cli;

/// <summary>A heading and its anchor.</summary>
internal sealed record Heading(int Level, string Id, string Text);

/// <summary>Renders the Markdown cells of one page, and notes their headings.</summary>
/// <param name="relink">Where a relative link points in the report, or null to keep only its text.</param>
internal sealed class Prose(Func<string, bool, string?> relink)
{
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UsePipeTables()
        .UseEmphasisExtras(Markdig.Extensions.EmphasisExtras.EmphasisExtraOptions.Strikethrough)
        .UseAutoLinks()
        .UseMathematics()
        .UseAutoIdentifiers(AutoIdentifierOptions.GitHub)
        .Build();

    private readonly List<Heading> headings = [];

    public string? Title => headings.Find(heading => heading.Level == 1)?.Text;

    public IEnumerable<Heading> Sections => headings.Where(heading => heading.Level == 2);

    /// <summary>The first paragraph, as HTML.</summary>
    public string? Summary { get; private set; }

    public string ToHtml(string markdown)
    {
        var document = Markdown.Parse(markdown, Pipeline);
        foreach (var link in document.Descendants<LinkInline>().Where(link => IsRelative(link.Url)).ToList())
        {
            if ((link.Url = relink(link.Url!, link.IsImage)) is null)
                link.ReplaceBy(new ContainerInline());
        }
        foreach (var heading in document.Descendants<HeadingBlock>())
        {
            var attributes = heading.GetAttributes();
            while (headings.Any(earlier => earlier.Id == attributes.Id))
                attributes.Id += "-";
            headings.Add(new(heading.Level, attributes.Id ?? "", TextIn(heading.Inline!)));
        }
        Summary ??= document.OfType<ParagraphBlock>().Select(Render).FirstOrDefault();
        return Render(document);
    }

    private static bool IsRelative(string? url) =>
        url is [not ('#' or '/'), ..] && !url.Contains(':', StringComparison.Ordinal);

    private static string TextIn(MarkdownObject part) => string.Concat(part.Descendants<LeafInline>().Select(TextOf));

    private static string? TextOf(LeafInline inline) =>
        inline switch
        {
            LiteralInline literal => literal.Content.ToString(),
            CodeInline code => code.Content,
            MathInline math => math.Content.ToString(),
            HtmlEntityInline entity => entity.Transcoded.ToString(),
            _ => null,
        };

    private static string Render(MarkdownObject part)
    {
        using var html = new StringWriter();
        var renderer = new HtmlRenderer(html);
        Pipeline.Setup(renderer);
        renderer.ObjectRenderers.Insert(0, new Writer<MathInline>(Formula));
        renderer.ObjectRenderers.Insert(0, new Writer<FencedCodeBlock>(Fenced));
        renderer.ObjectRenderers.Insert(0, new WideTable());
        renderer.Render(part);
        return html.ToString();
    }

    private static string Formula(MathInline math) =>
        Tex.ToHtml(math.Content.ToString(), block: math.DelimiterCount > 1);

    private static string Fenced(FencedCodeBlock block) =>
        block switch
        {
            MathBlock => Tex.ToHtml(block.Lines.ToString(), block: true),
            { Info: "csharp" or "cs" or "c#" } => Highlighter.ToHtml(block.Lines.ToString()),
            _ => $"<pre class=\"code\"><code>{Html.Escape(block.Lines.ToString())}</code></pre>",
        };

    /// <summary>A table that scrolls, while its verdicts stay in view.</summary>
    private sealed class WideTable : HtmlTableRenderer
    {
        protected override void Write(HtmlRenderer renderer, Table table)
        {
            var rows = table.Cast<TableRow>().ToList();
            var verdict = rows[0].Select(TextIn).ToList().IndexOf("Verdict");
            foreach (var row in verdict > 0 ? rows : [])
                row.ElementAtOrDefault(verdict)?.GetAttributes().AddClass("verdict");
            renderer.Write("<div class=\"granular-scroll\">");
            base.Write(renderer, table);
            renderer.Write("</div>");
        }
    }

    private sealed class Writer<T>(Func<T, string> toHtml) : HtmlObjectRenderer<T>
        where T : MarkdownObject
    {
        protected override void Write(HtmlRenderer renderer, T obj) => renderer.Write(toHtml(obj));
    }
}
