using System.Net;
using System.Xml.Linq;

namespace GranularRules.Cli.Tests;

public sealed class HtmlReportTests
{
    [Theory]
    [InlineData(@"R^{-1}", "<msup><mi>R</mi><mrow><mo>−</mo><mn>1</mn></mrow></msup>")]
    [InlineData(@"\frac 2 {x_i}", "<mfrac><mn>2</mn><mrow><msub><mi>x</mi><mi>i</mi></msub></mrow></mfrac>")]
    [InlineData(@"a < \text{b c}", "<mi>a</mi><mo>&lt;</mo><mtext>b&#160;c</mtext>")]
    [InlineData(@"\sum_a^b", "<munderover><mo>∑</mo><mi>a</mi><mi>b</mi></munderover>")]
    public void Tex_KnownCommands_BecomeMathML(string tex, string expected) =>
        Assert.Equal($"<math><mrow>{expected}</mrow></math>", Tex.ToHtml(tex, block: false));

    [Theory]
    [InlineData(@"\unknown <b>")]
    [InlineData(@"\frac{1}")]
    [InlineData(@"{x")]
    [InlineData(@"x}")]
    [InlineData(@"\left( x")]
    public void Tex_AnythingElse_IsShownAsItsSource(string tex) =>
        Assert.Equal($"<code class=\"tex\">{WebUtility.HtmlEncode(tex)}</code>", Tex.ToHtml(tex, block: false));

    [Fact]
    public void Tex_RandomTokens_AlwaysGiveWellFormedMarkup()
    {
        string[] tokens =
            @"{ } { } x 1 < & ^ _ \\ \ \frac \left \right ( . \text \begin{cases} \end{cases} \sqrt \in".Split(' ');
        var random = new Random(1);

        var roots = Enumerable
            .Range(0, 3000)
            .Select(_ => string.Join(' ', random.GetItems(tokens, random.Next(7))))
            .Select(tex => XElement.Parse(Tex.ToHtml(tex, block: true)).Name.LocalName);

        Assert.Equal(["code", "math"], roots.Distinct().Order());
    }

    [Theory]
    [InlineData("#load \"a.csx\"\nvar s = $\"<b>{1 + 2:P0}</b>\"; // & more\nrules.Take(3)")]
    [InlineData("#!time\nvar broken = (\"unclosed;\n}")]
    public void Highlighter_AnyCode_KeepsItsText(string code) =>
        Assert.Equal(code, XElement.Parse(Highlighter.ToHtml(code), LoadOptions.PreserveWhitespace).Value);

    [Fact]
    public void Prose_Details_FoldTheirMarkdown()
    {
        var markdown =
            "<details>\n<summary>Solution</summary>\n\nIt is **two**.\n\n```csharp\n1 + 1\n```\n\n</details>";

        var details = XElement.Parse(new Prose((url, _) => url).ToHtml(markdown));

        Assert.Equal("details", details.Name);
        Assert.Equal(["summary", "p", "pre"], details.Elements().Select(element => element.Name.LocalName));
        Assert.Equal("two", details.Descendants("strong").Single().Value);
    }

    [Fact]
    public void Write_LinkedFiles_ComeIntoTheFolderUnderNamesOfTheirOwn()
    {
        using var folder = new TempFolder();
        Directory.CreateDirectory(folder.PathOf("more"));
        folder.Write("notes.md", "[on](more/notes.md#end), [back](a.ipynb), [not run](b.ipynb), [all](more)");
        folder.Write("more/notes.md", "# Second\n\n[data](my%20data.csv), [round](../notes.md)\n\n## End");
        folder.Write("more/my data.csv", "1,2");
        Invocation.Notebook(folder.PathOf("b.ipynb"), "# B");
        var notebook = Notebook.Read(Invocation.Notebook(folder.PathOf("a.ipynb"), "# A\n\n[notes](notes.md)"));
        string Read(string name) => File.ReadAllText(folder.PathOf("report", name));

        HtmlReport.Write(Folders.Create(folder.PathOf("report")), [new NotebookRun(notebook, null)], null);

        Assert.Contains("<a href=\"manual/notes.html\">notes</a>", Read("a.html"), StringComparison.Ordinal);
        Assert.Contains(
            "<a href=\"../manual/notes-2.html#end\">on</a>, <a href=\"../a.html\">back</a>, not run, all",
            Read("manual/notes.html"),
            StringComparison.Ordinal
        );
        Assert.Contains("\"../linked/my%20data.csv\"", Read("manual/notes-2.html"), StringComparison.Ordinal);
        Assert.Equal("1,2", Read("linked/my data.csv"));
    }

    [Fact]
    public void Write_TwoNotebooks_LinksPagesAndSectionsAndEmbedsPictures()
    {
        using var folder = new TempFolder();
        File.WriteAllBytes(folder.PathOf("dot.png"), [1, 2, 3]);
        string[] paths =
        [
            Invocation.Notebook(
                folder.PathOf("a.ipynb"),
                "# A `<b>`\n\nSee [B](b%20c.ipynb#Part), [lost](lost.md) and ![](dot.png).\n\n## Part",
                "var x = 1;"
            ),
            Invocation.Notebook(folder.PathOf("b c.ipynb"), "# B\n\n## Part"),
        ];
        var report = Directory.CreateDirectory(folder.PathOf("report")).FullName;

        var front = File.ReadAllText(
            HtmlReport.Write(
                report,
                [.. paths.Select(path => new NotebookRun(Notebook.Read(path), null))],
                "<p>the verdicts</p>"
            )
        );

        Assert.All(["<a href=\"a.html\">A &lt;b&gt;</a>", "<p>the verdicts</p>"], part =>
            Assert.Contains(part, front, StringComparison.Ordinal)
        );
        Assert.All(
            [
                "<a href=\"b%20c.html#part\">B</a>, lost and",
                "data:image/png;base64,AQID",
                "<a href=\"#part\">Part</a>",
                "<span class=\"keyword\">var</span>",
            ],
            part => Assert.Contains(part, File.ReadAllText(Path.Combine(report, "a.html")), StringComparison.Ordinal)
        );
    }
}
