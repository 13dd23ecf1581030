using System.Net;
using System.Text.RegularExpressions;

namespace GranularRules.Cli;

/// <summary>
/// Writes everyday TeX as MathML, which browsers draw with no script or font to fetch. Anything else is shown as its
/// source.
/// </summary>
internal sealed partial class Tex
{
    private readonly Queue<string> tokens;

    private Tex(string tex) => tokens = new(Token().Matches(tex).Select(match => match.Value));

    public static string ToHtml(string tex, bool block)
    {
        try
        {
            var parser = new Tex(tex);
            var body = parser.Table("center");
            return parser.tokens.Count > 0
                ? throw new FormatException()
                : $"<math{(block ? " display=\"block\"" : "")}>{body}</math>";
        }
        catch (FormatException)
        {
            return $"<code class=\"tex\">{WebUtility.HtmlEncode(tex.Trim())}</code>";
        }
    }

    private static string Tag(string name, string text, string attributes = "") =>
        $"<{name}{attributes}>{WebUtility.HtmlEncode(text)}</{name}>";

    private string? Peek()
    {
        while (
            tokens.TryPeek(out var token) && (string.IsNullOrWhiteSpace(token) || TexSymbols.Ignored.Contains(token))
        )
            tokens.Dequeue();
        return tokens.TryPeek(out var next) ? next : null;
    }

    private string Take() => Peek() is null ? throw new FormatException() : tokens.Dequeue();

    private string Then(string closer, string result) => Take() == closer ? result : throw new FormatException();

    /// <summary>Rows split at \\ and columns at &amp;. A single cell is no table.</summary>
    private string Table(params string[] alignments)
    {
        List<List<string>> rows =
        [
            [Row()],
        ];
        while (Peek() is "&" or @"\\")
        {
            if (Take() != "&")
                rows.Add([]);
            rows[^1].Add(Row());
        }
        string Cell(string cell, int column) => $"<mtd class=\"{alignments[column % alignments.Length]}\">{cell}</mtd>";
        string Line(List<string> row) => $"<mtr>{string.Concat(row.Select(Cell))}</mtr>";
        return rows is [[var only]]
            ? only
            : $"<mtable displaystyle=\"true\">{string.Concat(rows.Select(Line))}</mtable>";
    }

    private string Row()
    {
        var row = "";
        while (Peek() is not (null or "}" or "&" or @"\\" or @"\right" or @"\end"))
            row += Scripted();
        return $"<mrow>{row}</mrow>";
    }

    private string Scripted()
    {
        var limits =
            Peek()
            is @"\sum"
                or @"\prod"
                or @"\bigcup"
                or @"\bigcap"
                or @"\bigwedge"
                or @"\bigvee"
                or @"\max"
                or @"\min"
                or @"\lim";
        var core = Peek() is "^" or "_" ? "<mrow></mrow>" : Atom();
        string? below = null;
        string? above = null;
        while (Peek() is "^" or "_")
            _ = Take() == "^" ? above = Atom() : below = Atom();
        var tag = (below, above) switch
        {
            (null, null) => null,
            (_, null) => limits ? "munder" : "msub",
            (null, _) => limits ? "mover" : "msup",
            _ => limits ? "munderover" : "msubsup",
        };
        return tag is null ? core : $"<{tag}>{core}{below}{above}</{tag}>";
    }

    private string Atom() =>
        Take() switch
        {
            "{" => Then("}", Row()),
            @"\frac" or @"\dfrac" or @"\tfrac" => $"<mfrac>{Atom()}{Atom()}</mfrac>",
            @"\binom" => $"<mrow><mo>(</mo><mfrac linethickness=\"0\">{Atom()}{Atom()}</mfrac><mo>)</mo></mrow>",
            @"\sqrt" when Peek() != "[" => $"<msqrt>{Atom()}</msqrt>",
            @"\underline" => $"<mrow class=\"under\">{Atom()}</mrow>",
            @"\overline" or @"\bar" => $"<mrow class=\"over\">{Atom()}</mrow>",
            @"\hat" => $"<mover accent=\"true\">{Atom()}<mo>^</mo></mover>",
            @"\mathbf" or @"\boldsymbol" => $"<mrow class=\"bold\">{Atom()}</mrow>",
            @"\text"
            or @"\textrm"
            or @"\mbox"
            or @"\texttt"
            or @"\mathrm"
            or @"\mathsf"
            or @"\mathtt"
            or @"\operatorname" => Tag("mtext", Text()),
            @"\mathit" or @"\textit" => Tag("mtext", Text(), " class=\"italic\""),
            @"\left" => $"<mrow>{Fence()}{Then(@"\right", Row())}{Fence()}</mrow>",
            @"\begin" => Environment(Text()),
            "}" or "&" or "^" or "_" => throw new FormatException(),
            var token => Symbol(token),
        };

    private string Environment(string name)
    {
        var table = Then(
            @"\end",
            name switch
            {
                "aligned" or "align" or "align*" => Table("right", "left"),
                "cases" => $"<mrow><mo>{{</mo>{Table("left")}</mrow>",
                _ => throw new FormatException(),
            }
        );
        return Text() == name ? table : throw new FormatException();
    }

    private string Fence() =>
        Take() is var token && token == "."
            ? ""
            : Symbol(token).Replace(" stretchy=\"false\"", "", StringComparison.Ordinal);

    private string Text()
    {
        var text = Then("{", "");
        while (tokens.TryDequeue(out var token))
        {
            if (token == "}")
                return text;
            text += token switch
            {
                " " or "\n" or "~" or @"\ " or @"\," => "\u00a0",
                ['\\', var escaped] when !char.IsLetter(escaped) => escaped.ToString(),
                ['\\' or '{' or '$', ..] => throw new FormatException(),
                _ => token,
            };
        }
        throw new FormatException();
    }

    private static string Symbol(string token) =>
        token switch
        {
            _ when TexSymbols.Spaces.TryGetValue(token, out var width) => $"<mspace width=\"{width}\"></mspace>",
            _ when TexSymbols.Letters.TryGetValue(token, out var letter) => Tag("mi", letter),
            _ when TexSymbols.Fences.TryGetValue(token, out var fence) => Tag(
                "mo",
                fence,
                " stretchy=\"false\" lspace=\"0\" rspace=\"0\""
            ),
            _ when TexSymbols.Operators.TryGetValue(token, out var sign) => Tag("mo", sign),
            _ when TexSymbols.Functions.Contains(token) => Tag(
                "mo",
                token[1..],
                " movablelimits=\"true\" lspace=\"0.1em\" rspace=\"0.17em\""
            ),
            ['\\', ..] => throw new FormatException(),
            _ when char.IsDigit(token[0]) || token == "." => Tag("mn", token),
            _ => Tag(char.IsLetter(token[0]) ? "mi" : "mo", token),
        };

    [GeneratedRegex(@"\\[a-zA-Z]+|\\.|[\uD800-\uDBFF].|.", RegexOptions.Singleline)]
    private static partial Regex Token();
}
